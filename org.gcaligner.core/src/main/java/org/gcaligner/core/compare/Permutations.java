package org.gcaligner.core.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;

/** Seeded shuffles of the samples within their strata. Each has a seed of its own, so the number of threads changes nothing. */
final class Permutations {
    /** A shuffle that only rounding sets below the observed value is a tie. */
    private static final double TIE = 1e-8;

    private final int size;
    private final List<int[]> strata;
    private final long[] seeds;

    Permutations(List<String> stratumOfSample, int count, long seed) {
        size = stratumOfSample.size();
        strata = members(stratumOfSample).values().stream().toList();
        seeds = new SplittableRandom(seed).longs(count).toArray();
    }

    /** The places of each value, in the order of the values' first places. */
    static Map<String, int[]> members(List<String> labels) {
        return IntStream.range(0, labels.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        labels::get,
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                places -> places.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
    }

    /** The share of the shuffles, with the order as it is, whose statistic is at least the observed one. */
    double p(double observed, ToDoubleFunction<int[]> statistic, Progress progress) {
        long reached = Parallel.map(
                        seeds.length, progress, i -> statistic.applyAsDouble(shuffle(seeds[i])) >= observed * (1 - TIE))
                .stream()
                .filter(Boolean::booleanValue)
                .count();
        return Double.isNaN(observed) ? Double.NaN : (reached + 1.0) / (seeds.length + 1);
    }

    private int[] shuffle(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = IntStream.range(0, size).toArray();
        for (int[] stratum : strata) {
            for (int i = stratum.length - 1; i > 0; i--) {
                int other = stratum[random.nextInt(i + 1)];
                int moved = order[other];
                order[other] = order[stratum[i]];
                order[stratum[i]] = moved;
            }
        }
        return order;
    }
}
