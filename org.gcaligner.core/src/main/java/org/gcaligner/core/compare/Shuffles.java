package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The permutations that test a term.
 *
 * @param orders by number: for each place, the sample that stands there
 * @param told how, in words; empty if freely or within strata
 */
record Shuffles(Permutations permutations, IntFunction<int[]> orders, String told) {
    /** Takes each sample's row of the design. */
    static Shuffles within(List<String> blocks, List<String> rows, Comparison.Settings settings, String told) {
        Permutations permutations = new Permutations(blocks, rows, settings.permutations(), settings.seed());
        return new Shuffles(permutations, permutations::order, told);
    }

    /**
     * Individuals trade places with all their measurements, which are paired in the given order. So only those with as many measurements, and in one stratum, can.
     *
     * @param order of the samples within an individual
     */
    static Shuffles ofWholes(
            List<String> individuals,
            List<String> strata,
            List<String> rows,
            Comparator<Integer> order,
            Comparison.Settings settings) {
        List<int[]> members = Permutations.members(individuals).values().stream()
                .map(own -> Arrays.stream(own)
                        .boxed()
                        .sorted(order)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList();
        Function<List<String>, List<String>> joined = cells -> members.stream()
                .map(own -> Arrays.stream(own).mapToObj(cells::get).toList().toString() + own.length)
                .toList();
        Permutations permutations =
                new Permutations(joined.apply(strata), joined.apply(rows), settings.permutations(), settings.seed());
        return new Shuffles(
                permutations,
                number -> {
                    int[] wholes = permutations.order(number);
                    int[] samples = new int[individuals.size()];
                    for (int place = 0; place < wholes.length; place++) {
                        for (int i = 0; i < members.get(place).length; i++) {
                            samples[members.get(place)[i]] = members.get(wholes[place])[i];
                        }
                    }
                    return samples;
                },
                "as whole individuals");
    }
}
