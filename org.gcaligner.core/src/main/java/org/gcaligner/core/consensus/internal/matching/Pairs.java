package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.BitSet;

/** The possible pairs of peak and feature in one sample. A matching is a set of them in elution order, and weighs the product of their odds. */
public final class Pairs {

    final int peakCount;
    final int featureCount;
    /** The first pair of each peak, and one past the last. */
    final int[] start;
    /** The pairs that a name or spectrum makes so clear that they may break the order. */
    final BitSet clear = new BitSet();

    int[] peak;
    int[] feature;
    double[] odds;
    int count;
    private int ended;

    Pairs(int peakCount, int featureCount) {
        this.peakCount = peakCount;
        this.featureCount = featureCount;
        start = new int[peakCount + 1];
        feature = new int[2 * peakCount + 1];
        peak = new int[feature.length];
        odds = new double[feature.length];
    }

    /** Offers the current peak a feature, in ascending order, with the odds against leaving both unmatched. */
    void offer(int candidate, double pairOdds, boolean mayCross) {
        clear.set(count, mayCross);
        if (count == feature.length) {
            peak = Arrays.copyOf(peak, 2 * count);
            feature = Arrays.copyOf(feature, 2 * count);
            odds = Arrays.copyOf(odds, 2 * count);
        }
        peak[count] = ended;
        feature[count] = candidate;
        odds[count++] = pairOdds;
    }

    boolean isClear(int own, int candidate) {
        return clear.get(Arrays.binarySearch(feature, start[own], start[own + 1], candidate));
    }

    void endPeak() {
        start[++ended] = count;
    }
}
