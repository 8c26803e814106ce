package org.gcaligner.io.internal.peaks.vendors;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.table.Grid;

/** Thermo's TraceFinder, which writes a file per compound. Its column RT is the expected time, and N/F marks a compound that was not found. */
public final class TraceFinder implements Format {
    private static final String TIME = "Actual RT";
    private static final String SAMPLE = "Filename";

    @Override
    public String name() {
        return "TraceFinder";
    }

    private static Optional<Header> header(Grid grid) {
        return Header.find(grid, names -> Role.named(names, TIME) >= 0 && Role.named(names, SAMPLE) >= 0);
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return header(source.grid()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Header header = header(source.grid()).orElseThrow();
        Grid grid = header.grid();
        ReadOptions options = reading.options();
        Section section = new Section(
                grid.source(),
                header.names().stream()
                        .map(name -> name.equalsIgnoreCase("RT") ? "Expected RT" : name)
                        .toList());
        for (int row : header.rows()) {
            section.add(
                    () -> grid.rowName(row),
                    IntStream.range(0, header.names().size())
                            .mapToObj(column ->
                                    grid.text(row, column).matches("(?i)N/[FA]") ? "" : grid.cell(row, column))
                            .toList());
        }
        return List.of(section.read(reading.with(options.withColumns(
                options.sampleColumn().isEmpty() ? SAMPLE : options.sampleColumn(),
                options.timeColumn(),
                options.areaColumn()))));
    }
}
