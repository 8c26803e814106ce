package org.gcaligner.benchmarks;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class FusedPairsTest {
    @Test
    public void pairsArePartedInEveryRunAndLonePeaksStay() {
        for (double apart : new double[] {0.7, 1, 1.5}) {
            FusedPairs.Result result = new FusedPairs(apart, 1).refitted();
            assertTrue(apart + ": " + result, result.both() >= 0.9 && result.error() < 10 && result.moved() < 0.5);
        }
    }
}
