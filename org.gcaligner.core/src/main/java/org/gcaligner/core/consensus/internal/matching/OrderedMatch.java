package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** Chooses, among possible pairs of peak and feature, the likeliest set that keeps elution order, and then the clear pairs that break it. The first is the heaviest increasing subsequence: total(pair) = gain(pair) + the best total among pairs with an earlier peak and an earlier feature. Chances come from the forward-backward algorithm over the same chains. */
final class OrderedMatch {
    private static final int NONE = StudyPeaks.NO_FEATURE;

    /** The log odds against a peak that elutes out of order. */
    private static final double CROSSING = 1.5;

    private final int peakCount;
    private final int featureCount;
    /** The first pair of each peak, and one past the last. */
    private final int[] start;

    private int[] feature;
    private double[] gain;
    /** The pairs that may break the order. */
    private final BitSet clear = new BitSet();

    private int pairs;

    OrderedMatch(int peakCount, int featureCount) {
        this.peakCount = peakCount;
        this.featureCount = featureCount;
        start = new int[peakCount + 1];
        feature = new int[2 * peakCount + 1];
        gain = new double[feature.length];
    }

    /** Offers a feature to the current peak; the gain is the log odds against leaving both unmatched. */
    void offer(int candidate, double logOdds, boolean mayCross) {
        if (mayCross) {
            clear.set(pairs);
        }
        if (pairs == feature.length) {
            feature = Arrays.copyOf(feature, 2 * pairs);
            gain = Arrays.copyOf(gain, 2 * pairs);
        }
        feature[pairs] = candidate;
        gain[pairs++] = logOdds;
    }

    void endPeak(int peak) {
        start[peak + 1] = pairs;
    }

    /** Fills in each peak's feature, or NONE, and returns the total gain. */
    double best(int[] chosen) {
        double[] total = new double[pairs];
        int[] previous = new int[pairs];
        // A Fenwick tree of the best chain that ends at or before each feature.
        int[] tree = new int[featureCount + 1];
        Arrays.fill(tree, NONE);
        for (int peak = 0; peak < peakCount; peak++) {
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                previous[pair] = bestBefore(feature[pair], tree, total);
                total[pair] = gain[pair] + (previous[pair] == NONE ? 0 : total[previous[pair]]);
            }
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                for (int node = feature[pair] + 1; gain[pair] > 0 && node <= featureCount; node += node & -node) {
                    if (tree[node] == NONE || total[pair] > total[tree[node]]) {
                        tree[node] = pair;
                    }
                }
            }
        }
        Arrays.fill(chosen, NONE);
        double[] gainOfPeak = new double[peakCount];
        int last = bestBefore(featureCount, tree, total);
        int peak = peakCount - 1;
        for (int pair = last; pair != NONE; pair = previous[pair]) {
            while (start[peak] > pair) {
                peak--;
            }
            chosen[peak] = feature[pair];
            gainOfPeak[peak] = gain[pair];
        }
        return (last == NONE ? 0 : total[last]) + (clear.isEmpty() ? 0 : cross(chosen, gainOfPeak));
    }

    /** Takes the clear pairs that gain more than those which they displace, whatever the order. Returns what that gains. */
    private double cross(int[] chosen, double[] gainOfPeak) {
        int[] holder = new int[featureCount];
        Arrays.fill(holder, NONE);
        IntStream.range(0, peakCount).filter(peak -> chosen[peak] != NONE).forEach(peak -> holder[chosen[peak]] = peak);
        double total = 0;
        for (double before = -1; total > before; ) {
            before = total;
            for (int peak = 0; peak < peakCount; peak++) {
                for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                    int rival = holder[feature[pair]];
                    double more = gain[pair] - CROSSING - gainOfPeak[peak] - (rival == NONE ? 0 : gainOfPeak[rival]);
                    if (more > 1e-9 && rival != peak && clear.get(pair)) {
                        if (rival != NONE) {
                            chosen[rival] = NONE;
                            gainOfPeak[rival] = 0;
                        }
                        if (chosen[peak] != NONE) {
                            holder[chosen[peak]] = NONE;
                        }
                        chosen[peak] = feature[pair];
                        holder[feature[pair]] = peak;
                        gainOfPeak[peak] = gain[pair] - CROSSING;
                        total += more;
                    }
                }
            }
        }
        return total;
    }

    private static int bestBefore(int end, int[] tree, double[] total) {
        int best = NONE;
        for (int node = end; node > 0; node -= node & -node) {
            if (tree[node] != NONE && (best == NONE || total[tree[node]] > total[best])) {
                best = tree[node];
            }
        }
        return best;
    }

    /** The chance of each peak's choice, summed over all matchings that keep the order. */
    double[] chances(int[] chosen) {
        double[] forward = new double[pairs];
        double[] backward = new double[pairs];
        double all = sumChains(forward, true);
        sumChains(backward, false);
        double[] chances = new double[peakCount];
        for (int peak = 0; peak < peakCount; peak++) {
            double others = 0;
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                others +=
                        feature[pair] == chosen[peak] ? 0 : Math.exp(forward[pair] + backward[pair] - gain[pair] - all);
                chances[peak] +=
                        feature[pair] == chosen[peak] ? Math.exp(forward[pair] + backward[pair] - gain[pair] - all) : 0;
            }
            chances[peak] = Math.max(
                    unordered(peak, chosen[peak]), Math.min(1, chosen[peak] == NONE ? 1 - others : chances[peak]));
        }
        return chances;
    }

    /** The chance of a clear pair among the peak's own choices alone; 0 for any other. */
    private double unordered(int peak, int chosen) {
        double own = 0;
        double all = 1;
        for (int pair = start[peak]; pair < start[peak + 1] && !clear.isEmpty(); pair++) {
            double odds = Math.exp(gain[pair] - (feature[pair] == chosen ? CROSSING : 0));
            own += feature[pair] == chosen && clear.get(pair) ? odds : 0;
            all += odds;
        }
        return own / all;
    }

    private double sumChains(double[] ending, boolean forward) {
        double[] tree = new double[featureCount + 1];
        Arrays.fill(tree, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < peakCount; i++) {
            int peak = forward ? i : peakCount - 1 - i;
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                ending[pair] = gain[pair] + sumBefore(rank(pair, forward), tree);
            }
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                for (int node = rank(pair, forward) + 1; node <= featureCount; node += node & -node) {
                    tree[node] = logSum(tree[node], ending[pair]);
                }
            }
        }
        return sumBefore(featureCount, tree);
    }

    private int rank(int pair, boolean forward) {
        return forward ? feature[pair] : featureCount - 1 - feature[pair];
    }

    /** Includes the empty chain. */
    private static double sumBefore(int end, double[] tree) {
        double sum = 0;
        for (int node = end; node > 0; node -= node & -node) {
            sum = logSum(sum, tree[node]);
        }
        return sum;
    }

    private static double logSum(double a, double b) {
        double difference = Math.abs(a - b);
        return Math.max(a, b) + (difference < 30 ? Math.log(1 + Math.exp(-difference)) : 0);
    }
}
