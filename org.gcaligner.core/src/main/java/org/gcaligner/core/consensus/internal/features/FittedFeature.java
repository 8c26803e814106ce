package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.Comparator;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** A set of peaks from different samples, fitted robustly as one feature. */
public final class FittedFeature {
    public static final Comparator<FittedFeature> BY_POSITION =
            Comparator.comparingDouble(feature -> feature.estimate.position());

    private static final int REWEIGHTINGS = 3;
    private static final double LEAST_WEIGHT = 1e-4;

    /** In ascending order, which is also the order of their samples. */
    public final int[] members;

    public final double[] weights;
    public final FeatureSums sums;
    public final FeatureEstimate estimate;

    public FittedFeature(int[] members, SampleEstimates estimates, Priors priors, int samples) {
        this.members = members;
        double[] load = estimates.peaks.load;
        double[] times = new double[members.length];
        Arrays.setAll(times, i -> estimates.time(members[i]) - priors.slope() * load[members[i]]);
        double centre = Stats.median(times);
        double spread = Stats.robustSpread(times);
        double variance = Math.max(priors.timeVariance(), spread * spread);
        weights = new double[members.length];
        Arrays.setAll(
                weights,
                i -> Math.max(
                        LEAST_WEIGHT, priors.weight(times[i] - centre, variance, estimates.peaks.push[members[i]])));
        FeatureSums current = sum(estimates, centre);
        FeatureEstimate fitted = current.estimate(priors, samples);
        for (int pass = 1; pass < REWEIGHTINGS && members.length > 2; pass++) {
            for (int i = 0; i < members.length; i++) {
                weights[i] = Math.max(
                        LEAST_WEIGHT,
                        priors.weight(
                                estimates.time(members[i]) - fitted.timeAt(load[members[i]]),
                                fitted.variance() + estimates.driftVariance[members[i]],
                                estimates.peaks.push[members[i]]));
            }
            current = sum(estimates, centre);
            fitted = current.estimate(priors, samples);
        }
        sums = current;
        estimate = fitted;
    }

    private FeatureSums sum(SampleEstimates estimates, double origin) {
        FeatureSums total = new FeatureSums(origin);
        for (int i = 0; i < members.length; i++) {
            total.add(estimates, members[i], weights[i]);
        }
        return total;
    }

    public int size() {
        return members.length;
    }

    double deviation(SampleEstimates estimates, int peak) {
        return estimates.time(peak) - estimate.timeAt(estimates.peaks.load[peak]);
    }

    /** Between the positions, at the load of the smaller feature. */
    double distanceTo(FittedFeature other) {
        return size() < other.size()
                ? other.distanceTo(this)
                : Math.abs(other.estimate.position() - estimate.timeAt(other.estimate.meanLoad()));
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
