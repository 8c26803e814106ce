package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import org.gcaligner.core.internal.Cholesky;

/**
 * Takes off a stretch of ions the tail of a compound further away, which would otherwise pass into the spectra there.
 *
 * <p>It is the straight line beneath the summed ions. Each ion's line runs through the same two scans, so that no compound's spectrum changes.
 */
final class ForeignTail {
    /** In standard deviations of the summed noise: the level that the signal must stay above throughout. */
    private static final double CLEAR = 15;

    private ForeignTail() {}

    /** Takes each ion's noise. */
    static void subtract(float[][] ions, double[] noise) {
        double[] total = new double[ions.length == 0 ? 0 : ions[0].length];
        for (float[] ion : ions) {
            for (int scan = 0; scan < total.length; scan++) {
                total[scan] += ion[scan];
            }
        }
        double floor = CLEAR * Math.sqrt(Cholesky.dot(noise, noise, 0, noise.length));
        if (total.length < 3 || Arrays.stream(total).anyMatch(level -> level < floor)) {
            return;
        }
        int middle = total.length / 2;
        int left = 0;
        int right = total.length - 1;
        // Lowering each end of a chord in turn finds the edge of the convex hull beneath the middle.
        for (int round = 0; round < 3; round++) {
            for (int scan = 0; scan < middle; scan++) {
                left = slope(total, scan, right) > slope(total, left, right) ? scan : left;
            }
            for (int scan = middle; scan < total.length; scan++) {
                right = slope(total, left, scan) < slope(total, left, right) ? scan : right;
            }
        }
        for (int m = 0; m < ions.length; m++) {
            float[] ion = ions[m];
            float level = ion[left];
            float slope = (ion[right] - level) / (right - left);
            if (level + ion[right] > 2 * noise[m]) {
                for (int scan = 0; scan < ion.length; scan++) {
                    ion[scan] -= Math.max(0, level + slope * (scan - left));
                }
            }
        }
    }

    private static double slope(double[] signal, int from, int to) {
        return (signal[to] - signal[from]) / (to - from);
    }
}
