package org.gcaligner.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.io.PeakFiles;

/** Misaligned peaks on the labelled sets, and on simulated studies as each difficulty grows. */
final class AccuracyBenchmark {
    static final List<String> LABELLED = List.of(
            "bombus-bimaculatus", "bombus-flavifrons", "honeybee", "earwig", "schiedea", "rmbl", "biooil", "spikelite");

    static final List<Double> BANDS = List.of(0.0, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1);
    private static final int STUDIES = 10;

    /** Seeds below this were looked at while the aligner was developed. */
    private static final int FIRST_SEED = 1000;

    private static final Aligner CLASSIC = Aligner.classic().withAlpha(0.25);

    private AccuracyBenchmark() {}

    static LabelledStudy labelled(Path data, String name) {
        return LabelledStudy.of(PeakFiles.read(data.resolve("labelled/" + name + ".tsv")));
    }

    static void real(Path data) {
        Benchmarks.header(
                "Set | Labelled peaks | Misaligned | Range | F1 | % of all peaks moved | Classic, alpha 0.25");
        List<Score> all = new ArrayList<>();
        for (String name : LABELLED) {
            LabelledStudy study = labelled(data, name);
            Draws draws = Draws.of(study, Aligner.consensus(), Draws.USUAL);
            all.add(draws.pooled());
            Benchmarks.row(
                    "%s | %d | %.1f | %d-%d | %.4f | %.1f | %d",
                    name,
                    draws.scores().get(0).labelled(),
                    draws.misaligned().getAverage(),
                    draws.misaligned().getMin(),
                    draws.misaligned().getMax(),
                    draws.pooled().f1(),
                    draws.moved(),
                    study.score(CLASSIC).misaligned());
        }
        Score total = Score.pooled(all);
        Benchmarks.header("Confidence | Peaks per draw | % stated | % right");
        for (int band = 1; band < BANDS.size(); band++) {
            Score.Band found = total.band(BANDS.get(band - 1), BANDS.get(band));
            Benchmarks.row(
                    "from %.1f | %d | %.0f | %.0f",
                    BANDS.get(band - 1), found.peaks() / Draws.USUAL, 100 * found.stated(), 100 * found.right());
        }
        Benchmarks.row("ranking | | | %.2f", total.ranking());
    }

    /** The errors that each mishap adds, as the mean and the most of a few draws, alone and against the undisturbed study as the reference. */
    static void mishaps(Path data) {
        Benchmarks.header("Set | Aligned | 1% of the labelled peaks | "
                + Arrays.stream(Mishap.values())
                        .map(mishap -> mishap.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .collect(Collectors.joining(" | ")));
        for (String name : LABELLED) {
            LabelledStudy study = labelled(data, name);
            if (study.peaks().samples().size() >= 10) {
                Alignment undisturbed = Aligner.consensus().align(study.peaks());
                mishapRow(name + " | alone", study, Aligner.consensus());
                mishapRow(
                        name + " | to a reference",
                        study,
                        Aligner.consensus().withReference(Reference.of(undisturbed)));
            }
        }
    }

    private static void mishapRow(String label, LabelledStudy study, Aligner aligner) {
        Score before = study.score(aligner);
        Benchmarks.row(
                "%s | %d | %s",
                label,
                before.labelled() / 100,
                Arrays.stream(Mishap.values())
                        .map(mishap -> IntStream.range(FIRST_SEED, FIRST_SEED + Draws.USUAL)
                                .map(seed -> mishap.befall(study, seed)
                                                .score(aligner)
                                                .misaligned()
                                        - before.misaligned())
                                .summaryStatistics())
                        .map(added -> Math.round(added.getAverage()) + ", " + added.getMax())
                        .collect(Collectors.joining(" | ")));
    }

    static void simulated() {
        Benchmarks.header("Study | Consensus, % misaligned | F1 | Ranking | Classic, % misaligned");
        List<Score> all = new ArrayList<>(List.of(row("usual", StudyDesign.USUAL)));
        Map<Factor, List<Double>> steps = new EnumMap<>(Map.of(
                Factor.DRIFT,
                List.of(0.0, 0.3, 0.6),
                Factor.JUMP,
                List.of(0.1, 0.3),
                Factor.OVERLOAD,
                List.of(0.15, 0.3),
                Factor.MISSING,
                List.of(0.4, 0.7),
                Factor.STRAYS,
                List.of(0.1, 0.3),
                Factor.COELUTION,
                List.of(0.1, 0.3),
                Factor.NOISE,
                List.of(0.008, 0.016),
                Factor.SPECIES,
                List.of(2.0),
                Factor.SAMPLES,
                List.of(2.0, 5.0)));
        steps.putAll(Map.of(
                Factor.OWN_COMPOUNDS, List.of(0.07, 0.2),
                Factor.COLUMN_SHIFT, List.of(-1.0, 3.0),
                Factor.COLUMN_STRETCH, List.of(0.85, 1.2),
                Factor.ALIEN_RUN, List.of(1.0)));
        steps.forEach((factor, values) -> values.forEach(value -> all.add(row(
                factor.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + Text.number(value),
                StudyDesign.USUAL.with(factor, value)))));
        all.add(row("polar 0.15, jump 0.3", StudyDesign.POLAR_IN_BATCHES));
        all.add(row("sparse FID", StudyDesign.SPARSE_FID));
        all.add(row("sparse FID, 15 compounds", StudyDesign.SPARSE_FID.with(Factor.COMPOUNDS, 15)));
        all.add(row(
                "sparse FID, two species",
                StudyDesign.SPARSE_FID.with(Factor.COMPOUNDS, 60).with(Factor.SPECIES, 2)));
        Score total = Score.pooled(all);
        Benchmarks.row("all | %.2f | %.4f | %.2f | ", total.percent(), total.f1(), total.ranking());
    }

    static Score score(StudyDesign design, Aligner aligner, int studies) {
        return Score.pooled(IntStream.range(FIRST_SEED, FIRST_SEED + studies)
                .mapToObj(seed -> StudySimulator.simulate(design, seed).score(aligner))
                .toList());
    }

    private static Score row(String label, StudyDesign design) {
        Score score = score(design, Aligner.consensus(), STUDIES);
        Benchmarks.row(
                "%s | %.2f | %.4f | %.2f | %.1f",
                label,
                score.percent(),
                score.f1(),
                score.ranking(),
                score(design, CLASSIC, STUDIES).percent());
        return score;
    }
}
