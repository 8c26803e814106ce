package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * The possible pairs of peak and feature, and the matchings that they form in elution order. A matching weighs the product of its pairs' odds.
 *
 * <p>The likeliest is the heaviest increasing subsequence: total(pair) = log odds(pair) + the best total among pairs with an earlier peak and an earlier feature. Clear pairs may then break the order. The
 * chance of a pair is the share of all matchings' weight that holds it, by the forward-backward algorithm.
 */
final class OrderedMatch {
    private static final int NONE = StudyPeaks.NO_FEATURE;

    /** The log odds against a peak that elutes out of order. */
    private static final double CROSSING = 1.5;

    /** Smaller chances are dropped, and those up to twice this fade in, so that none jumps. */
    private static final double LEAST_CHANCE = 0.03;

    private final int peakCount;
    private final int featureCount;
    /** The first pair of each peak, and one past the last. */
    private final int[] start;

    private int[] feature;
    private double[] odds;
    /** The pairs that may break the order. */
    private final BitSet clear = new BitSet();

    private int pairs;

    OrderedMatch(int peakCount, int featureCount) {
        this.peakCount = peakCount;
        this.featureCount = featureCount;
        start = new int[peakCount + 1];
        feature = new int[2 * peakCount + 1];
        odds = new double[feature.length];
    }

    /** Offers the current peak a feature, in ascending order, with the odds against leaving both unmatched. */
    void offer(int candidate, double pairOdds, boolean mayCross) {
        if (mayCross) {
            clear.set(pairs);
        }
        if (pairs == feature.length) {
            feature = Arrays.copyOf(feature, 2 * pairs);
            odds = Arrays.copyOf(odds, 2 * pairs);
        }
        feature[pairs] = candidate;
        odds[pairs++] = pairOdds;
    }

    void endPeak(int peak) {
        start[peak + 1] = pairs;
    }

    /** Each peak's feature in the likeliest matching, or NONE. */
    int[] best() {
        int[] chosen = new int[peakCount];
        double[] gain = new double[pairs];
        Arrays.setAll(gain, pair -> Math.log(odds[pair]));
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
        if (!clear.isEmpty()) {
            cross(chosen, gainOfPeak, gain);
        }
        return chosen;
    }

    /** Takes the clear pairs that gain more than those which they displace, whatever the order. */
    private void cross(int[] chosen, double[] gainOfPeak, double[] gain) {
        int[] holder = new int[featureCount];
        Arrays.fill(holder, NONE);
        IntStream.range(0, peakCount).filter(peak -> chosen[peak] != NONE).forEach(peak -> holder[chosen[peak]] = peak);
        for (boolean changed = true; changed; ) {
            changed = false;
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
                        changed = true;
                    }
                }
            }
        }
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

    /** The chances of the pairs, and the logarithm of all matchings' weight. */
    record Sum(Chances chances, double gain) {}

    Sum sum() {
        double[] before = new double[pairs];
        double[] after = new double[pairs];
        double[] logScale = new double[peakCount];
        double gain = sweep(before, logScale, true);
        sweep(after, logScale, false);
        double[] shares = new double[pairs];
        for (int peak = 0; peak < peakCount; peak++) {
            double scale = Math.exp(logScale[peak] - gain);
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                shares[pair] = before[pair] * odds[pair] * after[pair] * scale;
            }
        }
        if (!clear.isEmpty()) {
            gain += admitCrossings(shares);
        }
        int[] kept = new int[peakCount + 1];
        int[] features = new int[pairs];
        int count = 0;
        for (int peak = 0; peak < peakCount; peak++) {
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                double share = shares[pair];
                if (share > LEAST_CHANCE) {
                    features[count] = feature[pair];
                    shares[count++] = share < 2 * LEAST_CHANCE ? 2 * (share - LEAST_CHANCE) : share;
                }
            }
            kept[peak + 1] = count;
        }
        return new Sum(new Chances(kept, Arrays.copyOf(features, count), Arrays.copyOf(shares, count)), gain);
    }

    /** Raises a chosen clear pair to its chance among its peak's own choices, whatever the order, at the cost of its rivals. Returns the log odds gained. */
    private double admitCrossings(double[] shares) {
        int[] chosen = best();
        double[] leftOfFeature = new double[featureCount];
        Arrays.fill(leftOfFeature, 1);
        BitSet raised = new BitSet();
        double gained = 0;
        for (int peak = 0; peak < peakCount; peak++) {
            int own = Arrays.binarySearch(feature, start[peak], start[peak + 1], chosen[peak]);
            if (own < 0 || !clear.get(own)) {
                continue;
            }
            double crossing = odds[own] * Math.exp(-CROSSING);
            double all = 1 + crossing;
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                all += pair == own ? 0 : odds[pair];
            }
            if (crossing / all > shares[own]) {
                double left = (1 - crossing / all) / (1 - shares[own]);
                for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                    shares[pair] = pair == own ? crossing / all : left * shares[pair];
                }
                leftOfFeature[chosen[peak]] = left;
                raised.set(own);
                gained -= Math.log(Math.max(left, 1 / all));
            }
        }
        for (int pair = 0; pair < pairs; pair++) {
            shares[pair] *= raised.get(pair) ? 1 : leftOfFeature[feature[pair]];
        }
        return gained;
    }

    /**
     * Fills in, per pair, the weight of the matchings among the peaks and features that the sweep has passed. These are rescaled at each peak against overflow, and the logarithm of the scale is added to the
     * peak's. Returns the logarithm of the total.
     */
    private double sweep(double[] passed, double[] logScale, boolean forward) {
        // Only the sums from the lowest feature that any later peak asks for need to be kept up.
        int[] lowest = new int[peakCount + 1];
        lowest[peakCount] = featureCount;
        for (int i = peakCount - 1; i >= 0; i--) {
            int peak = forward ? i : peakCount - 1 - i;
            lowest[i] = start[peak] == start[peak + 1]
                    ? lowest[i + 1]
                    : Math.min(lowest[i + 1], rank(forward ? start[peak] : start[peak + 1] - 1, forward));
        }
        // Per feature, up to the top one: the weight of the matchings that end before it.
        double[] sums = new double[featureCount + 1];
        sums[0] = 1;
        int top = 0;
        double logTotal = 0;
        int step = forward ? 1 : -1;
        for (int i = 0; i < peakCount; i++) {
            int peak = forward ? i : peakCount - 1 - i;
            int first = forward ? start[peak] : start[peak + 1] - 1;
            int end = forward ? start[peak + 1] : start[peak] - 1;
            double total = 1;
            for (int pair = first; pair != end; pair += step) {
                for (; top <= rank(pair, forward); top++) {
                    sums[top + 1] = sums[top];
                }
                passed[pair] = sums[rank(pair, forward)];
                total += passed[pair] * odds[pair];
            }
            double added = 0;
            for (int j = lowest[i], pair = first; j <= top; j++) {
                sums[j] = (sums[j] + added) / total;
                if (pair != end && rank(pair, forward) == j) {
                    added += passed[pair] * odds[pair];
                    pair += step;
                }
            }
            logScale[peak] += logTotal;
            logTotal += Math.log(total);
        }
        return logTotal;
    }

    private int rank(int pair, boolean forward) {
        return forward ? feature[pair] : featureCount - 1 - feature[pair];
    }
}
