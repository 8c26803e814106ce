package org.gcaligner.core.consensus.internal.fit;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class VoteTest {
    /** Three samples of two peaks. */
    private static final int[] START = {0, 2, 4, 6};

    private static final int[] RIGHT = {0, 1, 0, 1, 0, 1};

    @Test
    public void numbersDoNotMatter() {
        assertEquals(0, Vote.moved(RIGHT, new int[] {5, 2, 5, 2, 5, 2}), 0);
        assertEquals(1.0 / 6, Vote.moved(RIGHT, new int[] {0, 1, 0, 1, 0, 2}), 1e-12);
    }

    @Test
    public void fitsThatEachErrOnceAreRightTogether() {
        List<int[]> fits =
                List.of(new int[] {2, 1, 0, 1, 0, 1}, new int[] {0, 1, 0, 2, 0, 1}, new int[] {1, 0, 1, 0, 2, 0});
        assertEquals(0, Vote.moved(RIGHT, Vote.of(fits, START).features()), 0);
        assertArrayEquals(new double[] {2 / 3.0, 1, 1, 2 / 3.0, 2 / 3.0, 1}, Vote.agreement(fits, RIGHT), 1e-12);
    }

    @Test
    public void noFeatureGetsTwoPeaksOfASample() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<int[]> fits = Stream.generate(() -> IntStream.range(0, 3)
                            .flatMap(sample -> random.ints(0, 4).distinct().limit(2))
                            .toArray())
                    .limit(5)
                    .toList();
            int[] voted = Vote.of(fits, START).features();
            assertTrue("Seed " + seed, voted[0] != voted[1] && voted[2] != voted[3] && voted[4] != voted[5]);
        }
    }
}
