package org.gcaligner.benchmarks;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Names and spectra as evidence. The real sets' labels come from the same hits and spectra, so hiding and shuffling are the honest tests. */
public class NamesAndSpectraTest {
    private static final StudyDesign HARD = StudyDesign.USUAL
            .with(Factor.COMPOUNDS, 60)
            .with(Factor.SAMPLES, 16)
            .with(Factor.NOISE, 0.02);

    private static LabelledStudy real(String name) {
        return IdentityBenchmark.annotated(SharedData.file(""), name);
    }

    private static List<List<Integer>> features(Alignment alignment) {
        return alignment.samples().stream()
                .map(sample -> sample.peaks().stream().map(AlignedPeak::feature).toList())
                .toList();
    }

    private static LabelledStudy named(LabelledStudy study) {
        return IdentityBenchmark.with("hit", study, compound -> compound.isEmpty() ? "" : "name of " + compound);
    }

    private static LabelledStudy withSpectra(LabelledStudy study) {
        Random noise = new Random(1);
        return IdentityBenchmark.with("spectrum", study, compound -> IdentityBenchmark.spectrum(compound, 30, noise));
    }

    @Test
    public void theAnswerIsStripped() {
        assertEquals(List.of("hit", "match"), real("biooil").peaks().columns().attributeNames());
        assertEquals(
                List.of(),
                AccuracyBenchmark.labelled(SharedData.file(""), "biooil")
                        .peaks()
                        .columns()
                        .attributeNames());
    }

    @Test
    public void hitsLeaveAtMostOnePercentMisaligned() {
        Map<String, Double> f1WithoutHits = Map.of("schiedea", 0.944, "rmbl", 0.941, "biooil", 0.922);
        f1WithoutHits.forEach((name, f1) -> {
            Score score = real(name).score(Aligner.consensus());
            assertTrue(
                    name + ": " + score, score.misaligned() <= Math.max(2, score.labelled() / 100) && score.f1() >= f1);
        });
    }

    @Test
    public void spectraLeaveAtMostTwelveMisaligned() {
        Score score = real("spikelite").score(Aligner.consensus());
        assertTrue(score.toString(), score.misaligned() <= 12 && score.f1() > 0.97);
    }

    @Test
    public void hiddenCompoundsLoseNothingAndShuffledNamesChangeNothing() {
        LabelledStudy study = real("schiedea");
        Alignment plain = Aligner.consensus().withNames(false).align(study.peaks());
        Set<String> hidden = IdentityBenchmark.half(study);
        assertTrue(IdentityBenchmark.hiding(hidden, study)
                        .score(Aligner.consensus())
                        .misaligned()
                <= Score.of(study.labelling(hidden), List.of(plain)).misaligned());
        Alignment shuffled =
                Aligner.consensus().align(IdentityBenchmark.shuffled(study).peaks());
        assertEquals(features(plain), features(shuffled));
        assertMentions(shuffled.warnings(), "names are not used");
    }

    @Test
    public void aLibraryOfThreeSamplesNamesTheOthers() {
        double percent = IdentityBenchmark.namedRightly(real("spikelite"), true);
        assertTrue(percent + "%", percent >= 95);
    }

    @Test
    public void bothHelpAloneAndAgainstAReferenceWhateverTheOrderOfSamples() {
        for (int seed = 0; seed < 2; seed++) {
            LabelledStudy plain = StudySimulator.simulate(HARD, seed);
            int before = plain.score(Aligner.consensus()).misaligned();
            for (LabelledStudy study : List.of(named(plain), withSpectra(plain))) {
                Alignment alignment = Aligner.consensus().align(study.peaks());
                assertTrue(Score.of(study, List.of(alignment)).misaligned() <= before / 2);
                assertTrue(study.scoreInTwoSteps().misaligned() <= before / 2);
                List<Sample> reversed = new ArrayList<>(study.peaks().samples());
                Collections.reverse(reversed);
                assertEquals(
                        alignment.features(),
                        Aligner.consensus()
                                .align(new PeakTable(reversed, study.peaks().columns(), List.of()))
                                .features());
            }
        }
    }

    @Test
    public void spectraThatAreAlikeOrAllNoiseDoNoHarm() {
        LabelledStudy plain = StudySimulator.simulate(HARD.with(Factor.NOISE, 0.008), 3);
        Score before = plain.score(Aligner.consensus());
        for (int classes : new int[] {1, 2, 4, 0}) {
            Random noise = new Random(1);
            Score score = IdentityBenchmark.with(
                            "spectrum",
                            plain,
                            compound -> IdentityBenchmark.spectrum(
                                    classes == 0 ? "" : "class " + Math.floorMod(compound.hashCode(), classes),
                                    30,
                                    noise))
                    .score(Aligner.consensus());
            assertTrue(
                    classes + " classes: " + score + " after " + before,
                    score.percent() <= before.percent() + 0.5 && score.f1() > before.f1() - 0.01);
        }
    }

    private static LabelledStudy series(
            int samples, IntBinaryOperator compound, ToDoubleBiFunction<Integer, Integer> time) {
        Random random = new Random(1);
        return new LabelledStudy(
                PeakTable.of(IntStream.range(0, samples)
                        .mapToObj(sample -> Sample.of(
                                "S" + sample,
                                IntStream.range(0, 15)
                                        .mapToObj(i -> Peak.of(
                                                time.applyAsDouble(sample, i) + 0.002 * random.nextGaussian(),
                                                1000 * Math.exp(0.1 * random.nextGaussian())))
                                        .toList()))
                        .toList()),
                IntStream.range(0, samples)
                        .mapToObj(sample -> IntStream.range(0, 15)
                                .mapToObj(i -> "c" + compound.applyAsInt(sample, i))
                                .toList())
                        .toList());
    }

    @Test
    public void clearSpectraOverrideTheOrderAndKeepCoelutingCompoundsApart() {
        LabelledStudy swapped = series(
                12,
                (sample, i) -> sample % 2 == 1 && (i == 6 || i == 7) ? 13 - i : i,
                (sample, i) -> 5 + i + 0.02 * i * i - (i == 7 ? 1.24 : 0));
        LabelledStudy coeluting =
                series(12, (sample, i) -> sample % 2 == 1 && i == 6 ? 99 : i, (sample, i) -> 5 + i + 0.02 * i * i);
        assertEquals(1, withSpectra(swapped).score(Aligner.consensus()).f1(), 0);
        assertEquals(1, withSpectra(coeluting).score(Aligner.consensus()).f1(), 0);
    }

    @Test
    public void namesSettleASeriesThatMovedByOneMember() {
        LabelledStudy study = named(series(12, (sample, i) -> i, (sample, i) -> 5 + 1.5 * (i + sample / 6)));
        Alignment alignment = Aligner.consensus().align(study.peaks());
        assertEquals(15, alignment.features().size());
        assertEquals(1, Score.of(study, List.of(alignment)).f1(), 0);
    }

    @Test
    public void isomersOfOneNameStayApart() {
        LabelledStudy groups = series(
                12,
                (sample, i) -> sample >= 6 && i == 6 ? 99 : i,
                (sample, i) -> 5 + i + 0.02 * i * i + (sample >= 6 && i == 6 ? 0.1 : 0));
        assertEquals(
                1,
                IdentityBenchmark.with(
                                "hit", groups, compound -> "name of " + (compound.equals("c99") ? "c6" : compound))
                        .score(Aligner.consensus())
                        .f1(),
                0);
    }
}
