package org.gcaligner.core.consensus.internal.drift;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class DriftPriorTest {
    @Test
    public void choleskySolvesAndInverts() {
        Cholesky factor = new Cholesky(new double[][] {{4, 2}, {2, 5}});
        assertArrayEquals(new double[] {1, 2}, factor.solve(new double[] {8, 12}), 1e-12);
        assertArrayEquals(new double[] {5 / 16.0, -2 / 16.0}, factor.inverse()[0], 1e-12);
        assertEquals(Math.log(16), factor.logDeterminant(), 1e-12);
    }

    @Test
    public void aStraightDriftIsFollowedThroughAnUnmatchedPeak() {
        double[] shifts = Steps.times(time -> 0.02 * time);
        double[] weights = Steps.times(time -> 1e4);
        double[] seen = shifts.clone();
        seen[7] = 0;
        weights[7] = 0;
        assertArrayEquals(
                shifts,
                DriftPrior.vague(Steps.PRIORS)
                        .fit(new Spline(Steps.times(time -> time), Steps.SCALES), seen, weights)
                        .drift(),
                0.01);
    }
}
