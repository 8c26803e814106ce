package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.table.Grid;

/** A row per sample and a column per compound, whose times stand in a labelled row above them. */
public final class TimesInARow implements Format {
    private static final int DEEPEST = 10;

    /** The cell that labels the times. */
    private record Label(int row, int column) {}

    @Override
    public String name() {
        return "a row per sample";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return reading.options().timeColumn().isEmpty()
                && label(source.grid())
                        .flatMap(label -> header(source.grid(), label))
                        .isPresent();
    }

    private static Optional<Label> label(Grid grid) {
        for (int row = 0; row < Math.min(DEEPEST, grid.height()); row++) {
            for (int column = 0; column + 2 < grid.width(row); column++) {
                if (Role.TIME.matches(grid.text(row, column))
                        && Notation.isNumber(grid.cell(row, column + 1))
                        && Notation.isNumber(grid.cell(row, column + 2))) {
                    return Optional.of(new Label(row, column));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Header> header(Grid grid, Label label) {
        return Header.find(
                        grid,
                        names -> Role.SAMPLE.find(names) >= 0
                                && Role.SAMPLE.find(names) <= label.column
                                && Role.TIME.find(names) < 0)
                .filter(header -> header.row() < DEEPEST);
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        Label label = label(grid).orElseThrow();
        Header header = header(grid, label).orElseThrow();
        int sample = Role.SAMPLE.find(header.names());
        int[] columns = IntStream.range(label.column + 1, grid.width(label.row))
                .filter(column -> Notation.isNumber(grid.cell(label.row, column)))
                .toArray();
        int names = IntStream.rangeClosed(0, header.row())
                .filter(row -> Arrays.stream(columns)
                        .anyMatch(column -> grid.text(row, column).matches(".*\\p{L}.*")))
                .findFirst()
                .orElse(-1);
        List<PeakTable> tables = new ArrayList<>();
        for (int row : header.rowsWithoutTotal()) {
            if (row > label.row && grid.text(row, sample).isEmpty()) {
                reading.warn(grid.source(), "passed over " + grid.rowName(row) + ", which names no sample.");
            } else if (row > label.row) {
                Section section = new Section(
                        grid.source(),
                        List.of(
                                Role.perMinute(grid.text(label.row, label.column), 1) == 1 ? "rt" : "rt (s)",
                                "area",
                                "name"));
                Arrays.stream(columns)
                        .filter(column -> !Notation.isAbsent(grid.cell(row, column)))
                        .forEach(column -> section.add(
                                () -> grid.place(row, column),
                                List.of(
                                        grid.cell(label.row, column),
                                        grid.cell(row, column),
                                        names < 0 ? "" : grid.text(names, column))));
                tables.add(section.read(
                        reading.with(reading.options().withColumns("", "", "")).named(grid.text(row, sample))));
            }
        }
        return tables;
    }
}
