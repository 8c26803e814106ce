package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.TermFeatures;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.io.ComparedMatrix;
import org.gcaligner.io.Matrices;
import org.gcaligner.io.layout.ComparisonLayouts;
import org.gcaligner.io.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Tests whether groups of samples differ, by PERMANOVA, and lays them out by NMDS.")
final class CompareCommand extends Job {
    private enum Layout {
        TESTS,
        ORDINATION,
        DISTANCES,
        FEATURES
    }

    @Mixin
    private final TextOptions text = new TextOptions();

    @Parameters(
            paramLabel = "MATRIX",
            description = "A row per sample and a column per feature, as 'matrix' writes it.")
    private @Nullable Path matrix;

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            order = 1,
            description =
                    "The column of groups, in the matrix or in the metadata. With a model, it only colours the ordination.")
    private String group = "";

    @Option(
            names = "--model",
            paramLabel = "FORMULA",
            order = 1,
            description =
                    "Several terms, such as \"mass + colony * age\". Write treatment/colony if each treatment has its own colonies, and factor(x) for labels that are numbers.")
    private String model = "";

    @Option(
            names = "--by",
            paramLabel = "terms|margin",
            order = 1,
            description = "Test each term after those before it, or after all others. Default: terms.")
    private Design.By by = Design.By.TERMS;

    @Option(
            names = "--individual",
            paramLabel = "COLUMN",
            order = 1,
            description = "For repeated measures: the column that says whose measurement a sample is.")
    private String individual = "";

    @Option(
            names = "--transform",
            paramLabel = "none|sqrt|log1p|hellinger|wisconsin",
            order = 4,
            description = "Applied before the distances. Default: none.")
    private Transform transform = Transform.NONE;

    @Option(
            names = "--metadata",
            paramLabel = "FILE",
            order = 2,
            description = "A table with a row per sample. None of its columns is a feature.")
    private @Nullable Path metadata;

    @Option(
            names = "--layout",
            paramLabel = "tests|ordination|distances|features",
            order = 3,
            description = "Default: tests. Features have their part in each difference, and a test each.")
    private Layout layout = Layout.TESTS;

    @Option(
            names = "--distance",
            paramLabel = "bray-curtis|jaccard|euclidean",
            order = 4,
            description = "Default: Bray-Curtis. Jaccard goes by presence. Euclidean suits log-ratios.")
    private Distance distance = Comparison.Settings.DEFAULT.distance();

    @Option(names = "--ordination", paramLabel = "nmds|pcoa", order = 5, description = "Default: NMDS.")
    private Ordination.Method method = Ordination.Method.NMDS;

    @Option(
            names = "--strata",
            paramLabel = "COLUMN",
            order = 6,
            description = "Shuffle samples only within these, such as colonies or batches.")
    private String strata = "";

    @Option(
            names = "--permutations",
            paramLabel = "N",
            order = 7,
            description = "Default: 999. Where there are fewer ways to shuffle, all are tried.")
    private int permutations = Comparison.Settings.DEFAULT.permutations();

    @Option(names = "--seed", paramLabel = "N", order = 8, description = "Default: 1.")
    private long seed = Comparison.Settings.DEFAULT.seed();

    @Option(
            names = "--not-features",
            paramLabel = "COLUMN",
            order = 9,
            description =
                    "A numeric column of the matrix that is metadata. Repeat for each. Default: by names and values.")
    private List<String> notFeatures = new ArrayList<>();

    @Option(
            names = "--first-feature",
            paramLabel = "COLUMN",
            order = 9,
            description = "It and all numeric columns after it are the features, so that nothing is guessed.")
    private String firstFeature = "";

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 10,
            description = "Also write a page with the tests and the ordination.")
    private @Nullable Path report;

    @Override
    void work() {
        Comparison.Settings settings = new Comparison.Settings(distance, permutations, seed);
        List<String> summaries = new ArrayList<>();
        ComparedMatrix compared = new ComparedMatrix(
                new ComparedMatrix.Request(
                        new Matrices(
                                group,
                                strata,
                                Set.copyOf(notFeatures),
                                Set.of(),
                                new Matrices.Hints(firstFeature, Set.of(), Set.of())),
                        model,
                        by,
                        individual,
                        transform,
                        settings),
                text.grid(Objects.requireNonNull(matrix), this),
                Optional.ofNullable(metadata).map(file -> text.grid(file, this)),
                text.options(),
                summaries,
                warnings,
                progress("comparing"));
        Comparison comparison = compared.comparison();
        summaries.forEach(this::summarise);
        methods.add(compared.methods());
        List<GroupTest> tests =
                layout == Layout.TESTS || report != null ? compared.tests(progress("testing")) : List.of();
        List<TermFeatures> features =
                layout == Layout.FEATURES || report != null ? compared.features(progress("ranking")) : List.of();
        Optional<Ordination> ordination = layout == Layout.ORDINATION || report != null
                ? Optional.of(comparison.ordination(method, progress("ordinating")))
                : Optional.empty();
        result(
                switch (layout) {
                    case TESTS -> ComparisonLayouts.tests(tests);
                    case ORDINATION ->
                        ComparisonLayouts.ordination(comparison.profiles(), ordination.orElseThrow(), compared.group());
                    case DISTANCES -> ComparisonLayouts.distances(comparison);
                    case FEATURES -> ComparisonLayouts.features(features);
                });
        warnings.addAll(comparison.warnings());
        page(report, () -> Reports.comparison(comparison, tests, features, ordination.orElseThrow()));
    }
}
