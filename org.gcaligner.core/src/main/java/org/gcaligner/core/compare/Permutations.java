package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;

/**
 * The ways to deal the samples to their labels, within strata. Where there are few, all are tried and p is exact.
 * Otherwise each shuffle has a seed of its own, so the number of threads changes nothing.
 *
 * <p>An order gives for each place the sample that stands there, and so takes that place's label.
 */
final class Permutations {
    /** A shuffle that only rounding sets below the observed value is a tie. */
    private static final double TIE = 1e-8;

    private final List<String> labels;
    private final List<int[]> strata;
    private final long[] seeds;
    private final boolean exact;
    private final int count;

    Permutations(List<String> stratumOfSample, List<String> labels, int wanted, long seed) {
        this.labels = labels;
        strata = List.copyOf(members(stratumOfSample).values());
        double distinct = strata.stream()
                .mapToDouble(stratum -> arrangements(labelCounts(stratum)))
                .reduce(1, (a, b) -> a * b);
        exact = distinct <= wanted + 1.0;
        count = exact ? (int) distinct : wanted;
        seeds = new SplittableRandom(seed).longs(exact ? 0 : wanted).toArray();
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

    /** A stratum's places, by label. */
    private List<int[]> byLabel(int[] stratum) {
        return members(Arrays.stream(stratum).mapToObj(labels::get).toList()).values().stream()
                .map(within -> Arrays.stream(within).map(i -> stratum[i]).toArray())
                .toList();
    }

    private int[] labelCounts(int[] stratum) {
        return byLabel(stratum).stream().mapToInt(places -> places.length).toArray();
    }

    /** The multinomial coefficient (k1 + k2 + ...)! / (k1! k2! ...). */
    private static double arrangements(int[] counts) {
        double ways = 1;
        int placed = 0;
        for (int own : counts) {
            for (int k = 1; k <= own; k++) {
                ways = ways * ++placed / k;
            }
        }
        return ways;
    }

    List<String> labels() {
        return labels;
    }

    boolean isExact() {
        return exact;
    }

    int count() {
        return count;
    }

    int[] order(int number) {
        return exact ? arrangement(number) : shuffle(seeds[number]);
    }

    /** The share of the orders, with the observed one, whose statistic is at least the observed value. */
    double p(double observed, ToDoubleFunction<int[]> statistic, Progress progress) {
        long reached = Parallel.map(count, progress, i -> reaches(statistic.applyAsDouble(order(i)), observed)).stream()
                .filter(Boolean::booleanValue)
                .count();
        return Double.isNaN(observed) ? Double.NaN : p(reached);
    }

    static boolean reaches(double value, double observed) {
        return value >= observed - TIE * Math.abs(observed) - Responses.NOTHING;
    }

    double p(long reached) {
        return exact ? (double) reached / count : (reached + 1.0) / (count + 1);
    }

    /** The smallest p that any data could give. An order that only renames the groups always ties with the observed one. */
    double leastP() {
        return !exact
                ? p(0)
                : p(IntStream.range(0, count)
                        .mapToObj(this::arrangement)
                        .filter(order -> IntStream.range(0, order.length)
                                        .mapToObj(i -> List.of(labels.get(i), labels.get(order[i])))
                                        .distinct()
                                        .count()
                                == Set.copyOf(labels).size())
                        .count());
    }

    /** Reads the number digit by digit: a digit per stratum, which says how its samples take its labels. */
    private int[] arrangement(int number) {
        int[] order = new int[labels.size()];
        int rest = number;
        for (int[] stratum : strata) {
            List<int[]> places = byLabel(stratum);
            int[] left = labelCounts(stratum);
            int ways = (int) arrangements(left);
            int rank = rest % ways;
            rest /= ways;
            for (int i = 0; i < stratum.length; i++) {
                int label = 0;
                while (rank >= (long) ways * left[label] / (stratum.length - i)) {
                    rank -= (int) ((long) ways * left[label++] / (stratum.length - i));
                }
                ways = (int) ((long) ways * left[label] / (stratum.length - i));
                order[places.get(label)[--left[label]]] = stratum[i];
            }
        }
        return order;
    }

    private int[] shuffle(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = IntStream.range(0, labels.size()).toArray();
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
