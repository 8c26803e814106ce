package org.gcaligner.core.align;

import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class AlignmentTest {
    @Test
    public void flagsAFeatureWithTwoGroupsOfTimes() {
        Alignment alignment = Studies.alignedByMinute(
                "a 5.10 7.10 9.1",
                "b 5.11 7.11 9.11",
                "c 5.10 7.10 9.1",
                "d 5.11 7.50 9.11",
                "e 5.10 7.51 9.1",
                "f 5.11 7.50 9.11");
        assertEquals(
                List.of(Set.of(), Set.of(Feature.Flag.MERGED), Set.of()),
                alignment.features().stream().map(Feature::flags).toList());
    }

    @Test
    public void flagsCloseNeighboursThatNeverMeet() {
        Alignment alignment =
                Studies.alignedByMinute("a 2 5.99 9 12", "b 2 5.99 9 12", "c 2 6.01 9 12", "d 2 6.01 9 12");
        assertEquals(
                List.of(List.of(Feature.Flag.SPLIT, 1, 2)),
                alignment.suspects().stream()
                        .map(suspect -> List.of(suspect.flag(), suspect.feature(), suspect.partner()))
                        .toList());
    }

    @Test
    public void aMainCompoundThatIsLargerAndLaterInOneGroupLooksSplit() {
        assertEquals(
                1,
                Studies.alignedByMinute("a 2 4 5.6:10 9", "b 2 4 5.6:10 9", "c 2 4 6.4:50 9", "d 2 4 6.4:50 9")
                        .suspects()
                        .size());
        // Overload never makes a peak earlier.
        assertEquals(
                List.of(),
                Studies.alignedByMinute("a 2 4 5.6:50 9", "b 2 4 5.6:50 9", "c 2 4 6.4:10 9", "d 2 4 6.4:10 9")
                        .suspects());
    }

    @Test
    public void describesAFeature() {
        Feature feature = Studies.alignedByMinute("a 5.1:10", "b 5.3:1000", "c", "d")
                .features()
                .get(0);
        assertEquals(
                List.of(5.2, 0.1414, 2, 0.5, 100.0),
                List.of(feature.position(), feature.spread(), feature.samples(), feature.frequency(), feature.area()));
    }

    @Test
    public void refusesTwoPeaksOfASampleInOneFeature() {
        assertRefused(() -> Studies.alignedByMinute("a 5.1 5.2"), "'a' has two peaks", "5.1 and 5.2");
    }
}
