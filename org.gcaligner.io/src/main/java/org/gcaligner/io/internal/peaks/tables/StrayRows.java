package org.gcaligner.io.internal.peaks.tables;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Rows that people add above and below a table of peaks. */
final class StrayRows {
    private StrayRows() {}

    /** The empty row after which only notes follow, or the grid's height. Notes begin without a time, and have few times in all. */
    static int startOfNotes(Grid grid, int firstRow, int time) {
        int all = timed(grid, firstRow, time);
        int above = 0;
        for (int row = firstRow; row < grid.height(); row++) {
            above += Notation.isNumber(grid.cell(row, time)) ? 1 : 0;
            if (grid.filledWidth(row) == 0
                    && above > 2 * (all - above)
                    && !Notation.isNumber(grid.cell(grid.nextFilled(row), time))
                    && !continues(grid, row, firstRow, time)) {
                return row;
            }
        }
        return grid.height();
    }

    /** Whether a later row is filled as the table's first is, and so is a peak of it. */
    private static boolean continues(Grid grid, int from, int firstRow, int time) {
        IntUnaryOperator filled = row ->
                (int) grid.texts(row).stream().filter(cell -> !cell.isEmpty()).count();
        return IntStream.range(from, grid.height())
                .anyMatch(row -> Notation.isNumber(grid.cell(row, time))
                        && filled.applyAsInt(row) >= filled.applyAsInt(firstRow));
    }

    private static int timed(Grid grid, int from, int time) {
        return (int) IntStream.range(from, grid.height())
                .filter(row -> Notation.isNumber(grid.cell(row, time)))
                .count();
    }

    /** A sentence on the numbers below a table that stand in its column of areas; empty if there are none. */
    static String shareBelow(Grid grid, int firstRow, int end, int area) {
        double below = sum(grid, end, grid.height(), area);
        return below > 0
                ? " Its numbers in the column of areas are " + Text.percent(below / sum(grid, firstRow, end, area))
                        + " of the table's area."
                : "";
    }

    private static double sum(Grid grid, int from, int to, int column) {
        return IntStream.range(from, to)
                .mapToDouble(row -> Stats.orElse(Notation.parseEither(grid.cell(row, column)), 0))
                .sum();
    }

    /** Whether one peak, such as the internal standard, stands right above the header, under a like header of its own. */
    static boolean hasPeakAbove(Header header, int time) {
        Grid grid = header.grid();
        int own = header.row() - 2;
        return own >= 0
                && Notation.isNumber(grid.cell(own + 1, time))
                && grid.filledWidth(own) == grid.filledWidth(header.row())
                && Role.key(grid.text(own, time))
                        .endsWith(Role.key(header.names().get(time)));
    }
}
