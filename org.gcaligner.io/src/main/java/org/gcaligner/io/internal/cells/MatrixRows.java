package org.gcaligner.io.internal.cells;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;

/** A table with a row per sample. */
public record MatrixRows(Header header, int sample, Map<String, Integer> bySample) {
    private static final int DEEPEST_HEADER = 20;

    public static MatrixRows of(Grid grid) {
        Header header = header(grid);
        int sample = sampleColumn(header);
        Map<String, Integer> bySample = new LinkedHashMap<>();
        for (int row : header.rows()) {
            header.requireNoTotal(row);
            if (grid.text(row, sample).isEmpty() || bySample.put(grid.text(row, sample), row) != null) {
                throw grid.refuse(
                        row,
                        sample,
                        "the sample '" + grid.text(row, sample)
                                + "' is unnamed or listed twice. Give one row per sample, as the matrix has.");
            }
        }
        return new MatrixRows(header, sample, bySample);
    }

    /** A column 'sample' may say what kind of sample a row is. The first column then names them better. */
    private static int sampleColumn(Header header) {
        int headed = Math.max(0, Role.SAMPLE.find(header.names()));
        int[] rows = header.rows();
        IntToLongFunction distinct = column -> Arrays.stream(rows)
                .mapToObj(row -> header.grid().text(row, column))
                .distinct()
                .count();
        return headed > 0 && !header.isNumeric(0, rows) && distinct.applyAsLong(0) > distinct.applyAsLong(headed)
                ? 0
                : headed;
    }

    /** Features may be headed by their bare times, which then rise. The first cell tells such a header from a sample's row. */
    private static Header header(Grid grid) {
        return IntStream.range(0, Math.min(DEEPEST_HEADER, grid.height()))
                .mapToObj(row -> new Header(grid, row, grid.texts(row)))
                .filter(header -> header.names().size() > 1
                        && (header.names().stream().noneMatch(Notation::isNumber)
                                || Role.SAMPLE.find(header.names()) >= 0
                                || hasRisingTimes(header.names())))
                .findFirst()
                .or(() -> Header.find(grid, names -> names.size() > 1))
                .orElseThrow(() -> grid.refuse("found no header. Give a column 'sample', and name the others."));
    }

    private static boolean hasRisingTimes(List<String> names) {
        double[] times = names.stream()
                .filter(Notation::isNumber)
                .mapToDouble(Notation::parseEither)
                .toArray();
        return !Notation.isNumber(names.get(0))
                && !names.get(0).matches(".*\\d.*")
                && times.length > 2
                && IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]);
    }

    public List<String> names() {
        return header.names();
    }

    /** Empty where the sample is not listed, or its cell is missing. */
    public String label(String name, int column) {
        Integer row = bySample.get(name);
        return row == null || Notation.isMissingLabel(header.grid().cell(row, column))
                ? ""
                : header.grid().text(row, column);
    }

    /** A few other cells among numbers are mistakes, which must not turn a feature into metadata. */
    public boolean isNumeric(int column) {
        List<Object> cells = bySample.values().stream()
                .map(row -> header.grid().cell(row, column))
                .filter(cell -> !Notation.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(Notation::isNumber).count() >= cells.size();
    }

    /** The numbers of each of these columns; NaN where missing. */
    public List<double[]> values(List<Integer> columns, ReadOptions options) {
        Grid grid = header.grid();
        Notation notation = Notation.detect(
                grid, header.row() + 1, grid.height(), column -> false, Set.copyOf(columns)::contains, options);
        return columns.stream()
                .map(column -> bySample.values().stream()
                        .mapToDouble(row -> notation.optional(grid, row, column, "value"))
                        .toArray())
                .toList();
    }
}
