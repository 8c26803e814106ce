package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Contribution;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.filter.SampleSelection;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.io.Grids;
import org.gcaligner.io.Matrices;
import org.gcaligner.io.Metadata;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;

/** How often the tutorial's chain, from traces to a test, finds a difference that is there and one that is not. */
final class WholeStudyBenchmark {
    private static final int STUDIES = 200;
    private static final int FIRST_SEED = 1000;

    /**
     * One study's conclusion.
     *
     * @param trueP that of the true amounts
     * @param heading how many of the planted compounds are among the four largest contributions
     * @param trueHeading the same for the true amounts
     */
    record Conclusion(double p, double trueP, long heading, long trueHeading, List<String> warnings) {}

    private WholeStudyBenchmark() {}

    /** With the settings that new nodes have, and the blanks named. The failed run is dropped by its flag, or left in. */
    static Conclusion conclude(WholeStudy study, boolean dropFlagged) {
        PeakTable peaks = TraceTables.table(
                study.traces().stream()
                        .map(Integrator.DEFAULT::integrate)
                        .map(TraceTables::sample)
                        .toList(),
                List.of());
        Refit refit = Refit.of(
                Aligner.consensus().align(peaks),
                (work, progress) -> study.traces().forEach(trace -> work.accept(trace, trace.name())),
                Progress.NONE);
        Alignment clean = FeatureFilter.KEEP_ALL
                .withBlanks(new Blanks(WholeStudy.BLANKS, "", Blanks.Treatment.REMOVE, Blanks.USUAL_RATIO))
                .withSamples(new SampleSelection(
                        List.of(), dropFlagged ? List.of("flag=few-peaks", "flag=faint") : List.of()))
                .apply(refit.alignment(), SampleMetadata.NONE)
                .alignment();
        SampleMetadata metadata = Metadata.read(Grids.parse("metadata", study.metadata()), clean, ReadOptions.DEFAULT);
        FeatureMatrix matrix = FeatureMatrix.of(clean, MatrixOptions.DEFAULT.withScale(MatrixOptions.Scale.RELATIVE));
        List<String> warnings = new ArrayList<>(clean.warnings());
        warnings.addAll(matrix.warnings());
        Comparison found = compare(new Matrices("group", "", Set.of(), Set.of())
                .read(
                        asText(FeatureLayouts.matrix(matrix, metadata)),
                        Optional.empty(),
                        ReadOptions.DEFAULT,
                        new ArrayList<>(),
                        warnings));
        Comparison truth = compare(trueProfiles(study, metadata));
        return new Conclusion(
                p(found),
                p(truth),
                heading(
                        found,
                        name -> study.planted().stream()
                                .anyMatch(c ->
                                        Math.abs(study.times()[c] + 0.06 - Double.parseDouble(name.split("_", -1)[1]))
                                                < 0.15)),
                heading(truth, name -> study.planted().contains(Integer.valueOf(name))),
                warnings);
    }

    /** As it would be read from a file. */
    static Grid asText(Table table) {
        return Grids.parse(
                "matrix",
                Stream.concat(
                                table.heading().stream(),
                                table.rows()
                                        .get()
                                        .map(row ->
                                                row.stream().map(Table::text).toList()))
                        .map(row -> String.join("\t", row) + "\n")
                        .collect(Collectors.joining()));
    }

    private static Profiles trueProfiles(WholeStudy study, SampleMetadata metadata) {
        List<String> samples = List.copyOf(study.amounts().keySet());
        return new Profiles(
                samples,
                IntStream.range(0, study.times().length)
                        .mapToObj(Integer::toString)
                        .toList(),
                study.amounts().values().stream()
                        .map(own -> Arrays.stream(own)
                                .map(amount -> amount / Arrays.stream(own).sum())
                                .toArray())
                        .toList(),
                samples.stream().map(sample -> metadata.value(sample, "group")).toList(),
                Collections.nCopies(samples.size(), ""));
    }

    private static Comparison compare(Profiles profiles) {
        return new Comparison(profiles, Comparison.Settings.DEFAULT, Progress.NONE);
    }

    private static double p(Comparison comparison) {
        return comparison.tests(Progress.NONE).get(0).p();
    }

    /** Four, since in relative amounts the largest compound falls as the planted ones rise. */
    private static long heading(Comparison comparison, Predicate<String> planted) {
        return comparison.contributions(Progress.NONE).stream()
                .limit(4)
                .map(Contribution::feature)
                .filter(planted)
                .count();
    }

    static void run() {
        Benchmarks.header(
                "Effect | Refused | % with p below 0.05 | From the true amounts | Planted among the first four contributions, of 3 | From the true amounts");
        for (double effect : new double[] {1, 1.4}) {
            List<Conclusion> all = IntStream.range(FIRST_SEED, FIRST_SEED + STUDIES)
                    .parallel()
                    .boxed()
                    .flatMap(seed -> {
                        try {
                            return Stream.of(conclude(WholeStudy.simulate(effect, seed), true));
                        } catch (BadInputException e) {
                            return Stream.empty();
                        }
                    })
                    .toList();
            Function<ToDoubleFunction<Conclusion>, Double> mean =
                    value -> all.stream().mapToDouble(value).average().orElse(Double.NaN);
            Benchmarks.row(
                    "%s | %d | %.1f | %.1f | %.2f | %.2f",
                    effect == 1 ? "none" : Text.number(effect) + " times",
                    STUDIES - all.size(),
                    mean.apply(own -> own.p < 0.05 ? 100 : 0),
                    mean.apply(own -> own.trueP < 0.05 ? 100 : 0),
                    mean.apply(Conclusion::heading),
                    mean.apply(Conclusion::trueHeading));
        }
    }
}
