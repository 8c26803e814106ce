package org.gcaligner.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.trace.Trace;

/** Traces of bell curves, whose areas are known. */
public final class Bells {
    /** In minutes. */
    public static final double SPREAD = 0.02;

    public static final double WIDTH = 2.355 * SPREAD;

    private Bells() {}

    public static double bell(double time, double apex, double height) {
        return height * Math.exp(-Math.pow((time - apex) / SPREAD, 2) / 2);
    }

    /** In signal x seconds. */
    public static double area(double height) {
        return height * 60 * SPREAD * Math.sqrt(2 * Math.PI);
    }

    /** Six minutes at five points a second, on a level of 500 with noise of 1. */
    public static Trace trace(String name, DoubleUnaryOperator signal) {
        Random random = new Random(name.hashCode());
        double[] times =
                IntStream.range(0, 1800).mapToDouble(point -> point / 300.0).toArray();
        return Trace.of(
                name,
                times,
                Arrays.stream(times)
                        .map(time -> 500 + signal.applyAsDouble(time) + random.nextGaussian())
                        .toArray());
    }
}
