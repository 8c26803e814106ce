package org.gcaligner.core.trace;

import java.util.Arrays;
import org.gcaligner.core.internal.Stats;

/** The noise from point to point, which peaks hardly affect, in stretches along a signal. */
final class PointNoise {
    private static final int STRETCHES = 64;
    private static final int LEAST_STRETCH = 32;
    private static final int SAMPLES = 24;
    /** The lower two thirds of a normal variable's sizes have this mean, times the root of the squared weights of a fourth difference. */
    private static final double SCALE = 0.447 * Math.sqrt(70);

    private final int length;
    private final double[] spreads;

    PointNoise(double[] y) {
        length = Math.max(LEAST_STRETCH, y.length / STRETCHES);
        double[] own = new double[Math.max(1, y.length / length)];
        double[] sizes = new double[SAMPLES];
        double leastStep = Double.POSITIVE_INFINITY;
        double largest = Double.MIN_NORMAL;
        for (int stretch = 0; stretch < own.length; stretch++) {
            for (int k = 0; k < SAMPLES; k++) {
                int i = Math.max(
                        2, Math.min(y.length - 3, stretch * length + k * Math.min(length, y.length) / SAMPLES));
                sizes[k] = roughness(y, i);
                leastStep = y[i] == y[i - 1] ? leastStep : Math.min(leastStep, Math.abs(y[i] - y[i - 1]));
                largest = Math.max(largest, Math.abs(y[i]));
            }
            Arrays.sort(sizes);
            for (int k = 0; k < 2 * SAMPLES / 3; k++) {
                own[stretch] += sizes[k] / (2.0 * SAMPLES / 3 * SCALE);
            }
        }
        // A signal that is rounded, or cut at a threshold, lies still and yet is no surer than its steps.
        double least = Math.max(1e-9 * largest, Double.isFinite(leastStep) ? leastStep / 2 : 0);
        spreads = new double[own.length];
        Arrays.setAll(
                spreads,
                i -> Math.max(
                        least, Stats.median(Arrays.copyOfRange(own, Math.max(0, i - 2), Math.min(own.length, i + 3)))));
    }

    static double roughness(double[] y, int i) {
        return Math.abs(y[i - 2] - 4 * y[i - 1] + 6 * y[i] - 4 * y[i + 1] + y[i + 2]);
    }

    /** The standard deviation just there. */
    static double between(double[] y, int from, int to) {
        int first = Math.max(2, from);
        double[] sizes = new double[Math.max(0, Math.min(y.length - 2, to) - first)];
        Arrays.setAll(sizes, i -> roughness(y, first + i));
        return Stats.median(sizes) / (0.6745 * Math.sqrt(70));
    }

    /** Its standard deviation. */
    double at(int point) {
        return spreads[Math.min(spreads.length - 1, point / length)];
    }

    int stretch() {
        return length;
    }
}
