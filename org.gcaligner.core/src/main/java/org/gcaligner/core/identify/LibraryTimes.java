package org.gcaligner.core.identify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** Carries a library's retention times over to the study, if the good hits show that they lie on one curve, as a library from an earlier study does. */
final class LibraryTimes {
    private static final int LEAST_HITS = 8;
    private static final int NEIGHBOURS = 5;
    /** The share of the range beyond which the hits' scatter shows that the times have nothing to do with ours. */
    private static final double MOST_SCATTER = 0.01;

    private static final double TOLERATED_SPREADS = 10;
    /** No tolerance is less than this share of the range, which is about a peak's width. */
    private static final double LEAST_TOLERANCE = 0.002;

    private final double[] times;
    private final double[] shifts;
    private final double tolerance;

    /** Takes the times of the good hits' features, and of their entries. */
    LibraryTimes(double[] ours, double[] theirs) {
        int[] order = Stats.order(ours);
        times = Stats.pick(ours, order);
        shifts = Arrays.stream(order).mapToDouble(i -> theirs[i] - ours[i]).toArray();
        double range = times.length < LEAST_HITS ? Double.NaN : times[times.length - 1] - times[0];
        double scatter = Stats.robustSpread(IntStream.range(0, times.length)
                .mapToDouble(i -> shifts[i] - shiftAt(times[i]))
                .toArray());
        tolerance = scatter < MOST_SCATTER * range
                ? Math.max(TOLERATED_SPREADS * scatter, LEAST_TOLERANCE * range)
                : Double.NaN;
    }

    private double shiftAt(double time) {
        int at = Stats.lowerBound(times, time);
        return Stats.median(IntStream.range(Math.max(0, at - NEIGHBOURS), Math.min(times.length, at + NEIGHBOURS))
                .filter(i -> times[i] != time)
                .mapToDouble(i -> shifts[i])
                .toArray());
    }

    /** In tolerances; NaN where times say nothing. */
    double distance(double ours, double theirs) {
        return (theirs - ours - shiftAt(ours)) / tolerance;
    }
}
