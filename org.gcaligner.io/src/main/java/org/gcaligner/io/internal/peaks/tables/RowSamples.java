package org.gcaligner.io.internal.peaks.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.table.Grid;

/** The sample that each row of a long table belongs to. */
final class RowSamples {
    private static final Pattern WINDOWS_PATH =
            Pattern.compile("(?:[A-Za-z]:\\\\|\\\\\\\\[\\w.-]+\\\\).+|.+\\\\.+\\.[A-Za-z]\\w{0,4}\\\\?");

    private final Grid grid;
    private final int column;
    private final String[] names;

    /** With a column that is filled down, an empty cell continues the sample above. */
    RowSamples(Grid grid, int column, int firstRow, boolean filledDown) {
        this.grid = grid;
        this.column = column;
        names = new String[grid.height()];
        Map<String, String> shortened = new HashMap<>();
        Set<String> taken = new HashSet<>();
        String above = "";
        for (int row = firstRow; row < names.length; row++) {
            String cell = grid.text(row, column);
            above = filledDown && cell.isEmpty() ? above : cell;
            // Files of one name in two folders are two samples.
            names[row] = shortened.computeIfAbsent(
                    above,
                    name -> Text.distinct(WINDOWS_PATH.matcher(name).matches() ? Inputs.runName(name) : name, taken));
        }
    }

    String of(int row) {
        return names[row];
    }

    String require(int row) {
        if (names[row].isEmpty()) {
            throw grid.refuse(row, column, "the sample name is empty. Give every peak its sample.");
        }
        return names[row];
    }
}
