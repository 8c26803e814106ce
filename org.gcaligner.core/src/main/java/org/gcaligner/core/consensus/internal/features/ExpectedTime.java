package org.gcaligner.core.consensus.internal.features;

/**
 * When a feature's peak is expected, without drift.
 *
 * @param position the time at the mean load
 * @param slope the overload shift per unit of load
 * @param variance of the times of its peaks
 * @param positionVariance how unsure the position itself is
 */
public record ExpectedTime(
        double position,
        double meanLoad,
        double slope,
        double variance,
        double positionVariance,
        double slopeVariance) {

    public double at(double load) {
        return position + slope * (load - meanLoad);
    }

    public ExpectedTime scaled(double factor) {
        return new ExpectedTime(position, meanLoad, slope, factor * variance, positionVariance, slopeVariance);
    }

    public double varianceAt(double load) {
        return variance + positionVariance + slopeVariance * (load - meanLoad) * (load - meanLoad);
    }
}
