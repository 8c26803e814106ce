package org.gcaligner.core.deconvolution.internal;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gcaligner.testing.SimulatedRun;
import org.junit.Test;

public class CurveFitTest {
    private static List<Compound> fitted(DoubleUnaryOperator firstCurve) {
        Mixture mixture = Mixtures.of(firstCurve, Mixtures.FIRST, Mixtures.SECOND);
        CurveFit fit = new CurveFit(mixture, 0);
        for (int round = 0; round < 8; round++) {
            fit.improve(false);
        }
        return mixture.compounds;
    }

    @Test
    public void apexesAndAreasFollowFromTheSpectra() {
        List<Compound> compounds = fitted(SimulatedRun.bell(60, 1));
        assertEquals(60, 60 * compounds.get(0).shapes[0].apex(), 0.05);
        assertEquals(62.4, 60 * compounds.get(1).shapes[0].apex(), 0.05);
        assertEquals(
                1e6, compounds.get(0).heights[0] * compounds.get(0).shapes[0].area(), 2e4);
        assertEquals(
                4e5, compounds.get(1).heights[0] * compounds.get(1).shapes[0].area(), 1e4);
    }

    @Test
    public void aSlowTailGoesIntoTheWings() {
        DoubleUnaryOperator tailing = SimulatedRun.twoParts(60, 1, 0.4, 8);
        Compound first = fitted(tailing).get(0);
        assertEquals(0, first.shapes[0].at(75 / 60.0), 1e-3);
        assertEquals(1, first.heights[0] * first.elution(0).at(75 / 60.0) / (1e6 * tailing.applyAsDouble(75)), 0.2);
    }
}
