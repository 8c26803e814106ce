package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.Comparator;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** A set of peaks from different samples, fitted robustly as one feature: by reweighted least squares, first about the median and then about the fit. */
public final class FittedFeature {
    public static final Comparator<FittedFeature> BY_POSITION =
            Comparator.comparingDouble(feature -> feature.estimate.position());

    /** After so many, the weights hardly change. */
    private static final int REWEIGHTINGS = 2;

    /** Keeps a feature of nothing but outliers from a division by zero. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** In ascending order, which is also the order of their samples. */
    public final int[] members;

    public final double[] weights;
    final TimeFit times;
    final AreaSums areas;
    /** At the average of its own samples. */
    public final FeatureEstimate estimate;

    private final Priors priors;

    public FittedFeature(int[] members, SampleEstimates estimates, Priors priors, int samples) {
        this.members = members;
        this.priors = priors;
        StudyPeaks peaks = estimates.peaks;
        double[] unloaded = new double[members.length];
        Arrays.setAll(unloaded, i -> estimates.time(members[i]) - priors.slope() * peaks.load[members[i]]);
        double centre = Stats.median(unloaded);
        double spread = Stats.robustSpread(unloaded);
        double variance = Math.max(priors.timeVariance(), spread * spread);
        weights = new double[members.length];
        Arrays.setAll(
                weights,
                i -> Math.max(LEAST_WEIGHT, priors.weight(unloaded[i] - centre, variance, peaks.push[members[i]])));
        TimeFit fit = new TimeFit(members, weights, priors.timeVariance(), estimates, priors);
        for (int pass = 0; pass < REWEIGHTINGS && members.length > 2; pass++) {
            for (int i = 0; i < members.length; i++) {
                int peak = members[i];
                weights[i] = Math.max(
                        LEAST_WEIGHT,
                        priors.weight(
                                estimates.time(peak) - fit.timeAt(peaks.sample[peak], peaks.load[peak]),
                                fit.variance() + estimates.driftVariance[peak],
                                peaks.push[peak]));
            }
            fit = new TimeFit(members, weights, fit.variance(), estimates, priors);
        }
        times = fit;
        areas = AreaSums.of(members, estimates);
        estimate = new FeatureEstimate(
                fit.average(),
                areas.expected(priors),
                peaks.annotated ? Profile.of(peaks.identities, members) : Profile.NONE,
                frequency(members.length, samples));
    }

    public static double frequency(int holding, int samples) {
        return (holding + 0.5) / (samples + 1);
    }

    /** For a sample that has no peak in it. */
    public FeatureEstimate seenBy(int sample, double frequency) {
        return new FeatureEstimate(times.in(sample), estimate.area(), estimate.profile(), frequency);
    }

    /** For the sample of one of its peaks, as the other samples make it. Takes that peak's weight. */
    public FeatureEstimate without(int peak, double weight, SampleEstimates estimates, double frequency) {
        if (size() == 1) {
            return estimate.withFrequency(0);
        }
        return new FeatureEstimate(
                times.in(estimates.peaks.sample[peak], estimates.peaks.load[peak], estimates.time(peak), weight),
                areas.without(estimates.relativeArea(peak)).expected(priors),
                estimate.profile().without(estimates.peaks.identities[peak]),
                frequency);
    }

    public int size() {
        return members.length;
    }

    double deviation(SampleEstimates estimates, int peak) {
        return estimates.time(peak) - times.timeAt(estimates.peaks.sample[peak], estimates.peaks.load[peak]);
    }

    /** Between the positions, at the load of the smaller feature. */
    double distanceTo(FittedFeature other) {
        return size() < other.size()
                ? other.distanceTo(this)
                : Math.abs(other.estimate.position()
                        - estimate.time().at(other.estimate.time().meanLoad()));
    }

    /** Over the samples that hold both: how many there are, and in how many this one elutes first. */
    Overlap overlap(FittedFeature other, StudyPeaks peaks) {
        int shared = 0;
        int first = 0;
        int j = 0;
        for (int peak : members) {
            while (j < other.size() && peaks.sample[other.members[j]] < peaks.sample[peak]) {
                j++;
            }
            if (j < other.size() && peaks.sample[other.members[j]] == peaks.sample[peak]) {
                shared++;
                first += peak < other.members[j] ? 1 : 0;
            }
        }
        return new Overlap(shared, first);
    }

    record Overlap(int shared, int first) {}
}
