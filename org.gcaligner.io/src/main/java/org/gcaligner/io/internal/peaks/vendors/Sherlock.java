package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.table.Grid;

/** The workbook of MIDI's Sherlock: a sheet per sample, with a line "ID:" above the peaks and sums below them. */
public final class Sherlock implements Format {
    @Override
    public String name() {
        return "Sherlock";
    }

    private static int[] headers(Grid grid) {
        return IntStream.range(0, grid.height())
                .filter(row -> grid.cell(row, 0).equals("RT")
                        && grid.texts(row).containsAll(List.of("Response", "Ar/Ht", "ECL")))
                .toArray();
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return headers(source.grid()).length > 0;
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        List<PeakTable> tables = new ArrayList<>();
        for (int header : headers(grid)) {
            String sample = IntStream.iterate(header, row -> row >= 0, row -> row - 1)
                    .filter(row -> grid.text(row, 0).matches("(Sample )?ID:"))
                    .mapToObj(row -> grid.text(row, grid.filledWidth(row) > 2 ? 2 : 1))
                    .findFirst()
                    .orElse("");
            Section section = new Section(grid.source(), grid.texts(header));
            IntStream.iterate(grid.nextFilled(header + 1), row -> row + 1)
                    .takeWhile(row ->
                            grid.filledWidth(row) > 0 && !grid.text(row, 0).matches("(?i)(ECL Dev|Total |Percent ).*"))
                    // A summed feature has dashes for its time, and repeats peaks above.
                    .filter(row -> !grid.text(row, 0).matches("-+"))
                    .forEach(row -> section.add(
                            () -> grid.rowName(row),
                            IntStream.range(0, grid.filledWidth(header))
                                    .mapToObj(column ->
                                            grid.text(row, column).matches("-+") ? "" : grid.cell(row, column))
                                    .toList()));
            tables.add(section.read(reading.named(sample)));
        }
        return tables;
    }
}
