package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.core.internal.Stats;

/** A rising curve from one sample's or batch's times to another's: straight between its knots, and beyond them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TimeScale(double[] from, double[] to) implements DoubleUnaryOperator {
    public static final TimeScale SAME = factor(1);

    /** About one for every four landmarks. */
    private static final int KNOTS = 16;
    /** The share of the pairs' range that each knot looks at, either way. */
    private static final double BANDWIDTH = 0.08;

    static TimeScale factor(double factor) {
        return new TimeScale(new double[] {0, 1}, new double[] {0, factor});
    }

    /** A smooth curve through pairs of times, by local straight lines. */
    public static TimeScale through(double[] own, double[] other) {
        double first = Arrays.stream(own).min().orElseThrow();
        double range = Arrays.stream(own).max().orElseThrow() - first;
        if (range == 0) {
            return new TimeScale(new double[] {first, first + 1}, new double[] {other[0], other[0] + 1});
        }
        double[] from = new double[KNOTS + 2];
        double[] to = new double[KNOTS + 2];
        for (int knot = 1; knot <= KNOTS; knot++) {
            from[knot] = first + range * (knot - 1) / (KNOTS - 1);
            to[knot] = localLine(own, other, from[knot], BANDWIDTH * range);
            if (knot > 1) {
                to[knot] = Math.max(to[knot], to[knot - 1] + 0.1 * (from[knot] - from[knot - 1]));
            }
        }
        // Beyond the pairs, the slope of the nearest third is a safer guess than that of the last step.
        int third = KNOTS / 3;
        from[0] = 2 * from[1] - from[1 + third];
        to[0] = 2 * to[1] - to[1 + third];
        from[KNOTS + 1] = 2 * from[KNOTS] - from[KNOTS - third];
        to[KNOTS + 1] = 2 * to[KNOTS] - to[KNOTS - third];
        return new TimeScale(from, to);
    }

    private static double localLine(double[] own, double[] other, double at, double bandwidth) {
        double total = 0;
        double x = 0;
        double y = 0;
        double squares = 0;
        double products = 0;
        for (int i = 0; i < own.length; i++) {
            double distance = (own[i] - at) / bandwidth;
            // Long tails carry the line across stretches without a pair.
            double base = 1 + distance * distance / 3;
            double weight = 1 / (base * base * base);
            total += weight;
            x += weight * distance;
            y += weight * other[i];
            squares += weight * distance * distance;
            products += weight * distance * other[i];
        }
        double slope = (products - x * y / total) / (squares - x * x / total);
        return (y - slope * x) / total;
    }

    @Override
    public double applyAsDouble(double time) {
        int end = Math.max(1, Math.min(from.length - 1, Stats.lowerBound(from, time)));
        return to[end - 1] + (time - from[end - 1]) * (to[end] - to[end - 1]) / (from[end] - from[end - 1]);
    }

    public TimeScale inverse() {
        return new TimeScale(to, from);
    }
}
