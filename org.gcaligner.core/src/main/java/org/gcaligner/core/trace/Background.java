package org.gcaligner.core.trace;

import java.util.Arrays;
import java.util.List;

/** What changes too slowly to be a peak: drift, bleed, humps and the far tail of the solvent. */
final class Background {
    /** It cannot rise into anything narrower than twice so many peak widths. */
    private static final int REACH = 20;

    private Background() {}

    /** Fills in the signal's excess. */
    static void subtract(PreparedSignal signal, List<PeakWidths.Clear> broad, double stiffness) {
        double[] y = signal.smooth;
        double[] places = new double[signal.blocks()];
        double[] lows = new double[places.length];
        int count = 0;
        int next = 0;
        for (int from = 0, block = 0; block < signal.blocks(); block++) {
            int to = signal.edges[block + 1];
            while (next < broad.size()
                    && broad.get(next).apex() + 2 * broad.get(next).width() < from) {
                next++;
            }
            // Under a broad peak the steps are longer, so that the background passes beneath it.
            boolean under = next < broad.size()
                    && from > broad.get(next).apex() - 2 * broad.get(next).width();
            if (!under || to - from > broad.get(next).width() / 4 || to == y.length) {
                double low = y[from];
                for (int i = from; i < to; i++) {
                    low = y[i] < low ? y[i] : low;
                }
                places[count] = (from + to - 1) / 2.0;
                lows[count++] = low;
                from = to;
            }
        }
        int reach = (int) Math.max(1, Math.min(count, Math.round(REACH * stiffness)));
        double[] level = mean(highest(lowest(Arrays.copyOf(lows, count), reach), reach), reach / 2);
        int point = 0;
        for (int k = 0; k <= count; k++) {
            int before = Math.max(0, k - 1);
            double slope = k == 0 || k == count ? 0 : (level[k] - level[before]) / (places[k] - places[before]);
            double value = level[before] + slope * (point - places[before]);
            for (int end = k == count ? y.length : (int) places[k] + 1; point < end; point++, value += slope) {
                signal.excess[point] = y[point] - value;
            }
        }
    }

    /** Without dips, such as a valve makes. */
    private static double[] lowest(double[] values, int reach) {
        double[] negated = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double before = values[Math.max(0, i - 2)];
            double after = values[Math.min(values.length - 1, i + 2)];
            // A dip has level ground on both sides, where a valley between peaks has not.
            double wide = Math.abs(values[Math.max(0, i - 4)] - before)
                    + Math.abs(values[Math.min(values.length - 1, i + 4)] - after)
                    + Math.abs(before - after);
            negated[i] = -(Math.min(before, after) - values[i] > 4 * wide ? Math.min(before, after) : values[i]);
        }
        double[] lowest = highest(negated, reach);
        Arrays.setAll(lowest, i -> -lowest[i]);
        return lowest;
    }

    private static double[] highest(double[] values, int reach) {
        double[] highest = new double[values.length];
        int best = 0;
        for (int i = -reach; i < values.length; i++) {
            int last = Math.min(values.length - 1, i + reach);
            if (values[last] >= values[best]) {
                best = last;
            } else if (best < i - reach) {
                best = i - reach;
                for (int k = best + 1; k <= last; k++) {
                    best = values[k] >= values[best] ? k : best;
                }
            }
            highest[Math.max(0, i)] = values[best];
        }
        return highest;
    }

    private static double[] mean(double[] values, int reach) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int own = Math.min(reach, Math.min(i, values.length - 1 - i));
            means[i] = (sums[i + own + 1] - sums[i - own]) / (2 * own + 1);
        }
        return means;
    }
}
