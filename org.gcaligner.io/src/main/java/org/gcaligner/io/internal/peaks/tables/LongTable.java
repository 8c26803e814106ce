package org.gcaligner.io.internal.peaks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.Signals;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** A table with one row per peak, of one sample or of many: the user's own, or MassHunter's, Chromeleon's or Empower's. */
public final class LongTable {

    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]?(?:min(?:ute)?s?|s|sec(?:ond)?s?|ms)\\.?[)\\]]?");
    private static final int MOST_UNIT_ROWS = 3;
    private static final int ROWS_PER_STRAY = 10;
    private final Header header;
    private final Grid grid;
    private final Reading reading;
    private final int time;
    private final int area;
    /** The column that names the samples, or -1. */
    private final int sample;

    private final RowSamples samples;
    private final Channels channels;
    /** A caller's column of row numbers, or -1. */
    private final int hidden;

    private final int firstRow;
    private final PeakRows.Layout layout;
    private final Notation notation;

    private LongTable(Header header, Reading reading, boolean byValues) {
        this.header = header;
        this.reading = reading;
        grid = header.grid();
        ReadOptions options = reading.options();
        time = header.column(Role.TIME, options.timeColumn());
        boolean none = options.sampleColumn().equals(ReadOptions.NO_COLUMN) && header.column(ReadOptions.NO_COLUMN) < 0;
        int headed = none ? SampleColumn.NONE : header.column(Role.SAMPLE, options.sampleColumn());
        hidden = header.names().indexOf(Attribute.HIDDEN + "row");
        firstRow = firstDataRow(header, time);
        List<String> withUnits = IntStream.range(0, header.names().size())
                .mapToObj(this::nameWithUnit)
                .toList();
        area = options.areaColumn().isEmpty()
                ? Role.AREA.find(withUnits)
                : header.column(Role.AREA, options.areaColumn());
        requirePeaks(options);
        int[] timed = timedRows(firstRow, grid.height());
        channels = new Channels(header, timed, column -> column != area && column != headed);
        SampleColumn search = new SampleColumn(header, timed, time, channels.column);
        boolean aligned = headed >= 0 && header.names().contains(OwnColumn.FEATURE.header());
        sample = byValues && options.sampleColumn().isEmpty() && !aligned
                ? search.find(
                        headed,
                        column -> column != time && column != area,
                        IntStream.range(firstRow, grid.height()).anyMatch(this::repeatsHeader))
                : headed;
        if (sample != headed && headed >= 0) {
            reading.warn(
                    grid.source(),
                    "a name in '" + header.names().get(headed)
                            + "' stands for several runs, so the samples are named by '"
                            + header.names().get(sample) + "'.");
        }
        samples = new RowSamples(
                grid, sample, sample < 0 ? grid.height() : firstRow, sample >= 0 && search.isFilledDown(sample));
        int index = header.names().indexOf(Axis.RI.column());
        layout = PeakRows.Layout.of(
                header.names(),
                time,
                area,
                index == time ? -1 : index,
                // A column that only its values gave away is carried too, so that the columns follow from the header
                // alone.
                headed,
                options.timeUnit().perMinute(Role.perMinute(withUnits.get(time), 1)));
        notation = Notation.detect(
                grid,
                firstRow,
                grid.height(),
                column -> column == time,
                column -> column == area || column == index,
                options);
        reading.took(
                Reading.Aspect.SAMPLE,
                sample < 0 ? "titles or file names" : "'" + header.names().get(sample) + "'");
        reading.tookColumns(
                "'" + header.names().get(time) + "'",
                layout.perMinute(),
                area < 0 ? "" : "'" + header.names().get(area) + "'");
    }

    private void requirePeaks(ReadOptions options) {
        if (options.timeColumn().isEmpty()
                && Role.SECOND_TIME.find(header.names()) >= 0
                && !Notation.isNumber(grid.cell(firstRow, time))) {
            throw Diagnosis.twoDimensional(grid);
        }
        boolean integrated = area >= 0
                && (!options.areaColumn().isEmpty()
                        || !Role.key(header.names().get(area)).startsWith("resp"));
        if (!integrated && Signals.isOne(grid, firstRow, time)) {
            throw Signals.refusal(grid);
        }
    }

    private int[] timedRows(int from, int end) {
        return IntStream.range(from, end)
                .filter(row -> Notation.isNumber(grid.cell(row, time)) && !Notation.isTotal(grid.text(row, 0)))
                .toArray();
    }

    /** The first row that names a time column and has numbers, or nothing, below that name. */
    public static Optional<Header> findHeader(Grid grid, ReadOptions options) {
        return Header.all(grid, names -> Role.TIME.find(names, options.timeColumn()) >= 0)
                .filter(header -> {
                    int time = Role.TIME.find(header.names(), options.timeColumn());
                    int first = firstDataRow(header, time);
                    return Role.AREA.find(header.names()) >= 0
                            || IntStream.range(first, first + 5)
                                    .anyMatch(row -> Notation.isNumber(grid.cell(row, time)));
                })
                .findFirst();
    }

    /** Passes the rows of units and detector names under the header. */
    static int firstDataRow(Header header, int time) {
        Grid grid = header.grid();
        int row = grid.nextFilled(header.row() + 1);
        boolean units = UNIT.matcher(grid.text(row, time)).matches();
        for (int passed = 0; passed < MOST_UNIT_ROWS && row < grid.height(); passed++) {
            if (hasNumber(header, row) || !(units || grid.text(row, time).matches("-{2,}"))) {
                break;
            }
            row = grid.nextFilled(row + 1);
        }
        return row;
    }

    private static boolean hasNumber(Header header, int row) {
        return IntStream.range(0, header.grid().width(row))
                .anyMatch(column -> Notation.isNumber(header.grid().cell(row, column))
                        && !header.grid().text(header.row(), column).startsWith(Attribute.HIDDEN));
    }

    private String nameWithUnit(int column) {
        int below = grid.nextFilled(header.row() + 1);
        return header.names().get(column)
                + (below < firstRow && !grid.text(below, column).isEmpty()
                        ? " [" + grid.text(below, column).replaceAll("[()\\[\\]]", "") + "]"
                        : "");
    }

    /** Where the header comes again and no column names the samples, another table begins. */
    static List<PeakTable> read(Header header, Reading reading) {
        if (NamedAreas.isLongWithEmptyTimes(header)) {
            return NamedAreas.read(header, reading);
        }
        LongTable table = new LongTable(header, reading, true);
        Grid grid = header.grid();
        if (grid.separator() == 0
                && Arrays.stream(table.timedRows(table.firstRow, grid.height()))
                        .anyMatch(row -> grid.filledWidth(row) > header.names().size())) {
            reading.warn(
                    grid.source(),
                    "left out the cells to the right of the last header. Give their column a header to keep them.");
        }
        if (table.area < 0
                && !Attribute.visible(List.copyOf(table.layout.others().keySet()))
                        .isEmpty()) {
            reading.warnings()
                    .add(grid.source() + ": no column is headed like an area, so the peaks have none. Name it "
                            + Setting.AREA_COLUMN + " if there is one.");
        }
        StackedTables tables = new StackedTables();
        int titleStart = 0;
        int headerRow = header.row();
        while (headerRow < grid.height()) {
            int next = table.sample >= 0
                    ? grid.height()
                    : IntStream.range(headerRow + 1, grid.height())
                            .filter(table::repeatsHeader)
                            .findFirst()
                            .orElse(grid.height());
            int from = headerRow + table.firstRow - header.row();
            int end = table.endOfData(
                    from,
                    next == grid.height() && table.sample < 0 ? StrayRows.startOfNotes(grid, from, table.time) : next);
            int first = headerRow == header.row() && StrayRows.hasPeakAbove(header, table.time) ? headerRow - 1 : from;
            boolean stacked = next < grid.height() || headerRow > header.row();
            tables.add(
                    stacked
                            ? TitleLines.blockName(grid, titleStart, headerRow)
                            : TitleLines.sampleName(grid, titleStart, headerRow),
                    TitleLines.detector(grid, titleStart, headerRow),
                    name -> table.readRows(first, end, reading.named(name).fallbackName()));
            if (next == grid.height() && grid.nextFilled(end) < next) {
                reading.warnings()
                        .add(grid.source() + ": passed over the text from " + grid.rowName(grid.nextFilled(end))
                                + " on, below the table." + StrayRows.shareBelow(grid, from, end, table.area));
            }
            titleStart = end;
            headerRow = next;
        }
        List<PeakTable> read = tables.onePerSample(grid.source(), reading);
        read.forEach(one -> UnusedNumbers.warnOfFurtherSamples(grid, one, reading));
        return read;
    }

    /** For a format that has found its table itself: the grid's first row is the header. */
    public static PeakTable readSection(Grid section, Reading reading) {
        Header header = new Header(section, 0, section.texts(0));
        if (header.column(Role.TIME, reading.options().timeColumn()) < 0) {
            throw section.refuse(0, "the peak table has no retention time column. Export it again with that column.");
        }
        LongTable table = new LongTable(header, reading, false);
        return table.readRows(table.firstRow, section.height(), reading.fallbackName());
    }

    private boolean repeatsHeader(int row) {
        return grid.text(row, time).equals(header.names().get(time))
                && grid.texts(row).equals(header.names());
    }

    /** Leaves out closing remarks: rows with neither a time nor an area that are narrower than the table. */
    private int endOfData(int from, int limit) {
        int end = limit;
        while (end > from
                && (grid.filledWidth(end - 1) == 0
                        || isSummed(end - 1)
                        || ((sample < 0 || grid.width(end - 1) == 1) && isRemark(end - 1)))) {
            end--;
        }
        return end;
    }

    /** A closing total in which the times were summed too. */
    private boolean isSummed(int row) {
        return Notation.isTotal(grid.text(row, 0))
                && Notation.isNumber(grid.cell(row, time))
                && !Notation.isTotal(grid.text(row - 1, 0));
    }

    private boolean isRemark(int row) {
        boolean keyAndValue = grid.filledWidth(row) == 2
                && !Notation.isNumber(grid.cell(row, 0))
                && (grid.text(row, 0).endsWith(":") || Role.SAMPLE.matches(grid.text(row, 0)));
        boolean title = grid.filledWidth(row) == 1
                && time > 0
                && row + 1 < grid.height()
                && !Notation.isNumber(grid.cell(row - 1, time));
        return !isTotal(row)
                && (keyAndValue
                        || title
                        || (grid.filledWidth(row) < header.names().size()
                                && !Notation.isMissing(grid.cell(row, 0))
                                && !hasNumber(header, row)));
    }

    private PeakTable readRows(int from, int end, String name) {
        PeakRows rows = new PeakRows(grid, layout, notation);
        if (sample < 0) {
            rows.addSample(name);
        }
        IntPredicate wanted =
                channels.wanted(timedRows(from, end), row -> sample < 0 ? name : samples.of(row), reading);
        // More rows without a time mean that the columns are shifted.
        long untimed = IntStream.range(from, end)
                .filter(row -> Notation.isMissing(grid.cell(row, time))
                        && Notation.isNumber(grid.cell(row, area))
                        && !isTotal(row))
                .count();
        boolean fewAreUntimed = untimed < end - from && untimed <= Math.max(1, (end - from) / ROWS_PER_STRAY);
        int peakType = header.column("Peak Type");
        for (int row = from; row < end; row++) {
            boolean timed = Notation.isNumber(grid.cell(row, time));
            if (!timed
                    && (grid.filledWidth(row) == 0
                            || header.isComment(row)
                            || repeatsHeader(row)
                            || isTotal(row)
                            || isPadding(row))) {
                continue;
            }
            header.requireFits(row);
            requireWhole(row);
            // Empower lists the expected time of a compound that it did not find.
            if (wanted.test(row) && !grid.text(row, peakType).equalsIgnoreCase("missing")) {
                rows.add(sample < 0 ? name : samples.require(row), row, 0, fewAreUntimed);
            }
        }
        return rows.build(any -> List.of(), reading);
    }

    private void requireWhole(int row) {
        if (grid.unterminated()
                && row == grid.height() - 1
                && grid.width(row) < Math.min(header.names().size(), grid.width(row - 1))) {
            throw grid.refuse(
                    row, "the last row is shorter than the others, so the file seems cut off. Export it again.");
        }
    }

    private boolean isTotal(int row) {
        return grid.texts(row).stream().anyMatch(Notation::isTotal);
    }

    private boolean isPadding(int row) {
        return IntStream.range(0, grid.width(row))
                .allMatch(column -> Notation.isMissing(grid.cell(row, column)) || column == hidden);
    }
}
