package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Cholesky;

/** A set of peaks from different samples, fitted robustly as one feature: by reweighted least squares, first about the mean and then about the fit. */
public final class FittedFeature {
    public static final Comparator<FittedFeature> BY_POSITION =
            Comparator.comparingDouble(feature -> feature.estimate.position());

    /** After so many, the weights hardly change. */
    private static final int REWEIGHTINGS = 2;

    /** Keeps a feature of nothing but outliers from a division by zero. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** With a smaller size, it is a single peak rather than a feature. */
    public static final double LONE = 1.3;

    public final Members members;
    private final double[] weights;
    final TimeFit times;
    final AreaSums areas;

    /** At the average of its own samples. */
    public final FeatureEstimate estimate;

    private final Priors priors;

    public FittedFeature(Members members, SampleEstimates estimates, Priors priors) {
        this.members = members;
        this.priors = priors;
        StudyPeaks peaks = estimates.peaks;
        int[] all = members.peaks;
        double[] unloaded = new double[all.length];
        Arrays.setAll(unloaded, i -> estimates.time(all[i]) - priors.slope() * peaks.load[all[i]]);
        double centre = Cholesky.dot(members.shares, unloaded, 0, all.length) / size();
        double spread = 0;
        for (int i = 0; i < all.length; i++) {
            spread += members.shares[i] * Math.abs(unloaded[i] - centre) / size();
        }
        double variance = Math.max(priors.timeVariance(), spread * spread);
        weights = new double[all.length];
        Arrays.setAll(weights, i -> weight(i, unloaded[i] - centre, variance, peaks));
        TimeFit fit = new TimeFit(members, weights, priors.timeVariance(), estimates, priors);
        for (int pass = 0; pass < REWEIGHTINGS && all.length > 2; pass++) {
            for (int i = 0; i < all.length; i++) {
                weights[i] = weight(i, fit.deviation(all[i]), fit.variance() + estimates.driftVariance[all[i]], peaks);
            }
            fit = new TimeFit(members, weights, fit.variance(), estimates, priors);
        }
        times = fit;
        areas = AreaSums.of(members, estimates);
        estimate = new FeatureEstimate(
                fit.atAverage(0),
                areas.expected(priors),
                peaks.annotated ? Profile.of(peaks.identities, members.likely()) : Profile.NONE,
                frequency(size(), peaks.samples.size()));
    }

    private double weight(int member, double deviation, double variance, StudyPeaks peaks) {
        return members.shares[member]
                * Math.max(LEAST_WEIGHT, priors.weight(deviation, variance, peaks.push[members.peaks[member]]));
    }

    /** Each peak's likely feature, or {@link StudyPeaks#NO_FEATURE}. */
    static int[] ofPeaks(List<FittedFeature> features, StudyPeaks peaks) {
        int[] featureOf = new int[peaks.time.length];
        Arrays.fill(featureOf, StudyPeaks.NO_FEATURE);
        for (int feature = 0; feature < features.size(); feature++) {
            for (int peak : features.get(feature).members.likely()) {
                featureOf[peak] = feature;
            }
        }
        return featureOf;
    }

    /** Under Jeffreys' prior, whose half peak fades with the feature. */
    private static double frequency(double holding, int samples) {
        return Math.min(samples + 0.5, holding + 0.5 * Math.min(1, holding)) / (samples + 1);
    }

    /** For a sample that has no peak in it, after so many samples. */
    public FeatureEstimate seenBy(int sample, int samples) {
        return new FeatureEstimate(times.in(sample), estimate.area(), estimate.profile(), frequency(size(), samples));
    }

    /** For a sample that has peaks in it, as the others make it. */
    public FeatureEstimate without(int sample, SampleEstimates estimates) {
        StudyPeaks peaks = estimates.peaks;
        double left = size();
        double weight = 0;
        double load = 0;
        double time = 0;
        AreaSums otherAreas = areas;
        Profile profile = estimate.profile();
        for (int i = members.firstFrom(peaks.start[sample]);
                i < weights.length && peaks.sample[members.peaks[i]] == sample;
                i++) {
            int peak = members.peaks[i];
            left -= members.shares[i];
            weight += weights[i];
            load += weights[i] * peaks.load[peak];
            time += weights[i] * estimates.time(peak);
            otherAreas = otherAreas.without(estimates.relativeArea(peak), members.shares[i]);
            profile = members.isLikely(i) ? profile.without(peaks.identities[peak]) : profile;
        }
        return left < 0.01
                ? estimate.withFrequency(0)
                : new FeatureEstimate(
                        times.in(sample, load / weight, time / weight, weight),
                        otherAreas.expected(priors),
                        profile,
                        frequency(left, peaks.samples.size() - 1));
    }

    /** The expected number of its peaks. */
    public double size() {
        return members.size();
    }

    /** By the vote of the samples that hold both. */
    boolean elutesBefore(FittedFeature other, StudyPeaks peaks) {
        return other.members.overlap(members, peaks).lead() <= -0.5;
    }

    /** Between the positions, at the load of the smaller feature. */
    double distanceTo(FittedFeature other) {
        return size() < other.size()
                ? other.distanceTo(this)
                : Math.abs(other.estimate.position()
                        - estimate.time().at(other.estimate.time().meanLoad()));
    }
}
