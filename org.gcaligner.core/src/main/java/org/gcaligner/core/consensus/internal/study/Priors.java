package org.gcaligner.core.consensus.internal.study;

import java.util.List;
import org.gcaligner.core.consensus.internal.identity.Trust;

/**
 * What holds for the study as a whole, and what each feature is shrunk toward.
 *
 * @param timeVariance of a typical feature's corrected times
 * @param slope the overload shift per unit of load
 * @param slopeVariance of that slope between features
 * @param responses per mode: the standard deviation of ordinary compounds' responses
 * @param strayRate peaks that belong to no feature, per sample and unit of time
 *
 */
public record Priors(
        Scales scales,
        double timeVariance,
        double slope,
        double slopeVariance,
        List<Double> responses,
        double strayRate,
        AreaPrior areas,
        Trust trust) {
    /** The study's spread of time counts as much as this many peaks of the feature itself.  With fewer, noise moves more peaks; with more, wide features lose theirs. */
    public static final double STRENGTH = 5;
    /** The share of a feature's peaks that lie far from it. To learn it from the study gains nothing. */
    private static final double OUTLIER_SHARE = 0.01;

    /** Of all peaks. Integrators misplace the apex of about so many fused or ragged ones. */
    private static final double MISPLACED_APEX_SHARE = 0.05;

    /** Of the peaks just after a strongly overloaded one, since not all of them move. */
    private static final double PUSHED_SHARE = 0.7;

    /** Such a peak comes later by this part of its neighbour's shift, give or take as much. */
    private static final double PUSHED_PART = 1.0 / 3;

    /** Before anything is known but the peaks themselves. */
    public static Priors vague(Scales scales, double spread, double strayRate, AreaPrior areas) {
        double slopeSpread = scales.heavyLoad() > 0 ? 0.3 * scales.gap() / scales.heavyLoad() : 1;
        return new Priors(
                scales, spread * spread, 0, slopeSpread * slopeSpread, List.of(), strayRate, areas, Trust.ASSUMED);
    }

    public Priors withStrayRate(double rate) {
        return new Priors(scales, timeVariance, slope, slopeVariance, responses, rate, areas, trust);
    }

    /** Features' slopes differ from the usual one by 40%, and by what moves a heavy peak one spread. */
    public Priors withSlope(double usual) {
        double load = scales.heavyLoad();
        double variance = load > 0 ? 0.16 * usual * usual + timeVariance / (load * load) : 1;
        return new Priors(scales, timeVariance, usual, variance, responses, strayRate, areas, trust);
    }

    public Priors withTrust(Trust other) {
        return new Priors(scales, timeVariance, slope, slopeVariance, responses, strayRate, areas, other);
    }

    public double timeSpread() {
        return Math.sqrt(timeVariance);
    }

    /**
     * The density of a peak's distance d from where its feature expects it, a mixture: (1 - o - p) t4(d; variance) + p t4(d - push; variance of a nudge) + o Cauchy(d; gap / 2). o is the share of outliers, and p that of the peaks which a misplaced apex or an overloaded neighbour has nudged.
     */
    public double timeDensity(double deviation, double variance, double push) {
        double nudged = nudgedShare(variance, push);
        return ordinaryDensity(deviation, variance, nudged) + displacedDensity(deviation, variance, push, nudged);
    }

    /** A peak's weight in a robust fit: Student's, times the chance that it is an ordinary member of its feature. */
    public double weight(double deviation, double variance, double push) {
        double nudged = nudgedShare(variance, push);
        double ordinary = ordinaryDensity(deviation, variance, nudged);
        double inlier = ordinary / (ordinary + displacedDensity(deviation, variance, push, nudged));
        return inlier * Student.weight(deviation, variance);
    }

    private double ordinaryDensity(double deviation, double variance, double nudged) {
        return (1 - OUTLIER_SHARE - nudged) * Student.density(deviation, variance);
    }

    /** A misplaced apex moves a peak by part of its width, an overloaded neighbour by part of its shift, and an accident by anything. */
    private double displacedDensity(double deviation, double variance, double push, double nudged) {
        double pushed = PUSHED_PART * slope * push;
        double nudge = variance + scales.resolution() * scales.resolution() / 4 + pushed * pushed;
        return nudged * Student.density(deviation - pushed, nudge) + outlierDensity(deviation);
    }

    private double nudgedShare(double variance, double push) {
        double shift = slope * slope * push * push;
        return MISPLACED_APEX_SHARE + PUSHED_SHARE * shift / (shift + 9 * variance);
    }

    private double outlierDensity(double deviation) {
        double width = scales.gap() / 2;
        return OUTLIER_SHARE * width / (Math.PI * (width * width + deviation * deviation));
    }
}
