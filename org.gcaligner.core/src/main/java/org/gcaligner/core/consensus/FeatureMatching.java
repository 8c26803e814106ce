package org.gcaligner.core.consensus;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;

/** Matches the features of two batches in elution order, by their positions, by how often they occur and by their typical areas. */
final class FeatureMatching {
    /** As shares of the run: how far a compound may lie off a straight shift, how large that may be, and how much it may change from end to end. */
    private static final double LOOSE = 0.005;

    private static final double MOST_SHIFT = 0.3;
    private static final double MOST_STRETCH = 0.1;
    /** The share of the new batch's features that the old one is expected to have. */
    private static final double SHARED = 0.8;
    /** In natural logarithms of odds: the best shift must beat chance, and any distant shift, by so much. */
    private static final double CLEAR = 6;

    private static final int ROUNDS = 4;

    private final double[] old;
    private final double[] fresh;
    /** The features' numbers, by position. */
    private final int[] oldOrder;

    private final int[] freshOrder;
    private final double run;
    /** By new and old feature: how much likelier their frequencies and areas are if they are one compound. */
    private final double[][] likeness;

    private final double[] shifts;
    private final int[] partners;
    private final double[] confidences;
    private double spread;
    /** The logarithm of the odds of the straight shift against chance. */
    double evidence;

    private FeatureMatching(Alignment first, Alignment second) {
        oldOrder = Stats.order(
                first.features().stream().mapToDouble(Feature::position).toArray());
        freshOrder = Stats.order(
                second.features().stream().mapToDouble(Feature::position).toArray());
        List<Feature> olds =
                Arrays.stream(oldOrder).mapToObj(first.features()::get).toList();
        old = olds.stream().mapToDouble(Feature::position).toArray();
        fresh = Arrays.stream(freshOrder)
                .mapToDouble(feature -> second.features().get(feature).position())
                .toArray();
        run = old[old.length - 1];
        spread = LOOSE * run;
        double level = Stats.orElse(usualLogArea(second) - usualLogArea(first), 0);
        likeness = new double[fresh.length][];
        Arrays.setAll(
                likeness,
                i -> likeness(
                        second.features().get(freshOrder[i]), second.samples().size(), olds, level));
        shifts = new double[fresh.length];
        partners = new int[fresh.length];
        confidences = new double[fresh.length];
    }

    /** Empty unless one shift, of at least this share of the run, is clearly the best. */
    static Optional<FeatureMatching> of(Alignment old, Alignment fresh, double leastShift) {
        if (old.features().size() < 2 || fresh.features().size() < 2) {
            return Optional.empty();
        }
        FeatureMatching matching = new FeatureMatching(old, fresh);
        if (!matching.findStraightShift() || Math.abs(Stats.median(matching.shifts)) < leastShift * matching.run) {
            return Optional.empty();
        }
        for (int round = 0; round < ROUNDS; round++) {
            matching.pair();
            matching.smooth();
        }
        matching.pair();
        return Optional.of(matching);
    }

    private static double usualLogArea(Alignment alignment) {
        return Stats.median(alignment.samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .mapToDouble(peak -> Math.log(peak.peak().area()))
                .toArray());
    }

    /** With a mean of 1 over the old features. Frequencies are compared on the arcsine scale, where their variance is known. */
    private static double[] likeness(Feature feature, int samples, List<Feature> olds, double level) {
        double[] likeness = new double[olds.size()];
        for (int i = 0; i < likeness.length; i++) {
            Feature other = olds.get(i);
            double frequency = Math.asin(Math.sqrt(feature.frequency())) - Math.asin(Math.sqrt(other.frequency()));
            double area = Stats.orElse(Math.log(feature.area() / other.area()) - level, 0);
            double areaVariance = 0.3 + 1.0 / feature.samples() + 1.0 / other.samples();
            likeness[i] = heavyTailed(frequency * frequency / (0.01 + 0.25 / samples))
                    * heavyTailed(area * area / areaVariance)
                    * Math.sqrt(other.samples());
        }
        double mean = Stats.mean(likeness);
        return Arrays.stream(likeness).map(value -> value / mean).toArray();
    }

    private static double heavyTailed(double squaredDeviation) {
        return Math.pow(1 + squaredDeviation / 6, -3.5);
    }

    /** Against the new feature being a compound that the old batch lacks. */
    private double odds(int own, int other, double shift) {
        double deviation = (fresh[own] - shift - old[other]) / spread;
        double density = Math.exp(-deviation * deviation / 2) / (spread * Math.sqrt(2 * Math.PI));
        return SHARED / (1 - SHARED) * likeness[own][other] * density * (run - old[0]) / old.length;
    }

    private double allOdds(int own, double shift) {
        double sum = 1;
        for (int other = Stats.lowerBound(old, fresh[own] - shift - 4 * spread);
                other < old.length && old[other] < fresh[own] - shift + 4 * spread;
                other++) {
            sum += odds(own, other, shift);
        }
        return sum;
    }

    private double straight(int own, double middle, double stretch) {
        return middle + stretch * (fresh[own] - (fresh[0] + fresh[fresh.length - 1]) / 2) / run;
    }

    private boolean findStraightShift() {
        int shiftSteps = (int) (MOST_SHIFT / LOOSE);
        int stretchSteps = (int) (MOST_STRETCH / LOOSE);
        double[] scores = new double[2 * shiftSteps + 1];
        double[] stretches = new double[scores.length];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        for (int step = 0; step < scores.length; step++) {
            for (int stretch = -stretchSteps; stretch <= stretchSteps; stretch++) {
                double score = 0;
                for (int own = 0; own < fresh.length; own++) {
                    score += Math.log(
                            (1 - SHARED) * allOdds(own, straight(own, (step - shiftSteps) * spread, stretch * spread)));
                }
                stretches[step] = score > scores[step] ? stretch * spread : stretches[step];
                scores[step] = Math.max(scores[step], score);
            }
        }
        int best = Stats.order(scores)[scores.length - 1];
        Arrays.setAll(shifts, own -> straight(own, (best - shiftSteps) * spread, stretches[best]));
        double rival = IntStream.range(0, scores.length)
                .filter(step -> Math.abs(step - best) > 4)
                .mapToDouble(step -> scores[step])
                .max()
                .orElse(0);
        evidence = scores[best];
        return scores[best] > Math.max(0, rival) + CLEAR;
    }

    /** The likeliest pairs in elution order, by dynamic programming. */
    private void pair() {
        double[][] best = new double[fresh.length + 1][old.length + 1];
        for (int own = 0; own < fresh.length; own++) {
            for (int other = 0; other < old.length; other++) {
                double paired = best[own][other] + Math.log(odds(own, other, shifts[own]));
                best[own + 1][other + 1] = Math.max(paired, Math.max(best[own][other + 1], best[own + 1][other]));
            }
        }
        int other = old.length;
        for (int own = fresh.length; own > 0; own--) {
            while (other > 0 && best[own][other] == best[own][other - 1]) {
                other--;
            }
            boolean paired = other > 0 && best[own][other] > best[own - 1][other];
            partners[own - 1] = paired ? --other : -1;
            confidences[own - 1] = Math.min(
                    1, (paired ? odds(own - 1, other, shifts[own - 1]) : 1) / allOdds(own - 1, shifts[own - 1]));
        }
    }

    /** Bends the shift toward the pairs nearby, and learns how far compounds lie off it. */
    private void smooth() {
        double[] residuals = new double[fresh.length];
        Arrays.setAll(residuals, own -> partners[own] < 0 ? 0 : fresh[own] - shifts[own] - old[partners[own]]);
        double squares = 0;
        double weights = 0;
        for (int own = 0; own < fresh.length; own++) {
            double pull = 0;
            double nearby = 1;
            for (int next = 0; next < fresh.length; next++) {
                double weight = partners[next] < 0
                        ? 0
                        : confidences[next] * Math.exp(-Math.pow(8 * (fresh[next] - fresh[own]) / run, 2));
                pull += weight * residuals[next];
                nearby += weight;
            }
            shifts[own] += pull / nearby;
            squares += partners[own] < 0 ? 0 : confidences[own] * Math.pow(residuals[own] - pull / nearby, 2);
            weights += partners[own] < 0 ? 0 : confidences[own];
        }
        // The pairs were chosen for being near, so their spread is too small.
        spread = Math.max(LOOSE * run / 10, 1.2 * Math.sqrt(squares / Math.max(1, weights)));
    }

    private int place(int feature) {
        int place = 0;
        while (freshOrder[place] != feature) {
            place++;
        }
        return place;
    }

    /** The old batch's feature for one of the new, or -1. */
    int partner(int feature) {
        return partners[place(feature)] < 0 ? -1 : oldOrder[partners[place(feature)]];
    }

    /** How much later it lies in the new batch. */
    double shift(int feature) {
        int own = place(feature);
        return partners[own] < 0 ? shifts[own] : fresh[own] - old[partners[own]];
    }

    double confidence(int feature) {
        return confidences[place(feature)];
    }
}
