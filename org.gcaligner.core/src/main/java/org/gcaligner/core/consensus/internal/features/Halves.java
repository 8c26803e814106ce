package org.gcaligner.core.consensus.internal.features;

import java.util.Optional;
import org.gcaligner.core.internal.Stats;

/**
 * A feature's members, cut into the two tightest groups in time.
 *
 * @param distance between the groups' medians
 */
record Halves(Members early, Members late, double distance) {
    /** The least size of a half, so that it is more than one peak. */
    private static final double LEAST = 1.5;

    /** Takes a time per member. Empty if there are too few. */
    static Optional<Halves> of(Members members, double[] times) {
        int[] order = Stats.order(times);
        double[] sorted = Stats.pick(times, order);
        double[] sizes = Stats.pick(members.shares, order);
        int cut = Stats.bestCut(sorted, sizes, LEAST);
        if (cut == 0 || sorted[cut] == sorted[cut - 1]) {
            return Optional.empty();
        }
        for (int i = 1; i < sizes.length; i++) {
            sizes[i] += sizes[i - 1];
        }
        double early = sizes[cut - 1];
        return Optional.of(new Halves(
                members.scaled(i -> times[i] < sorted[cut] ? 1 : 0),
                members.scaled(i -> times[i] < sorted[cut] ? 0 : 1),
                sorted[Stats.lowerBound(sizes, (early + members.size()) / 2)]
                        - sorted[Stats.lowerBound(sizes, early / 2)]));
    }
}
