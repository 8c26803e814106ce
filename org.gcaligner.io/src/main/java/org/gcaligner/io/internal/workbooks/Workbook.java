package org.gcaligner.io.internal.workbooks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.cells.TextSplitter;
import org.gcaligner.io.table.Grid;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook that are not empty, as its reader collects them. */
public final class Workbook {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final Object[] EMPTY = {};

    /** Its number counts the empty sheets too, from 1. */
    public record Sheet(String name, int number, boolean hidden, Grid grid) {}

    private final String source;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Object> row = new ArrayList<>();
    private List<Object[]> rows = new ArrayList<>();
    private int rowNumber;
    private int sheetCount;
    private long cellCount;
    private boolean from1904;

    private Workbook(String source) {
        this.source = source;
    }

    /** Takes .xlsx, or .xls from Excel 5 on. */
    public static List<Sheet> read(String source, byte[] bytes) {
        Workbook book = new Workbook(source);
        try {
            if (bytes[0] == 'P') {
                Xlsx.read(bytes, book);
            } else {
                Xls.read(bytes, book);
            }
            return book.sheets;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Libraries report damage by exceptions of any kind.
            throw new BadInputException(
                    source + ": the workbook is damaged, cut off or protected (" + Inputs.reason(e)
                            + "). Open it in a spreadsheet, and save it again as .xlsx without a password.",
                    e);
        }
    }

    String source() {
        return source;
    }

    void countDatesFrom1904(boolean so) {
        from1904 = so;
    }

    /** A spreadsheet turns a typed 5.12 into a date; as text it cannot pass for the number 45631. */
    Object number(double value, boolean date) {
        if (!date || !DateUtil.isValidExcelDate(value) || value > 3e6) {
            return value;
        }
        return DateUtil.getLocalDateTime(value, from1904, true)
                .toString()
                .replaceFirst("T00:00$", "")
                .replace('T', ' ');
    }

    static boolean isDate(int formatId, @Nullable String format) {
        // The built-in dates and times of East Asian and Thai spreadsheets, which their files do not spell out.
        boolean builtIn = (formatId >= 27 && formatId <= 36)
                || (formatId >= 50 && formatId <= 58)
                || (formatId >= 71 && formatId <= 81);
        return formatId != 0
                && (DateUtil.isInternalDateFormat(formatId)
                        || (builtIn && format == null)
                        || (format != null
                                && DateUtil.isADateFormat(
                                        formatId, format.replaceAll("\"[^\"]*\"|[^\\x00-\\x7F]", " "))));
    }

    /** Cells may come in any order. Both places count from 0. */
    void set(int atRow, int column, Object value) {
        if (atRow < 0 || atRow >= MOST_ROWS || column < 0 || column >= MOST_COLUMNS) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        Object cell = value instanceof String text ? TextSplitter.strip(text) : value;
        if (cell.equals("")) {
            return;
        }
        if (atRow != rowNumber) {
            endRow();
            rowNumber = atRow;
            row.addAll(Arrays.asList(atRow < rows.size() ? rows.get(atRow) : EMPTY));
        }
        cellCount += Math.max(0, column + 1 - row.size());
        Limits.requireCells(source, cellCount);
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, cell);
    }

    private void endRow() {
        if (!row.isEmpty()) {
            cellCount += Math.max(0, rowNumber - rows.size());
            rows.addAll(Collections.nCopies(Math.max(0, rowNumber + 1 - rows.size()), EMPTY));
            rows.set(rowNumber, row.toArray());
            row.clear();
        }
    }

    void endSheet(String name, boolean hidden) {
        endRow();
        sheetCount++;
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(
                    name,
                    sheetCount,
                    hidden,
                    Grid.of(source + ", sheet '" + name + "'", rows, at -> "row " + (at + 1))));
        }
        rows = new ArrayList<>();
    }
}
