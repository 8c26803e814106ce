package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.internal.Stats;

/** The features in elution order, as one sample sees them. */
public final class Template {
    /** A peak is compared with this many features on either side of its nearest. Three lose matches in crowded studies, and seven gain none. */
    private static final int REACH = 4;

    public final FeatureEstimate[] features;
    public final Priors priors;
    private final double[] positions;
    private final double[] unloadedPositions;

    public Template(FeatureEstimate[] features, Priors priors) {
        this(
                features,
                priors,
                rising(features, FeatureEstimate::position),
                rising(
                        features,
                        feature -> feature.position()
                                - priors.slope() * feature.time().meanLoad()));
    }

    private Template(FeatureEstimate[] features, Priors priors, double[] positions, double[] unloadedPositions) {
        this.features = features;
        this.priors = priors;
        this.positions = positions;
        this.unloadedPositions = unloadedPositions;
    }

    public static Template of(List<FittedFeature> features, Priors priors) {
        return new Template(features.stream().map(feature -> feature.estimate).toArray(FeatureEstimate[]::new), priors);
    }

    /** Elution order and position disagree now and then; a search needs keys that rise. */
    private static double[] rising(FeatureEstimate[] features, ToDoubleFunction<FeatureEstimate> key) {
        return Arrays.stream(features).mapToDouble(key).sorted().toArray();
    }

    /** The same order with slightly different features. */
    public Template with(FeatureEstimate[] changed) {
        return new Template(changed, priors, positions, unloadedPositions);
    }

    /** How many of its features a sample usually holds. */
    double expectedPeaks() {
        double sum = 0;
        for (FeatureEstimate feature : features) {
            sum += feature.frequency();
        }
        return sum;
    }

    /** How many features lie before this time. */
    int slot(double time) {
        return Stats.lowerBound(positions, time);
    }

    /** The features from the first up to, and without, the end. */
    record Range(int first, int end) {}

    /** Those that a peak could belong to, whether or not its load has moved it. */
    Range near(double time, double load) {
        int slot = slot(time);
        double unloaded = time - priors.slope() * load;
        // The two are seldom more than a step apart.
        int other = slot;
        while (other > 0 && unloadedPositions[other - 1] >= unloaded) {
            other--;
        }
        while (other < features.length && unloadedPositions[other] < unloaded) {
            other++;
        }
        return new Range(
                Math.max(0, Math.min(slot, other) - REACH), Math.min(features.length, Math.max(slot, other) + REACH));
    }
}
