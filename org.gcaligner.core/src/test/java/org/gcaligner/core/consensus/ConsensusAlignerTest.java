package org.gcaligner.core.consensus;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.testing.Studies;
import org.junit.Test;

/** Edge cases and invariants on arbitrary input. Accuracy is tested beside the simulator. */
public class ConsensusAlignerTest {
    @Test
    public void placesEveryPeakInOrderWhateverTheInput() {
        for (int seed = 0; seed < 200; seed++) {
            PeakTable peaks = Studies.random(seed);
            Alignment alignment = Aligner.consensus().align(peaks);
            Studies.assertCompleteAndOrdered(peaks, alignment);
            assertTrue(alignment.samples().stream()
                    .flatMap(sample -> sample.peaks().stream())
                    .allMatch(peak -> peak.confidence() >= 0 && peak.confidence() <= 1));
            if (!alignment.features().isEmpty()) {
                PeakTable later = Studies.random(seed + 1000);
                Studies.assertCompleteAndOrdered(
                        later,
                        Aligner.consensus()
                                .withReference(Reference.of(alignment))
                                .align(later));
            }
        }
    }

    @Test
    public void worksOnOneSampleAndOnSamplesWithOnePeakOrNone() {
        assertEquals(List.of("a5", "a7"), Studies.features(Aligner.consensus().align(Studies.of("a 5 7"))));
        assertEquals(
                List.of("a5 b5.01"), Studies.features(Aligner.consensus().align(Studies.of("a 5", "b 5.01", "c"))));
        assertEquals(
                List.of("a5 b5.01", "a7", "a9 b9.02"),
                Studies.features(Aligner.consensus().align(Studies.of("a 5 7 9", "b 5.01 9.02"))));
    }

    @Test
    public void respectsTheLargestShift() {
        PeakTable peaks = Studies.of("a 5 7.3 8 11 14.2", "b 5.2 7.5 8.2 11.2 14.4");
        assertEquals(5, Aligner.consensus().align(peaks).features().size());
        assertEquals(
                10,
                Aligner.consensus().withMaxShift(0.05).align(peaks).features().size());
    }

    @Test
    public void namesCompoundsFromAPlainTableAndKeepsTheRest() {
        Reference names = new Reference(
                List.of(
                        Feature.at("C21", 5, Axis.RT),
                        Feature.at("C22", 7, Axis.RT),
                        Feature.at("C23", 9, Axis.RT),
                        Feature.at("C24", 11, Axis.RT)),
                Axis.RT);
        PeakTable sample = Studies.of("a 5.1 6.2 7.11 11.12");
        Alignment grown = Aligner.consensus().withReference(names).align(sample);
        assertEquals(List.of("a5.1", "a6.2", "a7.11", "", "a11.12"), Studies.features(grown));
        assertEquals("C22", grown.features().get(2).name());
        assertEquals(Set.of(Feature.Flag.NEW), grown.features().get(1).flags());
        Alignment fixed =
                Aligner.consensus().withReference(names).withNewFeatures(false).align(sample);
        assertEquals(
                List.of("C21", "C22", "C23", "C24"),
                fixed.features().stream().map(Feature::name).toList());
        assertEquals(sample.samples(), fixed.peaks().samples());
        assertMentions(fixed.warnings(), "unassigned", "1 peak");
    }

    @Test
    public void needsIndicesForAReferenceOfIndices() {
        assertRefused(
                () -> Aligner.consensus()
                        .withReference(new Reference(List.of(Feature.at("x", 2100, Axis.RI)), Axis.RI))
                        .align(Studies.of("a 5")),
                "no column 'ri'");
    }
}
