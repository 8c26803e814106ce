package org.gcaligner.core.compare;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Stats;

/** Whether something goes with the groups, both strongly and beyond chance. */
final class Association {
    private static final int SHUFFLES = 999;

    private Association() {}

    /** Whether the groups explain at least this share of its variation, with a p no greater than the given one. */
    static boolean ofNumbers(Units groups, double[] values, double leastShare, double mostP) {
        return holds(groups, order -> Dispersion.explained(groups, Stats.pick(values, order)), leastShare, mostP);
    }

    /** The same for labels, by the square of Cramer's V. */
    static boolean ofLabels(Units groups, Units labels, double leastShare, double mostP) {
        return holds(groups, order -> squaredV(groups, labels, order), leastShare, mostP);
    }

    private static double squaredV(Units groups, Units labels, int[] order) {
        double sum = 0;
        for (int[] group : groups.members) {
            int[] counts = new int[labels.count()];
            for (int sample : group) {
                counts[labels.of(order[sample])]++;
            }
            for (int label = 0; label < counts.length; label++) {
                sum += Math.pow(counts[label], 2) / group.length / labels.members.get(label).length;
            }
        }
        return (sum - 1) / (Math.min(groups.count(), labels.count()) - 1);
    }

    private static boolean holds(Units groups, ToDoubleFunction<int[]> share, double leastShare, double mostP) {
        double observed =
                share.applyAsDouble(IntStream.range(0, groups.samples()).toArray());
        List<String> labels = IntStream.range(0, groups.samples())
                .mapToObj(sample -> Integer.toString(groups.of(sample)))
                .toList();
        return observed >= leastShare
                && new Permutations(Collections.nCopies(labels.size(), ""), labels, SHUFFLES, 1)
                                .p(observed, share, Progress.NONE)
                        <= mostP;
    }
}
