package org.gcaligner.benchmarks;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Contribution;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.testing.Refusals;
import org.junit.Test;

/** The expected values are those of vegan 2.6.4 for the same simulated matrices, with 4,999 permutations. */
public class ComparisonTest {
    /** Samples, distance; adonis2's F, R2, p and p within strata; betadisper's F and p; F of the first pair; the first principal coordinate's share; metaMDS's stress. */
    private static final String VEGAN = """
14 BRAY_CURTIS 1.72032532 0.23826147 0.035 0.037 3.52216445 0.0614 0.995582228 0.289189215 0.152400071
14 JACCARD 2.87040182 0.342922823 0.0008 0.0044 0.0798346355 0.9286 1.83565731 0.331188688 0.148261182
14 EUCLIDEAN 1.14529139 0.172346301 0.2992 0.2406 8.19279657 0.0108 0.585942082 0.329059596 0.133648839
35 BRAY_CURTIS 1.93808369 0.108042962 0.0046 0.0018 0.69976002 0.4968 2.60438499 0.214058203 0.228200343
35 JACCARD 1.24908396 0.0724145097 0.209 0.1842 0.162245741 0.855 1.27720841 0.202566588 0.229691379
35 EUCLIDEAN 2.12962426 0.117466541 0.031 0.0072 2.65019341 0.0772 2.6981524 0.429125019 0.123841721
120 BRAY_CURTIS 3.02360164 0.049145394 0.0002 0.0002 0.800174807 0.4606 4.02164985 0.159752436 0.267692478
120 JACCARD 0.588654286 0.0099622219 0.9272 0.926 1.14085385 0.3126 0.738009214 0.116678035 0.290321242
120 EUCLIDEAN 2.55604061 0.0418638448 0.0074 0.0022 0.584184762 0.5726 3.02739593 0.364801608 0.16980254
""";

    private static final int PERMUTATIONS = 4999;

    private static Comparison compare(Profiles profiles, Distance distance) {
        return new Comparison(profiles, new Comparison.Settings(distance, PERMUTATIONS, 1), Progress.NONE);
    }

    private static Profiles simulated(int samples, IntFunction<String> stratum) {
        Profiles all = CompareBenchmark.simulated(samples, 30, samples);
        return new Profiles(
                all.samples(),
                all.features(),
                IntStream.range(0, samples).mapToObj(all::row).toList(),
                all.groups(),
                IntStream.range(0, samples).mapToObj(stratum).toList());
    }

    /** Each sample is its name, its group and its values. A dash is no group. */
    private static Profiles of(String... samples) {
        List<String[]> rows =
                Arrays.stream(samples).map(sample -> sample.split(" ")).toList();
        return new Profiles(
                rows.stream().map(row -> row[0]).toList(),
                List.of("x", "y"),
                rows.stream()
                        .map(row -> Arrays.stream(row)
                                .skip(2)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toList(),
                rows.stream().map(row -> row[1].replace("-", "")).toList(),
                Collections.nCopies(samples.length, ""));
    }

    private static void assertWithinPermutationError(String what, double expected, double p) {
        assertEquals(what, expected, p, 4 * Math.sqrt(2 * expected * (1 - expected) / PERMUTATIONS));
    }

    @Test
    public void agreesWithVegan() {
        for (String line : VEGAN.lines().toList()) {
            String[] words = line.split(" ", -1);
            int samples = Integer.parseInt(words[0]);
            Distance distance = Distance.valueOf(words[1]);
            double[] vegan = Arrays.stream(words)
                    .skip(2)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Comparison comparison = compare(simulated(samples, i -> ""), distance);
            List<GroupTest> tests = comparison.tests(Progress.NONE);
            assertArrayEquals(
                    line,
                    new double[] {vegan[0], vegan[1], vegan[4], vegan[6], vegan[7]},
                    new double[] {
                        tests.get(0).f(),
                        tests.get(0).r2(),
                        tests.get(1).f(),
                        tests.get(2).f(),
                        comparison
                                .ordination(Ordination.Method.PCOA, Progress.NONE)
                                .explained(0)
                    },
                    1e-6);
            assertWithinPermutationError(line, vegan[2], tests.get(0).p());
            assertWithinPermutationError(
                    line,
                    vegan[3],
                    compare(simulated(samples, i -> "s" + i % 4), distance)
                            .tests(Progress.NONE)
                            .get(0)
                            .p());
            assertWithinPermutationError(line, vegan[5], tests.get(1).p());
            double stress =
                    comparison.ordination(Ordination.Method.NMDS, Progress.NONE).stress();
            assertTrue(line + ": " + stress, stress <= vegan[8] + 0.005);
        }
    }

    @Test
    public void contributionsAreSimpers() {
        List<Contribution> all =
                compare(simulated(35, i -> ""), Distance.BRAY_CURTIS).contributions(Progress.NONE);
        assertEquals(
                List.of("g0", "g1", "rt_0.000"),
                List.of(all.get(0).first(), all.get(0).second(), all.get(0).feature()));
        assertEquals(0.181265780498, all.get(0).share(), 1e-9);
        assertEquals(1, all.get(all.size() - 1).cumulative(), 1e-9);
    }

    @Test
    public void pairsAreAdjustedByHolmsMethod() {
        List<GroupTest> pairs = compare(simulated(35, i -> ""), Distance.BRAY_CURTIS).tests(Progress.NONE).stream()
                .skip(2)
                .sorted(Comparator.comparingDouble(GroupTest::unadjustedP))
                .toList();
        assertEquals(3 * pairs.get(0).unadjustedP(), pairs.get(0).p(), 1e-12);
        assertEquals(
                Math.max(pairs.get(0).p(), 2 * pairs.get(1).unadjustedP()),
                pairs.get(1).p(),
                1e-12);
    }

    @Test
    public void groupsThatDoNotDifferAreSeldomCalledDifferent() {
        long significant = IntStream.range(0, 200)
                .filter(seed -> {
                    Profiles all = CompareBenchmark.simulated(20, 10, seed);
                    List<String> groups = new ArrayList<>(all.groups());
                    Collections.shuffle(groups, new Random(seed));
                    Profiles shuffled = new Profiles(
                            all.samples(),
                            all.features(),
                            IntStream.range(0, 20).mapToObj(all::row).toList(),
                            groups,
                            Collections.nCopies(20, ""));
                    return new Comparison(
                                            shuffled,
                                            new Comparison.Settings(Distance.BRAY_CURTIS, 199, seed),
                                            Progress.NONE)
                                    .tests(Progress.NONE)
                                    .get(0)
                                    .p()
                            <= 0.05;
                })
                .count();
        assertTrue(significant + " of 200", significant >= 2 && significant <= 20);
    }

    @Test
    public void theNumberOfThreadsChangesNothing() throws InterruptedException, ExecutionException {
        Callable<List<Object>> work = () -> {
            Comparison comparison = compare(simulated(35, i -> ""), Distance.BRAY_CURTIS);
            return List.of(
                    comparison.tests(Progress.NONE),
                    comparison.ordination(Ordination.Method.NMDS, Progress.NONE).score(3, 1));
        };
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool five = new ForkJoinPool(5);
        assertEquals(one.submit(work).get(), five.submit(work).get());
        one.shutdown();
        five.shutdown();
    }

    private static void assertRefused(Profiles profiles, String... words) {
        Refusals.assertMentions(
                assertThrows(BadInputException.class, () -> compare(profiles, Distance.BRAY_CURTIS))
                        .getMessage(),
                words);
    }

    @Test
    public void refusesWhatHasNoAnswer() {
        assertRefused(of("a p 1 2", "empty p 0 NaN", "c q 3 1", "d q 2 1"), "no peak in empty");
        assertRefused(of("a p 1 2", "low p -1 3", "c q 3 1", "d q 2 1"), "negative values in low", "Euclidean");
        assertRefused(of("a p 1 2", "b p 2 3", "c p 3 1"), "1 group");
        assertRefused(of("a p 1 2", "b q 2 3", "c r 3 1"), "3 groups");
        assertRefused(of("a p 1 2", "b p 1 2", "c q 1 2"), "All samples are alike");
        assertRefused(simulated(14, i -> "s" + i % 7 / 3), "Each stratum holds one group");
        assertRefused(simulated(14, i -> i == 3 ? "" : "s"), "no stratum for S3");
    }

    @Test
    public void warnsOfMistypedGroupsAndMissingValues() {
        Comparison comparison = compare(of("a p 1 2", "b p 2 NaN", "c P 3 1", "d P 2 1"), Distance.BRAY_CURTIS);
        Refusals.assertMentions(
                String.join(" ", comparison.warnings()), "spell them alike", "count as absent compounds, in b");
    }

    @Test
    public void warnsOfWhatWeakensTheAnswer() {
        Comparison comparison = compare(
                of("a p 1 2", "b p 2 3", "c q 30 10", "d q 50 10", "e lone 1 1", "stray - 1 5"), Distance.BRAY_CURTIS);
        assertEquals(
                List.of("PERMANOVA", "dispersion", "p vs q"),
                comparison.tests(Progress.NONE).stream().map(GroupTest::name).toList());
        Refusals.assertMentions(
                String.join(" ", comparison.warnings()),
                "lack of a group: stray",
                "is in no pair: lone",
                "totals differ");
    }
}
