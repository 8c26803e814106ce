package org.gcaligner.core.align;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;

/** Judges each sample against the features: those of the reference if there is one, so that the other samples have no say. */
final class SampleChecking {
    /** A shift is large from this share of the run's length. */
    private static final double LARGE_SHIFT = 0.015;

    private static final double FEW_PEAKS = 0.25;
    /** Amounts vary tenfold between sound samples, and carry-over is about a hundredth. */
    private static final double FAINT = 0.05;
    /** A blank may well have so many peaks, all near the solvent. */
    private static final int BLANK_PEAKS = 3;
    /** A run ends early when this share of the usual peaks would have come later. */
    private static final double MISSED_SHARE = 0.4;
    /** And when it would have held at least so many of them. */
    private static final double LEAST_MISSED = 8;

    private final List<AlignedSample> samples;
    private final List<Feature> features;
    private final List<FeatureDraft> drafts;
    private final double[] positions;
    /** How many peaks a usual sample has before each of those positions, and in all. */
    private final double[] usualBefore;

    private final double runLength;

    SampleChecking(List<AlignedSample> samples, List<Feature> features, List<FeatureDraft> drafts) {
        this.samples = samples;
        this.features = features;
        this.drafts = drafts;
        boolean referenced = drafts.stream().anyMatch(draft -> draft.reference() != null);
        List<Feature> known = IntStream.range(0, features.size())
                .filter(i -> referenced
                        ? drafts.get(i).reference() != null
                        : features.get(i).samples() > 1)
                .mapToObj(features::get)
                .sorted(Comparator.comparingDouble(Feature::position))
                .toList();
        positions = known.stream().mapToDouble(Feature::position).toArray();
        usualBefore = new double[positions.length + 1];
        for (int i = 0; i < positions.length; i++) {
            usualBefore[i + 1] = usualBefore[i] + Stats.orElse(known.get(i).frequency(), 0);
        }
        runLength = Math.abs(Stats.quantile(positions, 1));
    }

    List<SampleCheck> all() {
        List<double[]> drifts = samples.stream().map(SampleChecking::drifts).toList();
        int[] batches = new BatchSearch(samples, features, LARGE_SHIFT * runLength).numbers();
        return IntStream.range(0, samples.size())
                .mapToObj(i -> new SampleCheck(
                        samples.get(i).name(),
                        samples.get(i).peaks().size(),
                        Text.round(matchedShare(samples.get(i)), 3),
                        Text.round(Stats.median(drifts.get(i)), 3),
                        batches[i],
                        flags(samples.get(i), drifts.get(i))))
                .toList();
    }

    private static double[] drifts(AlignedSample sample) {
        return sample.peaks().stream()
                .filter(peak -> !Double.isNaN(peak.confidence()))
                .mapToDouble(AlignedPeak::drift)
                .toArray();
    }

    private double matchedShare(AlignedSample sample) {
        long matched = sample.peaks().stream()
                .filter(peak -> peak.assigned()
                        && (features.get(peak.feature()).samples() > 1
                                || drafts.get(peak.feature()).reference() != null))
                .count();
        return (double) matched / sample.peaks().size();
    }

    private Set<AlignedSample.Flag> flags(AlignedSample sample, double[] drifts) {
        Set<AlignedSample.Flag> flags = new HashSet<>(sample.flags());
        double usual = usualBefore[positions.length];
        // Filling gives a blank or a failed run many specks, which make it no sample.
        if (sample.peaks().stream().filter(peak -> !peak.filled()).count() < FEW_PEAKS * usual) {
            flags.add(AlignedSample.Flag.FEW_PEAKS);
        }
        if (!sample.trusted() || flags.contains(AlignedSample.Flag.UNRELATED)) {
            return flags;
        }
        if (Stats.median(sample.peaks().stream()
                        .filter(AlignedPeak::assigned)
                        .mapToDouble(peak -> peak.peak().area()
                                / features.get(peak.feature()).area())
                        .toArray())
                < FAINT) {
            flags.add(AlignedSample.Flag.FAINT);
        }
        if (Stats.quantile(Arrays.stream(drifts).map(Math::abs).toArray(), 0.75) > LARGE_SHIFT * runLength) {
            flags.add(AlignedSample.Flag.SHIFTED);
        }
        double last = Stats.quantile(
                sample.peaks().stream().mapToDouble(AlignedPeak::corrected).toArray(), 1);
        double before = usualBefore[Stats.lowerBound(positions, last)];
        double richness = Math.min(1, sample.peaks().size() / (before + 1));
        if (sample.peaks().size() > BLANK_PEAKS
                && usual - before > MISSED_SHARE * usual
                && richness * (usual - before) >= LEAST_MISSED) {
            flags.add(AlignedSample.Flag.ENDS_EARLY);
        }
        return flags;
    }
}
