package org.gcaligner.core.trace;

import java.util.BitSet;

/** Fills a signal's dips up to its baseline. The baseline would otherwise follow a dip down, and give the next peak area that is not there. */
final class NegativePeaks {
    /** A dip lies so many standard deviations below the level ground on both sides. */
    private static final double LEAST_DEPTH = 10;
    /** Ground is level where so many widths in a row stay within the noise. */
    private static final int LEVEL_BLOCKS = 3;

    private static final double LEVEL_NOISE = 6;
    /** Over more widths than this, the baseline itself may sag. */
    private static final int LONGEST_SPAN = 16;

    private NegativePeaks() {}

    /** Changes the smooth signal. Returns the points that were filled. */
    static BitSet fill(PreparedSignal signal) {
        BitSet filled = new BitSet();
        double[] y = signal.smooth;
        double[] lows = new double[signal.blocks()];
        double[] highs = new double[lows.length];
        for (int block = 0; block < lows.length; block++) {
            double low = y[signal.edges[block]];
            double high = low;
            // The signal is smoothed over more points than this.
            int stride = 1 + signal.width(block) / 10;
            for (int i = signal.edges[block]; i < signal.edges[block + 1]; i += stride) {
                low = y[i] < low ? y[i] : low;
                high = y[i] > high ? y[i] : high;
            }
            lows[block] = low;
            highs[block] = high;
        }
        int last = -1;
        for (int block = 0; block + LEVEL_BLOCKS <= lows.length; block++) {
            double low = lows[block];
            double high = highs[block];
            for (int next = block + 1; next < block + LEVEL_BLOCKS; next++) {
                low = Math.min(low, lows[next]);
                high = Math.max(high, highs[next]);
            }
            if (high - low < LEVEL_NOISE * signal.noise(block)) {
                if (last >= 0 && block > last + 1 && block - last <= LONGEST_SPAN) {
                    fillBetween(
                            y, signal.edges[last], signal.edges[block + 1], LEAST_DEPTH * signal.noise(block), filled);
                }
                last = block + LEVEL_BLOCKS - 1;
            }
        }
        return filled;
    }

    private static void fillBetween(double[] y, int from, int to, double depth, BitSet filled) {
        double start = y[from];
        double slope = (y[to] - start) / (to - from);
        double floor = Math.min(start, y[to]) - depth;
        for (int i = from; i < to; i++) {
            if (y[i] < floor) {
                while (i > from && y[i - 1] < start + slope * (i - 1 - from)) {
                    i--;
                }
                for (; i < to && y[i] < start + slope * (i - from); i++) {
                    y[i] = start + slope * (i - from);
                    filled.set(i);
                }
            }
        }
    }
}
