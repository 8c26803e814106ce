package org.gcaligner.io.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.io.internal.cells.FeatureColumns;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** The tables that go with amounts and classes. */
public final class AmountLayouts {
    private static final int DIGITS = 10;

    private AmountLayouts() {}

    public static Table calibrations(List<CalibrationLine> lines) {
        return Table.of(
                Cells.join(
                        List.of(Column.text(FeatureColumns.FEATURE), Column.integer("points")),
                        Cells.numbers("intercept", "slope", "R2", "from", "to", "detection_limit")),
                () -> lines.stream()
                        .map(line -> Cells.join(
                                Cells.row(line.feature(), line.points().size()),
                                Stream.of(
                                                line.intercept(),
                                                line.slope(),
                                                line.r2(),
                                                line.from(),
                                                line.to(),
                                                line.detectionLimit())
                                        .map(value -> Text.round(value, DIGITS)))));
    }

    /** A row per feature, with its mean share of a sample in percent. */
    public static Table classes(Alignment alignment, Compounds compounds, Map<String, Double> shares) {
        return Table.of(
                Cells.join(
                        List.of(Column.text(FeatureColumns.FEATURE), Column.text(Compounds.CLASS)),
                        Stream.concat(
                                Compounds.DERIVED.stream().skip(1).map(Column::text),
                                Stream.of(Column.text("from"), Column.number("share")))),
                () -> IntStream.range(0, alignment.features().size()).mapToObj(feature -> {
                    String name = alignment.features().get(feature).name();
                    List<String> values = Compounds.DERIVED.stream()
                            .map(column -> compounds.value(feature, column))
                            .toList();
                    return Cells.row(
                            name,
                            values.get(0).isEmpty() ? Compounds.UNCLASSIFIED : values.get(0),
                            values.get(1),
                            values.get(2),
                            values.get(3),
                            compounds.isListed(feature)
                                    ? "table"
                                    : values.get(1).isEmpty() ? "" : "name",
                            Text.round(100 * shares.getOrDefault(name, Double.NaN), 4));
                }));
    }
}
