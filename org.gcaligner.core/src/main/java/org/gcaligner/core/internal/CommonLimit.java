package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;

/** Gives all samples the same limit of detection, as a share of their totals, however much of each was injected. */
public final class CommonLimit {
    private CommonLimit() {}

    /** Without the peaks below this percentage of their sample's area. Internal standards stay, and count in no total. */
    public static Alignment applied(Alignment alignment, double percent, IntPredicate isStandard) {
        List<AlignedSample> samples = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            double[] areas = new double[alignment.features().size()];
            for (AlignedPeak peak : sample.peaks()) {
                if (peak.assigned() && !isStandard.test(peak.feature())) {
                    areas[peak.feature()] += AreaAccount.area(peak);
                }
            }
            double least = Arrays.stream(areas).sum() * percent / 100;
            List<AlignedPeak> kept = new ArrayList<>(sample.peaks());
            kept.removeIf(peak -> peak.assigned() && !isStandard.test(peak.feature()) && areas[peak.feature()] < least);
            samples.add(sample.withPeaks(kept));
        }
        return Alignment.tidied(
                samples, alignment.drafts(), alignment.columns(), alignment.axis(), alignment.warnings());
    }
}
