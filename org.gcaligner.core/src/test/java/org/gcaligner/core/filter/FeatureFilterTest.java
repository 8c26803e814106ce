package org.gcaligner.core.filter;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class FeatureFilterTest {
    private static final Alignment START = Studies.alignedByMinute(
            "a 1:9000 5:100 7:1000 9:5", "b 5:10 7:1000 9:5", "c 7:1000 11:2", "blank 5:40", "wash");
    private static final SampleMetadata GROUPS = new SampleMetadata(
            List.of(new Attribute("kind", false)),
            Map.of(
                    "a",
                    List.of("x"),
                    "b",
                    List.of("x"),
                    "c",
                    List.of("y"),
                    "blank",
                    List.of("none"),
                    "wash",
                    List.of("none")));

    private static List<String> removed(FeatureFilter filter) {
        return filter.apply(START, GROUPS).removed().stream()
                .map(removal -> removal.feature().name() + ": " + removal.reason())
                .toList();
    }

    @Test
    public void removesWhatABlankHoldsAndTheBlankItself() {
        FeatureFilter filter =
                FeatureFilter.KEEP_ALL.withBlanks(new Blanks(List.of("none"), "kind", Blanks.Treatment.REMOVE));
        assertEquals(List.of("m5: in blank blank"), removed(filter));
        assertEquals(3, filter.apply(START, GROUPS).alignment().samples().size());
    }

    @Test
    public void subtractsTheMeanOverAllBlanks() {
        Alignment left = FeatureFilter.KEEP_ALL
                .withBlanks(new Blanks(List.of("blank", "wash"), "", Blanks.Treatment.SUBTRACT))
                .apply(START, SampleMetadata.NONE)
                .alignment();
        assertEquals(
                List.of(80.0),
                left.members(1).stream()
                        .map(member -> member.peak().peak().area())
                        .toList());
        assertMentions(left.warnings(), "left nothing of 1 peak");
    }

    @Test
    public void takesRelativeAmountsAfterTheWindow() {
        assertEquals(
                List.of("m1: outside the time window", "m11: never above 0.3% of a sample"),
                removed(FeatureFilter.KEEP_ALL.withWindow(2, 20).withLeastPercent(0.3)));
    }

    @Test
    public void countsSamplesOverallOrInAnyGroup() {
        assertEquals(
                List.of("m1: in only 1 sample", "m11: in only 1 sample"),
                removed(FeatureFilter.KEEP_ALL.withOccurrence(new Occurrence(2, 0, ""))));
        assertEquals(
                List.of("m1: in only 1 sample, too few in every kind"),
                removed(FeatureFilter.KEEP_ALL.withOccurrence(new Occurrence(1, 1, "kind"))));
    }

    @Test
    public void refusesWhatItCannotFind() {
        assertRefused(
                () -> removed(
                        FeatureFilter.KEEP_ALL.withBlanks(new Blanks(List.of("blnk"), "", Blanks.Treatment.REMOVE))),
                "'blnk'");
        assertRefused(() -> removed(FeatureFilter.KEEP_ALL.withOccurrence(new Occurrence(1, 0, "sex"))), "'sex'");
        assertRefused(() -> FeatureFilter.KEEP_ALL.withWindow(9, 2), "time window");
    }

    private static final Alignment WITH_STANDARD = Studies.alignedByMinute(
            "a 3:900 5:1000 7:50", "b 3:1100 5:1000 7:30", "c 5:1000", "blank 3:20 5:1000 7:20");

    private static FeatureFilter byRatio(Blanks.Treatment treatment) {
        return FeatureFilter.KEEP_ALL.withBlanks(new Blanks(List.of("blank"), "", treatment, 5));
    }

    private static List<Double> areas(Alignment alignment, int sample) {
        return alignment.samples().get(sample).peaks().stream()
                .map(peak -> peak.peak().area())
                .toList();
    }

    @Test
    public void theRatioGoesByTheSamplesThatHoldAFeatureAndSuggestsAStandard() {
        FilterResult result = byRatio(Blanks.Treatment.REMOVE).apply(WITH_STANDARD, SampleMetadata.NONE);
        assertEquals(
                List.of("only 1 times the blanks' level", "only 2 times the blanks' level"),
                result.removed().stream().map(FilterResult.Removal::reason).toList());
        assertMentions(
                result.alignment().warnings(),
                "blanks included: m5. If one is your internal standard",
                "removed 2 features, with 61% of the area: m5 (59%), m7 (1.6%)");
    }

    @Test
    public void aKeptFeatureEscapesEveryRuleAndTheMatrixSaysWhatThatDoes() {
        Alignment left = byRatio(Blanks.Treatment.SUBTRACT)
                .withKeptFeatures(List.of("5.01"))
                .withWindow(0, 4)
                .withLeastPercent(40)
                .apply(WITH_STANDARD, SampleMetadata.NONE)
                .alignment();
        assertEquals(List.of(880.0, 1000.0), areas(left, 0));
        assertMentions(
                FeatureMatrix.of(left, MatrixOptions.DEFAULT.withScale(MatrixOptions.Scale.RELATIVE))
                        .warnings(),
                "kept although the blanks have them",
                "m5");
        assertRefused(
                () -> FeatureFilter.KEEP_ALL.withKeptFeatures(List.of("6")).apply(WITH_STANDARD, SampleMetadata.NONE),
                "No feature matches '6'");
    }

    @Test
    public void filledPeaksOfABlankRemoveNothing() {
        List<AlignedSample> samples = new ArrayList<>(WITH_STANDARD.samples());
        samples.set(
                3,
                samples.get(3)
                        .withPeaks(samples.get(3).peaks().stream()
                                .map(peak -> peak.feature() == 0
                                        ? new AlignedPeak(peak.peak(), 0, 3, 0, Double.NaN, AlignedPeak.Origin.FILLED)
                                        : peak)
                                .toList()));
        Alignment filled = Alignment.of(samples, WITH_STANDARD.drafts(), WITH_STANDARD.columns(), Axis.RT, List.of());
        assertEquals(
                List.of(900.0),
                areas(
                        FeatureFilter.KEEP_ALL
                                .withBlanks(new Blanks(List.of("blank"), "", Blanks.Treatment.REMOVE))
                                .apply(filled, SampleMetadata.NONE)
                                .alignment(),
                        0));
    }

    @Test
    public void blanksServeEvenWhenOtherSamplesAreKept() {
        FilterResult result = FeatureFilter.KEEP_ALL
                .withBlanks(new Blanks(List.of("blank"), "", Blanks.Treatment.REMOVE))
                .withSamples(new SampleSelection(List.of("kind=x"), List.of("b")))
                .apply(START, GROUPS);
        assertEquals(List.of(9000.0, 1000.0, 5.0), areas(result.alignment(), 0));
        assertEquals(1, result.alignment().samples().size());
        assertMentions(result.account(), "Dropped 3 samples");
    }

    @Test
    public void whatIsRemovedAndWhatStaysMakeTheWhole() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Alignment all = Studies.alignedByMinute(Stream.of("a", "b", "c", "blank")
                    .map(name -> name
                            + IntStream.range(1, 12)
                                    .filter(any -> random.nextInt(4) > 0)
                                    .mapToObj(minute -> " " + minute + ":" + (1 + random.nextInt(1 << minute)))
                                    .collect(Collectors.joining()))
                    .toArray(String[]::new));
            FilterResult result = byRatio(Blanks.Treatment.REMOVE)
                    .withWindow(2, 10)
                    .withLeastPercent(1)
                    .withOccurrence(new Occurrence(2, 0, ""))
                    .apply(all, SampleMetadata.NONE);
            double whole =
                    AreaAccount.total(all) - AreaAccount.total(all.samples().get(3));
            assertEquals(
                    1,
                    AreaAccount.total(result.alignment()) / whole
                            + result.removed().stream()
                                    .mapToDouble(FilterResult.Removal::share)
                                    .sum(),
                    0.005);
        }
    }
}
