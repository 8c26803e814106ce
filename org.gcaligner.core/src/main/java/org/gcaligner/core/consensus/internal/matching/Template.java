package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.internal.Stats;

/** The features in elution order, as one sample sees them. */
public final class Template {
    /** A peak is compared with this many features on either side of its nearest. Three lose matches in crowded studies, and seven gain none. */
    private static final int REACH = 4;

    public final FeatureEstimate[] features;
    public final Priors priors;
    private final double[] positions;

    public Template(FeatureEstimate[] features, Priors priors) {
        // Elution order and position disagree now and then, and a search needs keys that rise.
        this(
                features,
                priors,
                Arrays.stream(features)
                        .mapToDouble(FeatureEstimate::position)
                        .sorted()
                        .toArray());
    }

    private Template(FeatureEstimate[] features, Priors priors, double[] positions) {
        this.features = features;
        this.priors = priors;
        this.positions = positions;
    }

    /** The same order with slightly different features. */
    public Template with(FeatureEstimate[] changed) {
        return new Template(changed, priors, positions);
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
        return new Range(
                Math.max(0, slot(time - priors.slope() * load) - REACH), Math.min(features.length, slot(time) + REACH));
    }
}
