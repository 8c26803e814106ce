package org.gcaligner.core.deconvolution.internal;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class ClusterShapeTest {
    private static final double WIDTH = 2.355;

    /** Six runs, in which the second compound has 10 to 60% of the first one's height. */
    private static List<ClusterShape.Piece> pieces(double secondShare) {
        Random random = new Random(1);
        double[] times = IntStream.range(-24, 32).mapToDouble(i -> i / 4.0).toArray();
        List<ClusterShape.Piece> pieces = new ArrayList<>();
        for (int run = 1; run <= 6; run++) {
            double second = secondShare * run;
            double[] signal = Arrays.stream(times)
                    .map(time -> Math.exp(-time * time / 2)
                            + second * Math.exp(-Math.pow(time - 2, 2) / 2)
                            + 0.002 * random.nextGaussian())
                    .toArray();
            pieces.add(new ClusterShape.Piece(times, signal, 0.002));
        }
        return pieces;
    }

    @Test
    public void aPairWithoutAValleyIsFoundFromItsChangingRatio() {
        ClusterShape shape =
                ClusterShape.learn(pieces(0.1), new double[] {0.3}, WIDTH).orElseThrow();
        assertEquals(2, shape.count());
        assertEquals(2, shape.apex(1) - shape.apex(0), 0.1);
        for (int run = 0; run < 6; run++) {
            assertEquals(0.1 * (run + 1) / (1 + 0.1 * (run + 1)), shape.share(run, 1), 0.02);
        }
    }

    @Test
    public void oneCompoundIsNotSplit() {
        assertEquals(Optional.empty(), ClusterShape.learn(pieces(0), new double[] {0}, WIDTH));
    }
}
