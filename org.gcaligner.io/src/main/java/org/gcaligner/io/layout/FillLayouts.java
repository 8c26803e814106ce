package org.gcaligner.io.layout;

import java.util.List;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** What the gap filler did not find. */
public final class FillLayouts {
    private FillLayouts() {}

    public static Table limits(List<GapFiller.Absence> absences) {
        return Table.of(
                List.of(
                        Column.text("sample"),
                        Column.text(FeatureColumns.FEATURE),
                        Column.number("rt"),
                        Column.number("detection_limit")),
                () -> absences.stream().map(own -> Cells.row(own.sample(), own.feature(), own.rt(), own.limit())));
    }
}
