package org.gcaligner.core.consensus.internal.study;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class AreaPriorTest {
    private static final Student FEATURE = Student.withMoments(0, 2);

    @Test
    public void theUsualAreaSpeaksForAFeature() {
        // A variance of 2 is a scale of 1, whose density peaks at 0.375.
        assertEquals(0.01 + 0.99 * 0.375 / 0.125, AreaPrior.odds(FEATURE, 0, 0.125), 1e-12);
    }

    @Test
    public void anOddAreaSpeaksAgainstItOnlySoFar() {
        assertEquals(0.01, AreaPrior.odds(FEATURE, 100, 0.125), 1e-6);
        assertEquals(0.1, AreaPrior.roughOdds(FEATURE, 100, 0.125), 1e-6);
        assertEquals(1, AreaPrior.odds(FEATURE, Double.NaN, Double.NaN), 0);
    }
}
