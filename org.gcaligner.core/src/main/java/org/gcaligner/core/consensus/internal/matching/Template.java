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
    /** A peak is compared with this many features on either side of its nearest. */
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

    /** How many features lie before this time. */
    int slot(double time) {
        return Stats.lowerBound(positions, time);
    }

    int firstNear(double time, double load) {
        return Math.max(0, Math.min(slot(time), unloadedSlot(time, load)) - REACH);
    }

    int endNear(double time, double load) {
        return Math.min(features.length, Math.max(slot(time), unloadedSlot(time, load)) + REACH);
    }

    private int unloadedSlot(double time, double load) {
        return Stats.lowerBound(unloadedPositions, time - priors.slope() * load);
    }
}
