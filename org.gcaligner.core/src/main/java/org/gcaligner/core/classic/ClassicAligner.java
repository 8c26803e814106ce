package org.gcaligner.core.classic;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.internal.Positioned;
import org.gcaligner.core.internal.SampleWarnings;
import org.gcaligner.core.internal.TimeUnits;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;

/**
 * GCALIGNER (Dellicour and Lecocq 2013, J. Sep. Sci. 36:3206), as its program works.
 *
 * <p>It looks at times only, and needs its weight alpha tuned: see {@link AlphaSurvey}. Unlike the original it drops no peak.
 */
public final class ClassicAligner implements Aligner {
    public static final double DEFAULT_ALPHA = 1;
    public static final ClassicAligner DEFAULT = new ClassicAligner(DEFAULT_ALPHA, false);

    private final double alpha;
    private final boolean alignLastPeaks;

    private ClassicAligner(double alpha, boolean alignLastPeaks) {
        this.alpha = BadSettingException.requirePositive("Alpha", alpha);
        this.alignLastPeaks = alignLastPeaks;
    }

    /** A smaller alpha lets peaks join a row from further away. */
    public ClassicAligner withAlpha(double weight) {
        return new ClassicAligner(weight, alignLastPeaks);
    }

    /** Whether each sample's last peak is aligned too, where the original heaps them in one final row. */
    public ClassicAligner withLastPeaksAligned(boolean aligned) {
        return new ClassicAligner(alpha, aligned);
    }

    @Override
    public Alignment align(PeakTable table, Axis axis, Progress progress) {
        Positioned positioned = new Positioned(table, axis);
        List<List<Peak>> peaks = positioned.peaks();
        double[][] times = peaks.stream()
                .map(own -> own.stream().mapToDouble(axis::of).toArray())
                .toArray(double[][]::new);
        RowBuilder rows = new RowBuilder(times, alpha, alignLastPeaks);
        rows.build(progress);
        double[] units = TimeUnits.factors(peaks, axis);
        List<AlignedSample> samples = IntStream.range(0, times.length)
                .mapToObj(sample -> positioned.complete(
                        sample,
                        IntStream.range(0, times[sample].length)
                                .mapToObj(i -> AlignedPeak.uncorrected(
                                        peaks.get(sample).get(i), rows.rowOf(sample, i), axis))
                                .toList(),
                        units[sample] == 1 ? Set.of() : Set.of(AlignedSample.Flag.OTHER_UNIT)))
                .toList();
        List<FeatureDraft> drafts = IntStream.range(0, rows.count())
                .mapToObj(row ->
                        rows.unaligned(row) ? FeatureDraft.unnamed(Feature.Flag.UNALIGNED) : FeatureDraft.unnamed())
                .toList();
        List<String> warnings = positioned.warnings();
        if (drafts.stream().anyMatch(draft -> !draft.flags().isEmpty())) {
            warnings.add(
                    "GCALIGNER does not align each sample's last peak: the feature flagged 'unaligned' may mix unrelated compounds. Align the last peaks "
                            + Setting.LAST_PEAKS + " to avoid it.");
        }
        return SampleWarnings.added(
                Alignment.of(samples, drafts, table.columns(), axis, warnings), "the other samples");
    }
}
