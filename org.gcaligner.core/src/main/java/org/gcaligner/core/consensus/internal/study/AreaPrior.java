package org.gcaligner.core.consensus.internal.study;

import org.gcaligner.core.internal.Stats;

/**
 * What the study's areas look like. All are logarithms, and relative to the amount injected.
 *
 * <p>Areas tell close neighbours apart, which matters most where a sample has few peaks.
 *
 * @param variance of a typical feature's
 * @param usualLevel the amount injected in a typical sample
 * @param all those of all peaks
 * @param strays those of the peaks that belong to no feature
 */
public record AreaPrior(double variance, double usualLevel, Student all, Student strays) {
    /** The share of a feature's peaks whose area is unlike the others'. It caps what area can hold against a match. */
    private static final double ODD_SHARE = 0.01;

    /** Likewise where the amount injected or the group itself is still in question. */
    private static final double ROUGH_ODD_SHARE = 0.1;

    /** Before any peak is matched. */
    public static AreaPrior vague(double usualLevel, double[] relativeAreas) {
        double spread = Math.max(0.5, Stats.orElse(Stats.spread(relativeAreas), 1));
        Student all = new Student(Stats.orElse(Stats.mean(relativeAreas), 0), spread * spread);
        return new AreaPrior(all.variance() / 4, usualLevel, all, all.scaled(0.5));
    }

    /** The likelihood ratio of an area in a feature against all peaks: odd + (1 - odd) p(area | feature) / p(area). Callers keep the last. */
    public static double odds(Student feature, double area, double amongAll) {
        return ratio(feature, area, amongAll, ODD_SHARE);
    }

    /** A milder ratio, from twice the variance, for steps that a few odd areas must not decide. */
    public static double roughOdds(Student group, double area, double amongAll) {
        return ratio(group.scaled(2), area, amongAll, ROUGH_ODD_SHARE);
    }

    private static double ratio(Student group, double area, double amongAll, double odd) {
        return Double.isNaN(area) || Double.isNaN(group.centre()) ? 1 : odd + (1 - odd) * group.at(area) / amongAll;
    }
}
