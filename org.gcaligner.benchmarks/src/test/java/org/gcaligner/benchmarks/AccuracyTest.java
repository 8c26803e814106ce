package org.gcaligner.benchmarks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

public class AccuracyTest {
    /** The larger sets take seconds each. */
    private static final Map<String, Score> SCORES = new ConcurrentHashMap<>();

    private static final Map<String, Draws> DRAWS = new ConcurrentHashMap<>();

    private static Score score(String name) {
        return SCORES.computeIfAbsent(name, key -> labelled(key).score(Aligner.consensus()));
    }

    private static LabelledStudy labelled(String name) {
        return AccuracyBenchmark.labelled(SharedData.file(""), name);
    }

    private static void assertScore(String name, int mostMisaligned, double leastF1) {
        Score score = score(name);
        assertTrue(score.toString(), score.misaligned() <= mostMisaligned && score.f1() >= leastF1);
    }

    private static Draws draws(String name) {
        return DRAWS.computeIfAbsent(name, key -> Draws.of(labelled(key), Aligner.consensus(), Draws.USUAL));
    }

    private static void assertMean(String name, double mostMisaligned, double leastF1) {
        Draws draws = draws(name);
        assertTrue(
                draws.scores().toString(),
                draws.misaligned().getAverage() <= mostMisaligned
                        && draws.pooled().f1() >= leastF1);
    }

    private static void assertAtMost(double percent, StudyDesign design) {
        Score score = AccuracyBenchmark.score(design, Aligner.consensus(), 6);
        assertTrue(score.toString(), score.percent() <= percent);
    }

    @Test
    public void bimaculatus() {
        assertScore("bombus-bimaculatus", 4, 0.99);
    }

    /** docs/consensus.md goes through the five peaks. */
    @Test
    public void flavifronsGetsNoWorse() {
        assertMean("bombus-flavifrons", 5.2, 0.986);
    }

    @Test
    public void honeybee() {
        assertScore("honeybee", 3, 0.99);
    }

    @Test
    public void earwig() {
        assertScore("earwig", 6, 0.99);
    }

    @Test
    public void schiedea() {
        assertMean("schiedea", 160, 0.965);
    }

    @Test
    public void rmblWithItsOddRunGetsNoWorse() {
        assertMean("rmbl", 425, 0.943);
    }

    /** Its batches lie half a minute apart, and their compounds drift unlike each other. Unlinked, they give 250 errors. */
    @Test
    public void theBatchesOfAThirdOfSchiedeaAreLinkedInEveryDraw() {
        LabelledStudy whole = labelled("schiedea");
        Draws draws = Draws.of(
                new LabelledStudy(whole.part(0, 61), whole.compounds().subList(0, 61)),
                Aligner.consensus(),
                Draws.USUAL);
        assertTrue(draws.scores().toString(), draws.misaligned().getMax() <= 80);
    }

    @Test
    public void spikelite() {
        assertMean("spikelite", 27, 0.98);
    }

    @Test
    public void biooil() {
        assertScore("biooil", 8, 0.916);
    }

    @Test
    public void wrongPeaksRankBelowRightOnes() {
        assertTrue(Score.pooled(AccuracyBenchmark.LABELLED.stream()
                                .map(AccuracyTest::score)
                                .toList())
                        .ranking()
                >= 0.9);
    }

    @Test
    public void confidenceIsTheShareThatIsRight() {
        Score all = Score.pooled(
                AccuracyBenchmark.LABELLED.stream().map(AccuracyTest::score).toList());
        for (int band = 1; band < AccuracyBenchmark.BANDS.size(); band++) {
            Score.Band found = all.band(AccuracyBenchmark.BANDS.get(band - 1), AccuracyBenchmark.BANDS.get(band));
            // A band of few peaks cannot be judged to ten points.
            assertEquals(
                    found.toString(), found.stated(), found.right(), Math.max(0.1, 1.25 / Math.sqrt(found.peaks())));
        }
    }

    @Test
    public void slightNoiseMovesFewPeaks() {
        for (String name : AccuracyBenchmark.LABELLED) {
            assertTrue(name + " " + draws(name).moved(), draws(name).moved() <= 3);
        }
    }

    @Test
    public void aStretchedBatchFindsItsReference() {
        LabelledStudy whole = labelled("rmbl");
        LabelledStudy study =
                new LabelledStudy(whole.part(10, 34), whole.compounds().subList(10, 34));
        Aligner aligner = Aligner.consensus()
                .withReference(Reference.of(Aligner.consensus().align(whole.part(0, 90))));
        double undisturbed = study.score(aligner).percent();
        // A slight stretch is the harder, since the start of a run still fits where it lies.
        for (double stretch : new double[] {0.96, 1.035, 1.13}) {
            Score score = study.retimed(IntStream.range(0, 12).boxed().toList(), time -> stretch * time)
                    .score(aligner);
            assertTrue(stretch + ": " + score, score.percent() <= undisturbed + 2);
        }
    }

    @Test
    public void theScoreAgreesWithTheKnownErrorsOfGcaligner() {
        Map.of(
                        "bombus-bimaculatus",
                        31,
                        "bombus-flavifrons",
                        2,
                        "honeybee",
                        7,
                        "earwig",
                        3,
                        "schiedea",
                        3127,
                        "biooil",
                        4,
                        "spikelite",
                        223)
                .forEach((name, errors) -> assertEquals(
                        name,
                        (int) errors,
                        labelled(name).score(Aligner.classic().withAlpha(0.25)).misaligned()));
    }

    @Test
    public void aReferenceCostsAtMostOnePercentInATidyStudy() {
        for (String name : List.of("bombus-bimaculatus", "bombus-flavifrons", "honeybee", "earwig")) {
            assertTrue(
                    name,
                    labelled(name).scoreInTwoSteps().percent() <= score(name).percent() + 1);
        }
    }

    @Test
    public void aNewColumn() {
        assertAtMost(0.2, StudyDesign.USUAL.with(Factor.COLUMN_SHIFT, -1).with(Factor.COLUMN_STRETCH, 1.1));
    }

    @Test
    public void compoundsThatDriftUnlikeTheirNeighbours() {
        assertAtMost(1, StudyDesign.POLAR_IN_BATCHES);
    }

    @Test
    public void groupsWithCompoundsOfTheirOwn() {
        Score score =
                AccuracyBenchmark.score(StudyDesign.USUAL.with(Factor.OWN_COMPOUNDS, 0.07), Aligner.consensus(), 4);
        assertTrue(score.toString(), score.f1() > 0.995);
    }

    @Test
    public void driftWiderThanTheGapBetweenNeighbours() {
        assertAtMost(0.2, StudyDesign.USUAL);
    }

    @Test
    public void batchJumps() {
        assertAtMost(0.2, StudyDesign.USUAL.with(Factor.JUMP, 0.3));
    }

    @Test
    public void twoSpecies() {
        assertAtMost(0.5, StudyDesign.USUAL.with(Factor.SPECIES, 2));
    }

    @Test
    public void twoSamples() {
        assertAtMost(1, StudyDesign.USUAL.with(Factor.SAMPLES, 2));
    }

    @Test
    public void sparseBatchesWithStrongDrift() {
        assertAtMost(0.5, StudyDesign.SPARSE_FID);
    }

    /** Between the first and the last sample, a cluster of peaks drifts by more than its spacing. Untracked, 2% are misaligned. */
    @Test
    public void fifteenCompoundsAreTrackedAlongTheirDrift() {
        Score score =
                AccuracyBenchmark.score(StudyDesign.SPARSE_FID.with(Factor.COMPOUNDS, 15), Aligner.consensus(), 10);
        assertTrue(score.toString(), score.percent() <= 0.7);
    }

    @Test
    public void sparseSpeciesAreLinedUp() {
        assertAtMost(0.5, StudyDesign.SPARSE_FID.with(Factor.COMPOUNDS, 60).with(Factor.SPECIES, 2));
    }

    @Test
    public void simulatedErrorsAreAmongTheLeastConfident() {
        Score score = AccuracyBenchmark.score(StudyDesign.USUAL.with(Factor.NOISE, 0.01), Aligner.consensus(), 4);
        assertTrue(score.toString(), score.misaligned() > 10 && score.ranking() >= 0.95);
    }
}
