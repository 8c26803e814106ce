package org.gcaligner.io.internal.peaks.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** The check for layouts that no reader knows: a reading that makes nothing of most of a table's numbers is probably wrong. */
public final class UnusedNumbers {
    /** Fewer may be a report's heading. */
    private static final int LEAST_NUMBERS = 40;
    /** So many columns of areas beside the one that was taken are other samples'. */
    private static final int LEAST_COLUMNS = 3;

    private UnusedNumbers() {}

    public static void warn(Grid grid, List<PeakTable> tables, Reading reading) {
        long numbers = IntStream.range(0, grid.height())
                .mapToLong(row -> IntStream.range(0, grid.width(row))
                        .mapToObj(column -> grid.cell(row, column))
                        .filter(cell -> Notation.isNumber(cell) && !cell.equals("0") && !cell.equals(0.0))
                        .count())
                .sum();
        // The time, the area, an index and a sample's number.
        long used = tables.stream()
                .mapToLong(table ->
                        (long) table.peakCount() * (table.columns().attributes().size() + 4))
                .sum();
        if (numbers > LEAST_NUMBERS && 2 * used < numbers) {
            reading.warn(
                    grid.source(),
                    "most of its " + numbers
                            + " numbers were not read, so the layout may be misunderstood. Check the result against the file. For an aligned table, name the samples' columns "
                            + Setting.SAMPLE_COLUMNS + ".");
        }
    }

    static void warnOfFurtherSamples(Grid grid, PeakTable table, Reading reading) {
        List<String> numeric = table.columns().attributes().stream()
                .filter(Attribute::numeric)
                .map(Attribute::name)
                .toList();
        List<String> unknown = Attribute.visible(numeric).stream()
                .filter(name -> !SampleColumns.describesPeaks(name))
                .toList();
        boolean areas = table.columns().areaPosition() != PeakColumns.NO_AREA;
        boolean chosen = !reading.options().areaColumn().isEmpty()
                && !Role.AREA.matches(reading.options().areaColumn());
        if (table.samples().size() == 1 && (areas ? chosen && unknown.size() >= LEAST_COLUMNS : unknown.size() > 1)) {
            reading.warn(
                    grid.source(),
                    "read as one sample, which leaves the numbers in " + Text.some(unknown)
                            + " unused. If those are samples of an aligned table, name them " + Setting.SAMPLE_COLUMNS
                            + ".");
        }
    }
}
