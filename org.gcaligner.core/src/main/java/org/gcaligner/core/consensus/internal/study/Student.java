package org.gcaligner.core.consensus.internal.study;

/** Student's t distribution with four degrees of freedom: a bell curve that outliers do not surprise. With d the deviation and v the squared scale, here called variance, its density is 3/8 (1 + d^2 / 4v)^-2.5 / sqrt(v), and its weight in reweighted least squares 5 / (4 + d^2 / v). */
public record Student(double centre, double variance) {
    /** The density at the centre, for a variance of 1. */
    public static final double PEAK = 0.375;

    /** The one whose values have this mean and this true variance, which is twice the squared scale. */
    public static Student withMoments(double mean, double trueVariance) {
        return new Student(mean, trueVariance / 2);
    }

    public static double density(double deviation, double variance) {
        double base = 1 + deviation * deviation / (4 * variance);
        return PEAK / (base * base * Math.sqrt(base * variance));
    }

    /** The weight of an observation in a robust mean. */
    public static double weight(double deviation, double variance) {
        return 5 / (4 + deviation * deviation / variance);
    }

    public Student scaled(double factor) {
        return new Student(centre, factor * variance);
    }

    public double at(double value) {
        return density(value - centre, variance);
    }
}
