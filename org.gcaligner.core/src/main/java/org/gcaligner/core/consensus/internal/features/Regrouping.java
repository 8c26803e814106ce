package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/**
 * Brings together the peaks that names or spectra show to be one compound.
 *
 * <p>Matching cannot: where compounds wander across each other, features form as slices of time that each hold a little of
 * every compound, and so favour none.
 */
final class Regrouping {
    /** What more of the samples have twice is a pair of isomers. */
    static final double MOST_TWICE = 0.25;
    /** A compound's peaks are sought within so many usual spreads, or so many usual gaps between peaks if that is more. */
    private static final double REACH_SPREADS = 12;

    /** That takes in the next peak on either side. */
    private static final double REACH_GAPS = 1.5;
    /** Peaks that would displace a feature's own compound in more than this share of their samples are another compound. */
    private static final double MOST_DISPLACED = 0.3;

    private static final int NONE = StudyPeaks.NO_FEATURE;

    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final Priors priors;
    private final Separation separation;
    private final int samples;
    private final int[] featureOf;
    /** Per feature: its peak of each sample. */
    private final List<Map<Integer, Integer>> members = new ArrayList<>();
    /** The features that a compound has taken as its own, and that compound's peaks. */
    private final BitSet claimed = new BitSet();

    private final BitSet settled = new BitSet();
    private final BitSet changed = new BitSet();

    private Regrouping(List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.estimates = estimates;
        this.priors = priors;
        peaks = estimates.peaks;
        samples = kinds.of.length;
        separation = new Separation(estimates, priors, kinds);
        featureOf = new int[peaks.start[samples]];
        Arrays.fill(featureOf, NONE);
        for (FittedFeature feature : features) {
            int number = open();
            Arrays.stream(feature.members.likely()).forEach(peak -> put(peak, number));
        }
        changed.clear();
    }

    static List<FittedFeature> apply(
            List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        double reach = Math.min(
                priors.scales().maxShift(),
                Math.max(
                        REACH_SPREADS * priors.timeSpread(),
                        REACH_GAPS * priors.scales().gap()));
        List<List<Integer>> named =
                NameClusters.find(estimates, estimates.peaks.start[kinds.of.length], priors.trust(), reach);
        List<FittedFeature> byName = named.isEmpty()
                ? features
                : new Regrouping(features, estimates, priors, kinds).gather(features, named, false);
        List<List<Integer>> alike = new SpectrumClusters(estimates, priors.trust()).find(byName, reach);
        return alike.isEmpty() ? byName : new Regrouping(byName, estimates, priors, kinds).gather(byName, alike, true);
    }

    /** One compound can have several names, but only one spectrum, so clusters of spectra are exclusive. */
    private List<FittedFeature> gather(List<FittedFeature> features, List<List<Integer>> clusters, boolean exclusive) {
        clusters.stream()
                .sorted(Comparator.comparingInt(cluster -> -cluster.size()))
                .forEachOrdered(cluster -> gather(cluster, exclusive));
        int[] filled = IntStream.range(0, members.size())
                .filter(feature -> !members.get(feature).isEmpty())
                .toArray();
        return new ArrayList<>(Parallel.map(
                filled.length,
                Progress.NONE,
                i -> changed.get(filled[i]) ? fit(members.get(filled[i]).values()) : features.get(filled[i])));
    }

    private void gather(List<Integer> cluster, boolean exclusive) {
        Map<Integer, List<Integer>> parts = cluster.stream()
                .collect(Collectors.groupingBy(peak -> featureOf[peak], TreeMap::new, Collectors.toList()));
        int home = parts.keySet().stream()
                .filter(feature -> feature != NONE)
                .max(Comparator.comparingInt(
                        feature -> parts.getOrDefault(feature, List.of()).size()))
                .orElse(NONE);
        if (home == NONE) {
            claim(open(), cluster);
            return;
        }
        List<Integer> atHome = Objects.requireNonNull(parts.remove(home));
        List<Integer> away = parts.values().stream()
                .filter(part -> !isOwnCompound(part, atHome))
                .flatMap(List::stream)
                .toList();
        long displaced = away.stream()
                .map(peak -> members.get(home).get(peaks.sample[peak]))
                .filter(rival -> rival != null && settled.get(rival))
                .count();
        List<Integer> whole = Stream.concat(atHome.stream(), away.stream()).toList();
        // A compound that wanders through a feature of mostly other peaks is not that feature's.
        boolean passing = away.size() > Math.max(1, cluster.size() / 4)
                && 2 * atHome.size() < members.get(home).size();
        if (!claimed.get(home) && !passing) {
            claim(home, whole);
        } else if (exclusive
                || passing
                || (displaced > Math.max(1, MOST_DISPLACED * away.size()) && 10 * away.size() > cluster.size())) {
            claim(open(), whole);
        } else {
            away.stream()
                    .filter(peak -> !settled.get(members.get(home).getOrDefault(peaks.sample[peak], featureOf.length)))
                    .forEach(peak -> put(peak, home));
        }
    }

    /** Two groups' isomers share a name and a spectrum, and never meet. */
    private boolean isOwnCompound(List<Integer> part, List<Integer> atHome) {
        return part.size() >= Separation.leastGroup(samples) && separation.isClear(fit(atHome), fit(part));
    }

    private void claim(int feature, List<Integer> own) {
        claimed.set(feature);
        own.forEach(settled::set);
        own.stream().filter(peak -> featureOf[peak] != feature).forEach(peak -> put(peak, feature));
    }

    private FittedFeature fit(Collection<Integer> own) {
        return new FittedFeature(
                Members.certain(
                        own.stream().mapToInt(Integer::intValue).sorted().toArray()),
                estimates,
                priors,
                samples);
    }

    private int open() {
        members.add(new HashMap<>());
        return members.size() - 1;
    }

    private void put(int peak, int feature) {
        if (featureOf[peak] != NONE) {
            members.get(featureOf[peak]).remove(peaks.sample[peak]);
            changed.set(featureOf[peak]);
        }
        Integer displaced = members.get(feature).put(peaks.sample[peak], peak);
        if (displaced != null) {
            featureOf[displaced] = NONE;
        }
        featureOf[peak] = feature;
        changed.set(feature);
    }
}
