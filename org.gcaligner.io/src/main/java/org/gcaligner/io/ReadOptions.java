package org.gcaligner.io;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.io.internal.cells.TableDescription;

/**
 * What to tell the readers where a file does not say it. Empty text and 0 mean: find it out.
 *
 * @param detector part of a detector's name, or its number from 1
 * @param encoding for text without a byte-order mark
 * @param skipBroken whether a file that cannot be read gives a warning instead of an error
 * @param further the options that have a method of their own and no place in the constructor
 */
public record ReadOptions(
        Layout layout,
        int columnsPerSample,
        String sampleColumn,
        String timeColumn,
        String areaColumn,
        TimeUnit timeUnit,
        Decimal decimal,
        String encoding,
        String detector,
        boolean skipBroken,
        Map<Further, String> further) {
    public static final ReadOptions DEFAULT =
            new ReadOptions(Layout.DETECT, 0, "", "", "", TimeUnit.DETECT, Decimal.DETECT, "", "", false);

    /** The sample column of a table that holds one sample, whatever its columns suggest. */
    public static final String NO_COLUMN = "none";

    /** A new option is a constant here, with an accessor and a method that sets it. */
    public enum Further {
        SHEET,
        SAMPLE_COLUMNS,
        COLUMN_TYPE,
        DESCRIPTIONS,
        NAME_COLUMN
    }

    /** The kind of GC column, which decides among a library's retention indices. */
    public enum ColumnType {
        /** As {@link #SLIGHTLY_POLAR}, with a warning where the choice matters. */
        UNSTATED,
        /** 5% phenyl, such as DB-5: NIST's semi-standard non-polar. */
        SLIGHTLY_POLAR,
        /** Dimethylpolysiloxane, such as DB-1. */
        NON_POLAR,
        /** Polyethylene glycol, such as DB-Wax. */
        POLAR
    }

    public enum Layout {
        DETECT,
        LONG,
        WIDE
    }

    public enum Decimal {
        DETECT,
        POINT,
        COMMA
    }

    public enum TimeUnit {
        /** The unit that the file states, else the format's usual one. */
        DETECT,
        MINUTES,
        SECONDS;

        /** How many of this unit make a minute; the stated value for DETECT. */
        public double perMinute(double stated) {
            return switch (this) {
                case DETECT -> stated;
                case MINUTES -> 1;
                case SECONDS -> 60;
            };
        }
    }

    public ReadOptions {
        further = Map.copyOf(further);
        BadSettingException.requireAtLeast("The number of columns per sample", columnsPerSample, 0);
        if (!encoding.isEmpty() && !(encoding.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(encoding))) {
            throw new BadSettingException("The encoding '" + encoding
                    + "' is unknown. Give a name such as UTF-8, windows-1250 or Shift_JIS.");
        }
    }

    public ReadOptions(
            Layout layout,
            int columnsPerSample,
            String sampleColumn,
            String timeColumn,
            String areaColumn,
            TimeUnit timeUnit,
            Decimal decimal,
            String encoding,
            String detector,
            boolean skipBroken) {
        this(
                layout,
                columnsPerSample,
                sampleColumn,
                timeColumn,
                areaColumn,
                timeUnit,
                decimal,
                encoding,
                detector,
                skipBroken,
                Map.of());
    }

    /** The one sheet of a workbook to read: its name, or its number from 1. */
    public String sheet() {
        return further.getOrDefault(Further.SHEET, "");
    }

    public ReadOptions withSheet(String sheet) {
        return with(Further.SHEET, sheet);
    }

    /** The columns of an aligned table that hold its samples' areas. Each entry is a header, or a range FIRST..LAST, of which LAST may be left out. */
    public List<String> sampleColumns() {
        return further.getOrDefault(Further.SAMPLE_COLUMNS, "").lines().toList();
    }

    public ReadOptions withSampleColumns(List<String> entries) {
        return with(Further.SAMPLE_COLUMNS, String.join("\n", entries));
    }

    public ColumnType columnType() {
        return ColumnType.valueOf(further.getOrDefault(Further.COLUMN_TYPE, ColumnType.UNSTATED.name()));
    }

    public ReadOptions withColumnType(ColumnType type) {
        return with(Further.COLUMN_TYPE, type.name());
    }

    /** The column of compound names, if its header is unusual. */
    public String nameColumn() {
        return further.getOrDefault(Further.NAME_COLUMN, "");
    }

    public ReadOptions withNameColumn(String header) {
        return with(Further.NAME_COLUMN, header);
    }

    /** What the user says of tables, each like {@code samples.xlsx: sheet=2, header=3, sample=Data name}. docs/formats.md gives the syntax. */
    public List<String> descriptions() {
        return further.getOrDefault(Further.DESCRIPTIONS, "").lines().toList();
    }

    public ReadOptions withDescriptions(List<String> descriptions) {
        descriptions.forEach(TableDescription::parse);
        return with(Further.DESCRIPTIONS, String.join("\n", descriptions));
    }

    private ReadOptions with(Further option, String value) {
        return changed(draft -> draft.further.compute(option, (any, old) -> value.isEmpty() ? null : value));
    }

    public ReadOptions withLayout(Layout other, int columns) {
        return changed(draft -> {
            draft.layout = other;
            draft.columnsPerSample = columns;
        });
    }

    public ReadOptions withColumns(String sample, String time, String area) {
        return changed(draft -> {
            draft.sampleColumn = sample;
            draft.timeColumn = time;
            draft.areaColumn = area;
        });
    }

    public ReadOptions withTimeUnit(TimeUnit unit) {
        return changed(draft -> draft.timeUnit = unit);
    }

    public ReadOptions withDecimal(Decimal mark) {
        return changed(draft -> draft.decimal = mark);
    }

    public ReadOptions withEncoding(String name) {
        return changed(draft -> draft.encoding = name);
    }

    public ReadOptions withDetector(String name) {
        return changed(draft -> draft.detector = name);
    }

    public ReadOptions withBrokenSkipped(boolean skip) {
        return changed(draft -> draft.skipBroken = skip);
    }

    private ReadOptions changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new ReadOptions(
                draft.layout,
                draft.columnsPerSample,
                draft.sampleColumn,
                draft.timeColumn,
                draft.areaColumn,
                draft.timeUnit,
                draft.decimal,
                draft.encoding,
                draft.detector,
                draft.skipBroken,
                draft.further);
    }

    /** A copy that can be changed. */
    private final class Draft {
        Layout layout = layout();
        int columnsPerSample = columnsPerSample();
        String sampleColumn = sampleColumn();
        String timeColumn = timeColumn();
        String areaColumn = areaColumn();
        TimeUnit timeUnit = timeUnit();
        Decimal decimal = decimal();
        String encoding = encoding();
        String detector = detector();
        boolean skipBroken = skipBroken();
        final Map<Further, String> further = new HashMap<>(further());
    }
}
