package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/** Cuts features into parts with one spectrum each, and joins the nearby parts that clearly have the same and hardly share a sample. */
final class SpectrumClusters {
    /** A peak changes parts if it is so many times closer to the other, beyond a difference in cosine that noise makes. */
    private static final double CLOSER = 1.5;

    /** The difference in cosine between two scans of one weak peak. */
    private static final double NOISE = 0.03;
    /** Parts that are less alike cannot have lent each other peaks, and are not searched for them. */
    private static final double LEAST_ALIKE = 0.25;

    /** Peaks like the first, which is the largest. */
    private record Part(List<Integer> peaks, Profile profile, double time) {}

    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final Trust trust;

    SpectrumClusters(SampleEstimates estimates, Trust trust) {
        this.estimates = estimates;
        this.trust = trust;
        peaks = estimates.peaks;
    }

    /** Each has a peak per sample at most. */
    List<List<Integer>> find(List<FittedFeature> features, double reach) {
        List<Part> parts = Parallel.map(features.size(), Progress.NONE, i -> parts(features.get(i))).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Part::time))
                .toList();
        double[] times = parts.stream().mapToDouble(Part::time).toArray();
        BitSet taken = new BitSet();
        List<List<Integer>> clusters = new ArrayList<>();
        for (int core : Stats.order(
                parts.stream().mapToDouble(part -> -part.peaks.size()).toArray())) {
            if (taken.get(core)) {
                continue;
            }
            taken.set(core);
            Profile profile = parts.get(core).profile;
            Map<Integer, Integer> bySample = new TreeMap<>();
            parts.get(core).peaks.forEach(peak -> bySample.put(peaks.sample[peak], peak));
            int first = Stats.lowerBound(times, times[core] - reach);
            double[] distances = Arrays.stream(times, first, Stats.lowerBound(times, times[core] + reach))
                    .map(time -> Math.abs(time - times[core]))
                    .toArray();
            for (int near : Stats.order(distances)) {
                List<Integer> other = parts.get(first + near).peaks;
                long twice = other.stream()
                        .filter(peak -> bySample.containsKey(peaks.sample[peak]))
                        .count();
                if (!taken.get(first + near)
                        && twice <= Regrouping.MOST_TWICE * other.size()
                        && trust.spectrumOdds(peaks.identities[other.get(0)], profile) >= Trust.CLEAR) {
                    taken.set(first + near);
                    other.forEach(peak -> bySample.putIfAbsent(peaks.sample[peak], peak));
                }
            }
            for (int near = first; near < first + distances.length; near++) {
                Profile own = parts.get(near).profile;
                List<Integer> lent = parts.get(near).peaks;
                if (profile.similarity(peaks.identities[lent.get(0)]) >= LEAST_ALIKE) {
                    lent.stream()
                            .filter(peak -> !bySample.containsKey(peaks.sample[peak]))
                            .filter(peak -> isMuchCloser(peaks.identities[peak], profile, own))
                            .forEach(peak -> bySample.put(peaks.sample[peak], peak));
                }
            }
            if (bySample.size() > 1) {
                clusters.add(List.copyOf(bySample.values()));
            }
        }
        return clusters;
    }

    /** Of two like compounds side by side, a sample that holds only the second may have lent it to the first. */
    private boolean isMuchCloser(PeakIdentity identity, Profile other, Profile own) {
        return trust.spectrumOdds(identity, other) >= Trust.CLEAR
                && 1 - own.without(identity).similarity(identity) > CLOSER * (1 - other.similarity(identity)) + NOISE;
    }

    private List<Part> parts(FittedFeature feature) {
        int[] likely = feature.members.likely();
        List<Integer> left = Arrays.stream(likely)
                .filter(peak -> peaks.identities[peak].hasSpectrum())
                .boxed()
                .sorted(Comparator.comparingDouble(peak -> -peaks.load[peak]))
                .toList();
        List<Part> parts = new ArrayList<>();
        while (!left.isEmpty()) {
            int leader = left.get(0);
            Profile largest = Profile.of(peaks.identities, new int[] {leader});
            Map<Boolean, List<Integer>> alike = left.stream()
                    .collect(Collectors.partitioningBy(
                            peak -> peak == leader || !trust.tellsApart(peaks.identities[peak], largest)));
            int[] own = alike.getOrDefault(true, List.of()).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            parts.add(new Part(
                    alike.getOrDefault(true, List.of()),
                    own.length == likely.length ? feature.estimate.profile() : Profile.of(peaks.identities, own),
                    Stats.median(Arrays.stream(own).mapToDouble(estimates::time).toArray())));
            left = alike.getOrDefault(false, List.of());
        }
        return parts;
    }
}
