package org.gcaligner.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.retention.Calibration;
import org.gcaligner.core.retention.Homologues;
import org.gcaligner.core.retention.Ladder;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Reads calibration tables: GCKOVATS's, AMDIS's, and any with a header. */
public final class Ladders {
    private static final int FREE_LINES = 2;
    private static final int MOST_CARBONS = 120;
    private static final int LEAST_INDEX = 100;
    private static final Pattern TIME_WORD =
            Pattern.compile("(?i)(?<![a-z])(?:rt|tr|retention|time|min|minutes|sec|seconds)(?![a-z])");

    private Ladders() {}

    /** A table as {@link #read(Grid, ReadOptions)} takes it, or a library whose entries have times and either indices or the names of alkanes. Warnings are added to the list. */
    public static Calibration read(Path file, ReadOptions options, List<String> warnings) {
        Optional<List<LibraryEntry>> entries = Files.isRegularFile(file)
                ? Libraries.entries(file, options, warnings, Progress.NONE)
                : Optional.empty();
        if (entries.isEmpty()) {
            return read(Grids.read(file, options.withSheet(""), warnings), options);
        }
        boolean indexed = entries.get().stream().allMatch(entry -> entry.index() > 0);
        return read(
                Grid.ofTable(
                        file.toString(),
                        List.of("rt", indexed ? "ri" : "name"),
                        entries.get().stream().map(LibraryEntry::name).toList(),
                        entries.get().stream()
                                .map(entry -> new Object[] {
                                    entry.rt() > 0 ? (Object) entry.rt() : "",
                                    indexed ? (Object) entry.index() : entry.name()
                                })
                                .toList()),
                options);
    }

    /**
     * A column {@code sample} gives a ladder per sample, and a column {@code batch} one per value of the peaks' column of that name. So does the first column of a table with a row per ladder and a column per carbon number. Standards without a time are passed over.
     */
    public static Calibration read(Grid grid, ReadOptions options) {
        Optional<Header> across = IntStream.range(0, Math.min(FREE_LINES + 2, grid.height()))
                .mapToObj(row -> new Header(grid, row, grid.texts(row)))
                .takeWhile(header -> header.names().size() < 2 || Role.TIME.find(header.names()) < 0)
                .filter(header -> carbonColumns(header).size() > 1
                        && timeColumns(header.names()).isEmpty())
                .findFirst();
        if (across.isPresent()) {
            return readAcross(across.get(), options);
        }
        return Header.find(
                        grid,
                        names -> names.size() > 1
                                && (Role.TIME.find(names) >= 0
                                        || (!timeColumns(names).isEmpty() && !Notation.isNumber(names.get(0)))))
                .filter(header -> Role.TIME.find(header.names()) >= 0
                        || header.names().stream()
                                .noneMatch(name -> Homologues.carbons(name).isPresent()))
                .map(header -> readDown(header, options))
                .orElseGet(() -> Calibration.of(readUnheaded(grid, options)));
    }

    private static List<Integer> timeColumns(List<String> names) {
        int named = Role.TIME.find(names);
        return IntStream.range(0, names.size())
                .filter(column -> named >= 0
                        ? column == named
                        : TIME_WORD.matcher(names.get(column)).find()
                                && !names.get(column).matches("(?i).*(index|\\d:0|c\\d).*"))
                .boxed()
                .toList();
    }

    /** The same times may stand in minutes and in seconds. */
    private static int timeColumn(Header header, int[] rows) {
        List<Integer> filled = timeColumns(header.names()).stream()
                .filter(column -> Arrays.stream(rows)
                        .anyMatch(row -> !Notation.isAbsent(header.grid().cell(row, column))))
                .toList();
        List<Integer> minutes = filled.stream()
                .filter(column -> Role.perMinute(header.names().get(column), 1) == 1)
                .toList();
        List<Integer> best = minutes.isEmpty() ? filled : minutes;
        if (best.size() > 1) {
            throw header.grid()
                    .refuse(
                            header.row(),
                            "several columns hold times: "
                                    + Text.some(best.stream()
                                            .map(header.names()::get)
                                            .toList()) + ". Head the one to use 'rt'.");
        }
        return (best.isEmpty() ? timeColumns(header.names()) : best).get(0);
    }

    private static Calibration readDown(Header header, ReadOptions options) {
        Grid grid = header.grid();
        int time = timeColumn(header, header.rows());
        int[] rows = Arrays.stream(header.rows())
                .filter(row -> !Notation.isAbsent(grid.cell(row, time)))
                .toArray();
        int index = Role.INDEX.find(header.names());
        int carbons = Role.CARBONS.find(header.names());
        int value = index >= 0 ? index : carbonColumn(header, carbons, time, rows);
        Notation notation = Notation.detect(grid, header.row() + 1, grid.height(), column -> column == time, options);
        double perMinute =
                Role.perMinute(header.names().get(time), options.timeUnit().perMinute(1));
        boolean indices = index >= 0 || (carbons < 0 && holdsIndices(grid, rows, value, notation));
        int sample = Role.SAMPLE.find(header.names());
        int key = sample >= 0 ? sample : Role.BATCH.find(header.names());
        Map<String, List<Ladder.Rung>> rungs = new LinkedHashMap<>();
        for (int row : rows) {
            if (indices || !Homologues.isUnsaturated(grid.text(row, value))) {
                rungs.computeIfAbsent(grid.text(row, key), name -> new ArrayList<>())
                        .add(rung(
                                grid,
                                row,
                                notation.require(grid, row, time, "retention time") / perMinute,
                                value,
                                indices,
                                notation));
            }
        }
        return calibration(header, key, rungs);
    }

    /** The carbon numbers by their columns. Bare numbers count only after a first column of text, and if they rise. */
    private static Map<Integer, Integer> carbonColumns(Header header) {
        List<String> names = header.names();
        boolean numbered = names.size() > 3
                && !Notation.isNumber(names.get(0))
                && Homologues.carbons(names.get(0)).isEmpty()
                && names.stream().skip(1).allMatch(name -> name.matches("\\d{1,2}"));
        Map<Integer, Integer> carbons = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            int at = column;
            (numbered && at > 0
                            ? OptionalInt.of(Integer.parseInt(names.get(at)))
                            : Homologues.carbons(names.get(at).replaceFirst("(?i)^rt[ _]|[ _]rt$", "")))
                    .ifPresent(count -> carbons.put(at, count));
        }
        return new HashSet<>(carbons.values()).size() == carbons.size()
                        && (numbered || names.stream().noneMatch(Notation::isNumber))
                ? carbons
                : Map.of();
    }

    private static Calibration readAcross(Header header, ReadOptions options) {
        Grid grid = header.grid();
        Map<Integer, Integer> carbons = carbonColumns(header);
        Notation notation = Notation.detect(grid, header.row() + 1, grid.height(), carbons::containsKey, options);
        int key = Math.max(Role.SAMPLE.find(header.names()), carbons.containsKey(0) ? -1 : 0);
        Map<String, List<Ladder.Rung>> rungs = new LinkedHashMap<>();
        for (int row : header.rows()) {
            carbons.forEach((column, count) -> {
                if (!Notation.isAbsent(grid.cell(row, column))) {
                    double rt = notation.require(grid, row, column, "retention time")
                            / options.timeUnit().perMinute(1);
                    rungs.computeIfAbsent(grid.text(row, key), name -> new ArrayList<>())
                            .add(Ladder.Rung.alkane(rt, count, grid.place(row, column)));
                }
            });
        }
        return calibration(header, key, rungs);
    }

    /** Takes the column whose values tell the ladders apart. */
    private static Calibration calibration(Header header, int key, Map<String, List<Ladder.Rung>> rungs) {
        String source = header.grid().source();
        if (rungs.size() < 2) {
            return Calibration.of(Ladder.of(
                    source, rungs.values().stream().flatMap(List::stream).toList()));
        }
        Map<String, Ladder> ladders = new HashMap<>();
        rungs.forEach((name, own) -> ladders.put(name, Ladder.of(source + ", ladder '" + name + "'", own)));
        return Role.SAMPLE.matches(header.names().get(key))
                ? Calibration.perSample(ladders)
                : Calibration.perBatch(header.names().get(key), ladders);
    }

    /** Under an unknown name, carbon numbers are known by their form, as in "C12" or "dodecane", or by being the only other column. */
    private static int carbonColumn(Header header, int named, int time, int[] rows) {
        if (named >= 0 || header.names().size() == 2) {
            return named >= 0 ? named : 1 - time;
        }
        return IntStream.range(0, header.names().size())
                .filter(column -> 2
                                * Arrays.stream(rows)
                                        .filter(row -> Homologues.carbons(
                                                        header.grid().text(row, column))
                                                .isPresent())
                                        .count()
                        >= Math.max(1, rows.length))
                .findFirst()
                .orElseThrow(
                        () -> header.grid()
                                .refuse(
                                        header.row(),
                                        "no column gives the carbon number, the alkane's name or the index. Name one 'carbon' or 'ri'."));
    }

    private static Ladder readUnheaded(Grid grid, ReadOptions options) {
        int[] filled = IntStream.range(0, grid.height())
                .filter(row -> grid.filledWidth(row) > 0 && !grid.text(row, 0).startsWith("#"))
                .toArray();
        int first = Arrays.stream(filled)
                .filter(row -> row >= filled[0] + FREE_LINES
                        || (Homologues.carbons(grid.text(row, 0)).isPresent() && Notation.isNumber(grid.cell(row, 1)))
                        || (Notation.isNumber(grid.cell(row, 0)) && grid.filledWidth(row) > 1)
                        || (grid.filledWidth(row) == 2
                                && grid.text(row, 1).matches("\\d{1,2}")
                                && row > filled[0]
                                && Notation.isNumber(grid.cell(filled[0], 0))))
                .findFirst()
                .orElse(grid.height());
        // The time comes first, as in GCKOVATS, unless the first column names the alkanes or counts them.
        int[] data = Arrays.stream(filled).filter(row -> row >= first).toArray();
        IntPredicate whole = column ->
                Arrays.stream(data).allMatch(row -> grid.text(row, column).matches("\\d{0,4}"));
        int time = Homologues.carbons(grid.text(first, 0)).isPresent()
                        || (whole.test(0)
                                && Arrays.stream(data).anyMatch(row -> Notation.parseEither(grid.cell(row, 1)) % 1 > 0))
                ? 1
                : 0;
        int[] rows = Arrays.stream(data)
                .filter(row -> !Notation.isAbsent(grid.cell(row, time)))
                .toArray();
        Notation notation = Notation.detect(grid, first, grid.height(), column -> column == time, options);
        boolean indices = holdsIndices(grid, rows, 1 - time, notation);
        return Ladder.of(
                grid.source(),
                Arrays.stream(rows)
                        .mapToObj(row -> rung(
                                grid,
                                row,
                                notation.require(grid, row, time, "retention time")
                                        / options.timeUnit().perMinute(1),
                                1 - time,
                                indices,
                                notation))
                        .toList());
    }

    private static boolean holdsIndices(Grid grid, int[] rows, int column, Notation notation) {
        return Arrays.stream(rows).allMatch(row -> notation.parse(grid.cell(row, column)) >= LEAST_INDEX);
    }

    private static Ladder.Rung rung(Grid grid, int row, double rt, int column, boolean indices, Notation notation) {
        if (indices) {
            return new Ladder.Rung(rt, notation.require(grid, row, column, "retention index"), grid.rowName(row));
        }
        int carbons = Homologues.carbons(grid.text(row, column))
                .orElseGet(() -> notation.requireWhole(grid, row, column, "carbon number"));
        if (carbons < 1 || carbons > MOST_CARBONS) {
            throw grid.refuse(
                    row,
                    column,
                    carbons + " is no carbon number. Correct it, or head the column 'ri' if it holds indices.");
        }
        return Ladder.Rung.alkane(rt, carbons, grid.rowName(row));
    }
}
