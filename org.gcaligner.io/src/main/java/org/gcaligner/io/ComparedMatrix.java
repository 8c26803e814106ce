package org.gcaligner.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Design;
import org.gcaligner.core.compare.DesignComparison;
import org.gcaligner.core.compare.Formula;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.TermFeatures;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.table.Grid;
import org.jspecify.annotations.Nullable;

/** A matrix that is compared by one column of groups, or by a design. */
public final class ComparedMatrix {
    /**
     * What to compare by.
     *
     * @param model a formula, or empty to compare the groups alone
     * @param individual the column of repeated measures; may be empty
     */
    public record Request(
            Matrices matrices,
            String model,
            Design.By by,
            String individual,
            Transform transform,
            Comparison.Settings settings) {
        public Request {
            if (model.isBlank() && matrices.group().isEmpty()) {
                throw new BadSettingException("There is nothing to compare by. Give a column of groups "
                        + Setting.GROUP_COLUMN + " or a model " + Setting.MODEL + ".");
            }
        }

        /** Takes the tables' columns, since a slash within the name of one nests nothing. */
        Optional<Design> design(List<String> columns) {
            String formula = model;
            for (String column : columns) {
                if (column.contains("/") && !formula.contains("`" + column + "`")) {
                    formula = formula.replace(column, "`" + column + "`");
                }
            }
            return model.isBlank() && individual.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Design(
                            model.isBlank()
                                    ? new Formula(List.of(List.of(matrices.group())), Map.of(matrices.group(), true))
                                    : Formula.parse(formula),
                            by,
                            individual));
        }
    }

    private final Comparison comparison;
    private final @Nullable DesignComparison designed;
    private final String group;
    private final Request request;

    /** Adds what was taken for what to the summaries, and what is doubtful about the matrix to the warnings. */
    public ComparedMatrix(
            Request request,
            Grid matrix,
            Optional<Grid> metadata,
            ReadOptions options,
            List<String> summaries,
            List<String> warnings,
            Progress progress) {
        Optional<Design> design = request.design(Matrices.tables(matrix, metadata).stream()
                .flatMap(table -> table.names().stream())
                .distinct()
                .toList());
        List<String> columns = design.map(Design::columns).orElse(List.of());
        Map<String, List<String>> cells = Matrices.cells(columns, matrix, metadata, options);
        Profiles profiles = request.matrices.without(columns).read(matrix, metadata, options, summaries, warnings);
        designed = design.map(own ->
                        new DesignComparison(profiles, own, cells, request.settings, request.transform, progress))
                .orElse(null);
        comparison = designed == null
                ? new Comparison(profiles, request.settings, request.transform, progress)
                : designed.comparison();
        group = designed == null || !request.matrices.group().isEmpty()
                ? request.matrices.group()
                : designed.firstFactor().isEmpty() ? "group" : designed.firstFactor();
        comparison.addMetadata(request.matrices.otherColumns(matrix, metadata, comparison.profiles()));
        if (designed != null) {
            summaries.add(designed.summary());
        } else {
            comparison.checkMetadata();
        }
        if (!request.matrices.group().isEmpty()) {
            comparison.addMetadata(Map.of(group, comparison.profiles().groups()));
        }
        this.request = request;
    }

    /** What was done, for a methods section. */
    public String methods() {
        return Methods.comparison(request, comparison.profiles(), designed == null ? "" : designed.summary());
    }

    public Comparison comparison() {
        return comparison;
    }

    /** The column that the ordination's groups come from. */
    public String group() {
        return group;
    }

    public List<GroupTest> tests(Progress progress) {
        return designed == null ? comparison.tests(progress) : designed.tests(progress);
    }

    public List<TermFeatures> features(Progress progress) {
        return designed == null ? List.of(comparison.features(group, progress)) : designed.features(progress);
    }
}
