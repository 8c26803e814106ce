package org.gcaligner.io.internal.peaks.tables;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.gcaligner.core.Setting;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Preview;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.Signals;
import org.gcaligner.io.table.Grid;

/** Says why cells are no peak table: what was seen, and what was tried. */
public final class Diagnosis {
    private static final int ROWS_SEEN = 200;

    private Diagnosis() {}

    /** Takes the names of the vendors' formats that were tried. */
    public static NoTableException of(Grid grid, ReadOptions options, List<String> tried) {
        if (Signals.isOne(grid, 0, 0) || Signals.isOne(grid, 0, 1)) {
            return Signals.refusal(grid);
        }
        Optional<Header> likeliest = Header.all(grid, names -> !names.isEmpty())
                .limit(ROWS_SEEN)
                .max(Comparator.comparingLong(header ->
                        header.names().stream().filter(name -> !name.isEmpty()).count()));
        if (options.timeColumn().isEmpty()
                && likeliest
                        .filter(header -> Role.SECOND_TIME.find(header.names()) >= 0)
                        .isPresent()) {
            return twoDimensional(grid);
        }
        String seen = Preview.of(grid);
        if (!options.timeColumn().isEmpty()) {
            return new NoTableException(grid.source() + ": found no column '" + options.timeColumn() + "' with times. "
                    + seen + " Check its spelling.");
        }
        return new NoTableException(
                grid.source() + ": found no peak table: no column is headed like a retention time. " + seen + " "
                        + (tried.isEmpty()
                                ? ""
                                : "Nor is it an export of " + String.join(", ", new LinkedHashSet<>(tried))
                                        + ", or an aligned table. ")
                        + "Name the columns of the time " + Setting.TIME_COLUMN + " and the area " + Setting.AREA_COLUMN
                        + ". For an aligned table name the time and the samples' columns " + Setting.SAMPLE_COLUMNS
                        + ", or for a wide table set the columns per sample " + Setting.COLUMNS_PER_SAMPLE + ".");
    }

    static NoTableException twoDimensional(Grid grid) {
        return new NoTableException(
                grid.source() + ": the peaks have two retention times, so this is a GCxGC table. Track its peaks "
                        + Setting.TRACKING + ", or name the one time to align on " + Setting.TIME_COLUMN + ".");
    }
}
