package org.gcaligner.core.review;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class DoubtsTest {
    /** A peak with the confidence 0.5 is in doubt; the others are sure. A feature is the tenth of a minute nearest to the time. */
    private static Alignment aligned(double doubted, String... samples) {
        return Alignment.tidied(
                Studies.of(samples).samples().stream()
                        .map(sample -> new AlignedSample(
                                sample.name(),
                                sample.peaks().stream()
                                        .map(peak -> new AlignedPeak(
                                                peak,
                                                (int) Math.round(10 * peak.rt()),
                                                peak.rt(),
                                                0,
                                                peak.rt() == doubted ? 0.5 : 1))
                                        .toList(),
                                List.of(),
                                false))
                        .toList(),
                Collections.nCopies(200, FeatureDraft.unnamed()),
                PeakColumns.TIME_AND_AREA,
                Axis.RT,
                List.of());
    }

    private static List<Doubt> of(Doubt.Kind kind, Alignment alignment) {
        return new Doubts(alignment)
                .all().stream().filter(doubt -> doubt.kind() == kind).toList();
    }

    @Test
    public void theAlternativeIsAFreeNeighbourAndNeverASwap() {
        Doubt free = of(Doubt.Kind.MOVE, aligned(5.04, "a 5.04 9", "b 5 5.1 9", "c 5 5.1 9"))
                .get(0);
        assertEquals(List.of(0, 1, false), List.of(free.feature(), free.other(), free.recommended()));
        Doubt held = of(Doubt.Kind.MOVE, aligned(5.04, "a 5.04 5.1 9", "b 5 5.1 5.2 9", "c 5 5.1 9"))
                .get(0);
        assertEquals(held.feature(), held.other());
    }

    @Test
    public void halvesOfLikeAreaAreRecommendedForMergingUntilTheUserDecides() {
        Alignment halves = aligned(0, "a 1 5:100 9 13", "b 1 5:110 9 13", "c 1 5.1:90 9 13", "d 1 5.1:100 9 13");
        assertEquals(
                4,
                AlignmentEditor.apply(halves, ReviewItem.recommended(halves))
                        .features()
                        .size());
        assertEquals(
                List.of(),
                ReviewItem.recommended(
                        aligned(0, "a 1 5:100 9 13", "b 1 5:110 9 13", "c 1 5.1:9 9 13", "d 1 5.1:10 9 13")));
        assertEquals(
                List.of(),
                ReviewItem.queue(AlignmentEditor.apply(
                        halves,
                        List.of(new Correction(
                                Correction.Action.ACCEPT_FEATURE, new PeakAddress("a", 5), null, "", "")))));
    }

    @Test
    public void theQueueDoesNotProposeUndoingACorrection() {
        Alignment split = AlignmentEditor.apply(
                aligned(0, "a 1 5 9 13", "b 1 5 9 13", "c 1 5.01 9 13", "d 1 5.01 9 13"),
                Stream.of("c", "d")
                        .map(sample ->
                                new Correction(Correction.Action.SPLIT, new PeakAddress(sample, 5.01), null, "own", ""))
                        .toList());
        assertFalse(split.suspects().isEmpty());
        assertEquals(List.of(), ReviewItem.queue(split));
    }
}
