package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class PairsTest {
    /** Peak 0 would have feature 1 at odds of 3, and peak 1 feature 0 at odds of 20. */
    private static Pairs crossed(boolean clear) {
        Pairs match = new Pairs(2, 2);
        match.offer(1, clear ? 10 : 3, clear);
        match.endPeak();
        match.offer(0, 20, false);
        match.endPeak();
        return match;
    }

    private static int[] decided(Pairs pairs) {
        return Decision.of(pairs, new AllMatchings(pairs).chances);
    }

    @Test
    public void ofTwoCrossingPairsTheLikelierStays() {
        assertArrayEquals(new int[] {-1, 0}, decided(crossed(false)));
        // The matchings weigh 1 (none), 3 and 20.
        AllMatchings sum = new AllMatchings(crossed(false));
        assertEquals(Math.log(24), sum.gain, 1e-12);
        assertEquals(21 / 24.0, sum.chances.unmatched()[0], 1e-12);
        assertEquals(20 / 24.0, sum.chances.of(new int[] {-1, 0})[1], 1e-12);
    }

    @Test
    public void aClearPairMayCross() {
        assertArrayEquals(new int[] {1, 0}, decided(crossed(true)));
        double odds = 10 * 0.6;
        // What is left of the crossing keeps its chance in order, 10 of 31.
        assertEquals(
                (odds + 10 / 31.0) / (1 + odds),
                new AllMatchings(crossed(true)).chances.of(new int[] {1, 0})[0],
                1e-12);
    }

    @Test
    public void chancesAreThoseOfCountingEveryMatching() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double[][] odds = new double[5][6];
            Pairs match = new Pairs(5, 6);
            for (int peak = 0; peak < 5; peak++) {
                for (int feature = 0; feature < 6; feature++) {
                    if (random.nextInt(3) == 0) {
                        odds[peak][feature] = Math.exp(3 * random.nextGaussian());
                        match.offer(feature, odds[peak][feature], false);
                    }
                }
                match.endPeak();
            }
            double all = weight(odds, 0, 0);
            AllMatchings sum = new AllMatchings(match);
            assertEquals(Math.log(all), sum.gain, 1e-9);
            for (int feature = 0; feature < 6; feature++) {
                double own = odds[2][feature];
                odds[2][feature] = 0;
                double chance = 1 - weight(odds, 0, 0) / all;
                odds[2][feature] = own;
                // Slight chances fade out.
                assertEquals(
                        chance, sum.chances.of(new int[] {-1, -1, feature, -1, -1})[2], chance < 0.06 ? 0.03 : 1e-9);
            }
        }
    }

    /** Of all ordered matchings from this peak and feature on. */
    private static double weight(double[][] odds, int peak, int first) {
        return peak == odds.length
                ? 1
                : weight(odds, peak + 1, first)
                        + IntStream.range(first, odds[peak].length)
                                .mapToDouble(feature -> odds[peak][feature] * weight(odds, peak + 1, feature + 1))
                                .sum();
    }
}
