package org.gcaligner.core.consensus.internal.study;

/** Student's t distribution with four degrees of freedom: a bell curve that outliers do not surprise. */
public record Student(double centre, double variance) {
    public static double density(double deviation, double variance) {
        double base = 1 + deviation * deviation / (4 * variance);
        return 0.375 / (base * base * Math.sqrt(base * variance));
    }

    /** The weight of an observation in a robust mean. */
    public static double weight(double deviation, double variance) {
        return 5 / (4 + deviation * deviation / variance);
    }

    public double at(double value) {
        return density(value - centre, variance);
    }
}
