package org.gcaligner.core.consensus.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/** Whether a family and the other samples have more compounds at the very same place than chance and a free drift between them would give. */
final class Coincidences {
    /** A drift between the groups can lay about so many features on each other, whatever they are. */
    private static final int FREE = 5;
    /** In spreads of a typical feature. */
    private static final double CLOSE = 1.5;

    private final Set<Integer> family;
    private final double[][] sums;
    private final int[][] counts;
    private final int[] samples = new int[2];

    Coincidences(List<SamplePeaks> family, int features) {
        this.family = family.stream().map(SamplePeaks::index).collect(Collectors.toSet());
        sums = new double[2][features];
        counts = new int[2][features];
    }

    /** Takes a sample's place in the input, and each peak's feature and corrected time. */
    void addSample(int sample, int[] features, double[] times) {
        int group = family.contains(sample) ? 0 : 1;
        samples[group]++;
        for (int i = 0; i < features.length; i++) {
            sums[group][features[i]] += times[i];
            counts[group][features[i]]++;
        }
    }

    /** Whether the sample's group has more than twice the other's peaks in a feature. */
    boolean dominates(int sample, int feature) {
        int group = family.contains(sample) ? 0 : 1;
        return counts[group][feature] > 2 * counts[1 - group][feature];
    }

    private double position(int group, int feature) {
        return counts[group][feature] > 1 && 4 * counts[group][feature] >= samples[group]
                ? sums[group][feature] / counts[group][feature]
                : Double.NaN;
    }

    private DoubleSummaryStatistics positions(int group) {
        return IntStream.range(0, sums[group].length)
                .mapToDouble(feature -> position(group, feature))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    boolean beyondChance(double spread) {
        long together = IntStream.range(0, sums[0].length)
                .filter(feature -> Math.abs(position(0, feature) - position(1, feature)) < CLOSE * spread)
                .count();
        DoubleSummaryStatistics first = positions(0);
        DoubleSummaryStatistics second = positions(1);
        double span = Math.min(first.getMax() - first.getMin(), second.getMax() - second.getMin());
        // The drift gathers chance pairs from further away than they end up.
        double expected = first.getCount() * second.getCount() * 4 * CLOSE * spread / span;
        return together - FREE > expected + 2 * Math.sqrt(expected);
    }
}
