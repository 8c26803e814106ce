package org.gcaligner.core.consensus.internal.drift;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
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

    @Test
    public void twoBatchesAreOneMode() {
        SampleEstimates study = Steps.study(8, sample -> Steps.times(time -> time));
        Spline spline = new Spline(Steps.times(time -> time), Steps.SCALES);
        List<DriftCurve> curves = IntStream.range(0, 8)
                .mapToObj(sample -> DriftPrior.vague(Steps.PRIORS)
                        .fit(spline, Steps.times(time -> sample < 4 ? -0.1 : 0.1), Steps.times(time -> 1e4)))
                .toList();

        Modes modes = ModeSearch.find(curves, study.peaks, Steps.PRIORS);
        assertEquals(1, modes.count());
        assertEquals(-1, modes.of(0)[0] * modes.of(7)[0], 1e-9);
    }
}
