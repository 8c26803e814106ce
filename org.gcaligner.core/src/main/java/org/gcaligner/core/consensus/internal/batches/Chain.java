package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.core.internal.Stats;

/**
 * Landmarks of a sample, paired with landmarks of others along a smooth curve.
 *
 * @param evidence the log odds against the two being unrelated
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Chain(int[] own, int[] other, double[] ownTime, double[] otherTime, double evidence) {
    static final Chain NONE = new Chain(new int[0], new int[0], new double[0], new double[0], Double.NEGATIVE_INFINITY);

    public TimeScale scale() {
        return TimeScale.through(ownTime, otherTime);
    }

    /** The same pairs, with the others' times on a further scale. */
    public Chain through(DoubleUnaryOperator scale) {
        return new Chain(
                own, other, ownTime, Arrays.stream(otherTime).map(scale).toArray(), evidence);
    }

    /** Whether most of the landmarks that both pair get another partner. */
    boolean contradicts(Chain chain) {
        int balance = 0;
        for (int link = 0; link < own.length; link++) {
            int same = Arrays.binarySearch(chain.own, own[link]);
            balance += same < 0 ? 0 : chain.other[same] == other[link] ? -1 : 1;
        }
        return balance > 0;
    }

    /** How far all but a few of its pairs lie from a scale. */
    public double distanceFrom(DoubleUnaryOperator scale) {
        double[] distances = new double[own.length];
        Arrays.setAll(distances, i -> Math.abs(scale.applyAsDouble(ownTime[i]) - otherTime[i]));
        return Stats.quantile(distances, 0.95);
    }
}
