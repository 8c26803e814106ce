package org.gcaligner.core.consensus.internal.matching;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class OrderedMatchTest {
    @Test
    public void agreesWithTryingEveryMatching() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[][] gains = Stream.generate(() -> random.doubles(4, -3, 3).toArray())
                    .limit(4)
                    .toArray(double[][]::new);
            OrderedMatch match = new OrderedMatch(4, 4);
            for (int peak = 0; peak < 4; peak++) {
                for (int feature = 0; feature < 4; feature++) {
                    match.offer(feature, gains[peak][feature], false);
                }
                match.endPeak(peak);
            }
            int[] chosen = new int[4];
            assertEquals(totals(gains, 0, 0).max().orElseThrow(), match.best(chosen), 1e-9);
            DoubleStream agreeing = chosen[0] < 0
                    ? totals(gains, 1, 0)
                    : totals(gains, 1, chosen[0] + 1).map(rest -> rest + gains[0][chosen[0]]);
            assertEquals(
                    agreeing.map(Math::exp).sum()
                            / totals(gains, 0, 0).map(Math::exp).sum(),
                    match.chances(chosen)[0],
                    1e-9);
        }
    }

    private static DoubleStream totals(double[][] gains, int peak, int firstFeature) {
        if (peak == gains.length) {
            return DoubleStream.of(0);
        }
        return DoubleStream.concat(
                totals(gains, peak + 1, firstFeature),
                IntStream.range(firstFeature, 4)
                        .boxed()
                        .flatMapToDouble(feature ->
                                totals(gains, peak + 1, feature + 1).map(rest -> rest + gains[peak][feature])));
    }
}
