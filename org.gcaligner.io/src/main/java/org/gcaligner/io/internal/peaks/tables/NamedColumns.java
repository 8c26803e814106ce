package org.gcaligner.io.internal.peaks.tables;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** A table whose first row names its columns, as KNIME delivers it. */
public final class NamedColumns {
    private NamedColumns() {}

    public static boolean isLong(List<String> columns, ReadOptions options) {
        if (!options.sampleColumns().isEmpty()) {
            return false;
        }
        if (options.layout() != ReadOptions.Layout.DETECT) {
            return options.layout() == ReadOptions.Layout.LONG;
        }
        int time = Role.TIME.find(columns, options.timeColumn());
        return !options.timeColumn().isEmpty()
                || (time >= 0
                        && (Role.SAMPLE.find(columns, options.sampleColumn()) >= 0
                                || WideTable.period(columns, time) == 0));
    }

    public static List<PeakTable> read(Grid table, Reading reading) {
        Optional<Header> untimed = NamedAreas.header(table, reading.options()).filter(header -> header.row() == 0);
        if (untimed.isPresent()) {
            return NamedAreas.read(untimed.get(), reading);
        }
        if (!reading.options().sampleColumns().isEmpty()) {
            return FeatureRows.read(table, reading);
        }
        if (isLong(table.texts(0), reading.options())) {
            Header header = new Header(table, 0, table.texts(0));
            if (header.column(Role.TIME, reading.options().timeColumn()) < 0) {
                throw Diagnosis.of(table, reading.options(), List.of());
            }
            return LongTable.read(header, reading);
        }
        if (reading.options().layout() == ReadOptions.Layout.DETECT && SampleRows.isOne(table)) {
            return SampleRows.read(table, reading);
        }
        Grid grid = table.withoutGeneratedNames();
        Optional<Header> header = LongTable.findHeader(grid, reading.options());
        boolean titledLong = header.isPresent()
                && Role.SAMPLE.find(header.get().names()) >= 0
                && WideTable.period(
                                header.get().names(),
                                Role.TIME.find(header.get().names()))
                        == 0;
        return titledLong ? LongTable.read(header.get(), reading) : List.of(WideTable.read(grid, header, reading));
    }
}
