package org.gcaligner.core.deconvolution.internal;

import static org.junit.Assert.assertArrayEquals;

import java.util.Arrays;
import org.gcaligner.testing.SimulatedRun;
import org.junit.Test;

public class MixtureTest {
    @Test
    public void spectraAreLearnedFromTheCurvesAlone() {
        Mixture mixture = Mixtures.of(SimulatedRun.bell(60, 1), new double[5], new double[5]);
        mixture.improve(12);
        assertArrayEquals(Mixtures.FIRST, Mixtures.shares(mixture.compounds.get(0)), 0.02);
        assertArrayEquals(Mixtures.SECOND, Mixtures.shares(mixture.compounds.get(1)), 0.02);
    }

    @Test
    public void aBlendOfTheNeighboursSpectrumIsTakenOut() {
        double[] blended = new double[5];
        Arrays.setAll(blended, m -> 0.7 * Mixtures.SECOND[m] + 0.3 * Mixtures.FIRST[m]);
        Mixture mixture = Mixtures.of(SimulatedRun.bell(60, 1), Mixtures.FIRST, blended);
        mixture.compounds.forEach(compound -> Arrays.fill(compound.certainty, 100));
        mixture.unblendSpectra();
        assertArrayEquals(Mixtures.SECOND, Mixtures.shares(mixture.compounds.get(1)), 1e-9);
    }

    @Test
    public void leastSquaresStopAtZero() {
        // Without the bound, the solution is 2000 and -1000.
        double[] values = new double[2];
        Mixture.descend(new double[][] {{2, 1}, {1, 2}}, new double[] {3000, 0}, values);
        assertArrayEquals(new double[] {1500, 0}, values, 1e-9);
    }
}
