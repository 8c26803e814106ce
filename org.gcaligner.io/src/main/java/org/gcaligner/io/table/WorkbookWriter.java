package org.gcaligner.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gcaligner.core.BadInputException;

/** Writes .xlsx. Text goes into string cells, which a spreadsheet never evaluates. */
final class WorkbookWriter {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;
    private static final int ROWS_PER_FLUSH = 1000;

    /** What XML cannot hold or would change, and an underscore that would pass for the start of an escape. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private WorkbookWriter() {}

    private static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    static void write(Table table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "GCAligner", null);
        Worksheet sheet = workbook.newWorksheet("Results");
        int headingRows = table.heading().size();
        Iterator<List<Object>> rows = Stream.concat(
                        table.heading().stream().map(List::<Object>copyOf),
                        table.rows().get())
                .iterator();
        for (int row = 0; rows.hasNext(); row++) {
            List<Object> cells = rows.next();
            if (row >= MOST_ROWS || cells.size() > MOST_COLUMNS) {
                throw new BadInputException("The result is larger than a sheet's " + MOST_ROWS + " rows by "
                        + MOST_COLUMNS + " columns. Write .tsv or .csv instead.");
            }
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (Table.isMissing(cell)) {
                    continue;
                }
                if (row < headingRows || table.columns().get(column).type() == Column.Type.TEXT) {
                    sheet.value(row, column, escaped(Table.text(cell)));
                } else {
                    sheet.value(row, column, Table.number(cell));
                }
            }
            if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1) {
                sheet.flush();
            }
        }
        workbook.finish();
    }
}
