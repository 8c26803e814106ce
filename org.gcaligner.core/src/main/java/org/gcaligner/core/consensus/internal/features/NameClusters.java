package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.internal.Stats;

/** Finds the names that stand for one compound: their peaks lie near each other, and hardly any sample has two of them. */
final class NameClusters {
    private NameClusters() {}

    /** Each has a peak per sample at most. */
    static List<List<Integer>> find(SampleEstimates estimates, Trust trust, double reach) {
        PeakIdentity[] identities = estimates.peaks.identities;
        Map<String, List<Integer>> byName = new TreeMap<>();
        for (int peak = 0; peak < identities.length; peak++) {
            if (trust.relies(identities[peak])) {
                byName.computeIfAbsent(identities[peak].nameKey(), any -> new ArrayList<>())
                        .add(peak);
            }
        }
        List<List<Integer>> clusters = new ArrayList<>();
        for (List<Integer> left : byName.values()) {
            left.sort(Comparator.comparingDouble(estimates::time));
            while (left.size() > 1) {
                double[] times = left.stream().mapToDouble(estimates::time).toArray();
                double centre = densest(times, reach);
                List<Integer> near =
                        left.subList(Stats.lowerBound(times, centre - reach), Stats.lowerBound(times, centre + reach));
                Comparator<Integer> better = Comparator.<Integer>comparingInt(peak -> identities[peak].grade())
                        .thenComparingDouble(peak -> -Math.abs(estimates.time(peak) - centre));
                Map<Integer, Integer> best = near.stream()
                        .collect(Collectors.toMap(
                                peak -> estimates.peaks.sample[peak],
                                peak -> peak,
                                BinaryOperator.maxBy(better),
                                TreeMap::new));
                // A second, worse hit is more often a fragment or a chance than an isomer.
                long twice = near.stream()
                                .filter(peak -> identities[peak].grade()
                                        >= identities[Objects.requireNonNull(best.get(estimates.peaks.sample[peak]))]
                                                .grade())
                                .count()
                        - best.size();
                if (best.size() > 1 && twice <= Regrouping.MOST_TWICE * best.size()) {
                    clusters.add(List.copyOf(best.values()));
                }
                near.clear();
            }
        }
        return clusters;
    }

    /** One of the times. */
    private static double densest(double[] times, double reach) {
        double start = times[
                Stats.order(Arrays.stream(times)
                        .map(time ->
                                Stats.lowerBound(times, time - reach / 2) - Stats.lowerBound(times, time + reach / 2))
                        .toArray())[0]];
        return times[(Stats.lowerBound(times, start - reach) + Stats.lowerBound(times, start + reach) - 1) / 2];
    }
}
