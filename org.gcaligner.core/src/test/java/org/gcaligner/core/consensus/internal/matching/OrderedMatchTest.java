package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class OrderedMatchTest {
    /** Peak 0 would have feature 1 at odds of 3, and peak 1 feature 0 at odds of 20. */
    private static OrderedMatch crossed(boolean clear) {
        OrderedMatch match = new OrderedMatch(2, 2);
        match.offer(1, Math.log(clear ? 10 : 3), clear);
        match.endPeak(0);
        match.offer(0, Math.log(20), false);
        match.endPeak(1);
        return match;
    }

    @Test
    public void ofTwoCrossingPairsTheLikelierStays() {
        int[] chosen = new int[2];
        assertEquals(Math.log(20), crossed(false).best(chosen), 1e-12);
        assertArrayEquals(new int[] {-1, 0}, chosen);
        // The matchings weigh 1 (none), 3 and 20.
        assertArrayEquals(new double[] {21 / 24.0, 20 / 24.0}, crossed(false).chances(chosen), 1e-12);
    }

    @Test
    public void aClearPairMayCross() {
        int[] chosen = new int[2];
        crossed(true).best(chosen);
        assertArrayEquals(new int[] {1, 0}, chosen);
    }
}
