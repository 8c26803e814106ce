package org.gcaligner.io.layout;

import java.util.List;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.retention.LadderSearch;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** What a library says about features, and the ladder found in a standard run. */
public final class NamingLayouts {
    private NamingLayouts() {}

    public static Table identifications(List<Identification> identifications) {
        return Table.of(
                List.of(
                        Column.text(FeatureColumns.FEATURE),
                        Column.text(FeatureColumns.NAME),
                        Column.number("score"),
                        Column.number("index_difference"),
                        Column.text(FeatureColumns.RUNNER_UP),
                        Column.number("runner_up_score")),
                () -> identifications.stream()
                        .map(own -> Cells.row(
                                own.feature(),
                                own.name(),
                                own.score(),
                                own.indexDifference(),
                                own.runnerUp(),
                                own.runnerUpScore())));
    }

    /** As the Kovats step reads it. */
    public static Table ladder(List<LadderSearch.Standard> standards) {
        return Table.of(
                List.of(Column.text("sample"), Column.number("rt"), Column.integer("carbon"), Column.number("area")),
                () -> standards.stream()
                        .map(own -> Cells.row(
                                own.sample(),
                                own.peak().rt(),
                                own.carbons(),
                                own.peak().area())));
    }

    /** A text, with a row per line. */
    public static Table lines(List<String> lines) {
        return Table.of(List.of(Column.text("line")), () -> lines.stream().map(Cells::row));
    }
}
