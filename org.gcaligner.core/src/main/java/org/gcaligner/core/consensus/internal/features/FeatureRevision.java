package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/**
 * The changes that matching one sample at a time cannot make: splitting, merging and dissolving whole features.
 *
 * <p>Merging mends a compound that drift has cut in two. Splitting separates two groups' own compounds.
 */
public final class FeatureRevision {

    /** A feature may join one of so many that follow it, since others can lie between its pieces. */
    private static final int NEIGHBOURS = 3;

    /** Up to four pieces a round. Later rounds cut further. */
    private static final int SPLIT_DEPTH = 2;

    /** In natural log units. A cut that costs less is tried, since a piece may do better with a neighbour. */
    private static final double HOPELESS_CUT = 5;
    /** The larger the feature, the more it costs to say which samples go into each piece. */
    private static final double HOPELESS_CUT_PER_PEAK = 0.2;

    private final SampleEstimates estimates;
    private final Priors priors;
    private final FeatureSupport support;

    private FeatureRevision(SampleEstimates estimates, Priors priors, FeatureSupport support) {
        this.estimates = estimates;
        this.priors = priors;
        this.support = support;
    }

    /** The features that stand, in elution order. */
    public static List<FittedFeature> apply(
            List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        int samples = kinds.of.length;
        FeatureRevision revision = new FeatureRevision(estimates, priors, new FeatureSupport(estimates, priors, kinds));
        List<FittedFeature> changed = new ArrayList<>();
        List<FittedFeature> repeated = features.stream()
                .filter(feature -> feature.size() >= FittedFeature.LONE)
                .toList();
        Parallel.map(repeated.size(), Progress.NONE, i -> revision.split(repeated.get(i), SPLIT_DEPTH))
                .forEach(changed::addAll);
        revision.merge(changed);
        // Lone peaks have had their chance to join a feature in the matching.
        features.stream().filter(feature -> feature.size() < FittedFeature.LONE).forEachOrdered(changed::add);

        if (!estimates.peaks.sparse()) {
            revision.consolidate(changed);
        }

        // A rare feature stands only if it is likelier than strays that coincide.
        changed.removeIf(feature -> feature.size() < FittedFeature.LONE
                || (2 * feature.size() <= samples && revision.support.of(feature) < 0));
        putInElutionOrder(changed, estimates.peaks);
        return changed;
    }

    /** By position, except that samples which hold both of two neighbours outvote it. */
    public static void putInElutionOrder(List<FittedFeature> features, StudyPeaks peaks) {
        features.sort(FittedFeature.BY_POSITION);
        for (int i = 1; i < features.size(); i++) {
            for (int j = i; j > 0 && features.get(j).elutesBefore(features.get(j - 1), peaks); j--) {
                Collections.swap(features, j - 1, j);
            }
        }
    }

    /** Cuts whatever is much wider than the usual feature. Merging then finds the best home for each piece, often the old one. */
    private List<FittedFeature> split(FittedFeature feature, int depth) {
        if (depth == 0) {
            return List.of(feature);
        }
        // By its own slope, or the most overloaded peaks of a main compound would be cut off.
        int[] own = feature.members.peaks;
        double[] times = new double[own.length];
        Arrays.setAll(
                times, i -> estimates.time(own[i]) - feature.estimate.time().slope() * estimates.peaks.load[own[i]]);
        Optional<Halves> halves = Halves.of(feature.members, times);
        double spread = priors.timeSpread();
        double least = Math.max(4 * spread, Math.min(priors.scales().resolution() / 2, Separation.CLEAR * spread));
        if (halves.isEmpty() || halves.get().distance() < least) {
            return List.of(feature);
        }
        FittedFeature first = support.fit(halves.get().early());
        FittedFeature second = support.fit(halves.get().late());
        if (support.of(first) + support.of(second)
                < support.of(feature) - HOPELESS_CUT - HOPELESS_CUT_PER_PEAK * feature.size()) {
            return List.of(feature);
        }
        return Stream.of(first, second)
                .flatMap(piece -> split(piece, depth - 1).stream())
                .toList();
    }

    /** Tries the nearest pairs first. */
    private void merge(List<FittedFeature> features) {
        features.sort(FittedFeature.BY_POSITION);
        int count = features.size();
        double[] distances = IntStream.range(0, count * NEIGHBOURS)
                .mapToDouble(pair -> partner(pair) < count
                        ? features.get(pair / NEIGHBOURS).distanceTo(features.get(partner(pair)))
                        : Double.POSITIVE_INFINITY)
                .toArray();
        int[] home = IntStream.range(0, count).toArray();
        for (int pair : Stats.order(distances)) {
            int a = homeOf(pair / NEIGHBOURS, home);
            int b = partner(pair) < count ? homeOf(partner(pair), home) : a;
            if (a != b) {
                support.joined(features.get(a), features.get(b)).ifPresent(whole -> {
                    features.set(a, whole);
                    home[b] = a;
                });
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            if (home[i] != i) {
                features.remove(i);
            }
        }
    }

    /** An integrator that cuts a peak in two now and then makes twins, between which the whole peaks would scatter. Sparse peak lists have none. */
    private void consolidate(List<FittedFeature> features) {
        features.sort(FittedFeature.BY_POSITION);
        for (int first = 0; first < features.size(); first++) {
            for (int second = first + 1; second <= first + NEIGHBOURS && second < features.size(); second++) {
                int large = features.get(first).size() >= features.get(second).size() ? first : second;
                int small = first + second - large;
                List<FittedFeature> changed = support.consolidated(features.get(large), features.get(small));
                if (!changed.isEmpty()) {
                    features.set(large, changed.get(0));
                    features.set(small, changed.get(1));
                }
            }
        }
    }

    private static int partner(int pair) {
        return pair / NEIGHBOURS + 1 + pair % NEIGHBOURS;
    }

    private static int homeOf(int feature, int[] home) {
        return home[feature] == feature ? feature : homeOf(home[feature], home);
    }
}
