package org.gcaligner.core.deconvolution.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class AreaSharesTest {
    @Test
    public void sharesArePositiveAndAddUpWhateverTheSignals() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            double[] signals = random.doubles(1 + random.nextInt(5), 0, 4)
                    .map(decades -> Math.pow(10, decades))
                    .toArray();
            double[] cores = Arrays.stream(signals)
                    .map(signal -> signal * random.nextDouble(0.1, 1.5))
                    .toArray();
            double total = Arrays.stream(signals).sum() * random.nextDouble(0.05, 2);
            double[] shares = AreaShares.fittedToTotal(signals, cores, total);
            assertEquals(total, Arrays.stream(shares).sum(), 1e-9 * total);
            assertTrue(Arrays.stream(shares).allMatch(share -> share > 0));
        }
    }

    @Test
    public void anExcessComesOffTheTailsFirst() {
        assertArrayEquals(
                new double[] {90, 10},
                AreaShares.fittedToTotal(new double[] {100, 10}, new double[] {80, 10}, 100),
                1e-9);
    }
}
