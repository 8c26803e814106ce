package org.gcaligner.core.consensus.internal.features;

import java.util.Optional;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.Stats;

/**
 * A feature's members, cut into the two tightest groups in time: Otsu's threshold, weighted by their shares.
 *
 * @param distance between the groups' medians
 */
record Halves(Members early, Members late, double distance) {
    /** The least size of a half, so that it is more than one peak. */
    private static final double LEAST = 1.5;

    /** Takes a time per member. Empty if there are too few. */
    static Optional<Halves> of(Members members, double[] times) {
        int[] order = Stats.order(times);
        double[] sizes = new double[order.length];
        double total = Cholesky.dot(members.shares, times, 0, times.length);
        double size = 0;
        double sum = 0;
        double highest = 0;
        int last = -1;
        for (int i = 0; i < order.length; i++) {
            size += members.shares[order[i]];
            sum += members.shares[order[i]] * times[order[i]];
            sizes[i] = size;
            double rest = members.size() - size;
            double distance = (total - sum) / rest - sum / size;
            if (size >= LEAST
                    && rest >= LEAST
                    && times[order[i + 1]] > times[order[i]]
                    && distance * distance * size * rest > highest) {
                highest = distance * distance * size * rest;
                last = i;
            }
        }
        if (last < 0) {
            return Optional.empty();
        }
        double cut = times[order[last]];
        return Optional.of(new Halves(
                members.scaled(i -> times[i] <= cut ? 1 : 0),
                members.scaled(i -> times[i] <= cut ? 0 : 1),
                times[order[Stats.lowerBound(sizes, (sizes[last] + size) / 2)]]
                        - times[order[Stats.lowerBound(sizes, sizes[last] / 2)]]));
    }
}
