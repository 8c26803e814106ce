package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.internal.peaks.tables.TitleLines;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;

/** OpenChrom's ASCII report, of one chromatogram or of several appended. */
public final class OpenChrom implements Format {
    private static final String SECTION = "PEAK LIST OVERVIEW";

    @Override
    public String name() {
        return "OpenChrom";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return sections(source.grid()).findAny().isPresent();
    }

    private static IntStream sections(Grid grid) {
        return IntStream.range(0, grid.height())
                .filter(row -> grid.cell(row, 0) instanceof String text && text.equalsIgnoreCase(SECTION));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        List<PeakTable> tables = new ArrayList<>();
        int titleStart = 0;
        for (int section : sections(grid).toArray()) {
            int header = IntStream.range(Math.max(section, titleStart), grid.height())
                    .filter(row -> grid.filledWidth(row) > 1)
                    .findFirst()
                    .orElseThrow(
                            () -> grid.refuse(section, "no table follows, so the report is cut off. Export it again."));
            int end = IntStream.range(header + 1, grid.height())
                    .filter(row ->
                            grid.filledWidth(row) == 1 && !grid.text(row, 0).startsWith("["))
                    .findFirst()
                    .orElse(grid.height());
            tables.add(LongTable.readSection(
                    grid.part(header, end, withIonsJoined(grid.texts(header))),
                    reading.named(TitleLines.sampleName(grid, titleStart, section))));
            titleStart = end;
        }
        return tables;
    }

    /** The last header, "m/z ...", stands over a cell for each main ion. */
    private static UnaryOperator<Object[]> withIonsJoined(List<String> header) {
        int ions = header.size() - 1;
        if (!header.get(ions).matches("m/z ?\\.\\.\\.")) {
            return UnaryOperator.identity();
        }
        return cells -> {
            if (cells.length <= ions) {
                return cells;
            }
            Object[] joined = Arrays.copyOf(cells, ions + 1);
            joined[ions] = cells[ions].equals(header.get(ions))
                    ? "main ions"
                    : Arrays.stream(cells, ions, cells.length)
                            .map(Table::text)
                            .map(mass -> mass.replaceFirst("^(\\d+),(\\d+)$", "$1.$2"))
                            .collect(Collectors.joining(" "))
                            .strip();
            return joined;
        };
    }
}
