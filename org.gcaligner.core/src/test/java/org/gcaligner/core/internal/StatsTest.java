package org.gcaligner.core.internal;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class StatsTest {
    @Test
    public void aQuantileIsWhatSortingGives() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double[] values = random.ints(1 + random.nextInt(40), 0, 2 + trial % 50)
                    .mapToDouble(value -> value == 1 ? Double.NaN : value)
                    .toArray();
            double[] sorted =
                    Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
            double share = random.nextInt(11) / 10.0;
            double rank = share * (sorted.length - 1);
            double expected = sorted.length == 0
                    ? Double.NaN
                    : sorted[(int) rank] + rank % 1 * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]);
            assertEquals(Arrays.toString(values), expected, Stats.quantile(values, share), 1e-12);
        }
    }
}
