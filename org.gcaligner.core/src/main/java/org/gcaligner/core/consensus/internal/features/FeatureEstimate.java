package org.gcaligner.core.consensus.internal.features;

/**
 * What a feature predicts for a further peak.
 *
 * @param position the drift-free time at the mean load
 * @param variance of the times of its peaks
 * @param positionVariance how unsure the position itself is
 * @param logArea the mean log relative area; NaN without areas
 * @param frequency the chance that a sample holds it
 */
public record FeatureEstimate(
        double position,
        double meanLoad,
        double slope,
        double variance,
        double positionVariance,
        double slopeVariance,
        double logArea,
        double areaVariance,
        double frequency) {

    public double timeAt(double load) {
        return position + slope * (load - meanLoad);
    }

    public double varianceAt(double load) {
        return variance + positionVariance + slopeVariance * (load - meanLoad) * (load - meanLoad);
    }

    public FeatureEstimate withFrequency(double chance) {
        return new FeatureEstimate(
                position, meanLoad, slope, variance, positionVariance, slopeVariance, logArea, areaVariance, chance);
    }
}
