package org.gcaligner.benchmarks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.gcaligner.testing.Refusals;
import org.junit.Test;

/** A few of the benchmark's studies, from traces to a conclusion. */
public class WholeStudyTest {
    @Test
    public void batchesBlanksAndBiomassMakeNoDifferenceWhereThereIsNone() {
        for (int seed = 0; seed < 4; seed++) {
            WholeStudyBenchmark.Conclusion conclusion =
                    WholeStudyBenchmark.conclude(WholeStudy.simulate(1, seed), true);
            assertEquals("Seed " + seed, conclusion.trueP(), conclusion.p(), 0.1);
        }
    }

    @Test
    public void plantedCompoundsAreFoundAndHeadTheContributions() {
        for (int seed = 0; seed < 3; seed++) {
            WholeStudyBenchmark.Conclusion conclusion =
                    WholeStudyBenchmark.conclude(WholeStudy.simulate(2, seed), true);
            assertTrue(conclusion.toString(), conclusion.p() < 0.05 && conclusion.heading() == 3);
        }
    }

    @Test
    public void theSolventOfSamplesAndBlanksIsOneFeature() {
        for (int seed : new int[] {7, 11}) {
            assertEquals(
                    26,
                    TraceBenchmark.aligned(WholeStudy.simulate(1, seed).traces())
                            .features()
                            .get(0)
                            .samples());
        }
    }

    @Test
    public void aFailedRunAndARemovedStandardAreNamed() {
        Refusals.assertMentions(
                WholeStudyBenchmark.conclude(WholeStudy.simulate(1, 0), false).warnings(),
                "like blanks or failed runs",
                "rt_14.5",
                "internal standard");
    }
}
