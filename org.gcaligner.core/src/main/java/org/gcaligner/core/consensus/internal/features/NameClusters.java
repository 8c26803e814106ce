package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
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
        int[] sample = estimates.peaks.sample;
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
                ToIntFunction<Integer> grade = peak -> identities[peak].grade();
                BinaryOperator<Integer> better = BinaryOperator.maxBy(Comparator.comparingInt(grade)
                        .thenComparingDouble(peak -> -Math.abs(estimates.time(peak) - centre)));
                Map<Integer, Integer> best = new TreeMap<>();
                near.forEach(peak -> best.merge(sample[peak], peak, better));
                // A second, worse hit is more often a fragment or a chance than an isomer.
                long asGood = near.stream()
                        .filter(peak ->
                                grade.applyAsInt(peak) >= grade.applyAsInt(best.getOrDefault(sample[peak], peak)))
                        .count();
                if (best.size() > 1 && asGood - best.size() <= Regrouping.MOST_TWICE * best.size()) {
                    clusters.add(List.copyOf(best.values()));
                }
                near.clear();
            }
        }
        return clusters;
    }

    /** One of the times. */
    private static double densest(double[] times, double reach) {
        double[] sparseness = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            sparseness[i] =
                    Stats.lowerBound(times, times[i] - reach / 2) - Stats.lowerBound(times, times[i] + reach / 2);
        }
        double start = times[Stats.order(sparseness)[0]];
        return times[(Stats.lowerBound(times, start - reach) + Stats.lowerBound(times, start + reach) - 1) / 2];
    }
}
