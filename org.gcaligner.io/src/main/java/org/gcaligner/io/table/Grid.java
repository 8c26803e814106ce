package org.gcaligner.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;

/** Cells as the source holds them, before anything is known of their meaning. A cell is a String or a Number. */
public final class Grid {
    private static final Pattern GENERATED_NAME = Pattern.compile("(?i)(column|col) ?\\d+|empty_[A-Z]+");

    private final String source;
    private final List<Object[]> rows;
    private final IntFunction<String> rowName;
    private final IntFunction<String> columnName;
    private final char separator;
    private final boolean unterminated;

    private Grid(
            String source,
            List<Object[]> rows,
            IntFunction<String> rowName,
            IntFunction<String> columnName,
            char separator,
            boolean unterminated) {
        this.source = source;
        this.rows = rows;
        this.rowName = rowName;
        this.columnName = columnName;
        this.separator = separator;
        this.unterminated = unterminated;
    }

    /** A sheet. The list is not copied. */
    public static Grid of(String source, List<Object[]> rows, IntFunction<String> rowName) {
        return ofText(source, rows, rowName, '\0', false);
    }

    /** Lines of text, split at the separator; unterminated if the last has no line end. */
    public static Grid ofText(
            String source, List<Object[]> rows, IntFunction<String> rowName, char separator, boolean unterminated) {
        return new Grid(source, rows, rowName, column -> "column " + (column + 1), separator, unterminated);
    }

    /** A table with named columns and rows. The names become the first row. */
    public static Grid ofTable(String source, List<String> columns, List<String> rowNames, List<Object[]> rows) {
        List<Object[]> all = new ArrayList<>();
        all.add(columns.toArray());
        all.addAll(rows);
        return ofTable(source, all, row -> row == 0 ? "column names" : "row '" + rowNames.get(row - 1) + "'");
    }

    /** A table whose first row names its columns. The list is not copied. */
    public static Grid ofTable(String source, List<Object[]> rows, IntFunction<String> rowName) {
        Object[] columns = rows.get(0);
        return new Grid(
                source,
                rows,
                rowName,
                column -> column < columns.length ? "column '" + columns[column] + "'" : "column " + (column + 1),
                '\0',
                false);
    }

    /** Undoes what KNIME's readers do to a first line with empty or repeated cells. */
    public Grid withoutGeneratedNames() {
        boolean lettered = width(0) > 1 && text(0, 0).equals("A") && text(0, 1).equals("B");
        List<Object[]> all = new ArrayList<>(rows);
        all.set(
                0,
                texts(0).stream()
                        .map(name -> name.replaceFirst(" ?\\(#\\d+\\)$", ""))
                        .map(name -> lettered || GENERATED_NAME.matcher(name).matches() ? "" : name)
                        .toArray());
        return new Grid(source, all, rowName, columnName, separator, unterminated);
    }

    /** Rows from one up to another, each passed through a change. */
    public Grid part(int from, int to, UnaryOperator<Object[]> change) {
        return new Grid(
                source,
                rows.subList(from, to).stream().map(change).toList(),
                row -> rowName.apply(row + from),
                columnName,
                separator,
                unterminated && to == rows.size());
    }

    /** With other cells in one row. */
    public Grid withRow(int row, List<?> cells) {
        List<Object[]> all = new ArrayList<>(rows);
        all.set(row, cells.toArray());
        return new Grid(source, all, rowName, columnName, separator, unterminated);
    }

    public String source() {
        return source;
    }

    /** Zero if the source is no text. */
    public char separator() {
        return separator;
    }

    public boolean unterminated() {
        return unterminated;
    }

    public int height() {
        return rows.size();
    }

    /** The row's cells, empty ones included. */
    public int width(int row) {
        return row < rows.size() ? rows.get(row).length : 0;
    }

    /** The row's cells up to the last that is not empty. */
    public int filledWidth(int row) {
        int width = width(row);
        while (width > 0 && cell(row, width - 1).equals("")) {
            width--;
        }
        return width;
    }

    /** Empty text outside the grid. */
    public Object cell(int row, int column) {
        return column >= 0 && column < width(row) ? rows.get(row)[column] : "";
    }

    public String text(int row, int column) {
        Object cell = cell(row, column);
        return cell instanceof Double number ? Text.number(number) : cell.toString();
    }

    public List<String> texts(int row) {
        return IntStream.range(0, filledWidth(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    /** The first row from the given one on that is not empty, or the height. */
    public int nextFilled(int from) {
        int row = from;
        while (row < height() && filledWidth(row) == 0) {
            row++;
        }
        return Math.min(row, height());
    }

    /** Such as "line 7". */
    public String rowName(int row) {
        return rowName.apply(row);
    }

    public String place(int row, int column) {
        return rowName(row) + ", " + columnName.apply(column);
    }

    public BadInputException refuse(String problem) {
        return new BadInputException(source + ": " + problem);
    }

    public BadInputException refuse(int row, String problem) {
        return new BadInputException(source + ", " + rowName(row) + ": " + problem);
    }

    public BadInputException refuse(int row, int column, String problem) {
        return new BadInputException(source + ", " + place(row, column) + ": " + problem);
    }
}
