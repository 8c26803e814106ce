package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.matching.ShiftSearch;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/** Tries stretch after stretch, and at each every shift, with all of a sample's peaks. Slower than landmarks, but it also places a sample whose large peaks are rare ones. */
final class StretchScan {

    /** Half a step, 1% of the run, is within what the shift may wander. */
    private static final double STRETCH_STEP = 0.02;

    /** That covers stretches from 0.82 to 1.22. */
    private static final int STEPS_EACH_WAY = 10;
    /** The largest shift, as a share of the chromatogram. */
    private static final double REACH = 0.22;
    /** How far the shift may wander along it, likewise. */
    private static final double WANDER = 0.012;

    /** So many scales are matched in full, which is the slow part. */
    private static final int PROPOSALS = 3;

    private record Trial(TimeScale scale, double evidence) {}

    private StretchScan() {}

    /** The sample on the likeliest few scales. */
    static List<SamplePeaks> proposals(SamplePeaks sample, Template template) {
        double span = template.priors.scales().span();
        return IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .mapToObj(step -> {
                    SamplePeaks stretched = sample.on(TimeScale.factor(Math.exp(step * STRETCH_STEP)));
                    ShiftSearch search = new ShiftSearch(stretched, sample.roughLevel(), template, REACH * span);
                    double[] moved = search.bestPath(WANDER * span);
                    Arrays.setAll(moved, i -> stretched.time()[i] - moved[i]);
                    return new Trial(TimeScale.through(sample.recorded(), moved), search.evidence(WANDER * span));
                })
                .sorted(Comparator.comparingDouble(trial -> -trial.evidence))
                .limit(PROPOSALS)
                .map(trial -> sample.on(trial.scale))
                .filter(moved -> Math.abs(moved.moveAt(moved.time()[moved.size() / 2]))
                        <= template.priors.scales().maxShift())
                .toList();
    }
}
