package org.gcaligner.core.classic;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class ClassicAlignerTest {
    @Test
    public void usesTheProgramsFirstConditionAndNotThePapers() {
        // d = 0.6 is below F - S = 1, as printed, but not below F - N = 0.4.
        assertEquals(
                "a5",
                Studies.features(Aligner.classic().align(Studies.of("a 5 6 20", "b 5.6 9 20")))
                        .get(0));
    }

    @Test
    public void marksTheFinalRowAndKeepsWhatTheOriginalDrops() {
        Alignment alignment = Aligner.classic().align(Studies.of("a 5 7 9 11", "b 5.01 11.01"));
        assertEquals(List.of("a5 b5.01", "a7 b11.01", "a9", "a11"), Studies.features(alignment));
        assertEquals(Set.of(Feature.Flag.UNALIGNED), alignment.features().get(1).flags());
        assertMentions(alignment.warnings(), Setting.LAST_PEAKS.toString());
    }

    @Test
    public void alignsTheLastPeaksWhenAsked() {
        Alignment alignment =
                Aligner.classic().withLastPeaksAligned(true).align(Studies.of("a 5 7 9 11", "b 5.01 11.01"));
        assertEquals(List.of("a5 b5.01", "a7", "a9", "a11 b11.01"), Studies.features(alignment));
        assertEquals(List.of(), alignment.warnings());
    }

    @Test
    public void neverDropsAPeak() {
        for (int seed = 0; seed < 300; seed++) {
            PeakTable peaks = Studies.random(seed);
            Studies.assertCompleteAndOrdered(
                    peaks,
                    Aligner.classic()
                            .withAlpha(0.125 * (1 + seed % 20))
                            .withLastPeaksAligned(seed % 2 == 0)
                            .align(peaks));
        }
    }

    @Test
    public void refusesAnAlphaThatIsNotPositive() {
        for (double alpha : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertRefused(() -> Aligner.classic().withAlpha(alpha), "Alpha", "above 0");
        }
    }

    @Test
    public void surveyShowsThatALargeAlphaSplits() {
        List<AlphaSurvey.Outcome> outcomes = AlphaSurvey.run(
                Aligner.classic(), Studies.of("a 5 6 7 8 9", "b 5 6.21 7 8 9", "c 5 6 7 8 9"), Axis.RT, Progress.NONE);
        assertEquals(
                List.of(0.125, 5, 0),
                List.of(
                        outcomes.get(0).alpha(),
                        outcomes.get(0).features(),
                        outcomes.get(0).splits()));
        assertEquals(
                List.of(4.0, 6, 1),
                List.of(
                        outcomes.get(6).alpha(),
                        outcomes.get(6).features(),
                        outcomes.get(6).splits()));
    }
}
