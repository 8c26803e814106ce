package org.gcaligner.io.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.io.table.Grid;

/** Shows what was seen of a table that was refused, so that the user can say what it holds. */
public final class Preview {
    private static final int COLUMNS = 8;
    private static final int ROWS = 2;
    private static final int LONGEST_CELL = 24;
    private static final List<Role> ROLES = List.of(Role.SAMPLE, Role.NAME, Role.TIME, Role.INDEX, Role.AREA);

    private Preview() {}

    /** By the row that is likeliest to be its header. */
    public static String of(Grid grid) {
        return Header.all(grid, names -> !names.isEmpty())
                .max(Comparator.comparingLong(header ->
                        header.names().stream().filter(name -> !name.isEmpty()).count()))
                .map(Preview::of)
                .orElse(grid.nextFilled(0) == grid.height() ? "It is empty." : "No row is a header.");
    }

    public static String of(Header header) {
        Grid grid = header.grid();
        List<String> columns = new ArrayList<>();
        for (int column = 0; column < Math.min(COLUMNS, header.names().size()); column++) {
            List<String> cells = new ArrayList<>();
            for (int row = grid.nextFilled(header.row() + 1);
                    row < grid.height() && cells.size() < ROWS;
                    row = grid.nextFilled(row + 1)) {
                cells.add(shortened(grid.text(row, column)));
            }
            if (!header.names().get(column).startsWith(Attribute.HIDDEN)) {
                columns.add("'" + shortened(header.names().get(column)) + "'" + role(header, column) + " ("
                        + String.join(", ", cells) + ")");
            }
        }
        return "The likeliest header, " + grid.rowName(header.row()) + ", has " + String.join(", ", columns)
                + (header.names().size() > COLUMNS ? " and " + (header.names().size() - COLUMNS) + " more." : ".");
    }

    private static String role(Header header, int column) {
        return ROLES.stream()
                .filter(role -> role.find(header.names()) == column)
                .map(role -> " as the " + OwnFlags.word(role))
                .findFirst()
                .orElse("");
    }

    private static String shortened(String cell) {
        return cell.substring(0, Math.min(LONGEST_CELL, cell.length()));
    }
}
