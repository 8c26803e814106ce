package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Weighs whether a feature is a compound, and whether two features are one. Areas are the biology, so they only tell twins apart. */
final class FeatureSupport {
    /** The share of compounds that are much wider than the rest, and likewise of those with two apexes. */
    private static final double ODD_FEATURE_SHARE = 0.03;

    /** In natural log units, what a feature fewer saves at most. */
    private static final double PLACE_SAVED = 12;

    /** Likewise, what a peak far from its feature costs at least. */
    private static final double OUTLIER_COST = 3;

    /** Fewer peaks lie at one recorded time by chance. */
    private static final int LEAST_STILL = 8;

    /** The overlap that slight shares of stray peaks add up to. */
    private static final double STRAY_OVERLAP = 0.3;

    /** Twins lie within so many spreads of each other. */
    private static final double TWIN_SPREADS = 3;

    private final SampleEstimates estimates;
    private final Priors priors;
    private final Separation separation;
    private final Kinds kinds;
    private final int samples;
    private final LogChoose choose;
    private final Map<FittedFeature, Double> known = new ConcurrentHashMap<>();

    FeatureSupport(SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.estimates = estimates;
        this.priors = priors;
        this.kinds = kinds;
        samples = kinds.of.length;
        choose = new LogChoose(samples);
        separation = new Separation(estimates, priors, kinds);
    }

    FittedFeature fit(Members members) {
        return new FittedFeature(members, estimates, priors);
    }

    /**
     * The log Bayes factor of the feature against strays that happen to coincide: the sum over its peaks of share x log(p(time) / (stray rate x share)), less the Occam factors for its position, its spread, its responses and the choice of its samples.
     */
    double of(FittedFeature feature) {
        return known.computeIfAbsent(feature, this::support);
    }

    private double support(FittedFeature feature) {
        ExpectedTime fitted = feature.estimate.time();
        double fit = 0;
        for (int i = 0; i < feature.members.peaks.length; i++) {
            int peak = feature.members.peaks[i];
            double share = feature.members.shares[i];
            double variance = fitted.variance() + estimates.driftVariance[peak];
            double density = priors.timeDensity(feature.times.deviation(peak), variance, estimates.peaks.push[peak]);
            fit += share * Math.log(density / (priors.strayRate() * share));
        }
        double widening = fitted.variance() / priors.timeVariance();
        double position = Math.log(1 + priors.scales().gap() / Math.sqrt(2 * Math.PI * fitted.positionVariance()));
        double spread =
                Math.min(-Math.log(ODD_FEATURE_SHARE), Priors.STRENGTH / 2 * (1 / widening - 1 + Math.log(widening)));
        return fit
                - position
                - spread
                - feature.times.fit.cost
                - choose.of(samples, feature.size())
                - Math.log(samples + 1.0) / 2;
    }

    /** The two as one feature, if that is likelier. */
    Optional<FittedFeature> joined(FittedFeature a, FittedFeature b) {
        FittedFeature large = a.size() >= b.size() ? a : b;
        FittedFeature small = a.size() >= b.size() ? b : a;
        double distance = a.distanceTo(b);
        double response = a.times.strongResponseTo(b.times);
        if (distance
                > Math.min(priors.scales().gap() + 2 * response, priors.scales().maxShift())) {
            return Optional.empty();
        }
        double shared = a.members.overlap(b.members, estimates.peaks).shared();
        boolean neverMeet = shared < 0.5;
        if (neverMeet && standsStill(a, b)) {
            return Optional.of(union(large, small));
        }
        if (shared > STRAY_OVERLAP + 0.5 * a.size() * b.size() / samples || separation.isClear(a, b)) {
            return Optional.empty();
        }
        double surprise = surprise(large, small);

        double explained = Math.max(0, surprise(samples, large.size(), small.size()) - surprise);

        // One compound can have two apexes, of which the integrator reports either.
        double width = priors.scales().resolution();
        double twoModes = -Math.log(
                ODD_FEATURE_SHARE * priors.scales().gap() * width / (Math.PI * (width * width + distance * distance)));
        boolean alternate = neverMeet && surprise > 2 * explained && surprise > twoModes;
        if (!alternate && leastCostOfJoining(large, small, distance - 2 * response) > surprise + PLACE_SAVED) {
            return Optional.empty();
        }
        FittedFeature whole = union(large, small);
        return alternate || of(whole) - of(a) - of(b) > explained ? Optional.of(whole) : Optional.empty();
    }

    /** Whether all their peaks were recorded at one time although their runs drifted, as the solvent's are. The blanks' solvent must join the samples', or no filter removes it. */
    private boolean standsStill(FittedFeature a, FittedFeature b) {
        StudyPeaks peaks = estimates.peaks;
        int[] all = IntStream.concat(Arrays.stream(a.members.likely()), Arrays.stream(b.members.likely()))
                .toArray();
        if (all.length < LEAST_STILL
                || Math.abs(peaks.recorded(all[0]) - peaks.recorded(all[all.length - 1]))
                        > TWIN_SPREADS * priors.timeSpread()) {
            return false;
        }
        double recorded =
                Stats.spread(Arrays.stream(all).mapToDouble(peaks::recorded).toArray());
        return Stats.spread(Arrays.stream(all).mapToDouble(estimates::time).toArray())
                > Separation.CLEAR / 2 * Math.max(recorded, priors.timeSpread());
    }

    /** What the wider spread of the two together costs at least, in natural log units. It spares most pairs a fit. */
    private double leastCostOfJoining(FittedFeature large, FittedFeature small, double distance) {
        double load = large.estimate.time().meanLoad() - small.estimate.time().meanLoad();
        double apart = Math.max(0, distance - 3 * Math.abs(load) * Math.sqrt(priors.slopeVariance()));
        double count = large.size() + small.size();
        double between = large.size() * small.size() / (count * count) * apart * apart;
        return Math.min(
                OUTLIER_COST * small.size(),
                count / 2 * Math.log(1 + between / (2 * Math.max(large.times.variance(), small.times.variance()))));
    }

    /**
     * For twins that lie on top of each other: the larger takes the smaller's peaks wherever it has none, if times and areas hardly tell them apart.
     *
     * @return the larger and what is left of the smaller, or nothing if they stay as they are
     */
    List<FittedFeature> consolidated(FittedFeature large, FittedFeature small) {
        double spread = Math.sqrt(large.times.variance() + small.times.variance());
        if (large.distanceTo(small) > TWIN_SPREADS * spread + large.times.strongResponseTo(small.times)) {
            return List.of();
        }
        StudyPeaks peaks = estimates.peaks;
        double[] room = Arrays.stream(small.members.peaks)
                .map(peak -> peaks.sample[peak])
                .mapToDouble(
                        sample -> (1 - large.members.inSample(sample, peaks)) / small.members.inSample(sample, peaks))
                .map(share -> Math.max(0, Math.min(1, share)))
                .toArray();
        Members alone = small.members.scaled(i -> room[i]);
        Members beside = small.members.scaled(i -> 1 - room[i]);
        if (alone.size() < 1.5 || beside.size() < 0.5) {
            return List.of();
        }
        FittedFeature whole = fit(large.members.plus(alone));
        FittedFeature rest = fit(beside);
        double gain = of(whole)
                + of(rest)
                - of(large)
                - of(small)
                + choose.of(samples, rest.size())
                - choose.of(whole.size(), rest.size())
                + areaFit(whole)
                + areaFit(rest)
                - areaFit(large)
                - areaFit(small);
        return gain > 0 ? List.of(whole, rest) : List.of();
    }

    private double areaFit(FittedFeature feature) {
        double sum = 0;
        for (int i = 0; i < feature.members.peaks.length; i++) {
            double area = estimates.relativeArea(feature.members.peaks[i]);
            double amongAll = priors.areas().all().at(area);
            sum += feature.members.shares[i] * Math.log(AreaPrior.roughOdds(feature.estimate.area(), area, amongAll));
        }
        return sum;
    }

    /** How unlikely it is that two independent compounds never meet. Between kinds, such as two species, it means nothing. */
    private double surprise(FittedFeature a, FittedFeature b) {
        double[] inA = kinds.tally(a, estimates.peaks);
        double[] inB = kinds.tally(b, estimates.peaks);
        return IntStream.range(0, kinds.count())
                .mapToDouble(kind -> surprise(kinds.sizes[kind], inA[kind], inB[kind]))
                .sum();
    }

    private double surprise(double among, double first, double second) {
        double apart = Math.min(second, among - first);
        return choose.of(among, apart) - choose.of(among - first, apart);
    }

    private FittedFeature union(FittedFeature a, FittedFeature b) {
        return fit(a.members.plus(b.members).oncePerSample(estimates.peaks));
    }
}
