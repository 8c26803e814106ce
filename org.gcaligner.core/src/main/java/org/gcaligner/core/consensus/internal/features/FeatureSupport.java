package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Weighs whether a feature is a compound, and whether two features are one. Areas are the biology, so they only tell twins apart. */
final class FeatureSupport {
    /** The share of compounds that are much wider than the rest, and likewise of those with two apexes. */
    private static final double ODD_FEATURE_SHARE = 0.03;

    /** In natural log units, how much less a difference in kind explains where the kinds drifted apart. */
    private static final double DRIFTED_KINDS = 6;
    /** What a feature fewer saves at most, and what a peak far from its feature costs at least, likewise. */
    private static final double PLACE_SAVED = 12;

    private static final double OUTLIER_COST = 3;

    /** Fewer peaks lie at one recorded time by chance. */
    private static final int LEAST_STILL = 8;

    /** Twins lie within so many spreads of each other. */
    private static final double TWIN_SPREADS = 3;

    private final SampleEstimates estimates;
    private final Priors priors;
    private final Separation separation;
    private final Kinds kinds;
    private final int samples;
    private final LogChoose choose;
    private final Map<FittedFeature, Double> known = new HashMap<>();

    FeatureSupport(SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.estimates = estimates;
        this.priors = priors;
        this.kinds = kinds;
        samples = kinds.of.length;
        choose = new LogChoose(samples);
        separation = new Separation(estimates, priors, kinds);
    }

    FittedFeature fit(int[] members) {
        return new FittedFeature(members, estimates, priors, samples);
    }

    /**
     * The log Bayes factor of the feature against strays that happen to coincide: the sum over its peaks of log(p(time) / stray rate), less the Occam factors for its position, its spread, its responses and the choice of its samples.
     */
    double of(FittedFeature feature) {
        return known.computeIfAbsent(feature, this::support);
    }

    private double support(FittedFeature feature) {
        ExpectedTime fitted = feature.estimate.time();
        double fit = 0;
        for (int peak : feature.members) {
            fit += Math.log(priors.timeDensity(
                            feature.deviation(estimates, peak),
                            fitted.variance() + estimates.driftVariance[peak],
                            estimates.peaks.push[peak])
                    / priors.strayRate());
        }
        double widening = fitted.variance() / priors.timeVariance();
        double position = Math.log(1 + priors.scales().gap() / Math.sqrt(2 * Math.PI * fitted.positionVariance()));
        double spread =
                Math.min(-Math.log(ODD_FEATURE_SHARE), Priors.STRENGTH / 2 * (1 / widening - 1 + Math.log(widening)));
        return fit
                - position
                - spread
                - feature.times.cost()
                - choose.of(samples, feature.size())
                - Math.log(samples + 1.0) / 2;
    }

    /** The log odds that names and spectra add to {@link #of}. */
    double likeness(FittedFeature feature) {
        PeakIdentity[] identities = estimates.peaks.identities;
        Profile profile = feature.estimate.profile();
        // The first peak only founds the feature.
        return profile.isEmpty()
                ? 0
                : (1 - 1.0 / feature.size())
                        * Arrays.stream(feature.members)
                                .mapToDouble(peak -> Math.log(
                                        priors.trust().odds(identities[peak], profile.without(identities[peak]))))
                                .sum();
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
        int shared = a.overlap(b, estimates.peaks).shared();
        if (shared == 0 && standsStill(a, b)) {
            return Optional.of(fit(union(large, small)));
        }
        if (shared > 0.5 * a.size() * b.size() / samples || separation.isClear(a, b)) {
            return Optional.empty();
        }
        double surprise = surprise(large, small);
        // Between kinds whose other compounds drifted apart too, it is less likely that each has a compound of its own.
        double drifted = response * response / (response * response + 9 * priors.timeVariance());
        double explained =
                Math.max(0, surprise(samples, large.size(), small.size()) - surprise - DRIFTED_KINDS * drifted);

        // One compound can have two apexes, of which the integrator reports either.
        double width = priors.scales().resolution();
        double twoModes = -Math.log(
                ODD_FEATURE_SHARE * priors.scales().gap() * width / (Math.PI * (width * width + distance * distance)));
        boolean alternate = shared == 0 && surprise > 2 * explained && surprise > twoModes;
        if (!alternate && leastCostOfJoining(large, small, distance - 2 * response) > surprise + PLACE_SAVED) {
            return Optional.empty();
        }
        FittedFeature whole = fit(union(large, small));
        return alternate || of(whole) - of(a) - of(b) > explained ? Optional.of(whole) : Optional.empty();
    }

    /** Whether all their peaks were recorded at one time although their runs drifted, as the solvent's are. The blanks' solvent must join the samples', or no filter removes it. */
    private boolean standsStill(FittedFeature a, FittedFeature b) {
        StudyPeaks peaks = estimates.peaks;
        if (Math.abs(peaks.recorded(a.members[0]) - peaks.recorded(b.members[0]))
                > TWIN_SPREADS * priors.timeSpread()) {
            return false;
        }
        int[] all = IntStream.concat(Arrays.stream(a.members), Arrays.stream(b.members))
                .toArray();
        double recorded =
                Stats.spread(Arrays.stream(all).mapToDouble(peaks::recorded).toArray());
        return all.length >= LEAST_STILL
                && Stats.spread(Arrays.stream(all).mapToDouble(estimates::time).toArray())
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
        if (large.distanceTo(small)
                > TWIN_SPREADS * Math.sqrt(large.times.variance() + small.times.variance())
                        + large.times.strongResponseTo(small.times)) {
            return List.of();
        }
        BitSet taken = new BitSet();
        Arrays.stream(large.members).forEach(peak -> taken.set(estimates.peaks.sample[peak]));
        int[] alone = Arrays.stream(small.members)
                .filter(peak -> !taken.get(estimates.peaks.sample[peak]))
                .toArray();
        int[] beside = Arrays.stream(small.members)
                .filter(peak -> taken.get(estimates.peaks.sample[peak]))
                .toArray();
        if (alone.length < 2 || beside.length == 0) {
            return List.of();
        }
        FittedFeature whole = fit(IntStream.concat(Arrays.stream(large.members), Arrays.stream(alone))
                .sorted()
                .toArray());
        FittedFeature rest = fit(beside);
        double gain = of(whole)
                + of(rest)
                - of(large)
                - of(small)
                + choose.of(samples, rest.size())
                - choose.of(whole.size(), rest.size())
                + (areaFit(whole) + areaFit(rest) - areaFit(large) - areaFit(small)) / 2;
        return gain > 0 ? List.of(whole, rest) : List.of();
    }

    private double areaFit(FittedFeature feature) {
        return Arrays.stream(feature.members)
                .mapToDouble(peak -> Math.log(priors.areaOdds(feature.estimate.area(), estimates.relativeArea(peak))))
                .sum();
    }

    /** Several features from different samples as one wide feature, if that is likelier. No pair of them need show it. */
    Optional<FittedFeature> gathered(List<FittedFeature> pieces) {
        double apart = 0;
        FittedFeature whole = pieces.get(0);
        if (IntStream.range(1, pieces.size()).anyMatch(i -> separation.isClear(pieces.get(i - 1), pieces.get(i)))) {
            return Optional.empty();
        }
        for (FittedFeature piece : pieces.subList(1, pieces.size())) {
            apart += Math.max(0, surprise(samples, whole.size(), piece.size()) - surprise(whole, piece));
            whole = fit(union(whole, piece));
        }
        apart += pieces.stream()
                .filter(piece -> piece.size() > 1)
                .mapToDouble(piece -> Math.max(0, of(piece)))
                .sum();
        return of(whole) > apart ? Optional.of(whole) : Optional.empty();
    }

    /** How unlikely it is that two independent compounds never meet. Between kinds, such as two species, it means nothing. */
    private double surprise(FittedFeature a, FittedFeature b) {
        int[] inA = kinds.tally(a, estimates.peaks);
        int[] inB = kinds.tally(b, estimates.peaks);
        return IntStream.range(0, kinds.count())
                .mapToDouble(kind -> surprise(kinds.sizes[kind], inA[kind], inB[kind]))
                .sum();
    }

    private double surprise(int among, int first, int second) {
        int apart = Math.min(second, among - first);
        return choose.of(among, apart) - choose.of(among - first, apart);
    }

    /** Where a sample is in both, the peak further from the larger feature is left out. */
    private int[] union(FittedFeature large, FittedFeature small) {
        int[] all = IntStream.concat(Arrays.stream(large.members), Arrays.stream(small.members))
                .sorted()
                .toArray();
        int count = 0;
        for (int peak : all) {
            if (count == 0 || estimates.peaks.sample[all[count - 1]] != estimates.peaks.sample[peak]) {
                all[count++] = peak;
            } else if (Math.abs(large.deviation(estimates, peak))
                    < Math.abs(large.deviation(estimates, all[count - 1]))) {
                all[count - 1] = peak;
            }
        }
        return Arrays.copyOf(all, count);
    }
}
