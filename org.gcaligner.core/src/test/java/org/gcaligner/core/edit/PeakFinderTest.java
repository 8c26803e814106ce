package org.gcaligner.core.edit;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class PeakFinderTest {
    private static final Alignment START = Studies.alignedByMinute("a 5.124:100 7:10", "b 5.12:50 7:10");

    private static Correction exclude(double rt, double area) {
        return new Correction(Correction.Action.EXCLUDE, new PeakAddress("a", rt, area), null, "", "row 1");
    }

    private static Alignment apply(double rt, double area) {
        return AlignmentEditor.apply(START, List.of(exclude(rt, area)));
    }

    @Test
    public void aNeighbourIsNotTakenForAPeakThatIsGone() {
        assertRefused(() -> apply(5.128, Double.NaN), "no peak", "the nearest is at 5.124");
        assertRefused(() -> apply(5.12, 7), "no peak", "with the area 100 for 7");
    }

    @Test
    public void aRoundedTimeOrAMovedApexIsTakenWithAWord() {
        assertMentions(
                apply(5.12, Double.NaN).warnings(), "at 5.12 min as the peak at 5.124", "exclude 59% of the area");
        assertMentions(apply(5.128, 103).warnings(), "as the peak at 5.124");
        assertFalse(apply(5.124, 3).warnings().toString().contains("very time"));
    }

    @Test
    public void staleAndClashingCorrectionsCanBeSkipped() {
        Alignment edited = AlignmentEditor.applySkippingStale(
                START,
                List.of(
                        exclude(6, Double.NaN),
                        new Correction(
                                Correction.Action.MOVE,
                                new PeakAddress("b", 7),
                                new PeakAddress("a", 5.124),
                                "",
                                "row 2"),
                        new Correction(Correction.Action.NAME, new PeakAddress("b", 7), null, "decane", "row 3")));
        assertEquals(Studies.features(START), Studies.features(edited));
        assertEquals("decane", edited.features().get(1).name());
        assertMentions(edited.warnings(), "Skipped a correction. row 1", "Skipped a correction. row 2");
    }
}
