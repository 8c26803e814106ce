package org.gcaligner.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.TermFeatures;

/** What the comparison's page shows. */
final class ComparisonData {
    /** The features that make up this share of a difference are listed. */
    private static final double SHOWN_SHARE = 0.7;

    private static final int MOST_CONTRIBUTIONS = 2000;
    /** The values of the clearest features are embedded, up to so many in all. */
    private static final int MOST_VALUES = 200_000;

    private ComparisonData() {}

    static Map<String, Object> of(
            Comparison comparison, List<GroupTest> tests, List<TermFeatures> terms, Ordination ordination) {
        Profiles profiles = comparison.profiles();
        int samples = profiles.samples().size();
        return Map.of(
                "warnings",
                comparison.warnings(),
                "samples",
                profiles.samples(),
                "factors",
                factors(comparison, terms),
                "stress",
                ordination.stress(),
                "explained",
                List.of(ordination.explained(0), ordination.explained(1)),
                "scores",
                IntStream.range(0, 2)
                        .mapToObj(axis -> IntStream.range(0, samples)
                                .mapToDouble(i -> ordination.score(i, axis))
                                .toArray())
                        .toList(),
                "tests",
                tests.stream()
                        .map(test -> List.of(
                                test.name(),
                                test.f(),
                                test.r2(),
                                test.p(),
                                test.groupFreedom() + ", " + test.residualFreedom()))
                        .toList(),
                "contributions",
                terms.stream()
                        .flatMap(term -> term.contributions().stream())
                        .filter(own -> own.cumulative() - own.share() < SHOWN_SHARE)
                        .limit(MOST_CONTRIBUTIONS)
                        .map(own -> List.of(
                                own.first() + " vs " + own.second(),
                                own.feature(),
                                own.share(),
                                own.firstMean(),
                                own.secondMean()))
                        .toList(),
                "terms",
                terms.stream()
                        .map(term -> Map.of(
                                "name",
                                term.term(),
                                "levels",
                                term.levels(),
                                "tests",
                                term.tests().stream()
                                        .map(test -> List.of(test.feature(), test.effect(), test.p(), test.fdr()))
                                        .toList()))
                        .toList(),
                "values",
                values(profiles, terms));
    }

    /** The columns to show the samples by, each with its name. Those that were tested come first. */
    private static List<List<Object>> factors(Comparison comparison, List<TermFeatures> terms) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (TermFeatures term : terms) {
            if (comparison.metadata().containsKey(term.term()) || !term.term().matches(".*(:| between ).*")) {
                columns.put(term.term().isEmpty() ? "group" : term.term(), term.levels());
            }
        }
        comparison.metadata().forEach(columns::putIfAbsent);
        if (columns.isEmpty()) {
            columns.put("group", comparison.profiles().groups());
        }
        return columns.entrySet().stream()
                .map(column -> List.of(column.getKey(), column.getValue()))
                .toList();
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** Per feature; empty for those that there is no room for. */
    private static List<double[]> values(Profiles profiles, List<TermFeatures> terms) {
        List<double[]> rows = IntStream.range(0, profiles.samples().size())
                .mapToObj(profiles::originalRow)
                .toList();
        double[] effects = IntStream.range(0, profiles.features().size())
                .mapToDouble(feature -> -terms.stream()
                        .filter(term -> !term.tests().isEmpty())
                        .mapToDouble(term -> orZero(term.tests().get(feature).effect()))
                        .max()
                        .orElse(0))
                .toArray();
        List<double[]> values = new ArrayList<>(Collections.nCopies(effects.length, new double[0]));
        IntStream.range(0, effects.length)
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> effects[feature]))
                .limit(MOST_VALUES / rows.size())
                .forEach(feature -> values.set(
                        feature,
                        rows.stream()
                                .mapToDouble(row -> Text.round(orZero(row[feature]), 4))
                                .toArray()));
        return values;
    }
}
