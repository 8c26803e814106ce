package org.gcaligner.core.consensus.internal.drift;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One sample's drift at each of its peaks. */
public final class DriftCurve {
    public final double[] drift;
    public final double[] variance;
    /** The drift at each peak as the other peaks give it, so that a wrong match cannot confirm itself: (fit - h y) / (1 - h), with y the peak's shift and h its leverage. */
    public final double[] heldOut;

    public final double[] heldOutVariance;
    public final double[] coefficients;
    public final double[][] covariance;
    /** How unlikely the curve is by itself, in natural log units. */
    public final double strain;

    /** A first guess, with the same uncertainty everywhere. */
    public DriftCurve(double[] guess, double guessVariance) {
        drift = guess;
        heldOut = guess;
        variance = new double[guess.length];
        Arrays.fill(variance, guessVariance);
        heldOutVariance = variance;
        coefficients = new double[Spline.SIZE];
        covariance = new double[0][];
        strain = 0;
    }

    /** A posterior from the observed shifts; peaks without a match have the weight 0. */
    public DriftCurve(
            Spline spline,
            double[] shifts,
            double[] weights,
            double[] coefficients,
            double[][] covariance,
            double strain) {
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.strain = strain;
        drift = new double[shifts.length];
        variance = new double[shifts.length];
        heldOut = new double[shifts.length];
        heldOutVariance = new double[shifts.length];
        for (int i = 0; i < shifts.length; i++) {
            drift[i] = spline.value(i, coefficients);
            variance[i] = spline.variance(i, covariance);
            double leverage = Math.min(0.999, weights[i] * variance[i]);
            heldOut[i] = (drift[i] - leverage * shifts[i]) / (1 - leverage);
            heldOutVariance[i] = variance[i] / (1 - leverage);
        }
    }

    public static double[] mean(List<DriftCurve> curves) {
        return IntStream.range(0, Spline.SIZE)
                .mapToDouble(i -> curves.stream()
                                .mapToDouble(curve -> curve.coefficients[i])
                                .sum()
                        / curves.size())
                .toArray();
    }
}
