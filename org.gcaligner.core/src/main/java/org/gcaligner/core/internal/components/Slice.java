package org.gcaligner.core.internal.components;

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
    final double[] weights;

    Slice(IonRun run, double from, double to, int[] masses) {
        int first = Stats.lowerBound(run.times, from);
        int end = Stats.lowerBound(run.times, to);
        times = Arrays.copyOfRange(run.times, first, end);
        ions = new float[masses.length][];
        weights = new double[masses.length];
        for (int m = 0; m < masses.length; m++) {
            int ion = Arrays.binarySearch(run.masses, masses[m]);
            ions[m] = ion < 0 ? new float[times.length] : Arrays.copyOfRange(run.ions[ion], first, end);
            double top = highest(ions[m], 0, times.length);
            weights[m] = run.masses.length == 0
                    ? 0
                    : 1 / (run.variance(Math.max(0, ion), first, top / 2) + MISFIT * MISFIT * top * top);
        }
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
