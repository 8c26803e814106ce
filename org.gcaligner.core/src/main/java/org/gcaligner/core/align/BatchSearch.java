package org.gcaligner.core.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** Finds batches: groups of samples whose drifts are parted by a clear gap, early, midway or late in the run. */
final class BatchSearch {
    private static final int STRETCHES = 3;
    private static final int LEAST_SIDE = 3;
    /** A gap is clear from so many spreads of a feature's time. */
    private static final double NOISE_SPREADS = 8;
    /** And from so many spreads of the drift on either side. */
    private static final double SIDE_SPREADS = 3;

    private static final int DEEPEST = 20;

    private final List<AlignedSample> samples;
    private final double sureGap;
    private final double leastGap;
    /** Per stretch and sample. */
    private final double[][] drift;

    private final List<int[]> batches = new ArrayList<>();

    /** A gap of the given size parts even single samples. */
    BatchSearch(List<AlignedSample> samples, List<Feature> features, double sureGap) {
        this.samples = samples;
        this.sureGap = sureGap;
        List<Feature> shared =
                features.stream().filter(feature -> feature.samples() > 1).toList();
        leastGap = NOISE_SPREADS
                * Stats.median(shared.stream().mapToDouble(Feature::spread).toArray());
        double[] positions = shared.stream().mapToDouble(Feature::position).toArray();
        drift = new double[STRETCHES][];
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            double position = Stats.quantile(positions, (stretch + 0.5) / STRETCHES);
            drift[stretch] = samples.stream()
                    .mapToDouble(sample -> driftAt(sample, position))
                    .toArray();
        }
    }

    private static double driftAt(AlignedSample sample, double position) {
        return sample.peaks().stream()
                .filter(peak -> !Double.isNaN(peak.confidence()))
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.corrected() - position)))
                .map(AlignedPeak::drift)
                .orElse(Double.NaN);
    }

    int[] numbers() {
        for (boolean unrelated : new boolean[] {false, true}) {
            divide(
                    IntStream.range(0, samples.size())
                            .filter(i -> !Double.isNaN(drift[0][i])
                                    && samples.get(i).trusted()
                                    && samples.get(i).flags().contains(AlignedSample.Flag.UNRELATED) == unrelated)
                            .toArray(),
                    DEEPEST);
        }
        batches.sort(Comparator.comparingInt(batch -> -batch.length));
        int[] numbers = new int[samples.size()];
        for (int batch = 0; batch < batches.size(); batch++) {
            for (int sample : batches.get(batch)) {
                numbers[sample] = batch + 1;
            }
        }
        return numbers;
    }

    private void divide(int[] group, int depth) {
        for (int stretch = 0; stretch < STRETCHES && depth > 0 && group.length > 1; stretch++) {
            int[] sorted = Arrays.stream(Stats.order(Stats.pick(drift[stretch], group)))
                    .map(i -> group[i])
                    .toArray();
            int cut = clearCut(Stats.pick(drift[stretch], sorted));
            if (cut > 0) {
                divide(Arrays.copyOf(sorted, cut), depth - 1);
                divide(Arrays.copyOfRange(sorted, cut, sorted.length), depth - 1);
                return;
            }
        }
        if (group.length > 0) {
            batches.add(group);
        }
    }

    /** The place of the widest clear gap, or 0. */
    private int clearCut(double[] sorted) {
        int best = 0;
        double widest = 0;
        for (int cut = 1; cut < sorted.length; cut++) {
            double gap = sorted[cut] - sorted[cut - 1];
            if (gap > widest && (gap > sureGap || (gap > leastGap && standsOut(sorted, cut, gap)))) {
                best = cut;
                widest = gap;
            }
        }
        return best;
    }

    /** Each side is measured up to its next gap of half the size, where a further batch may begin. */
    private static boolean standsOut(double[] sorted, int cut, double gap) {
        int from = cut - 1;
        while (from > 0 && sorted[from] - sorted[from - 1] < gap / 2) {
            from--;
        }
        int to = cut + 1;
        while (to < sorted.length && sorted[to] - sorted[to - 1] < gap / 2) {
            to++;
        }
        double tighter = Math.min(
                Stats.spread(Arrays.copyOfRange(sorted, from, cut)), Stats.spread(Arrays.copyOfRange(sorted, cut, to)));
        return Math.min(cut - from, to - cut) >= LEAST_SIDE && gap > SIDE_SPREADS * tighter;
    }
}
