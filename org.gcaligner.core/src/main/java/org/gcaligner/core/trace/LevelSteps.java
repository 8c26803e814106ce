package org.gcaligner.core.trace;

import java.util.Arrays;
import org.gcaligner.core.internal.Stats;

/**
 * Sudden changes of a signal's level, as between SIM groups or while a detector is off. Left in, each would pass for the
 * flank of a huge peak.
 */
final class LevelSteps {
    /** A step is so many standard deviations of the point-to-point noise. */
    private static final double LEAST_STEP = 12;
    /** So many points on each side must be level, which no peak that rises within two points is on its top. */
    private static final int LEVEL_POINTS = 8;
    /** Together they may vary by this share of the step, beyond their noise. */
    private static final double LEVEL_SHARE = 0.1;
    /** A live detector does not repeat a value so many times. */
    private static final int DEAD_POINTS = 8;

    /** The signal without its steps: the input itself if it has none. */
    final double[] signal;

    private final double[] original;

    LevelSteps(double[] y) {
        original = y;
        PointNoise noise = new PointNoise(y);
        signal = withoutSteps(withoutOutages(y), noise);
    }

    /** What was taken off at a point. */
    double offset(int point) {
        return original[point] - signal[point];
    }

    /** Bridges each stretch of one value that lies well below the signal on both sides, or on its only side. */
    private static double[] withoutOutages(double[] y) {
        double[] bridged = y;
        // A dead stretch holds two of these probes.
        int probes = DEAD_POINTS / 2;
        for (int probe = 0; probe + probes < y.length; probe += probes) {
            if (y[probe] != y[probe + probes]) {
                continue;
            }
            int from = probe;
            int to = probe + 1;
            while (from > 0 && y[from - 1] == y[probe]) {
                from--;
            }
            while (to < y.length && y[to] == y[probe]) {
                to++;
            }
            if (to - from >= DEAD_POINTS && to - from < y.length - 2 * LEVEL_POINTS) {
                double before = from < LEVEL_POINTS ? Double.NaN : liveLevel(y, from - LEVEL_POINTS, y[from]);
                double after = to + LEVEL_POINTS > y.length ? Double.NaN : liveLevel(y, to, y[from]);
                if ((from == 0 || !Double.isNaN(before)) && (to == y.length || !Double.isNaN(after))) {
                    bridged = bridged == y ? y.clone() : bridged;
                    double start = Stats.orElse(before, after);
                    double slope = (Stats.orElse(after, before) - start) / (to - from);
                    for (int i = from; i < to; i++) {
                        bridged[i] = start + slope * (i - from);
                    }
                }
            }
            probe = (to - 1) / probes * probes;
        }
        return bridged;
    }

    /** The median of the next points if they are level and far above the dead value, else NaN. */
    private static double liveLevel(double[] y, int from, double dead) {
        double median = Stats.median(Arrays.copyOfRange(y, from, from + LEVEL_POINTS));
        return median - dead > 2 * range(y, from, from + LEVEL_POINTS) && median > dead ? median : Double.NaN;
    }

    private static double[] withoutSteps(double[] y, PointNoise noise) {
        double[] levelled = y;
        double offset = 0;
        int done = 0;
        int end = y.length - LEVEL_POINTS - 1;
        for (int i = nextStep(y, LEVEL_POINTS, end, noise); i < end; i = nextStep(y, i + 2, end, noise)) {
            levelled = levelled == y ? y.clone() : levelled;
            lower(levelled, done, i, offset);
            offset += mean(y, i + 1, i + 1 + LEVEL_POINTS) - mean(y, i - LEVEL_POINTS, i);
            // The point between may be on either level, or halfway.
            levelled[i] = levelled[i - 1];
            done = i + 1;
        }
        lower(levelled, done, y.length, offset);
        return levelled;
    }

    private static void lower(double[] y, int from, int to, double offset) {
        for (int i = from; i < to && offset != 0; i++) {
            y[i] -= offset;
        }
    }

    /** The first point in the range that lies between two levels; the range's end if there is none. */
    private static int nextStep(double[] y, int from, int end, PointNoise noise) {
        for (int start = from; start < end; ) {
            int stop = Math.min(end, (start / noise.stretch() + 1) * noise.stretch());
            double leastJump = LEAST_STEP * noise.at(start);
            for (int i = start; i < stop; i++) {
                double jump = Math.abs(y[i + 1] - y[i - 1]);
                double beside = Math.abs(y[i + LEVEL_POINTS] - y[i + 1]) + Math.abs(y[i - 1] - y[i - LEVEL_POINTS]);
                // The first test follows from the others, and rules out noise and flanks alike at a fraction of their
                // cost.
                if (jump > leastJump / 2 + beside && jump > leastJump && isStep(y, i, noise.at(i))) {
                    return i;
                }
            }
            start = stop;
        }
        return end;
    }

    private static boolean isStep(double[] y, int i, double noise) {
        double jump = y[i + 1] - y[i - 1];
        double before = range(y, i - LEVEL_POINTS, i);
        double after = range(y, i + 1, i + 1 + LEVEL_POINTS);
        boolean saturated = (jump > 0 ? after : before) == 0;
        return !saturated && before + after < Math.min(Math.abs(jump) / 2, LEVEL_SHARE * Math.abs(jump) + 8 * noise);
    }

    private static double range(double[] y, int from, int to) {
        double low = y[from];
        double high = y[from];
        for (int i = from + 1; i < to; i++) {
            low = y[i] < low ? y[i] : low;
            high = y[i] > high ? y[i] : high;
        }
        return high - low;
    }

    private static double mean(double[] y, int from, int to) {
        return Arrays.stream(y, from, to).sum() / (to - from);
    }
}
