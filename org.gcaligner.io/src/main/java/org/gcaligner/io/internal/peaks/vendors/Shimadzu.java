package org.gcaligner.io.internal.peaks.vendors;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.table.Grid;

/** The ASCII export of LabSolutions, GCsolution and GCMSsolution: sections in brackets, for one run or several in a row. */
public final class Shimadzu implements Format {
    private static final Pattern PEAK_TABLE = Pattern.compile("(?i)\\[(?:MC )?Peak Table ?\\(?([^)\\]]*)\\)?]");
    private static final Pattern COMPOUND_TABLE =
            Pattern.compile("(?i)\\[(?:MS Quantitative Results|Compound Results) ?\\(?([^)\\]]*)\\)?]");

    @Override
    public String name() {
        return "Shimadzu";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        Grid grid = source.grid();
        return IntStream.range(0, Math.min(500, grid.height()))
                .anyMatch(row -> grid.text(row, 0).equalsIgnoreCase("[Header]") || isTable(grid, row));
    }

    private static boolean isTable(Grid grid, int row) {
        String cell = grid.text(row, 0);
        return cell.startsWith("[")
                && (PEAK_TABLE.matcher(cell).matches()
                        || COMPOUND_TABLE.matcher(cell).matches());
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        int first = grid.nextFilled(0);
        int[] starts = IntStream.rangeClosed(0, grid.height())
                .filter(row -> row == 0
                        || row == grid.height()
                        || (grid.text(row, 0).equalsIgnoreCase("[Header]") && row > first))
                .toArray();
        if (IntStream.range(0, grid.height()).noneMatch(row -> isTable(grid, row))) {
            throw new NoTableException(
                    grid.source()
                            + ": this Shimadzu export has no [Peak Table] section and no quantitative results. Export it again with the peak table ticked, or integrate its chromatogram.");
        }
        Map<String, String> lines = ShimadzuSection.spacedLines(source.text());
        return IntStream.range(1, starts.length)
                .mapToObj(i -> grid.part(starts[i - 1], starts[i], UnaryOperator.identity()))
                .map(run -> ShimadzuSection.all(run, lines))
                .filter(sections -> !sections.isEmpty())
                .map(sections -> readRun(sections, reading))
                .toList();
    }

    private static PeakTable readRun(List<ShimadzuSection> sections, Reading reading) {
        Reading named =
                reading.named(Inputs.stem(value(sections, "Data File Name"))).named(value(sections, "Sample Name"));
        if (sections.stream().noneMatch(section -> isTable(section.cells(), 0))) {
            throw sections.get(0)
                    .cells()
                    .refuse(
                            0,
                            "the run that starts here has no [Peak Table] section, so the file may be cut off. Export it again.");
        }
        // The compounds are a selection of the peaks, so they count only where the peaks were not exported.
        Pattern kind = sections.stream().anyMatch(section -> section.is(PEAK_TABLE) && section.hasRows())
                ? PEAK_TABLE
                : COMPOUND_TABLE;

        List<ShimadzuSection> filled = sections.stream()
                .filter(section -> section.is(kind) && section.hasRows())
                .toList();
        sections.stream()
                .filter(section ->
                        !section.hasRows() && (section.is(kind) || (filled.isEmpty() && isTable(section.cells(), 0))))
                .forEach(section -> section.requireCount(0, reading));
        if (filled.isEmpty()) {
            return PeakTable.of(List.of(Sample.of(named.fallbackName(), List.of())));
        }
        ShimadzuSection chosen = filled.get(reading.chooseDetector(
                filled.get(0).cells().source(),
                filled.stream()
                        .map(section -> kind.matcher(section.title()).replaceFirst("$1"))
                        .map(name -> name.isEmpty() ? "MS" : name)
                        .toList(),
                i -> filled.get(i).rowCount()));
        Grid table = chosen.table();
        if (kind.equals(COMPOUND_TABLE)) {
            chosen.requireCount(chosen.rowCount(), reading);
            return LongTable.readSection(found(table), named);
        }
        PeakTable peaks = LongTable.readSection(
                chosen.title().startsWith("[MC") ? ShimadzuSpectra.addedTo(table, sections, reading) : table, named);
        chosen.requireCount(peaks.peakCount(), reading);
        return peaks;
    }

    /** A compound that was not found has words, dashes or zeros for its time or area. */
    private static Grid found(Grid table) {
        int time = Role.TIME.find(table.texts(0));
        int area = Role.AREA.find(table.texts(0));
        return table.part(0, table.height(), cells -> {
            boolean header = time < 0 || (time < cells.length && cells[time].equals(table.cell(0, time)));
            boolean timed = !header && time < cells.length && Notation.parseEither(cells[time]) > 0;
            return header || (timed && (area < 0 || area >= cells.length || !Notation.isAbsent(cells[area])))
                    ? cells
                    : new Object[0];
        });
    }

    private static String value(List<ShimadzuSection> sections, String key) {
        return sections.stream()
                .filter(section -> section.title().matches("(?i)\\[(Header|Sample Information|File Information)]"))
                .map(section -> section.value(key))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
