package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A maximum of one ion's trace.
 *
 * @param doubt the standard deviation of its time
 */
record IonApex(int mass, double time, double signalToNoise, double doubt) {
    private static final double LEAST_SIGNAL_TO_NOISE = 4;
    /** In spreads: what the shape leaves open about even the clearest apex, and what noise adds at a signal to noise of 1. */
    private static final double LEAST_DOUBT = 0.08;

    private static final double NOISE_DOUBT = 1.5;

    IonApex movedBy(double shift) {
        return new IonApex(mass, time + shift, signalToNoise, doubt);
    }

    static List<IonApex> allIn(IonRun run) {
        List<IonApex> found = new ArrayList<>();
        double step = run.step();
        int[] widths = Arrays.stream(run.times)
                .mapToInt(time -> (int) Math.round(run.widths.at(time) / step))
                .toArray();
        int reach = widths[widths.length / 2] / 5;
        for (int ion = 0; ion < run.ions.length; ion++) {
            float[] y = reach == 0 ? run.ions[ion] : smoothed(run.ions[ion], reach);
            for (int scan = 1; scan + 1 < y.length; scan++) {
                if (y[scan] > 0 && y[scan] > y[scan - 1] && y[scan] >= y[scan + 1]) {
                    double noise = Math.sqrt(run.variance(ion, scan, y[scan]) / (1 + reach));
                    double ratio = y[scan] > LEAST_SIGNAL_TO_NOISE * noise
                            ? (y[scan]
                                            - Math.max(
                                                    valley(y, scan, -1, 2 * widths[scan]),
                                                    valley(y, scan, 1, 2 * widths[scan])))
                                    / noise
                            : 0;
                    if (ratio > LEAST_SIGNAL_TO_NOISE) {
                        double spread = run.widths.at(run.times[scan]) / Shape.WIDTH;
                        found.add(new IonApex(
                                run.masses[ion],
                                run.times[scan] + step * vertex(y, scan, Math.max(1, widths[scan] / 4)),
                                ratio,
                                spread * (LEAST_DOUBT + NOISE_DOUBT / ratio)));
                    }
                }
            }
        }
        return found;
    }

    private static float[] smoothed(float[] y, int reach) {
        float[] mean = new float[y.length];
        double sum = 0;
        for (int i = -reach; i < y.length; i++) {
            sum += (i + reach < y.length ? y[i + reach] : 0) - (i > reach ? y[i - reach - 1] : 0);
            if (i >= 0) {
                mean[i] = (float) (sum / (2 * reach + 1));
            }
        }
        return mean;
    }

    /** The lowest point on one side before any higher one. */
    private static double valley(float[] y, int top, int side, int reach) {
        float lowest = y[top];
        for (int i = top + side; i >= 0 && i < y.length && Math.abs(i - top) <= reach && y[i] <= y[top]; i += side) {
            lowest = Math.min(lowest, y[i]);
        }
        return Math.max(0, lowest);
    }

    /** Of a parabola through three logarithms, which is exact for a bell curve. In scans from the top. */
    private static double vertex(float[] y, int top, int stride) {
        double before = Math.log(Math.max(0.02, y[Math.max(0, top - stride)] / y[top]));
        double after = Math.log(Math.max(0.02, y[Math.min(y.length - 1, top + stride)] / y[top]));
        return before + after < 0
                ? stride * Math.max(-0.5, Math.min(0.5, (before - after) / (2 * (before + after))))
                : 0;
    }
}
