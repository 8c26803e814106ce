package org.gcaligner.io.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.io.table.Grid;

/** The row that names a table's columns, under any title lines. */
public record Header(Grid grid, int row, List<String> names) {
    private static final int DEEPEST = 200;

    /** The first row without numbers whose cells pass the test. */
    public static Optional<Header> find(Grid grid, Predicate<List<String>> test) {
        return all(grid, test).findFirst();
    }

    public static Stream<Header> all(Grid grid, Predicate<List<String>> test) {
        return IntStream.range(0, Math.min(DEEPEST, grid.height()))
                .mapToObj(row -> new Header(grid, row, grid.texts(row)))
                .filter(header -> header.names.stream().noneMatch(Notation::isNumber) && test.test(header.names));
    }

    /** Like {@link #find}, with an error that says which columns the table needs. */
    public static Header require(Grid grid, String needed, Predicate<List<String>> test) {
        return find(grid, test)
                .orElseThrow(() -> grid.refuse("found no header with " + needed + ". " + Preview.of(grid)
                        + " Rename the columns, or say which is which " + Setting.DESCRIBE + "."));
    }

    /** The rows below that hold anything but a comment. A line with more cells than the header is refused. */
    public int[] rows() {
        int[] rows = IntStream.range(row + 1, grid.height())
                .filter(r -> IntStream.range(0, grid.width(r)).anyMatch(c -> !Notation.isMissing(grid.cell(r, c)))
                        && !isComment(r))
                .toArray();
        Arrays.stream(rows).forEach(this::requireFits);
        return rows;
    }

    public boolean isComment(int r) {
        return grid.text(r, 0).startsWith("#")
                && IntStream.range(1, grid.width(r)).noneMatch(c -> Notation.isNumber(grid.cell(r, c)));
    }

    /** Like {@link #rows}, without a closing row of sums. */
    public int[] rowsWithoutTotal() {
        int[] rows = rows();
        return rows.length > 0 && Notation.isTotal(grid.text(rows[rows.length - 1], 0))
                ? Arrays.copyOf(rows, rows.length - 1)
                : rows;
    }

    /** In text, surplus cells mean that a separator stands inside a cell, and that the columns after it are shifted. */
    public void requireFits(int r) {
        if ((grid.separator() != 0 && grid.filledWidth(r) > grid.width(row))
                || (grid.separator() == ' ' && grid.width(r) != names.size())) {
            throw grid.refuse(
                    r,
                    "the row has " + Text.count(grid.filledWidth(r), "cell") + ", but the header has " + names.size()
                            + ". Put cells that hold the separator in quotation marks, or save the table with tabs.");
        }
    }

    /** For tables that no instrument gives a total, where such a row could as well be real. */
    public void requireNoTotal(int r) {
        if (Notation.isTotal(grid.text(r, 0))) {
            throw grid.refuse(
                    r,
                    0,
                    "'" + grid.text(r, 0) + "' looks like a row of sums. Remove the row, or give it another name.");
        }
    }

    public int column(String name) {
        return Role.named(names, name);
    }

    /** Refuses a column that the user named and the table lacks. */
    public int column(Role role, String chosen) {
        int column = role.find(names, chosen);
        if (column < 0 && !chosen.isEmpty()) {
            throw grid.refuse(
                    row,
                    "there is no column '" + chosen + "'. Choose from " + Text.some(Attribute.visible(names)) + ".");
        }
        return column;
    }

    /** The columns in which all filled cells are numbers, and some are filled. */
    public int[] numericColumns() {
        int[] rows = rows();
        return IntStream.range(0, names.size())
                .filter(column -> !names.get(column).startsWith(Attribute.HIDDEN) && isNumeric(column, rows))
                .toArray();
    }

    public boolean isNumeric(int column, int[] rows) {
        boolean filled = false;
        for (int r : rows) {
            Object cell = grid.cell(r, column);
            if (!Notation.isMissing(cell) && !Notation.isNumber(cell)) {
                return false;
            }
            filled |= Notation.isNumber(cell);
        }
        return filled;
    }
}
