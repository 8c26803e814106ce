package org.gcaligner.benchmarks;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.testing.SharedData;
import org.gcaligner.testing.Studies;
import org.junit.Test;

/** What a mishap may cost, and what the aligner says about it. */
public class UntidyStudiesTest {
    private static final StudyDesign SMALL =
            StudyDesign.USUAL.with(Factor.COMPOUNDS, 60).with(Factor.SAMPLES, 16);

    private static Alignment align(LabelledStudy study) {
        return Aligner.consensus().align(study.peaks());
    }

    private static List<String> flagged(Alignment alignment, AlignedSample.Flag flag) {
        return alignment.sampleChecks().stream()
                .filter(check -> check.flags().contains(flag))
                .map(SampleCheck::sample)
                .toList();
    }

    private static List<String> names(PeakTable table) {
        return table.samples().stream().map(Sample::name).toList();
    }

    private static void assertMishapsCostAtMostOnePercent(LabelledStudy study, int draws) {
        for (Aligner aligner :
                List.of(Aligner.consensus(), Aligner.consensus().withReference(Reference.of(align(study))))) {
            double before = study.score(aligner).percent();
            for (Mishap mishap : Mishap.values()) {
                for (int seed = 0; seed < draws; seed++) {
                    Score after = mishap.befall(study, seed).score(aligner);
                    assertTrue(mishap + ", seed " + seed + ": " + after, after.percent() <= before + 1);
                }
            }
        }
    }

    @Test
    public void mishapsOnRealStudies() {
        for (String name : List.of("bombus-bimaculatus", "bombus-flavifrons", "honeybee", "earwig")) {
            assertMishapsCostAtMostOnePercent(
                    AccuracyBenchmark.labelled(SharedData.file(""), name), name.equals("earwig") ? 1 : 2);
        }
    }

    @Test
    public void mishapsOnASimulatedStudy() {
        assertMishapsCostAtMostOnePercent(StudySimulator.simulate(SMALL, 1), 1);
    }

    @Test
    public void aTidyStudyGetsNoWarning() {
        for (int seed = 0; seed < 3; seed++) {
            for (StudyDesign design : List.of(SMALL, SMALL.with(Factor.SAMPLES, 2), SMALL.with(Factor.STRAYS, 0.3))) {
                assertEquals(
                        List.of(), align(StudySimulator.simulate(design, seed)).warnings());
            }
        }
    }

    @Test
    public void anAlienRunIsNamedKeepsItsPeaksAndSteersNothing() {
        LabelledStudy study = StudySimulator.simulate(SMALL, 2);
        LabelledStudy disturbed = Mishap.ALIEN_RUN.befall(study, 0);
        Alignment alignment = align(disturbed);
        assertEquals(List.of(Mishap.ADDED), flagged(alignment, AlignedSample.Flag.POOR_FIT));
        assertMentions(alignment.warnings(), "Poor fit", Mishap.ADDED, "leave them out");
        Studies.assertCompleteAndOrdered(disturbed.peaks(), alignment);
        assertTrue(alignment.samples().get(16).peaks().stream().allMatch(peak -> peak.confidence() < 0.5));
        assertEquals(
                align(study).samples().get(0).peaks().stream()
                        .map(AlignedPeak::drift)
                        .toList(),
                alignment.samples().get(0).peaks().stream()
                        .map(AlignedPeak::drift)
                        .toList());
    }

    @Test
    public void anAbortedRunIsNamedAndABlankIsOnlyFlagged() {
        LabelledStudy study = StudySimulator.simulate(SMALL, 2);
        assertMentions(align(Mishap.ABORTED_RUN.befall(study, 0)).warnings(), "end long before", Mishap.ADDED);
        Alignment withBlank = align(Mishap.NEARLY_EMPTY_RUN.befall(study, 0));
        assertEquals(List.of(Mishap.ADDED), flagged(withBlank, AlignedSample.Flag.FEW_PEAKS));
        assertEquals(List.of(), withBlank.warnings());
    }

    @Test
    public void theSamplesInSecondsAreNamedEvenIfTheyAreMost() {
        LabelledStudy study = StudySimulator.simulate(SMALL, 2);
        for (int count : new int[] {1, 8, 15}) {
            LabelledStudy mixed =
                    study.retimed(IntStream.range(0, count).boxed().toList(), time -> 60 * time);
            Alignment alignment = align(mixed);
            assertEquals(names(study.part(0, count)), flagged(alignment, AlignedSample.Flag.OTHER_UNIT));
            assertMentions(alignment.warnings(), "another unit", "S1");
            assertTrue(Score.of(mixed, List.of(alignment)).percent() < 1);
            assertMentions(Aligner.classic().align(mixed.peaks()).warnings(), "another unit", "S1");
        }
    }

    @Test
    public void aNewColumnIsFoundAsABatch() {
        LabelledStudy study = StudySimulator.simulate(SMALL.with(Factor.DRIFT, 0.02), 3);
        Alignment alignment = align(study.retimed(List.of(1, 4, 5, 9, 12), time -> time - 1));
        assertEquals(List.of("S2", "S5", "S6", "S10", "S13"), flagged(alignment, AlignedSample.Flag.SHIFTED));
        assertMentions(alignment.warnings(), "large shift", "S2");
        for (SampleCheck check : alignment.sampleChecks()) {
            assertEquals(check.flags().isEmpty() ? 1 : 2, check.batch());
            assertEquals(check.flags().isEmpty() ? 0 : -1, check.shift(), 0.05);
            assertTrue(check.toString(), check.matched() > 0.85);
        }
    }

    @Test
    public void unrelatedStudiesAreNotForcedTogether() {
        for (int samples : new int[] {1, 3, 10}) {
            PeakTable first = StudySimulator.simulate(SMALL, 4).part(0, samples);
            PeakTable second = StudySimulator.simulate(SMALL, 5).part(samples > 8 ? 10 : 8, 8 + Math.min(8, samples));
            Alignment alignment = Aligner.consensus()
                    .align(PeakTable.of(Stream.concat(first.samples().stream(), second.samples().stream())
                            .toList()));
            assertMentions(alignment.warnings(), samples == 1 ? "Poor fit" : "Almost no feature");
            assertNoConfidentMix(alignment, samples);
        }
    }

    /** No feature holds sure peaks from both sides of the given sample. */
    private static void assertNoConfidentMix(Alignment alignment, int firstOfSecond) {
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            assertTrue(alignment.members(feature).stream()
                            .filter(member -> member.peak().confidence() > 0.5)
                            .map(member -> member.sample() < firstOfSecond)
                            .distinct()
                            .count()
                    < 2);
        }
    }

    @Test
    public void aHomologousSeriesMovedByOneMemberLeavesDoubt() {
        Random random = new Random(1);
        PeakTable ladders = PeakTable.of(IntStream.range(0, 12)
                .mapToObj(sample -> Sample.of(
                        "S" + sample,
                        IntStream.range(0, 15)
                                .mapToObj(member -> Peak.of(
                                        5 + 1.5 * (member + sample / 6) + 0.004 * random.nextGaussian(),
                                        1000 * Math.exp(0.1 * random.nextGaussian())))
                                .toList()))
                .toList());
        Alignment alignment = Aligner.consensus().align(ladders);
        assertMentions(alignment.warnings(), "homologous series");
        assertNoConfidentMix(alignment, 6);
    }

    @Test
    public void twoGroupsKeepTheirOwnCompounds() {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            double apart = seed < 5 ? 0.07 : 0.2;
            PeakTable groups = PeakTable.of(IntStream.range(0, 12)
                    .mapToObj(sample -> Sample.of(
                            "S" + sample,
                            IntStream.range(5, 16)
                                    .mapToObj(minute -> Peak.of(
                                            minute
                                                    + (minute == 10 && sample >= 6 ? apart : 0)
                                                    + 0.004 * random.nextGaussian(),
                                            1000 * minute * Math.exp(0.1 * random.nextGaussian())))
                                    .toList()))
                    .toList());
            assertEquals(12, Aligner.consensus().align(groups).features().size());
        }
        assertEquals(
                12,
                Aligner.consensus()
                        .align(PeakFiles.read(SharedData.file("field/align/group-specific.csv")))
                        .features()
                        .size());
    }

    @Test
    public void oneBumblebeesMainCompoundIsNotTheOthersTrace() {
        LabelledStudy both = AccuracyBenchmark.labelled(SharedData.file(""), "bombus-bimaculatus")
                .plus(AccuracyBenchmark.labelled(SharedData.file(""), "bombus-flavifrons"));
        Alignment alignment = align(both);
        assertTrue(Collections.disjoint(
                featuresOf("4:Hexadecenol acetate", both, alignment),
                featuresOf("3:Ethyl hexadecenoate", both, alignment)));
        assertEquals(featuresOf("16:Pentacosane", both, alignment), featuresOf("23:Pentacosane", both, alignment));
    }

    private static Set<Integer> featuresOf(String compound, LabelledStudy study, Alignment alignment) {
        return IntStream.range(0, study.compounds().size())
                .filter(sample -> study.compounds().get(sample).contains(compound))
                .mapToObj(sample -> alignment
                        .samples()
                        .get(sample)
                        .peaks()
                        .get(study.compounds().get(sample).indexOf(compound))
                        .feature())
                .collect(Collectors.toSet());
    }
}
