package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** A stretch of one run, on a list of masses. Each ion has one weight, the inverse of its variance at its highest point. */
final class Slice {
    /** No shape fits a real peak better than to this share of its height, so misfit of that size proves nothing. */
    private static final double MISFIT = 0.015;
    /** An ion that stays below so many standard deviations in every run is left out. */
    private static final double VISIBLE = 2.5;

    final double[] times;
    final float[][] ions;
    /** The same by scan and then by ion. */
    final float[][] scans;

    final double[] weights;
    final int leastIons;

    Slice(IonRun run, double from, double to, int[] masses) {
        int first = Stats.lowerBound(run.times, from);
        int end = Stats.lowerBound(run.times, to);
        times = Arrays.copyOfRange(run.times, first, end);
        leastIons = run.leastIons;
        ions = new float[masses.length][];
        weights = new double[masses.length];

        int[] numbers = new int[masses.length];
        double[] noise = new double[masses.length];
        for (int m = 0; m < masses.length; m++) {
            numbers[m] = Math.max(-1, Arrays.binarySearch(run.masses, masses[m]));
            noise[m] = run.noise(numbers[m], first);
            ions[m] = numbers[m] < 0 ? new float[times.length] : Arrays.copyOfRange(run.ions[numbers[m]], first, end);
        }
        ForeignTail.subtract(ions, noise);
        scans = new float[times.length][masses.length];
        for (int m = 0; m < masses.length; m++) {
            for (int t = 0; t < times.length; t++) {
                scans[t][m] = ions[m][t];
            }
            double top = highest(ions[m], 0, times.length);
            weights[m] = 1 / (run.variance(numbers[m], first, top / 2) + MISFIT * MISFIT * top * top);
        }
    }

    /** Per scan: the sum of the ions, each times its factor. */
    double[] projectedOn(double[] factors) {
        double[] sums = new double[times.length];
        for (int m = 0; m < factors.length; m++) {
            double factor = factors[m];
            float[] ion = ions[m];
            if (factor > 0) {
                for (int t = 0; t < sums.length; t++) {
                    sums[t] += factor * ion[t];
                }
            }
        }
        return sums;
    }

    private static double highest(float[] ion, int from, int to) {
        float top = 0;
        for (int i = from; i < to; i++) {
            top = ion[i] > top ? ion[i] : top;
        }
        return top;
    }

    /** The masses that show between two times. */
    static IntStream visible(IonRun run, double from, double to) {
        int first = Stats.lowerBound(run.times, from);
        int end = Stats.lowerBound(run.times, to);
        return IntStream.range(0, run.masses.length)
                .filter(ion -> Math.pow(highest(run.ions[ion], first, end) / VISIBLE, 2) > run.variance(ion, first, 0))
                .map(ion -> run.masses[ion]);
    }
}
