package org.gcaligner.core.consensus.internal.drift;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One sample's drift at each of its peaks.
 *
 * @param heldOut the drift as the other peaks give it, so that a wrong match cannot confirm itself: (fit - h y) / (1 - h), with y the peak's shift and h its leverage
 * @param strain how unlikely the curve is by itself, in natural log units
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DriftCurve(
        double[] drift,
        double[] variance,
        double[] heldOut,
        double[] heldOutVariance,
        double[] coefficients,
        double[][] covariance,
        double strain) {

    /** A first guess, with the same uncertainty everywhere. */
    public static DriftCurve guess(double[] drift, double uncertainty) {
        double[] variance = new double[drift.length];
        Arrays.fill(variance, uncertainty);
        return new DriftCurve(drift, variance, drift, variance, new double[Spline.SIZE], new double[0][], 0);
    }

    /** From the observed shifts; peaks without a match have the weight 0. */
    public static DriftCurve posterior(
            Spline spline,
            double[] shifts,
            double[] weights,
            double[] coefficients,
            double[][] covariance,
            double strain) {
        double[] drift = spline.values(coefficients);
        double[] variance = new double[shifts.length];
        double[] heldOut = new double[shifts.length];
        double[] heldOutVariance = new double[shifts.length];
        for (int i = 0; i < shifts.length; i++) {
            variance[i] = spline.variance(i, covariance);
            double leverage = Math.min(0.999, weights[i] * variance[i]);
            heldOut[i] = (drift[i] - leverage * shifts[i]) / (1 - leverage);
            heldOutVariance[i] = variance[i] / (1 - leverage);
        }
        return new DriftCurve(drift, variance, heldOut, heldOutVariance, coefficients, covariance, strain);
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
