package org.gcaligner.io.internal.peaks.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.Signals;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** A table with a block of columns per sample: GCALIGNER's, GCalignR's, Xcalibur's, and what people paste together. */
public final class WideTable {
    /** GCALIGNER's default. */
    private static final int USUAL_COLUMNS = 3;

    private static final int FREE_LINES = 2;
    private static final int MOST_HEADER_ROWS = 12;

    private final Grid grid;
    private final Reading reading;
    /** The row of column names, or -1. */
    private final int headerRow;

    private final int firstRow;
    private final int dataWidth;
    private final int size;

    private WideTable(Grid grid, Optional<Header> header, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        headerRow = header.map(Header::row).orElse(-1);
        firstRow = header.map(found -> LongTable.firstDataRow(found, time(found, reading)))
                .orElseGet(() -> firstDataRow(grid));
        dataWidth = widest(grid, firstRow);
        int shown = header.map(found -> shownSize(found, reading)).orElse(0);
        int chosen = reading.options().columnsPerSample();
        if (chosen > 0) {
            checkWidth(
                    grid,
                    shown == chosen ? 0 : Math.max(dataWidth, shown > 0 ? grid.filledWidth(headerRow) : 0),
                    chosen);
            if (shown > 0 && shown != chosen) {
                throw grid.refuse(
                        headerRow,
                        "the column names repeat every " + shown + " columns, not every " + chosen
                                + ". Correct the columns per sample " + Setting.COLUMNS_PER_SAMPLE + ".");
            }
        }
        size = IntStream.of(chosen, shown, SampleNames.spacing(grid, firstRow, dataWidth), USUAL_COLUMNS)
                .filter(columns -> columns > 0)
                .findFirst()
                .orElseThrow();
        if (shown == 0 || grid.filledWidth(headerRow) <= size) {
            checkWidth(grid, dataWidth, size);
        }
    }

    public static void checkWidth(Grid grid, int columns, int perSample) {
        if (perSample > 0 && columns % perSample != 0) {
            throw grid.refuse("the table has " + Text.count(columns, "column") + ", which is no multiple of the "
                    + perSample + " columns per sample: the block from column " + (columns - columns % perSample + 1)
                    + " on is incomplete. Correct the table, or the columns per sample " + Setting.COLUMNS_PER_SAMPLE
                    + ".");
        }
    }

    static boolean isOne(Grid grid, Optional<Header> header, Reading reading) {
        boolean sized = reading.options().columnsPerSample() > 0;
        if (header.isEmpty()) {
            return reading.options().timeColumn().isEmpty()
                    && firstDataRow(grid) < grid.height()
                    && (sized || hasFreeLines(grid));
        }
        Header found = header.get();
        if (period(found.names(), time(found, reading)) > 0) {
            return true;
        }
        if (Role.SAMPLE.find(found.names(), reading.options().sampleColumn()) >= 0
                || time(found, reading) > 0
                || found.row() == 0) {
            return false;
        }
        List<String> above = grid.texts(grid.nextFilled(0));
        boolean sideBySide = above.size() > 1
                && widest(grid, found.row() + 1) >= 2 * found.names().size();
        // One block under one word is a GCALIGNER file of one sample. Among many files, the word is more likely a
        // title.
        boolean lone = found.row() == 1
                && above.size() == 1
                && reading.alone()
                && (sized || above.get(0).matches("[^\\s:#]+"))
                && TitleLines.sampleName(grid, 0, 1).isEmpty()
                && IntStream.range(found.row() + 1, grid.height())
                        .noneMatch(row -> grid.text(row, 0).equals(found.names().get(0)));
        return sideBySide || lone;
    }

    /** Without any known column name, only GCALIGNER's very shape is taken for a peak table. */
    private static boolean hasFreeLines(Grid grid) {
        int first = firstDataRow(grid);
        int width = widest(grid, first);
        int spacing = SampleNames.spacing(grid, first, width);
        boolean counted = grid.text(first, 0).equals("1")
                && (first + 1 == grid.height() || grid.text(first + 1, 0).equals("2"));
        return !counted
                && first >= FREE_LINES
                && (spacing > 1
                        || (first == FREE_LINES
                                && grid.separator() == '\t'
                                && width >= USUAL_COLUMNS
                                && grid.texts(1).stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .distinct()
                                                .count()
                                        <= Math.max(width / 2, 1)));
    }

    private static int time(Header header, Reading reading) {
        return Role.TIME.find(header.names(), reading.options().timeColumn());
    }

    /** After how many columns the time's name comes again; 0 if it does not. KNIME's readers and R number the repeats. */
    static int period(List<String> names, int time) {
        String key = Role.key(names.get(time));
        return IntStream.range(time + 1, names.size())
                .filter(column -> {
                    String other = names.get(column);
                    return other.equalsIgnoreCase(names.get(time))
                            || (Role.key(other).replaceFirst("\\d+$", "").equals(key)
                                    && Role.perMinute(other, 1) == Role.perMinute(names.get(time), 1)
                                    && names.size() >= 2 * (column - time)
                                    && column - time > 1);
                })
                .map(column -> column - time)
                .findFirst()
                .orElse(0);
    }

    private static int shownSize(Header header, Reading reading) {
        int period = period(header.names(), time(header, reading));
        return period > 0 ? period : header.names().size();
    }

    private static int widest(Grid grid, int from) {
        return IntStream.range(from, grid.height()).map(grid::filledWidth).max().orElse(0);
    }

    /** GCALIGNER's two free lines may hold numbers, but not row after row of them. */
    private static int firstDataRow(Grid grid) {
        int first = IntStream.range(0, Math.min(MOST_HEADER_ROWS, grid.height()))
                .filter(row -> isData(grid, row))
                .findFirst()
                .orElse(grid.height());
        return first == 0 && grid.filledWidth(1) > 0 && !isData(grid, 1) ? FREE_LINES : first;
    }

    private static boolean isData(Grid grid, int row) {
        List<String> cells = grid.texts(row);
        long numbers = cells.stream().filter(Notation::isNumber).count();
        boolean measured = cells.stream().anyMatch(cell -> Notation.isNumber(cell) && !cell.matches("\\d+"));
        boolean paired = IntStream.range(1, cells.size())
                .anyMatch(i -> Notation.isNumber(cells.get(i))
                        && Notation.isNumber(cells.get(i - 1))
                        && !cells.get(i).equals(cells.get(i - 1)));
        return (row >= FREE_LINES ? 4 : 2) * numbers
                        >= cells.stream()
                                .filter(cell -> !Notation.isMissing(cell))
                                .count()
                && (paired || (measured && (row >= FREE_LINES || !cells.contains(""))));
    }

    static PeakTable read(Grid grid, Optional<Header> header, Reading reading) {
        if (header.isEmpty() && firstDataRow(grid) == grid.height() && grid.height() > FREE_LINES) {
            throw Diagnosis.of(grid, reading.options(), List.of());
        }
        return new WideTable(grid, header, reading).read();
    }

    private PeakTable read() {
        int blocks = (Math.max(
                                dataWidth,
                                grid.filledWidth(Math.max(0, headerRow)) > size && headerRow >= 0
                                        ? grid.filledWidth(headerRow)
                                        : 0)
                        + size
                        - 1)
                / size;
        SampleNames names = new SampleNames(grid, headerRow < 0 ? firstRow : headerRow, size, blocks, reading);
        PeakRows.Layout layout = layout();
        if ((layout.area() < 0 || headerRow < 0)
                && reading.options().columnsPerSample() == 0
                && size <= 2
                && Signals.isOne(grid, firstRow, layout.time())) {
            throw Signals.refusal(grid);
        }
        IntFunction<String> name = column ->
                headerRow < 0 ? "column " + (column + 1) + " of each block" : "'" + grid.text(headerRow, column) + "'";
        reading.took(Reading.Aspect.SAMPLE, "the blocks' titles");
        reading.tookColumns(
                name.apply(layout.time()), layout.perMinute(), layout.area() < 0 ? "" : name.apply(layout.area()));
        PeakRows rows = new PeakRows(
                grid,
                layout,
                Notation.detect(
                        grid, firstRow, grid.height(), column -> column % size == layout.time(), reading.options()));
        Map<String, List<List<String>>> headings = new HashMap<>();
        for (int block = 0; block < names.names.size(); block++) {
            int offset = block * size;
            requireSameColumns(offset, layout);
            rows.addSample(names.names.get(block));
            if (firstRow == FREE_LINES
                    && !names.sideBySide
                    && layout.time() == 0
                    && layout.others().size() + (layout.area() < 0 ? 1 : 2) == size) {
                headings.put(
                        names.names.get(block),
                        IntStream.range(0, FREE_LINES)
                                .mapToObj(row -> IntStream.range(offset, offset + size)
                                        .mapToObj(column -> grid.text(row, column))
                                        .toList())
                                .toList());
            }
        }
        for (int row = firstRow; row < grid.height(); row++) {
            int width = grid.filledWidth(row);
            for (int block = 0; block * size < width; block++) {
                if (!Notation.isTotal(grid.text(row, block * size))) {
                    rows.add(names.names.get(block), row, block * size, true);
                }
            }
        }
        return rows.build(sample -> headings.getOrDefault(sample, List.of()), reading);
    }

    private PeakRows.Layout layout() {
        ReadOptions options = reading.options();
        if (headerRow < 0) {
            boolean numericSecond = size > 1
                    && IntStream.range(firstRow, grid.height())
                            .anyMatch(row -> Notation.isNumber(grid.cell(row, 1))
                                    || Notation.isNumber(grid.cell(row, size + 1)));
            return PeakRows.Layout.of(
                    IntStream.rangeClosed(1, size)
                            .mapToObj(column -> "column_" + column)
                            .toList(),
                    0,
                    numericSecond ? 1 : -1,
                    -1,
                    -1,
                    options.timeUnit().perMinute(1));
        }
        Header block = new Header(
                grid,
                headerRow,
                IntStream.range(0, size).mapToObj(this::columnName).toList());
        int time = block.column(Role.TIME, options.timeColumn());
        if (time < 0) {
            throw grid.refuse(
                    headerRow,
                    "the columns repeat every " + size + ", but the first " + size + " (" + Text.some(block.names())
                            + ") hold no time. If a row is a sample and a block a compound, rearrange the table to a row per peak, with the columns sample, rt and area. If a block is a sample, let the first begin in column 1.");
        }
        int area = block.column(Role.AREA, options.areaColumn());
        if (area < 0 && size > 1) {
            reading.warnings()
                    .add(grid.source() + ": no column is headed like an area, so the peaks have none. Name it "
                            + Setting.AREA_COLUMN + " if there is one.");
        }
        double stated = Role.perMinute(
                block.names().get(time),
                firstRow > headerRow + 1 ? Role.perMinute(grid.text(headerRow + 1, time), 1) : 1);
        return PeakRows.Layout.of(
                block.names(), time, area, -1, -1, options.timeUnit().perMinute(stated));
    }

    /** An unnamed column is carried along if it holds anything, and else is a spacer. */
    private String columnName(int column) {
        boolean used = grid.text(headerRow, column).isEmpty()
                && IntStream.range(firstRow, grid.height())
                        .anyMatch(row -> !grid.text(row, column).isEmpty());
        return used ? "column_" + (column + 1) : grid.text(headerRow, column);
    }

    private void requireSameColumns(int offset, PeakRows.Layout layout) {
        for (int column : new int[] {layout.time(), layout.area()}) {
            if (headerRow >= 0 && column >= 0 && offset < grid.filledWidth(headerRow)) {
                String first = grid.text(headerRow, column);
                String own = grid.text(headerRow, offset + column);
                Role role = column == layout.time() ? Role.TIME : Role.AREA;
                boolean same = Role.key(own).replaceFirst("\\d+$", "").equals(Role.key(first))
                        || (role.matches(own) && role.matches(first));
                if (!same || (role == Role.TIME && Role.perMinute(own, 1) != Role.perMinute(first, 1))) {
                    throw grid.refuse(
                            headerRow,
                            offset + column,
                            "expected '" + first + "', as in the first block of " + size + " columns, but found '" + own
                                    + "'. Give every sample the same columns.");
                }
            }
        }
    }
}
