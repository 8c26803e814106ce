package org.gcaligner.core.consensus.internal.identity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** Whether names have anything to do with compounds: those that do come in the same order in any two samples. This needs no alignment. */
final class NameOrder {
    private double agreement;
    private int pairs;

    /** Takes two samples' names in elution order, with empty text for a peak that has none. */
    void compare(List<String> first, List<String> second) {
        Map<String, Integer> places = placesOfSingles(second);
        double[] seen = placesOfSingles(first).keySet().stream()
                .filter(places::containsKey)
                .mapToDouble(places::get)
                .toArray();
        int[] order = Stats.order(seen);
        double squares = IntStream.range(0, order.length)
                .mapToDouble(i -> Math.pow(order[i] - i, 2))
                .sum();
        if (order.length > 1) {
            // Spearman's correlation, weighted by its degrees of freedom.
            agreement += (order.length - 1) * (1 - 6 * squares / (Math.pow(order.length, 3) - order.length));
            pairs += order.length - 1;
        }
    }

    private static Map<String, Integer> placesOfSingles(List<String> names) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            places.merge(names.get(i), i, (earlier, later) -> -1);
        }
        places.remove("");
        places.values().removeIf(place -> place < 0);
        return places;
    }

    /** Too few names to tell are given the benefit of the doubt. */
    boolean holds() {
        return agreement >= Math.min(0.8 * pairs, 4 * Math.sqrt(pairs));
    }
}
