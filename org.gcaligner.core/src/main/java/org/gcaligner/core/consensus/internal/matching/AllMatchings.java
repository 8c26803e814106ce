package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** The chance of each pair: the share of all matchings' weight that holds it, by the forward-backward algorithm. */
final class AllMatchings {
    /** The log odds against a peak that elutes out of order. */
    private static final double CROSSING = 1.5;

    /** Smaller chances are dropped, and those up to twice this fade in, so that none jumps. */
    private static final double LEAST_CHANCE = 0.03;

    final Chances chances;
    /** The logarithm of all matchings' weight. */
    final double gain;

    private final Pairs pairs;
    private final int peakCount;
    private final int[] start;
    private final int[] feature;
    private final double[] odds;

    AllMatchings(Pairs pairs) {
        this.pairs = pairs;
        peakCount = pairs.peakCount;
        start = pairs.start;
        feature = pairs.feature;
        odds = pairs.odds;
        double[] before = new double[pairs.count];
        double[] after = new double[pairs.count];
        double[] logScale = new double[peakCount];
        double logTotal = pass(before, logScale, true);
        pass(after, logScale, false);
        double[] shares = new double[pairs.count];
        for (int peak = 0; peak < peakCount; peak++) {
            double scale = Math.exp(logScale[peak] - logTotal);
            for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
                shares[pair] = before[pair] * odds[pair] * after[pair] * scale;
            }
        }
        gain = logTotal + (pairs.clear.isEmpty() ? 0 : admitCrossings(shares));
        int[] kept = new int[peakCount + 1];
        int[] features = new int[pairs.count];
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
        chances = new Chances(kept, Arrays.copyOf(features, count), Arrays.copyOf(shares, count));
    }

    /** Raises a clear pair that beats its peak's and its feature's other pairs to its chance among its peak's own choices, whatever the order, at the cost of its rivals. Returns the log odds gained. */
    private double admitCrossings(double[] shares) {
        // A rival counts as far as the ordered matchings hold it.
        double[] bestOfFeature = new double[pairs.featureCount];
        for (int pair = 0; pair < pairs.count; pair++) {
            bestOfFeature[feature[pair]] = Math.max(bestOfFeature[feature[pair]], odds[pair] * shares[pair]);
        }
        double[] leftOfFeature = new double[pairs.featureCount];
        Arrays.fill(leftOfFeature, 1);
        BitSet raised = new BitSet();
        double gained = 0;
        int[] best = IntStream.range(0, peakCount).map(this::bestPair).toArray();
        for (int peak : Stats.order(Arrays.stream(best)
                .mapToDouble(pair -> pair < 0 ? 0 : -odds[pair])
                .toArray())) {
            int own = best[peak];
            if (own < 0 || !pairs.clear.get(own) || odds[own] < bestOfFeature[feature[own]]) {
                continue;
            }
            // A feature is given to one peak only.
            bestOfFeature[feature[own]] = Double.POSITIVE_INFINITY;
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
                leftOfFeature[feature[own]] = left;
                raised.set(own);
                gained -= Math.log(Math.max(left, 1 / all));
            }
        }
        for (int pair = 0; pair < pairs.count; pair++) {
            shares[pair] *= raised.get(pair) ? 1 : leftOfFeature[feature[pair]];
        }
        return gained;
    }

    private int bestPair(int peak) {
        int best = -1;
        for (int pair = start[peak]; pair < start[peak + 1]; pair++) {
            best = best < 0 || odds[pair] > odds[best] ? pair : best;
        }
        return best;
    }

    /**
     * Fills in, per pair, the weight of the matchings among the peaks and features that this pass has left behind. These are rescaled at each peak against overflow, and the logarithm of the scale is added to the
     * peak's. Returns the logarithm of the total.
     */
    private double pass(double[] passed, double[] logScale, boolean forward) {
        // Only the sums from the lowest feature that any later peak asks for need to be kept up.
        int[] lowest = new int[peakCount + 1];
        lowest[peakCount] = pairs.featureCount;
        for (int i = peakCount - 1; i >= 0; i--) {
            int peak = forward ? i : peakCount - 1 - i;
            lowest[i] = start[peak] == start[peak + 1]
                    ? lowest[i + 1]
                    : Math.min(lowest[i + 1], rank(forward ? start[peak] : start[peak + 1] - 1, forward));
        }
        // Per feature, up to the top one: the weight of the matchings that end before it.
        double[] sums = new double[pairs.featureCount + 1];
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
        return forward ? feature[pair] : pairs.featureCount - 1 - feature[pair];
    }
}
