package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.Stats;

/**
 * Sorts the samples into kinds that hold different compounds, such as species or sexes. Most studies have just one.
 *
 * <p>It is a mixture of Bernoulli distributions, grown by halving along the first principal component for as long as the description gets shorter. Without it, the compounds of one species attract the nearest peaks of the other.
 *
 * <p>Without kinds, sparse samples of two species are shifted onto each other.
 */
public final class Kinds {

    /** More would leave a founding too few samples of each. */
    private static final int MOST_KINDS = 8;

    /** One sample is an outlier, and no kind. */
    private static final int LEAST_SAMPLES = 2;

    /** Of the power iteration. Distinct kinds stand out after so many. */
    private static final int POWER_STEPS = 8;

    /** So many of the most telling features are not counted, so that a split feature or two makes no kind. */
    private static final int DISCOUNTED = 4;

    /** Kinds differ as if this share of a sample's peaks were its kind's own. The seasons of a long study reach 0.18, and to part those only makes the fit unsteady. */
    private static final double DISTINCT = 0.22;

    /** Per sample. Kind 0 is the largest. */
    public final int[] of;

    public final int[] sizes;

    private Kinds(List<int[]> subsets, int samples) {
        of = new int[samples];
        sizes = subsets.stream().mapToInt(subset -> subset.length).toArray();
        for (int kind = 0; kind < subsets.size(); kind++) {
            for (int sample : subsets.get(kind)) {
                of[sample] = kind;
            }
        }
    }

    public static Kinds find(List<FittedFeature> features, StudyPeaks peaks) {
        int samples = peaks.samples.size();
        List<FittedFeature> repeated = features.stream()
                .filter(feature -> feature.size() > FittedFeature.LONE)
                .toList();
        int[] featureOf = FittedFeature.ofPeaks(repeated, peaks);
        Presence presence = new Presence(
                IntStream.range(0, samples)
                        .mapToObj(sample -> Arrays.stream(featureOf, peaks.start[sample], peaks.start[sample + 1])
                                .filter(feature -> feature != StudyPeaks.NO_FEATURE)
                                .toArray())
                        .toList(),
                repeated.size(),
                new LogChoose(samples + 1));
        List<int[]> settled = new ArrayList<>();
        Deque<int[]> open = new ArrayDeque<>(List.of(IntStream.range(0, samples).toArray()));
        while (!open.isEmpty()) {
            int[] subset = open.remove();
            List<int[]> halves = settled.size() + open.size() + 2 > MOST_KINDS ? List.of() : presence.divide(subset);
            open.addAll(halves);
            if (halves.isEmpty()) {
                settled.add(subset);
            }
        }
        settled.sort(Comparator.comparingInt(subset -> -subset.length));
        return new Kinds(settled, samples);
    }

    public int count() {
        return sizes.length;
    }

    /** How many of the feature's peaks each kind has. */
    public double[] tally(FittedFeature feature, StudyPeaks peaks) {
        double[] tally = new double[count()];
        for (int i = 0; i < feature.members.peaks.length; i++) {
            tally[of[peaks.sample[feature.members.peaks[i]]]] += feature.members.shares[i];
        }
        return tally;
    }

    /** The features of each sample. */
    private record Presence(List<int[]> held, int features, LogChoose choose) {

        /** The two halves, if they differ by more than it costs to say which sample is in which. */
        List<int[]> divide(int[] subset) {
            if (subset.length < 2 * LEAST_SAMPLES) {
                return List.of();
            }
            double[] total = counts(subset);
            double[] scores = firstComponent(subset, total);
            int[] first = select(subset, scores, true);

            int[] second = select(subset, scores, false);
            if (Math.min(first.length, second.length) < LEAST_SAMPLES) {
                return List.of();
            }
            double[] inFirst = counts(first);
            double[] gains = new double[features];
            for (int j = 0; j < features; j++) {
                double apart = cost(first.length, inFirst[j]) + cost(second.length, total[j] - inFirst[j]);
                // Each feature differs between the halves, or does not.
                double gain = cost(subset.length, total[j]) - apart;
                gains[j] = total[j] == 0 ? 0 : Math.max(gain, 0) + Math.log(0.5 + 0.5 * Math.exp(-Math.abs(gain)));
            }
            Arrays.sort(gains);
            double gain =
                    Arrays.stream(gains, 0, Math.max(0, features - DISCOUNTED)).sum();
            double peaksPerSample = Arrays.stream(total).sum() / subset.length;
            return gain > Math.max(1, DISTINCT * peaksPerSample) * cost(subset.length, first.length)
                    ? List.of(first, second)
                    : List.of();
        }

        private double cost(int samples, double holding) {
            return choose.of(samples, holding) + Math.log(samples + 1.0);
        }

        private static int[] select(int[] subset, double[] scores, boolean positive) {
            return IntStream.range(0, subset.length)
                    .filter(i -> (scores[i] > 0) == positive)
                    .map(i -> subset[i])
                    .toArray();
        }

        private double[] counts(int[] subset) {
            double[] counts = new double[features];
            for (int sample : subset) {
                for (int feature : held.get(sample)) {
                    counts[feature]++;
                }
            }
            return counts;
        }

        private double[] firstComponent(int[] subset, double[] total) {
            double[] scores = new double[subset.length];
            Arrays.setAll(scores, i -> Math.sin(1 + (double) i * i));
            for (int step = 0; step < POWER_STEPS; step++) {
                double mean = Stats.mean(scores);
                double[] loadings = new double[features];
                for (int i = 0; i < subset.length; i++) {
                    for (int feature : held.get(subset[i])) {
                        loadings[feature] += (scores[i] - mean) / subset.length;
                    }
                }
                double offset = Cholesky.dot(loadings, total, 0, features) / subset.length;
                for (int i = 0; i < subset.length; i++) {
                    scores[i] = -offset;
                    for (int feature : held.get(subset[i])) {
                        scores[i] += loadings[feature];
                    }
                }
            }
            return scores;
        }
    }
}
