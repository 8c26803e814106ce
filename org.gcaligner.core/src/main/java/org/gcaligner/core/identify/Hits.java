package org.gcaligner.core.identify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A feature's best few entries. */
final class Hits {
    private static final int KEPT = 12;

    /** The entry's place in the library settles ties. */
    record Hit(int entry, double score) {
        static final Comparator<Hit> BEST_FIRST =
                Comparator.comparingDouble(Hit::score).reversed().thenComparingInt(Hit::entry);
    }

    private final List<Hit> best = new ArrayList<>();
    private double least;

    void offer(int entry, double score) {
        if (score > least) {
            best.add(new Hit(entry, score));
            best.sort(Hit.BEST_FIRST);
            if (best.size() > KEPT) {
                best.remove(KEPT);
                least = best.get(KEPT - 1).score;
            }
        }
    }

    /** What a further entry must beat. */
    double least() {
        return least;
    }

    List<Hit> bestFirst() {
        return best;
    }
}
