package org.gcaligner.core.consensus.internal.study;

import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.internal.Stats;

/**
 * What holds for the study as a whole, and what each feature is shrunk toward.
 *
 * @param timeVariance of a typical feature's corrected times
 * @param slope the overload shift per unit of load
 * @param slopeVariance of that slope between features
 * @param areaVariance of a typical feature's log relative area
 * @param strayRate peaks that belong to no feature, per sample and unit of time
 * @param outlierShare the share of a feature's peaks that lie far from it
 * @param usualLevel the logarithm of the amount injected in a typical sample
 * @param allAreas log relative areas of all peaks
 * @param strayAreas log relative areas of the strays
 */
public record Priors(
        Scales scales,
        double timeVariance,
        double slope,
        double slopeVariance,
        double areaVariance,
        double strayRate,
        double outlierShare,
        double usualLevel,
        Student allAreas,
        Student strayAreas,
        Trust trust) {
    /** A prior counts as much as this many peaks of the feature itself. */
    public static final double STRENGTH = 4;
    /** The share of a feature's peaks whose area is unlike the others'. It caps what area can hold against a match. */
    private static final double ODD_AREA_SHARE = 0.1;

    /** As in a tidy study. The study's own share replaces it after a round. */
    private static final double FIRST_OUTLIER_SHARE = 0.005;

    /** Of all peaks. Integrators misplace the apex of about so many fused or ragged ones. */
    private static final double MISPLACED_APEX_SHARE = 0.05;

    /** Of the peaks just after a strongly overloaded one, since not all of them move. */
    private static final double PUSHED_SHARE = 0.4;

    /** Before anything is known but the peaks themselves. */
    public static Priors vague(
            Scales scales, double spread, double strayRate, double usualLevel, double[] relativeAreas) {
        double areaSpread = Math.max(0.5, Stats.orElse(Stats.spread(relativeAreas), 1));
        Student areas = new Student(Stats.orElse(Stats.mean(relativeAreas), 0), areaSpread * areaSpread);
        double slopeSpread = scales.heavyLoad() > 0 ? 0.3 * scales.gap() / scales.heavyLoad() : 1;
        return new Priors(
                scales,
                spread * spread,
                0,
                slopeSpread * slopeSpread,
                areas.variance() / 4,
                strayRate,
                FIRST_OUTLIER_SHARE,
                usualLevel,
                areas,
                areas,
                Trust.ASSUMED);
    }

    public Priors withStrayRate(double rate) {
        return new Priors(
                scales,
                timeVariance,
                slope,
                slopeVariance,
                areaVariance,
                rate,
                outlierShare,
                usualLevel,
                allAreas,
                strayAreas,
                trust);
    }

    public Priors withScales(Scales other) {
        return new Priors(
                other,
                timeVariance,
                slope,
                slopeVariance,
                areaVariance,
                strayRate,
                outlierShare,
                usualLevel,
                allAreas,
                strayAreas,
                trust);
    }

    public Priors withTrust(Trust other) {
        return new Priors(
                scales,
                timeVariance,
                slope,
                slopeVariance,
                areaVariance,
                strayRate,
                outlierShare,
                usualLevel,
                allAreas,
                strayAreas,
                other);
    }

    public double timeSpread() {
        return Math.sqrt(timeVariance);
    }

    /** How much the slope differs between features, given the study's slope and spread. */
    public static double slopeVariance(double slope, double timeVariance, Scales scales) {
        return scales.heavyLoad() > 0
                ? 0.16 * slope * slope + timeVariance / (scales.heavyLoad() * scales.heavyLoad())
                : 1;
    }

    /**
     * The density of a peak's distance d from where its feature expects it, a mixture: (1 - o - p) t4(d; variance) + p t4(d; variance of a nudge) + o Cauchy(d; gap / 2). o is the share of outliers, and p that of the peaks which a misplaced apex or an overloaded neighbour has nudged.
     */
    public double timeDensity(double deviation, double variance, double push) {
        double nudged = nudgedShare(variance, push);
        return ordinaryDensity(deviation, variance, nudged) + displacedDensity(deviation, variance, push, nudged);
    }

    /** The chance that a peak at this distance is an ordinary member of its feature. */
    public double inlier(double deviation, double variance, double push) {
        double nudged = nudgedShare(variance, push);
        double ordinary = ordinaryDensity(deviation, variance, nudged);
        return ordinary / (ordinary + displacedDensity(deviation, variance, push, nudged));
    }

    public double weight(double deviation, double variance, double push) {
        return inlier(deviation, variance, push) * Student.weight(deviation, variance);
    }

    private double ordinaryDensity(double deviation, double variance, double nudged) {
        return (1 - outlierShare - nudged) * Student.density(deviation, variance);
    }

    /** A misplaced apex moves a peak by part of its width, an overloaded neighbour by part of its shift, and an accident by anything. */
    private double displacedDensity(double deviation, double variance, double push, double nudged) {
        double nudge = variance + (scales.resolution() * scales.resolution() + slope * slope * push * push) / 4;
        return nudged * Student.density(deviation, nudge) + outlierDensity(deviation);
    }

    private double nudgedShare(double variance, double push) {
        double shift = slope * slope * push * push;
        return MISPLACED_APEX_SHARE + PUSHED_SHARE * shift / (shift + 9 * variance);
    }

    public double outlierDensity(double deviation) {
        double width = scales.gap() / 2;
        return outlierShare * width / (Math.PI * (width * width + deviation * deviation));
    }

    /** How much likelier this area is in the feature than among all peaks. */
    public double areaOdds(Student feature, double relativeArea) {
        return areaOdds(feature, relativeArea, allAreas.at(relativeArea));
    }

    /** Takes the density of this area among all peaks, for callers who keep it. */
    public static double areaOdds(Student feature, double relativeArea, double amongAll) {
        if (Double.isNaN(relativeArea) || Double.isNaN(feature.centre())) {
            return 1;
        }
        return ODD_AREA_SHARE + (1 - ODD_AREA_SHARE) * feature.at(relativeArea) / amongAll;
    }

    /** The rate of strays with this area, on the same footing as {@link #areaOdds}. */
    public double strayRate(double relativeArea, double amongAll) {
        return Double.isNaN(relativeArea)
                ? strayRate
                : strayRate * (ODD_AREA_SHARE + (1 - ODD_AREA_SHARE) * strayAreas.at(relativeArea) / amongAll);
    }
}
