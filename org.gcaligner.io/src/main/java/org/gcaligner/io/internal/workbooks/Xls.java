package org.gcaligner.io.internal.workbooks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.gcaligner.io.internal.cells.NoTableException;

/** Binary workbooks: Excel 97 to 2003 through POI, and the older ones through {@link Excel95}. */
final class Xls {
    /** POI remarks on standard error on parts that hold no cells. The field keeps the logger, and so its level, alive. */
    private static final Logger POI_LOG = Logger.getLogger(HSSFWorkbook.class.getPackageName());

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private Xls() {}

    static void read(byte[] bytes, Workbook book) throws IOException {
        if (Excel95.isOne(bytes)) {
            Excel95.read(bytes, book);
            return;
        }
        // Instruments keep raw data in the same kind of container.
        String names = new String(bytes, StandardCharsets.UTF_16LE);
        if (Stream.of("Workbook", "WORKBOOK", "Book", "BOOK").noneMatch(names::contains)
                && !book.source().toLowerCase(Locale.ROOT).endsWith(".xls")) {
            throw new NoTableException(book.source()
                    + ": this is no workbook, or one with a password. Export the table as text, .csv or .xlsx.");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            try (InputStream in =
                    root.createDocumentInputStream(root.hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book")) {
                byte[] stream = in.readNBytes(bytes.length);
                if (Excel95.isOne(stream)) {
                    Excel95.read(stream, book);
                    return;
                }
            }
            try (HSSFWorkbook workbook = new HSSFWorkbook(root, false)) {
                readSheets(workbook, book);
            }
        }
    }

    private static void readSheets(HSSFWorkbook workbook, Workbook book) {
        book.countDatesFrom1904(workbook.getInternalWorkbook().isUsing1904DateWindowing());
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            Sheet sheet = workbook.getSheetAt(i);
            for (Row row : sheet) {
                row.forEach(cell -> book.set(cell.getRowIndex(), cell.getColumnIndex(), value(cell, book)));
            }
            book.endSheet(sheet.getSheetName(), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i));
        }
    }

    private static Object value(Cell cell, Workbook book) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                book.number(
                        cell.getNumericCellValue(),
                        Workbook.isDate(
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString()));
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> error(cell.getErrorCellValue());
            default -> "";
        };
    }

    static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR!";
    }
}
