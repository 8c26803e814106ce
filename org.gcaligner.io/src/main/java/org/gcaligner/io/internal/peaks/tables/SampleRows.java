package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.table.Grid;

/** Our own matrix: a row per sample, and a column per feature whose name holds its time. */
public final class SampleRows implements Format {
    private static final Pattern TIMED = Pattern.compile("(?!ri_)(.+)_(\\d+\\.\\d{3})(?:_\\d+)?");

    @Override
    public String name() {
        return "a matrix";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return reading.options().timeColumn().isEmpty() && isOne(source.grid());
    }

    static boolean isOne(Grid grid) {
        List<String> names = grid.texts(grid.nextFilled(0));
        return Role.SAMPLE.find(names) >= 0 && hasFeatures(names);
    }

    public static boolean hasFeatures(List<String> names) {
        return Role.TIME.find(names) < 0 && names.stream().anyMatch(name -> name.matches("r[ti]_\\d+\\.\\d+.*"));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        return read(source.grid(), reading);
    }

    static List<PeakTable> read(Grid grid, Reading reading) {
        Header header = new Header(grid, grid.nextFilled(0), grid.texts(grid.nextFilled(0)));
        int sample = header.column(Role.SAMPLE, reading.options().sampleColumn());
        Map<Integer, Double> times = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (int column = 0; column < header.names().size(); column++) {
            Matcher timed = TIMED.matcher(header.names().get(column));
            if (timed.matches()) {
                times.put(column, Double.parseDouble(timed.group(2)));
            } else if (column != sample) {
                others.add(header.names().get(column));
            }
        }
        if (times.isEmpty()) {
            throw new NoTableException(
                    grid.source() + ": the names in this matrix hold indices and no times. Read the aligned peaks "
                            + Setting.LONG_LAYOUT + " instead.");
        }
        if (!others.isEmpty()) {
            reading.warn(
                    grid.source(),
                    "left out the columns whose names hold no time: " + Text.some(others)
                            + ". For named features, read the aligned peaks " + Setting.LONG_LAYOUT + " instead.");
        }
        List<Integer> features = times.keySet().stream()
                .sorted(Comparator.<Integer>comparingDouble(column -> times.getOrDefault(column, 0.0))
                        .thenComparing(column -> column))
                .toList();
        List<PeakTable> tables = new ArrayList<>();
        for (int row : header.rowsWithoutTotal()) {
            Section section = new Section(grid.source(), List.of("rt", "area"));
            features.stream()
                    .filter(column -> !Notation.isAbsent(grid.cell(row, column)))
                    .forEach(column -> section.add(
                            () -> grid.place(row, column),
                            List.of(times.getOrDefault(column, 0.0), grid.cell(row, column))));
            tables.add(section.read(
                    reading.with(reading.options().withColumns("", "", "")).named(grid.text(row, sample))));
        }
        return tables;
    }
}
