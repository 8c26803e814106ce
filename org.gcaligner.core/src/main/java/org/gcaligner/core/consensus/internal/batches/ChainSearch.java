package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.internal.Stats;

/**
 * Recognises a sample among known landmarks, however its times are moved, stretched and bent.
 *
 * <p>Every pair of a sample's landmark and a known one keeps the likeliest chain of pairs that ends in it. A Kalman filter carries that chain's shift and stretch, and says where its next pair should lie.
 */
final class ChainSearch {
    /** The share of a sample's landmarks that is expected to match nothing. */
    private static final double UNMATCHED = 0.5;

    /** A chain may pass over so many landmarks, a fifth of a sample's. */
    private static final int MOST_SKIPPED = 12;

    /** A pair is sought within so many standard deviations of the prediction, which holds 98% of them. */
    private static final double GATE = 3.5;

    /** The share of landmarks whose size says nothing. It caps what size can hold against a pair. */
    private static final double ODD_SIZE_SHARE = 0.25;
    /** How much of the variance of sizes is left between two landmarks of one compound. */
    private static final double SIZE_VARIANCE_LEFT = 0.35;

    /**
     * How far a sample may lie from the scale that the search starts with. All are standard deviations but the reach.
     *
     * @param reach the largest shift, as a share of the known landmarks' range
     * @param shift likewise
     * @param bend how much the stretch changes across the chromatogram
     */
    private record Freedom(double reach, double shift, double stretch, double bend) {}

    private static final Freedom NEAR = new Freedom(0.05, 0.015, 0.01, 0.02);
    private static final Freedom FAR = new Freedom(Double.POSITIVE_INFINITY, 0.25, 0.13, 0.1);

    /** Odds from names, which have shown that they keep an order but not yet how far they can be trusted. */
    private static final double SAME_NAME = 10;

    /** Close to 1, since library hits often differ for one compound. */
    private static final double OTHER_NAME = 0.4;

    private final Landmarks known;
    private final double span;
    private final double variance;
    private final double sizeVariance;
    /** Per known landmark: its share against the density of all those around it. */
    private final double[] rarity;

    /** The spread is that of a landmark's time about the curve. */
    ChainSearch(Landmarks known, double spread) {
        this.known = known;
        variance = spread * spread;
        span = Math.max(known.span(), 100 * spread);
        sizeVariance = Math.max(0.1, Stats.orElse(Math.pow(Stats.spread(known.size()), 2), 1));
        rarity = new double[known.count()];
        double total = Arrays.stream(known.share()).sum();
        double reach = span * Math.max(0.04, 2 / total);
        for (int j = 0; j < rarity.length; j++) {
            double around = 0;
            int end = Stats.lowerBound(known.time(), known.time()[j] + reach);
            for (int k = Stats.lowerBound(known.time(), known.time()[j] - reach); k < end; k++) {
                around += known.share()[k];
            }
            rarity[j] = (1 - UNMATCHED) * known.share()[j] / Math.max(around / (2 * reach), 0.5 * total / span);
        }
    }

    /** Within ordinary drift of a scale. */
    Chain near(Landmarks sample, DoubleUnaryOperator scale) {
        return new Pairs(sample, scale, NEAR).best();
    }

    /** Anywhere that a new column or a changed flow could put it. */
    Chain far(Landmarks sample, DoubleUnaryOperator scale) {
        return new Pairs(sample, scale, FAR).best();
    }

    /** The best chain that ends in each pair. Odds are kept as they are, which spares a logarithm per step. */
    private final class Pairs {
        private final Landmarks sample;
        private final double[] time;
        /** Per landmark of the sample: its first partner, and the place of that pair in the arrays. */
        private final int[] firstPartner;

        private final int[] start;
        private final double[] fit;
        private final double[] odds;
        private final int[] previous;
        private final double[] place;
        private final double[] stretch;
        private final double[] placeVariance;
        private final double[] covariance;
        private final double[] stretchVariance;
        private final double bendRate;

        Pairs(Landmarks sample, DoubleUnaryOperator scale, Freedom freedom) {
            this.sample = sample;
            time = Arrays.stream(sample.time()).map(scale).toArray();
            bendRate = freedom.bend * freedom.bend / span;
            firstPartner = new int[time.length];
            start = new int[time.length + 1];
            for (int i = 0; i < time.length; i++) {
                double reach = Math.min(freedom.reach * span, span / 2 + Math.abs(time[i]) / 3);
                firstPartner[i] = Stats.lowerBound(known.time(), time[i] - reach);
                start[i + 1] = start[i] + Stats.lowerBound(known.time(), time[i] + reach) - firstPartner[i];
            }
            int pairs = start[time.length];
            fit = new double[pairs];
            odds = new double[pairs];
            previous = new int[pairs];
            place = new double[pairs];
            stretch = new double[pairs];
            placeVariance = new double[pairs];
            covariance = new double[pairs];
            stretchVariance = new double[pairs];
            for (int i = 0; i < time.length; i++) {
                open(i, freedom);
            }
            for (int i = 0; i < time.length; i++) {
                for (int pair = start[i]; pair < start[i + 1]; pair++) {
                    extend(i, pair);
                }
            }
        }

        /** A chain may begin at any pair. */
        private void open(int i, Freedom freedom) {
            double usualSize = Student.density(sample.size()[i], sizeVariance);
            double shiftVariance = Math.pow(freedom.shift * span, 2);
            for (int pair = start[i]; pair < start[i + 1]; pair++) {
                int j = partner(i, pair);
                double likeness =
                        Student.density(sample.size()[i] - known.size()[j], SIZE_VARIANCE_LEFT * sizeVariance);
                fit[pair] = rarity[j] * Stats.orElse(ODD_SIZE_SHARE + (1 - ODD_SIZE_SHARE) * likeness / usualSize, 1);
                if (!sample.name()[i].isEmpty() && !known.name()[j].isEmpty()) {
                    fit[pair] *= sample.name()[i].equals(known.name()[j]) ? SAME_NAME : OTHER_NAME;
                }
                odds[pair] = fit[pair] * Student.density(known.time()[j] - time[i], shiftVariance) / (i + 1);
                previous[pair] = -1;
                place[pair] = known.time()[j];
                stretch[pair] = 1;
                placeVariance[pair] = variance;
                stretchVariance[pair] = freedom.stretch * freedom.stretch;
            }
        }

        private int partner(int i, int pair) {
            return firstPartner[i] + pair - start[i];
        }

        private void extend(int i, int pair) {
            // Only a chain that has shown its worth is followed across a long gap.
            int skips = odds[pair] > 1 ? MOST_SKIPPED : previous[pair] < 0 ? 3 : 5;
            double carried = odds[pair];
            int j = partner(i, pair) + 1;
            for (int next = i + 1; next < time.length && next <= i + 1 + skips; next++, carried *= UNMATCHED) {
                double step = time[next] - time[i];
                double bend = bendRate * step;
                double expected = place[pair] + stretch[pair] * step;
                double shared = covariance[pair] + step * (stretchVariance[pair] + bend / 2);
                double unsure = placeVariance[pair]
                        + step
                                * (2 * covariance[pair]
                                        + step * (stretchVariance[pair] + bend / 3)
                                        + 4 * variance / span);
                double total = unsure + variance;
                double spread = Math.sqrt(total);
                double gate = GATE * spread;
                double highest = carried * Student.PEAK / spread;
                while (j < known.count() && (j < firstPartner[next] || known.time()[j] < expected - gate)) {
                    j++;
                }
                int target = start[next] + j - firstPartner[next];
                for (int k = j; target < start[next + 1] && known.time()[k] < expected + gate; k++, target++) {
                    if (highest * fit[target] <= odds[target]) {
                        continue;
                    }
                    double miss = known.time()[k] - expected;
                    double longer = carried * fit[target] * Student.density(miss, total);
                    if (longer > odds[target]) {
                        double doubt = unsure + variance * Math.max(1, miss * miss / total / 2);
                        odds[target] = longer;
                        previous[target] = pair;
                        place[target] = expected + unsure / doubt * miss;
                        stretch[target] = stretch[pair] + shared / doubt * miss;
                        placeVariance[target] = unsure * (1 - unsure / doubt);
                        covariance[target] = shared * (1 - unsure / doubt);
                        stretchVariance[target] = stretchVariance[pair] + bend - shared * shared / doubt;
                    }
                }
            }
        }

        Chain best() {
            int best = -1;
            for (int pair = 0; pair < odds.length; pair++) {
                best = best < 0 || odds[pair] > odds[best] ? pair : best;
            }
            return best < 0 || odds[best] == 0 ? Chain.NONE : endingIn(best);
        }

        private Chain endingIn(int last) {

            int[] pairs = IntStream.iterate(last, pair -> pair >= 0, pair -> previous[pair])
                    .sorted()
                    .toArray();
            int[] own = new int[pairs.length];
            int[] other = new int[pairs.length];
            int i = 0;
            for (int link = 0; link < pairs.length; link++) {
                while (start[i + 1] <= pairs[link]) {
                    i++;
                }
                own[link] = i;
                other[link] = partner(i, pairs[link]);
            }
            return new Chain(
                    own, other, Stats.pick(sample.time(), own), Stats.pick(known.time(), other), Math.log(odds[last]));
        }
    }
}
