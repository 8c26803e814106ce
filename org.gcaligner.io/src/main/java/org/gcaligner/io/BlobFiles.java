package org.gcaligner.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.track.Blob;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.table.Grid;

/** Reads GCxGC peak tables: the original's three columns, ChromaTOF's exports, GC Image's blob tables, and any with named columns. */
public final class BlobFiles {
    private static final Pattern BOTH_TIMES = Pattern.compile("(\\S+?)(?: s)?\\s*,\\s+(\\S+)(?: s)?");

    /** The user's choice of columns and units. Empty text means: find it. */
    public record Columns(
            String first,
            String second,
            String volume,
            ReadOptions.TimeUnit firstUnit,
            ReadOptions.TimeUnit secondUnit) {
        public static final Columns DETECT =
                new Columns("", "", "", ReadOptions.TimeUnit.DETECT, ReadOptions.TimeUnit.DETECT);
    }

    private BlobFiles() {}

    /** Reads files and folders. Warnings are added to the list. */
    public static List<BlobTable> read(
            List<Path> inputs, Columns columns, ReadOptions options, List<String> warnings, Progress progress) {
        return read(inputs, columns, options, warnings, progress, line -> {});
    }

    /** Tells the summary in a line what was read. */
    public static List<BlobTable> read(
            List<Path> inputs,
            Columns columns,
            ReadOptions options,
            List<String> warnings,
            Progress progress,
            Consumer<String> summary) {
        Set<String> taken = new LinkedHashSet<>();
        List<BlobTable> tables = Inputs.readAll(
                        inputs,
                        "GCxGC peak table",
                        folder -> false,
                        options.skipBroken(),
                        (file, own) -> readSheets(file, columns, options, own, taken),
                        warnings,
                        progress)
                .stream()
                .flatMap(List::stream)
                .toList();
        Iterator<String> names = Inputs.distinct(
                        tables.stream().map(BlobTable::name).toList(), warnings)
                .iterator();
        summary.accept("Read " + Text.count(tables.size(), "GCxGC sample") + " with "
                + Text.count(
                        tables.stream().mapToLong(table -> table.blobs().size()).sum(), "peak") + " from "
                + Text.some(inputs.stream().map(Inputs::fileName).toList()) + ". Times and volumes from "
                + String.join(", or ", taken) + ".");
        return tables.stream()
                .map(table -> new BlobTable(names.next(), table.blobs()))
                .toList();
    }

    /** Each sheet with a table is a run. A lone one is named after the file. */
    private static List<BlobTable> readSheets(
            Path file, Columns columns, ReadOptions options, List<String> warnings, Set<String> taken) {
        Map<String, Grid> sheets = new Content(file, options).sheets(warnings);
        List<String> headed = sheets.keySet().stream()
                .filter(name -> header(Objects.requireNonNull(sheets.get(name)), columns)
                        .isPresent())
                .toList();
        Map<String, Grid> tables = new LinkedHashMap<>(sheets);
        tables.entrySet()
                .removeIf(sheet -> sheets.size() > 1
                        && (headed.isEmpty()
                                ? !Notation.isNumber(
                                        sheet.getValue().cell(sheet.getValue().nextFilled(0), 0))
                                : !headed.contains(sheet.getKey())));
        if (tables.isEmpty()) {
            throw new NoTableException(file + ": no sheet has columns for two times and a volume. Choose a sheet "
                    + Setting.SHEET + " to learn why.");
        }
        if (tables.size() < sheets.size()) {
            warnings.add(file + ": passed over sheets without GCxGC peaks: "
                    + Text.some(sheets.keySet().stream()
                            .filter(name -> !tables.containsKey(name))
                            .toList()) + ".");
        }
        List<BlobTable> runs = new ArrayList<>();
        tables.forEach((name, grid) -> runs.addAll(
                read(grid, tables.size() == 1 ? Inputs.stem(file) : name, columns, options, taken, warnings::add)));
        return runs;
    }

    private static Optional<Header> header(Grid grid, Columns columns) {
        return Header.find(
                grid,
                names -> Role.VOLUME.find(names, columns.volume()) >= 0
                        && Math.max(Role.FIRST_TIME.find(names, columns.first()), Role.TIME.find(names)) >= 0);
    }

    /** One table per value of a sample column, or else one of the given name. */
    public static List<BlobTable> read(Grid grid, String name, Columns columns, ReadOptions options) {
        return read(grid, name, columns, options, new HashSet<>(), warning -> {
            throw new BadInputException(warning);
        });
    }

    private static List<BlobTable> read(
            Grid grid, String name, Columns columns, ReadOptions options, Set<String> taken, Consumer<String> strays) {
        Optional<Header> header = header(grid, columns);
        if (header.isPresent()) {
            return readHeaded(header.get(), name, columns, options, taken, strays);
        }
        taken.add("the three columns");
        int first = grid.nextFilled(0);
        boolean unnamed = first < grid.height()
                && grid.texts(first).stream().allMatch(cell -> cell.matches("(?i)col(umn)? ?\\d+"));
        if (first < grid.height() && !unnamed && grid.texts(first).stream().noneMatch(Notation::isNumber)) {
            throw new NoTableException(grid.source() + ", " + grid.rowName(first)
                    + ": found no columns for the two times and the volume among " + Text.some(grid.texts(first))
                    + ". Name the first " + Setting.FIRST_TIME_COLUMN + ", the second " + Setting.SECOND_TIME_COLUMN
                    + " and the volume " + Setting.VOLUME_COLUMN + ".");
        }
        Notation notation = Notation.detect(grid, first, grid.height(), column -> column < 2, options);
        List<Blob> blobs = new ArrayList<>();
        for (int row = grid.nextFilled(unnamed ? first + 1 : 0); row < grid.height(); row = grid.nextFilled(row + 1)) {
            if (grid.filledWidth(row) != 3) {
                throw grid.refuse(
                        row,
                        "the row has " + Text.count(grid.filledWidth(row), "cell")
                                + ". Without a header, give three: first time, second time and volume.");
            }
            blobs.add(new Blob(
                    notation.require(grid, row, 0, "first time")
                            / columns.firstUnit().perMinute(1),
                    notation.require(grid, row, 1, "second time")
                            * (60 / columns.secondUnit().perMinute(60)),
                    notation.require(grid, row, 2, "volume"),
                    ""));
        }
        return List.of(new BlobTable(name, blobs));
    }

    private static List<BlobTable> readHeaded(
            Header header,
            String name,
            Columns columns,
            ReadOptions options,
            Set<String> taken,
            Consumer<String> strays) {
        Grid grid = header.grid();
        int ownFirst = header.column(Role.FIRST_TIME, columns.first());
        int first = ownFirst >= 0 ? ownFirst : Role.TIME.find(header.names());
        int second = header.column(Role.SECOND_TIME, columns.second());
        int volume = header.column(Role.VOLUME, columns.volume());
        int sample = header.column(Role.SAMPLE, options.sampleColumn());
        int compound = Role.NAME.find(header.names());
        double firstPerMinute =
                columns.firstUnit().perMinute(Role.perMinute(header.names().get(first), 1));
        double secondPerMinute =
                columns.secondUnit().perMinute(Role.perMinute(header.names().get(second < 0 ? first : second), 60));
        taken.add(IntStream.of(first, second, volume)
                .filter(column -> column >= 0)
                .mapToObj(column -> "'" + header.names().get(column) + "'")
                .collect(Collectors.joining(", ")));
        // The two times become the first two columns, whether or not they shared a cell.
        Grid times = grid.part(0, grid.height(), cells -> splitTimes(cells, first, second));
        Notation notation = Notation.detect(
                second < 0 ? times : grid,
                header.row() + 1,
                grid.height(),
                column -> second < 0 || column == first || column == second,
                options);
        Map<String, List<Blob>> blobs = new LinkedHashMap<>(sample < 0 ? Map.of(name, new ArrayList<>()) : Map.of());
        for (int row = grid.nextFilled(header.row() + 1); row < grid.height(); row = grid.nextFilled(row + 1)) {
            header.requireNoTotal(row);
            if (Notation.isMissing(grid.cell(row, volume)) && grid.nextFilled(row + 1) < grid.height()) {
                strays.accept(grid.source() + ": " + grid.rowName(row)
                        + " has no volume, and so is no peak. Give it one, or remove the row.");
                continue;
            }
            if (second < 0 && !(Notation.isNumber(times.cell(row, 0)) && Notation.isNumber(times.cell(row, 1)))) {
                throw grid.refuse(
                        row,
                        first,
                        "'" + grid.text(row, first)
                                + "' is not two times such as '540 , 2.810', and no column holds the second time. Correct the cell, or name that column "
                                + Setting.SECOND_TIME_COLUMN + ".");
            }
            double t1 = notation.require(second < 0 ? times : grid, row, second < 0 ? 0 : first, "first time");
            double t2 = notation.require(second < 0 ? times : grid, row, second < 0 ? 1 : second, "second time");
            blobs.computeIfAbsent(sample < 0 ? name : grid.text(row, sample), key -> new ArrayList<>())
                    .add(new Blob(
                            t1 / firstPerMinute,
                            t2 * (60 / secondPerMinute),
                            notation.require(grid, row, volume, "volume"),
                            grid.text(row, compound)));
        }
        return blobs.isEmpty()
                ? List.of(new BlobTable(name, List.of()))
                : blobs.entrySet().stream()
                        .map(entry -> new BlobTable(entry.getKey(), entry.getValue()))
                        .toList();
    }

    private static Object[] splitTimes(Object[] cells, int first, int second) {
        Matcher both = BOTH_TIMES.matcher(second < 0 && first < cells.length ? cells[first].toString() : "");
        return both.matches() ? new Object[] {both.group(1), both.group(2)} : new Object[0];
    }

    /** The one table that a reference must be. */
    public static BlobTable single(List<BlobTable> tables) {
        if (tables.size() != 1) {
            throw new BadInputException("The reference holds " + Text.count(tables.size(), "sample") + ": "
                    + Text.some(tables.stream().map(BlobTable::name).toList()) + ". Give one.");
        }
        return tables.get(0);
    }
}
