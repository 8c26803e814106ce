package org.gcaligner.core.consensus.internal.matching;

/** The chance of each pair: the share of all matchings' weight that holds it, by the forward-backward algorithm. */
final class AllMatchings {
    /** The factor on the odds of a pair that breaks the order. It is mild, since only clear pairs may. */
    private static final double CROSSING = 0.6;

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
        gain = logTotal;
        if (!pairs.clear.isEmpty()) {
            admitCrossings(shares);
        }
        chances = new Chances(peakCount);
        for (int pair = 0; pair < pairs.count; pair++) {
            if (shares[pair] > LEAST_CHANCE) {
                chances.add(pairs.peak[pair], feature[pair], Math.min(shares[pair], 2 * (shares[pair] - LEAST_CHANCE)));
            }
        }
    }

    /**
     * Raises a clear pair to its chance whatever the order, c / (1 + c + rivals), with c its odds for crossing.
     * The rivals are the other pairs of its peak, and of its feature as far as those are clear or in order. They make way.
     */
    private void admitCrossings(double[] shares) {
        int[] peakOf = pairs.peak;
        double[] rivalry = new double[pairs.count];
        double[] ofPeak = new double[peakCount];
        double[] ofFeature = new double[pairs.featureCount];
        for (int pair = 0; pair < pairs.count; pair++) {
            ofPeak[peakOf[pair]] += odds[pair];
            rivalry[pair] = odds[pair] * (pairs.clear.get(pair) ? 1 : shares[pair]);
            ofFeature[feature[pair]] += rivalry[pair];
        }
        double[] raised = new double[pairs.count];
        double[] takenOfPeak = new double[peakCount];
        double[] takenOfFeature = new double[pairs.featureCount];
        pairs.clear.stream().forEach(pair -> {
            double crossing = odds[pair] * CROSSING;
            raised[pair] = crossing
                    / (1 + crossing + ofPeak[peakOf[pair]] - odds[pair] + ofFeature[feature[pair]] - rivalry[pair]);
            takenOfPeak[peakOf[pair]] += raised[pair];
            takenOfFeature[feature[pair]] += raised[pair];
        });
        for (int pair = 0; pair < pairs.count; pair++) {
            shares[pair] = raised[pair]
                    + shares[pair]
                            * Math.max(0, 1 - takenOfPeak[peakOf[pair]] - takenOfFeature[feature[pair]] + raised[pair]);
        }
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
