package org.gcaligner.core.consensus.internal.features;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class DensityPeaksTest {
    private static List<Members> found(SampleEstimates study, double weight, double width) {
        double[] weights = new double[study.peaks.time.length];
        Arrays.fill(weights, weight);
        return DensityPeaks.find(weights, width, study, Steps.PRIORS);
    }

    @Test
    public void eachMaximumIsAFeatureWithThePeaksWeights() {
        List<Members> found = found(Steps.study(3, sample -> new double[] {1, 1.1}), 0.5, 0.01);
        assertEquals(
                "[[0, 2, 4], [1, 3, 5]]",
                Arrays.deepToString(found.stream().map(members -> members.peaks).toArray()));
        assertEquals(1.5, found.get(0).size(), 1e-12);
    }

    @Test
    public void twoPeaksOfOneSampleUnderOneMaximumShareItsPlace() {
        List<Members> found = found(Steps.study(3, sample -> new double[] {1, 1.01}), 1, 0.1);
        assertEquals(1, found.size());
        assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5, 0.5, 0.5}, found.get(0).shares, 1e-3);
    }
}
