package org.gcaligner.core.compare;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.junit.Test;

public class DesignComparisonTest {
    private static final int STUDIES = 400;

    /** Sixteen animals of two kinds, each measured on three days. Animals differ by so much, and nothing else has an effect. */
    private static List<GroupTest> withoutEffect(long seed, String individual, double between) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[][] animals = Stream.generate(
                        () -> random.doubles(6).map(value -> between * value).toArray())
                .limit(16)
                .toArray(double[][]::new);
        Function<IntFunction<String>, List<String>> column =
                cell -> IntStream.range(0, 48).mapToObj(cell).toList();
        Profiles profiles = new Profiles(
                column.apply(i -> "S" + i),
                List.of("a", "b", "c", "d", "e", "f"),
                IntStream.range(0, 48)
                        .mapToObj(i -> Arrays.stream(animals[i / 3])
                                .map(own -> 1 + own + random.nextDouble())
                                .toArray())
                        .toList(),
                column.apply(i -> ""),
                column.apply(i -> ""));
        return new DesignComparison(
                        profiles,
                        new Design(Formula.parse("kind * day"), Design.By.TERMS, individual),
                        Map.of(
                                "kind",
                                column.apply(i -> i < 21 ? "x" : "y"),
                                "day",
                                column.apply(i -> "d" + i % 3),
                                "animal",
                                column.apply(i -> "A" + i / 3)),
                        new Comparison.Settings(Distance.BRAY_CURTIS, 99, seed),
                        Transform.NONE,
                        Progress.NONE)
                .tests(Progress.NONE);
    }

    private static double[] significant(String individual, double between) {
        List<List<GroupTest>> studies = IntStream.range(0, STUDIES)
                .mapToObj(seed -> withoutEffect(seed, individual, between))
                .toList();
        return IntStream.range(0, 3)
                .mapToDouble(term -> (double) studies.stream()
                                .filter(tests -> tests.get(term).p() <= 0.05)
                                .count()
                        / STUDIES)
                .toArray();
    }

    @Test
    public void oneStudyInTwentyIsSignificantByChance() {
        assertArrayEquals(new double[] {0.05, 0.05, 0.05}, significant("", 0), 0.025);
    }

    @Test
    public void soItIsWithRepeatedMeasuresOnceTheyAreNamed() {
        assertArrayEquals(new double[] {0.05, 0.05, 0.05}, significant("animal", 2), 0.025);
        assertTrue(significant("", 2)[0] > 0.4);
    }
}
