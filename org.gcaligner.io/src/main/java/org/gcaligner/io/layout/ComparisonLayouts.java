package org.gcaligner.io.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Contribution;
import org.gcaligner.core.compare.FeatureEffect;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.TermFeatures;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** The results of comparing groups. */
public final class ComparisonLayouts {
    private static final int DIGITS = 10;

    private ComparisonLayouts() {}

    private static double rounded(double value) {
        return Text.round(value, DIGITS);
    }

    public static Table tests(List<GroupTest> tests) {
        return Table.of(
                List.of(
                        Column.text("test"),
                        Column.number("F"),
                        Column.number("R2"),
                        Column.number("p"),
                        Column.integer("df"),
                        Column.integer("df_residual"),
                        Column.number("p_unadjusted")),
                () -> tests.stream()
                        .map(test -> Cells.row(
                                test.name(),
                                rounded(test.f()),
                                rounded(test.r2()),
                                rounded(test.p()),
                                test.groupFreedom(),
                                test.residualFreedom(),
                                rounded(test.unadjustedP()))));
    }

    /** The groups' column gets the given name. */
    public static Table ordination(Profiles profiles, Ordination ordination, String group) {
        boolean scaled = ordination.method() == Ordination.Method.NMDS;
        return Table.of(
                Cells.join(
                        List.of(Column.text("sample"), Column.text(group)),
                        scaled
                                ? Cells.numbers("NMDS1", "NMDS2", "stress")
                                : Cells.numbers("PCo1", "PCo2", "explained1", "explained2")),
                () -> IntStream.range(0, profiles.samples().size())
                        .mapToObj(i -> Cells.join(
                                Cells.row(
                                        profiles.samples().get(i),
                                        profiles.groups().get(i)),
                                Stream.concat(
                                                Stream.of(ordination.score(i, 0), ordination.score(i, 1)),
                                                scaled
                                                        ? Stream.of(ordination.stress())
                                                        : Stream.of(ordination.explained(0), ordination.explained(1)))
                                        .map(value -> Text.round(value, 7)))));
    }

    /** A row and a column per sample. */
    public static Table distances(Comparison comparison) {
        List<String> samples = comparison.profiles().samples();
        return Table.of(
                Cells.join(List.of(Column.text("sample")), samples.stream().map(Column::number)),
                () -> IntStream.range(0, samples.size())
                        .mapToObj(i -> Cells.join(
                                Cells.row(samples.get(i)),
                                IntStream.range(0, samples.size()).mapToObj(j -> rounded(comparison.distance(i, j))))));
    }

    /** The contributions, each with its feature's test. A term without pairs of groups has a row per feature, the clearest first. */
    public static Table features(List<TermFeatures> terms) {
        return Table.of(
                Cells.join(
                        contributions(List.of()).columns(),
                        Stream.concat(
                                Stream.of(Column.text("term")),
                                Stream.of("F", "effect", "p", "fdr").map(Column::number))),
                () -> terms.stream().flatMap(term -> {
                    Map<Object, FeatureEffect> tests = term.tests().stream()
                            .collect(Collectors.toMap(FeatureEffect::feature, test -> test, (first, second) -> first));
                    Stream<List<Object>> rows = term.contributions().isEmpty()
                            ? term.tests().stream()
                                    .filter(test -> !Double.isNaN(test.p()))
                                    .sorted(Comparator.comparingDouble(FeatureEffect::p)
                                            .thenComparingDouble(test -> -test.effect()))
                                    .map(test -> Cells.row(
                                            "", "", test.feature(), Double.NaN, Double.NaN, Double.NaN, Double.NaN))
                            : contributions(term.contributions()).rows().get();
                    return rows.map(row -> {
                        FeatureEffect test = Objects.requireNonNull(tests.get(row.get(2)));
                        return Cells.join(
                                row,
                                Cells.row(
                                        term.term(),
                                        rounded(test.f()),
                                        rounded(test.effect()),
                                        rounded(test.p()),
                                        rounded(test.fdr()))
                                        .stream());
                    });
                }));
    }

    public static Table contributions(List<Contribution> contributions) {
        return Table.of(
                Cells.join(
                        List.of(Column.text("first"), Column.text("second"), Column.text(FeatureColumns.FEATURE)),
                        Cells.numbers("share", "cumulative", "first_mean", "second_mean")),
                () -> contributions.stream()
                        .map(own -> Cells.row(
                                own.first(),
                                own.second(),
                                own.feature(),
                                rounded(own.share()),
                                rounded(own.cumulative()),
                                rounded(own.firstMean()),
                                rounded(own.secondMean()))));
    }
}
