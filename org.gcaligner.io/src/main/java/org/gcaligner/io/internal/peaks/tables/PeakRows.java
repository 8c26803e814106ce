package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** Collects peaks from a grid's cells. Every format ends here, so all treat numbers, padding and order alike. */
final class PeakRows {
    private static final int TIME_DIGITS = 10;
    /** No chromatogram's typical peak is later than this many minutes. */
    private static final double LATEST_MINUTE = 300;

    /**
     * Where a peak's cells are, counted from the start of its block; -1 for none.
     *
     * @param others the carried columns by name, in order
     */
    record Layout(int time, int area, int index, Map<String, Integer> others, double perMinute) {

        /** All named columns but the given ones are carried along. */
        static Layout of(List<String> names, int time, int area, int index, int sample, double perMinute) {
            Map<String, Integer> others = new LinkedHashMap<>();
            Set<String> taken = new HashSet<>(Set.of("sample", "rt", "area", "ri"));
            for (int column = 0; column < names.size(); column++) {
                if (column != time
                        && column != area
                        && column != index
                        && column != sample
                        && !names.get(column).isEmpty()) {
                    others.put(Text.distinct(names.get(column), taken), column);
                }
            }
            return new Layout(time, area, index, others, perMinute);
        }
    }

    private final Grid grid;
    private final Layout layout;
    private final Notation notation;
    private final Map<String, List<Peak>> peaks = new LinkedHashMap<>();

    private final List<String> timeless = new ArrayList<>();
    private double timelessArea;
    private final List<String> uncomputed = new ArrayList<>();
    private final int[] otherColumns;
    private final boolean[] textual;
    private final boolean[] filled;

    PeakRows(Grid grid, Layout layout, Notation notation) {
        this.grid = grid;
        this.layout = layout;
        this.notation = notation;
        otherColumns =
                layout.others.values().stream().mapToInt(Integer::intValue).toArray();
        textual = new boolean[otherColumns.length];
        filled = new boolean[otherColumns.length];
    }

    List<Peak> addSample(String name) {
        return peaks.computeIfAbsent(name, key -> new ArrayList<>());
    }

    /** Takes the block that starts at the given column. One that holds only padding adds no peak.
     *
     * @param tolerant whether an area without a time gives a warning, and not an error
     */
    void add(String sample, int row, int offset, boolean tolerant) {
        List<Peak> own = addSample(sample);
        double time =
                layout.time < 0 ? Double.NaN : notation.optional(grid, row, offset + layout.time, "retention time");
        boolean failed = layout.area >= 0 && Notation.isError(grid.cell(row, offset + layout.area));
        if (failed && (time > 0 || layout.time < 0)) {
            uncomputed.add(grid.place(row, offset + layout.area) + " (" + grid.text(row, offset + layout.area) + ")");
        }
        double area =
                layout.area < 0 || failed ? Double.NaN : notation.optional(grid, row, offset + layout.area, "area");
        if ((Double.isNaN(time) || time == 0) && (Double.isNaN(area) || area == 0)) {
            return;
        }
        if (Double.isNaN(time) && tolerant && layout.time >= 0) {
            timelessArea += area;
            timeless.add(grid.place(row, offset + layout.time));
            return;
        }
        if (!(time >= 0) && layout.time >= 0) {
            throw grid.refuse(
                    row,
                    offset + layout.time,
                    "the peak has " + (time < 0 ? "a negative retention time" : "an area but no retention time")
                            + ". Correct the cell, or remove the peak.");
        }
        double rt = layout.perMinute == 1 ? time : Text.round(time / layout.perMinute, TIME_DIGITS);
        String[] cells = new String[otherColumns.length];
        for (int i = 0; i < cells.length; i++) {
            Object cell = grid.cell(row, offset + otherColumns[i]);
            cells[i] = grid.text(row, offset + otherColumns[i]);
            filled[i] |= !Notation.isMissing(cell);
            textual[i] = textual[i] || (!Notation.isMissing(cell) && Double.isNaN(notation.parse(cell)));
            // Cells that are numbers already must survive the later change of notation.
            cells[i] = cell instanceof Number && notation == Notation.COMMA ? cells[i].replace('.', ',') : cells[i];
        }
        own.add(new Peak(
                rt,
                area,
                layout.index < 0 ? Double.NaN : notation.optional(grid, row, offset + layout.index, "retention index"),
                List.of(cells)));
    }

    PeakTable build(Function<String, List<List<String>>> headings, Reading reading) {
        List<String> names = List.copyOf(layout.others.keySet());
        List<Attribute> attributes = IntStream.range(0, names.size())
                .mapToObj(i -> new Attribute(names.get(i), filled[i] && !textual[i]))
                .toList();
        List<Sample> samples = peaks.entrySet().stream()
                .map(entry -> new Sample(
                        entry.getKey(),
                        entry.getValue().stream()
                                .map(peak -> attributes.isEmpty() ? peak : plain(peak))
                                .toList(),
                        headings.apply(entry.getKey())))
                .toList();
        List<String> warnings = reading.warnings();
        if (!uncomputed.isEmpty()) {
            warnings.add(grid.source() + ": a spreadsheet's error stands for the area of "
                    + Text.count(uncomputed.size(), "peak") + ", first at " + uncomputed.get(0)
                    + ". Such peaks are kept without an area; correct the cells to give them one.");
        }
        if (!timeless.isEmpty()) {
            double total = timelessArea
                    + samples.stream()
                            .flatMap(sample -> sample.peaks().stream())
                            .mapToDouble(peak -> Stats.orElse(peak.area(), 0))
                            .sum();
            warnings.add(grid.source() + ": left out " + Text.count(timeless.size(), "area")
                    + " without a retention time, first at " + timeless.get(0) + ", with "
                    + Text.percent(timelessArea / total) + " of the table's area. Give a time to any that is a peak.");
        }
        long late = samples.stream()
                .flatMap(sample -> sample.peaks().stream())
                .filter(peak -> peak.rt() > LATEST_MINUTE)
                .count();
        if (2 * late
                > samples.stream().mapToLong(sample -> sample.peaks().size()).sum()) {
            warnings.add(grid.source() + ": most times are above " + Text.number(LATEST_MINUTE)
                    + ", so they are no minutes. They were read as stored; if they are seconds, set the time unit "
                    + Setting.TIME_UNIT + ".");
        }
        int areaPosition = layout.area < 0
                ? PeakColumns.NO_AREA
                : (int) Arrays.stream(otherColumns)
                        .filter(column -> column < layout.area)
                        .count();
        return new PeakTable(samples, new PeakColumns(attributes, areaPosition, layout.index >= 0), List.of());
    }

    private Peak plain(Peak peak) {
        String[] cells = peak.attributes().toArray(String[]::new);
        Arrays.setAll(
                cells, i -> textual[i] ? cells[i] : notation.plain(cells[i]).orElse(""));
        return peak.withAttributes(List.of(cells));
    }
}
