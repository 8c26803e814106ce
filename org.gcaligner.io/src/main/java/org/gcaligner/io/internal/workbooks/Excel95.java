package org.gcaligner.io.internal.workbooks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.util.RKUtil;
import org.apache.poi.util.CodePageUtil;

/** The record stream of Excel 5 and 95 (BIFF5), which Chromeleon still writes, and of which POI gives no cells. */
final class Excel95 {
    private static final int FORMULA = 0x06;
    private static final int END = 0x0A;
    private static final int DATES_FROM_1904 = 0x22;
    private static final int PASSWORD = 0x2F;
    private static final int CODE_PAGE = 0x42;
    private static final int SHEET = 0x85;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int RICH_TEXT = 0xD6;
    private static final int STYLE = 0xE0;
    private static final int NUMBER = 0x203;
    private static final int TEXT = 0x204;
    private static final int FLAG_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int SHORT_NUMBER = 0x27E;
    private static final int FORMAT = 0x41E;
    private static final int BEGIN = 0x809;

    private interface RecordReader {
        void read(int type, ByteBuffer record) throws IOException;
    }

    private record Listed(int start, boolean hidden, String name) {}

    private final ByteBuffer stream;
    private final Workbook book;
    private final List<Listed> sheets = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> styleFormats = new ArrayList<>();
    private int codePage = 1252;
    private int formulaRow;
    private int formulaColumn;

    private Excel95(byte[] bytes, Workbook book) {
        stream = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.book = book;
    }

    static boolean isOne(byte[] stream) {
        return stream.length > 8 && stream[0] == 9 && stream[1] == 8 && stream[5] <= 5;
    }

    static void read(byte[] bytes, Workbook book) throws IOException {
        Excel95 reader = new Excel95(bytes, book);
        reader.readPart(0, reader::readGlobal);
        if (reader.sheets.isEmpty()) {
            reader.sheets.add(new Listed(0, false, "Sheet1"));
        }
        Set<Integer> starts = new HashSet<>();
        for (Listed sheet : reader.sheets) {
            if (!starts.add(sheet.start)) {
                throw new IOException("two sheets begin at the same place");
            }
            reader.readPart(sheet.start, reader::readCell);
            book.endSheet(sheet.name, sheet.hidden);
        }
    }

    /** Passes over the charts that lie within a sheet. */
    private void readPart(int start, RecordReader reader) throws IOException {
        int depth = 0;
        int at = start;
        do {
            if (at < 0 || at > stream.limit() - 4 || stream.getChar(at + 2) > stream.limit() - at - 4) {
                throw new IOException("a sheet has no end");
            }
            int type = stream.getChar(at);
            int length = stream.getChar(at + 2);
            depth += type == BEGIN ? 1 : type == END ? -1 : 0;
            if (depth == 1) {
                reader.read(type, stream.slice(at + 4, length).order(ByteOrder.LITTLE_ENDIAN));
            } else if (at == start) {
                throw new IOException("a sheet has no beginning");
            }
            at += 4 + length;
        } while (depth > 0);
    }

    private void readGlobal(int type, ByteBuffer record) throws IOException {
        switch (type) {
            case PASSWORD -> throw new IOException("it has a password");
            case CODE_PAGE -> codePage = record.getChar(0);
            case DATES_FROM_1904 -> book.countDatesFrom1904(record.get(0) == 1);
            case FORMAT -> formats.put((int) record.getChar(0), text(record, 3, record.get(2) & 0xFF));
            case STYLE -> styleFormats.add((int) record.getChar(2));
            case SHEET ->
                sheets.add(
                        new Listed(record.getInt(0), (record.get(4) & 3) != 0, text(record, 7, record.get(6) & 0xFF)));
            default -> {}
        }
    }

    private void readCell(int type, ByteBuffer record) throws IOException {
        switch (type) {
            case TEXT, RICH_TEXT -> set(record, text(record, 8, record.getChar(6)));
            case NUMBER -> set(record, number(record.getDouble(6), record.getChar(4)));
            case SHORT_NUMBER, SHORT_NUMBERS -> {
                for (int i = 0; 6 * i + 10 <= record.limit(); i++) {
                    book.set(
                            record.getChar(0),
                            record.getChar(2) + i,
                            number(RKUtil.decodeNumber(record.getInt(6 * i + 6)), record.getChar(6 * i + 4)));
                }
            }
            case FLAG_OR_ERROR ->
                set(record, record.get(7) == 0 ? String.valueOf(record.get(6) != 0) : Xls.error(record.get(6)));
            case FORMULA -> readFormula(record);
            case FORMULA_TEXT -> book.set(formulaRow, formulaColumn, text(record, 2, record.getChar(0)));
            default -> {}
        }
    }

    /** A result that is text follows in a record of its own. */
    private void readFormula(ByteBuffer record) {
        formulaRow = record.getChar(0);
        formulaColumn = record.getChar(2);
        if (record.getChar(12) != 0xFFFF) {
            set(record, number(record.getDouble(6), record.getChar(4)));
        } else if (record.get(6) == 1 || record.get(6) == 2) {
            set(record, record.get(6) == 1 ? String.valueOf(record.get(8) != 0) : Xls.error(record.get(8)));
        }
    }

    private void set(ByteBuffer record, Object value) {
        book.set(record.getChar(0), record.getChar(2), value);
    }

    private Object number(double value, int style) {
        int format = style < styleFormats.size() ? styleFormats.get(style) : 0;
        return book.number(value, Workbook.isDate(format, formats.get(format)));
    }

    private String text(ByteBuffer record, int from, int length) throws IOException {
        byte[] bytes = new byte[length];
        record.get(from, bytes);
        // Windows's code pages hold more characters than the standards that POI takes them for.
        return switch (codePage) {
            case 32_768, 10_000 -> new String(bytes, Charset.forName("x-MacRoman"));
            case 1200, 32_769 -> new String(bytes, Charset.forName("windows-1252"));
            case 932, 936, 949, 950 -> new String(bytes, Charset.forName("MS" + codePage));
            default -> CodePageUtil.getStringFromCodePage(bytes, codePage);
        };
    }
}
