package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.internal.peaks.tables.TitleLines;
import org.gcaligner.io.table.Grid;

/** PerkinElmer TotalChrom's delimited report (.TX0): a header of two rows, and rules of dashes round the peaks. */
public final class TotalChrom implements Format {
    @Override
    public String name() {
        return "TotalChrom";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        Grid grid = source.grid();
        return IntStream.range(0, Math.min(200, grid.height())).anyMatch(row -> isHeader(grid, row));
    }

    private static boolean isHeader(Grid grid, int row) {
        return isRule(grid, row + 2)
                && grid.texts(row).contains("Time")
                && grid.texts(row + 1).contains("[min]");
    }

    private static boolean isRule(Grid grid, int row) {
        return grid.text(row, grid.filledWidth(row) - 1).startsWith("---")
                && grid.texts(row).stream().allMatch(cell -> cell.matches("|-{3,}"));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        List<PeakTable> tables = new ArrayList<>();
        int titles = 0;
        for (int header : IntStream.range(0, grid.height())
                .filter(row -> isHeader(grid, row))
                .toArray()) {
            List<String> names = IntStream.range(0, grid.filledWidth(header))
                    .mapToObj(column -> (grid.text(header, column) + " " + grid.text(header + 1, column)).strip())
                    .toList();
            int end = IntStream.range(header + 3, grid.height())
                    .filter(row -> isRule(grid, row))
                    .findFirst()
                    .orElseThrow(
                            () -> grid.refuse(
                                    header,
                                    "the table that starts here has no closing rule, so the report is cut off. Export it again."));
            Section section = new Section(grid.source(), names);
            int area = Role.AREA.find(names);
            for (int row : IntStream.range(header + 3, end).toArray()) {
                if (grid.filledWidth(row) > names.size()) {
                    throw grid.refuse(
                            row,
                            "the row has more cells than the header, as when decimal commas are not quoted. Export it with tabs.");
                }
                // A component that was not found has a dash for its number, and its expected time.
                if (!grid.text(row, 0).equals("-")
                        && (area < 0
                                || !Notation.isAbsent(grid.cell(row, area))
                                || Notation.isNumber(grid.cell(row, 0)))) {
                    section.add(() -> grid.rowName(row), grid.texts(row));
                }
            }
            tables.add(section.read(reading.named(TitleLines.sampleName(grid, Math.min(titles, header), header))));
            titles = end;
        }
        return tables;
    }
}
