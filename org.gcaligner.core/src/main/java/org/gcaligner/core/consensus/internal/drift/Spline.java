package org.gcaligner.core.consensus.internal.drift;

import java.util.Arrays;
import org.gcaligner.core.consensus.internal.study.Scales;

/** Uniform cubic B-splines over the chromatogram, evaluated at one sample's peaks. Four of them reach each peak. */
public final class Spline {

    /** A knot every twentieth of the run, which leaves a few peaks between any two. */
    public static final int SIZE = 24;

    /** Cubic. */
    private static final int ORDER = 4;

    private final int[] first;
    private final double[] values;

    /** Beyond the study's range the curve stays level. */
    public Spline(double[] times, Scales scales) {
        first = new int[times.length];
        values = new double[ORDER * first.length];
        for (int i = 0; i < first.length; i++) {
            double place = Math.max(0, Math.min(1, (times[i] - scales.from()) / scales.span())) * (SIZE - 3);
            first[i] = Math.max(0, Math.min(SIZE - ORDER, (int) place));
            double u = place - first[i];
            values[ORDER * i] = (1 - u) * (1 - u) * (1 - u) / 6;
            values[ORDER * i + 1] = ((3 * u - 6) * u * u + 4) / 6;
            values[ORDER * i + 2] = (((-3 * u + 3) * u + 3) * u + 1) / 6;
            values[ORDER * i + 3] = u * u * u / 6;
        }
    }

    /** Adds one weighted observation to the normal equations. */
    void observe(int peak, double shift, double weight, double[][] matrix, double[] vector) {
        for (int a = 0; a < ORDER; a++) {
            double weighted = weight * values[ORDER * peak + a];
            vector[first[peak] + a] += weighted * shift;
            for (int b = 0; b < ORDER; b++) {
                matrix[first[peak] + a][first[peak] + b] += weighted * values[ORDER * peak + b];
            }
        }
    }

    public double value(int peak, double[] coefficients) {
        double sum = 0;
        for (int a = 0; a < ORDER; a++) {
            sum += values[ORDER * peak + a] * coefficients[first[peak] + a];
        }
        return sum;
    }

    public double[] values(double[] coefficients) {
        double[] all = new double[first.length];
        Arrays.setAll(all, peak -> value(peak, coefficients));
        return all;
    }

    public double variance(int peak, double[][] covariance) {
        double sum = 0;
        for (int a = 0; a < ORDER; a++) {
            sum += values[ORDER * peak + a] * value(peak, covariance[first[peak] + a]);
        }
        return Math.max(0, sum);
    }
}
