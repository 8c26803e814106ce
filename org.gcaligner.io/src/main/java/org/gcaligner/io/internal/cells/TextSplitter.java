package org.gcaligner.io.internal.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.table.Grid;

/** Splits text into cells, at the separator that it finds. */
public final class TextSplitter {
    /** In order of preference: a comma may be a decimal mark, and the others hardly appear inside cells. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SNIFFED_LINES = 400;
    private static final int SNIFFED_CHARS = 1 << 16;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;|,])\"?[\r\n]");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}");
    private static final Pattern GAP = Pattern.compile("\\s+");

    private TextSplitter() {}

    public static Grid split(String source, String text) {
        // Old programs end a file with Ctrl-Z.
        String body = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        Matcher declared = DECLARED.matcher(body);
        if (declared.lookingAt()) {
            return delimited(
                    source,
                    body.substring(declared.end() - 1),
                    declared.group(1).charAt(0));
        }
        List<String> lines = body.lines()
                .filter(line -> !line.isBlank())
                .limit(SNIFFED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        long[] counts = SEPARATORS
                .chars()
                .mapToLong(separator -> lines.stream()
                        .filter(line -> line.indexOf(separator) >= 0)
                        .count())
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        if (counts[0] == 0 && most < 3 && 2 * most < lines.size() && body.indexOf('"') < 0) {
            return spaced(source, body);
        }
        int chosen = IntStream.range(0, counts.length)
                .filter(i -> 2 * counts[i] >= most)
                .findFirst()
                .orElseThrow();
        return delimited(source, body, steady(body, SEPARATORS.charAt(chosen)));
    }

    /** Names may hold a preferred separator, unquoted. Then the header lacks it, and every line has equally many of the true one. */
    private static char steady(String body, char preferred) {
        List<String> lines = QUOTED.matcher(body.substring(0, Math.min(body.length(), SNIFFED_CHARS)))
                .replaceAll("")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        List<String> whole =
                body.length() > SNIFFED_CHARS && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
        if (whole.isEmpty() || whole.get(0).indexOf(preferred) >= 0) {
            return preferred;
        }
        return (char) SEPARATORS
                .chars()
                .filter(separator -> whole.get(0).indexOf(separator) >= 0
                        && whole.stream()
                                        .map(line -> line.chars()
                                                .filter(c -> c == separator)
                                                .count())
                                        .distinct()
                                        .count()
                                == 1)
                .findFirst()
                .orElse(preferred);
    }

    private static Grid spaced(String source, String text) {
        Pattern gap = text.lines()
                                .filter(line -> WIDE_GAP.matcher(line.strip()).find())
                                .count()
                        > text.lines().count() / 2
                ? WIDE_GAP
                : GAP;
        List<Object[]> rows = new ArrayList<>();
        long cells = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            rows.add(gap.splitAsStream(line.strip()).toArray());
            cells += rows.get(rows.size() - 1).length;
            Limits.requireCells(source, cells);
        }
        return Grid.ofText(source, rows, row -> "line " + (row + 1), ' ', false);
    }

    private static Grid delimited(String source, String text, char separator) {
        List<Object[]> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .ofCsvRecord(text)) {
            Object[] above = {};
            for (CsvRecord record : reader) {
                // A quoted cell may span lines; empty rows keep the numbering.
                while (rows.size() + 1 < record.getStartingLineNumber()) {
                    rows.add(new Object[0]);
                }
                Object[] cells = new Object[record.getFieldCount()];
                for (int i = 0; i < cells.length; i++) {
                    String cell = clean(source, text, record, i, separator);
                    // Sample names repeat down a column; one copy saves much memory.
                    cells[i] = i < above.length && cell.equals(above[i]) ? above[i] : cell;
                }
                rows.add(cells);
                above = cells;
            }
        } catch (IOException | CsvParseException e) {
            throw new BadInputException(
                    source + ", line " + (rows.size() + 1)
                            + ": the line is too long, or a quotation mark is never closed. Check that this is a table.",
                    e);
        }
        return Grid.ofText(
                source, rows, row -> "line " + (row + 1), separator, !text.endsWith("\n") && !text.endsWith("\r"));
    }

    private static String clean(String source, String text, CsvRecord record, int column, char separator) {
        String raw = record.getField(column);
        int lineEnd = Math.max(raw.indexOf('\n'), raw.indexOf('\r'));
        if (lineEnd >= 0
                && raw.indexOf(separator, lineEnd) >= 0
                && raw.substring(lineEnd).chars().anyMatch(Character::isDigit)
                && !isClosed(raw, text, separator)) {
            throw new BadInputException(source + ", line " + record.getStartingLineNumber() + ", column " + (column + 1)
                    + ": a quotation mark is not closed, so the cell swallows the next lines. Close or remove it.");
        }
        String cell = strip(raw);
        if (raw.startsWith(" ") && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
            return strip(cell.substring(1, cell.length() - 1));
        }
        return separator == '\t' ? cell : Formulas.restore(cell);
    }

    /** Whether the cell stands in the text with a quotation mark at each end, and then a separator or a line end. */
    private static boolean isClosed(String cell, String text, char separator) {
        String quoted = '"' + cell.replace("\"", "\"\"") + '"';
        int end = text.indexOf(quoted) + quoted.length();
        return end >= quoted.length() && (end == text.length() || (separator + "\r\n").indexOf(text.charAt(end)) >= 0);
    }

    /** Also takes away no-break spaces, and the byte-order mark of a file that was appended to another. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return from == to ? "" : text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
