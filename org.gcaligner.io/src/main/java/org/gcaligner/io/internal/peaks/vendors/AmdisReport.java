package org.gcaligner.io.internal.peaks.vendors;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.table.Grid;

/** AMDIS's report, which has a row per library hit. A component's further hits repeat its time and area. */
public final class AmdisReport implements Format {
    @Override
    public String name() {
        return "AMDIS";
    }

    private static Optional<Header> header(Grid grid) {
        return Header.find(
                grid,
                names -> Role.named(names, "FileName") >= 0
                        && Role.named(names, "RT") >= 0
                        && Stream.of("Purity", "Intgr.Signal").anyMatch(name -> Role.named(names, name) >= 0));
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return header(source.grid()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Header header = header(source.grid()).orElseThrow();
        Grid grid = header.grid();
        Set<List<String>> seen = new HashSet<>();
        Section section = new Section(grid.source(), header.names());
        for (int row : header.rowsWithoutTotal()) {
            if (!grid.texts(row).equals(header.names())
                    && seen.add(Stream.of("FileName", "RT", "Area", "Intgr.Signal")
                            .map(name -> grid.text(row, header.column(name)))
                            .toList())) {
                section.add(
                        () -> grid.rowName(row),
                        IntStream.range(0, header.names().size())
                                .mapToObj(column -> grid.cell(row, column))
                                .toList());
            }
        }
        return List.of(section.read(reading));
    }
}
