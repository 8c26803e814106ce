package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.internal.Stats;

/** Tells when two groups of samples each have a compound of their own. That the two never meet is then no reason to merge them. */
public record Separation(SampleEstimates estimates, Priors priors, Kinds kinds) {
    /** So many spreads are more than noise explains. */
    static final double CLEAR = 8;
    /** The smallest share of the samples that counts as a group. */
    private static final double LEAST_GROUP = 0.1;
    /** The ratio of areas across which an overload shift is no longer trusted between kinds. */
    private static final double FAR_AREAS = 100;

    public boolean isClear(FittedFeature a, FittedFeature b) {
        return Math.min(a.size(), b.size()) >= Math.max(2, LEAST_GROUP * kinds.of.length)
                && (beyondNoise(a, b) || onlyOverloadBridges(a, b));
    }

    /** Wide features must lie much further apart, because they may be the apexes of one broad hump. */
    private boolean beyondNoise(FittedFeature a, FittedFeature b) {
        double overload =
                Math.pow(a.estimate.time().meanLoad() - b.estimate.time().meanLoad(), 2) * priors.slopeVariance();
        double room = a.distanceTo(b) - 3 * Math.sqrt(overload + Math.pow(a.times.strongResponseTo(b.times), 2));
        if (room < CLEAR * priors.timeSpread()) {
            return false;
        }
        double spread = (spreadWithTails(a) + spreadWithTails(b)) / 2;
        return room > CLEAR * spread * Math.max(1, spread / (1.5 * priors.timeSpread()));
    }

    private double spreadWithTails(FittedFeature feature) {
        double[] distances = Arrays.stream(feature.members.likely())
                .mapToDouble(peak -> Math.abs(feature.times.deviation(peak)))
                .toArray();
        return Math.max(Math.sqrt(feature.times.variance()), Stats.orElse(Stats.quantile(distances, 0.95) / 2, 0));
    }

    /** One species' main compound is shifted so far that some trace of another species is likely to lie where it would begin. */
    private boolean onlyOverloadBridges(FittedFeature a, FittedFeature b) {
        if (Math.abs(a.estimate.position() - b.estimate.position()) < CLEAR * priors.timeSpread()
                || !(Math.abs(a.estimate.area().centre() - b.estimate.area().centre()) > Math.log(FAR_AREAS))) {
            return false;
        }
        double[] inA = kinds.tally(a, estimates.peaks);
        double[] inB = kinds.tally(b, estimates.peaks);
        return IntStream.range(0, kinds.count()).allMatch(kind -> inA[kind] < 0.5 || inB[kind] < 0.5);
    }
}
