package org.gcaligner.io.internal.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.gcaligner.core.Setting;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;
import org.jspecify.annotations.Nullable;

/** Numbers as they are written with one decimal mark, and any of the usual thousands separators. */
public enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum|summe|gesamt)(?: area)?\\s*:?");
    private static final Set<String> MISSING = Set.of(
            "", "na", "n.a.", "n.a", "n/a", "#n/a", "nan", "null", "none", "nd", "n.d.", "-", "--", "---", "\u2013",
            "\u2014", "?", ".");

    private final char mark;
    private final char grouping;
    private final Pattern pattern;

    Notation(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[" + grouping + " '\u2019\u00a0\u202f\u2009]\\d{3}){1,6})";
        pattern = Pattern.compile(
                "[-+\u2212]?(?:" + whole + "(?:[" + mark + "]\\d*+)?|[" + mark + "]\\d++)(?:[eE][-+]?\\d{1,3})?");
    }

    public static boolean isMissing(Object cell) {
        return cell instanceof String text
                && text.length() <= 4
                && (text.isEmpty()
                        || (!Character.isDigit(text.charAt(0)) && MISSING.contains(text.toLowerCase(Locale.ROOT))));
    }

    /** Like {@link #isMissing}, for a fact about a sample. There "None" is a dose, and "-" the opposite of "+". */
    public static boolean isMissingLabel(Object cell) {
        return isMissing(cell) && !cell.toString().equalsIgnoreCase("none") && !cell.equals("-");
    }

    /** Missing or zero, as a matrix marks a compound that a sample lacks. */
    public static boolean isAbsent(Object cell) {
        return isMissing(cell) || parseEither(cell) == 0;
    }

    /** Whether a spreadsheet could not compute the cell, as in #N/A or #DIV/0!. */
    public static boolean isError(Object cell) {
        return cell instanceof String text && text.startsWith("#") && text.matches("#(N/?[AV]|[A-Z/0]{3,6}[!?])");
    }

    /** In either notation. */
    public static boolean isNumber(Object cell) {
        return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
    }

    /** For a first look at a column, before its notation is known. */
    public static double parseEither(Object cell) {
        double value = cell instanceof String text && text.indexOf('.') < 0 ? COMMA.parse(cell) : POINT.parse(cell);
        return Double.isNaN(value) ? COMMA.parse(cell) : value;
    }

    /** NaN if the cell is no finite number. */
    public double parse(Object cell) {
        double value = cell instanceof Number number
                ? number.doubleValue()
                : plain(cell.toString()).map(Double::parseDouble).orElse(Double.NaN);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The same digits with a decimal point and no separators. */
    public Optional<String> plain(String text) {
        if (isSimple(text)) {
            return Optional.of(text.replace(mark, '.'));
        }
        if (text.isEmpty()
                || Character.isLetter(text.charAt(0))
                || !pattern.matcher(text).matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark || c == '\u2212') {
                plain.append(c == mark ? '.' : '-');
            } else if (c != grouping && (Character.isLetterOrDigit(c) || c == '-' || c == '+')) {
                plain.append(c);
            }
        }
        return Optional.of(plain.toString());
    }

    /** Digits and at most one mark: nearly every cell, and much quicker than the pattern. */
    private boolean isSimple(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark ? ++marks > 1 : c < '0' || c > '9') {
                return false;
            }
        }
        return text.length() > marks;
    }

    /** A number that must be there; the role names it in the error. */
    public double require(Grid grid, int row, int column, String role) {
        double value = parse(grid.cell(row, column));
        if (Double.isNaN(value)) {
            String text = grid.text(row, column);
            if (isNumber(text)) {
                throw grid.refuse(
                        row,
                        column,
                        "the " + role + " '" + text + "' is not written with a decimal "
                                + name().toLowerCase(Locale.ROOT)
                                + ", as the other numbers are. Use one decimal mark throughout, or set it "
                                + Setting.DECIMAL_MARK + ".");
            }
            if (text.startsWith("=")) {
                throw grid.refuse(
                        row,
                        column,
                        "the " + role
                                + " is a formula without a stored value. Open the file in a spreadsheet, and save it again.");
            }
            throw grid.refuse(
                    row,
                    column,
                    "the " + role
                            + (text.isEmpty()
                                    ? " is empty"
                                    : " '" + text.substring(0, Math.min(60, text.length())) + "' is not a number")
                            + ". Correct the cell, or remove the row.");
        }
        return value;
    }

    /** A number that may be missing (NaN). */
    public double optional(Grid grid, int row, int column, String role) {
        return isMissing(grid.cell(row, column)) ? Double.NaN : require(grid, row, column, role);
    }

    /** A whole number that must be there. */
    public int requireWhole(Grid grid, int row, int column, String role) {
        double value = require(grid, row, column, role);
        if (value != (int) value) {
            throw grid.refuse(
                    row,
                    column,
                    "the " + role + " '" + grid.text(row, column) + "' is no whole number. Correct the cell.");
        }
        return (int) value;
    }

    /**
     * Finds a table's decimal mark. Times decide first, because they have decimals and no thousands; then any other cell that only one notation can read.
     */
    public static Notation detect(Grid grid, int firstRow, int endRow, IntPredicate timeColumn, ReadOptions options) {
        return detect(grid, firstRow, endRow, timeColumn, column -> true, options);
    }

    /** A cell that stays ambiguous is refused only in the times, in the needed columns, or in text, whose cells are all guesswork. */
    public static Notation detect(
            Grid grid, int firstRow, int endRow, IntPredicate timeColumn, IntPredicate needed, ReadOptions options) {
        if (options.decimal() != ReadOptions.Decimal.DETECT) {
            return options.decimal() == ReadOptions.Decimal.POINT ? POINT : COMMA;
        }
        Clues times = new Clues(grid, firstRow, endRow, timeColumn);
        if (times.certain != null) {
            return times.certain;
        }
        // Where cells have types, the text in a column that is not needed says nothing about those that are.
        Clues own = new Clues(grid, firstRow, endRow, needed);
        Clues others = grid.separator() == 0 && (own.certain != null || own.suggested != null)
                ? own
                : new Clues(grid, firstRow, endRow, timeColumn.negate());
        Clues doubtful = times.suggested != null ? times : others;
        Notation suggested = doubtful.suggested;
        if (suggested == null || (times.suggested == null && others.certain != null)) {
            return others.certain == null ? POINT : others.certain;
        }
        boolean commaBacked = times.suggested != null && (grid.separator() == ';' || others.suggested == POINT);
        if (others.certain == null ? suggested == POINT || commaBacked : others.certain == suggested) {
            return suggested;
        }
        if (grid.separator() == 0 && times.suggested == null && own.suggested == null) {
            return POINT;
        }
        throw grid.refuse(
                doubtful.row,
                doubtful.column,
                "'" + grid.text(doubtful.row, doubtful.column)
                        + "' is ambiguous: the mark may be a decimal mark or a thousands separator. Set the decimal mark "
                        + Setting.DECIMAL_MARK + ".");
    }

    /** What some columns say: a cell that only one notation reads, or else one such as 1,234 that both read differently. */
    private static final class Clues {
        private @Nullable Notation certain;
        private @Nullable Notation suggested;
        private int row;
        private int column;

        Clues(Grid grid, int firstRow, int endRow, IntPredicate columns) {
            for (int r = firstRow; r < endRow && certain == null; r++) {
                for (int c = 0; c < grid.width(r) && certain == null; c++) {
                    if (columns.test(c)
                            && grid.cell(r, c) instanceof String text
                            && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
                        weigh(text, r, c);
                    }
                }
            }
        }

        private void weigh(String text, int r, int c) {
            boolean point = POINT.plain(text).isPresent();
            if (point != COMMA.plain(text).isPresent()) {
                certain = point ? POINT : COMMA;
            } else if (point && suggested == null) {
                suggested = text.indexOf('.') >= 0 ? POINT : COMMA;
                row = r;
                column = c;
            }
        }
    }

    /** Whether the cell heads a row of sums. */
    public static boolean isTotal(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && TOTAL.matcher(cell).matches();
    }
}
