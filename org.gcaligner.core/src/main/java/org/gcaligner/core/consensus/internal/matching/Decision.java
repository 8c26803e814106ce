package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Gives each peak one feature or none, by posterior decoding: the surest pairs are taken first, as long as they keep the elution order. */
final class Decision {
    private static final int NONE = StudyPeaks.NO_FEATURE;

    /** A pair needs this share of the chance that its peak is a stray. It is less than 1, since a compound that is left out of its feature reads as absent. */
    private static final double AGAINST_STRAY = 0.5;

    private Decision() {}

    /** Each peak's feature, or {@link StudyPeaks#NO_FEATURE}. */
    static int[] of(Pairs pairs, Chances chances) {
        int[] chosen = new int[pairs.peakCount];
        Arrays.fill(chosen, NONE);
        double[] stray = chances.unmatched();
        BitSet taken = new BitSet();
        NavigableMap<Integer, Integer> ordered = new TreeMap<>(Map.of(-1, -1, chosen.length, pairs.featureCount));
        for (int k : Stats.order(Arrays.stream(chances.share, 0, chances.count)
                .map(chance -> -chance)
                .toArray())) {
            int peak = chances.peak[k];
            int feature = chances.feature[k];
            if (chosen[peak] != NONE || taken.get(feature) || chances.share[k] < AGAINST_STRAY * stray[peak]) {
                continue;
            }
            boolean inOrder = Objects.requireNonNull(ordered.lowerEntry(peak)).getValue() < feature
                    && feature
                            < Objects.requireNonNull(ordered.higherEntry(peak)).getValue();
            boolean clear = pairs.isClear(peak, feature);
            if (inOrder || clear) {
                chosen[peak] = feature;
                taken.set(feature);
            }
            if (inOrder && !clear) {
                ordered.put(peak, feature);
            }
        }
        return chosen;
    }
}
