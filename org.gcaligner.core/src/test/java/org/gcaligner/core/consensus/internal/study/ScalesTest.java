package org.gcaligner.core.consensus.internal.study;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.testing.Steps;
import org.junit.Test;

public class ScalesTest {
    @Test
    public void theYardsticksOfEvenPeaks() {
        Scales scales = Scales.of(
                List.of(Steps.sample(
                        0,
                        IntStream.rangeClosed(0, 100)
                                .mapToDouble(i -> 5 + 0.2 * i)
                                .toArray())),
                new Options(Double.POSITIVE_INFINITY, true, true, true));
        assertArrayEquals(
                new double[] {5, 20, 0.2, 0.8},
                new double[] {scales.from(), scales.span(), scales.gap(), scales.window()},
                1e-9);
    }

    @Test
    public void studentsDensityTwoSpreadsOut() {
        assertEquals(0.375 / Math.pow(2, 2.5), Student.density(2, 1), 1e-12);
    }
}
