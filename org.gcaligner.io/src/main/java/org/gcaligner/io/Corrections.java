package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Reads a table of corrections: action, sample, rt, and where needed to_sample, to_rt and name. */
public final class Corrections {
    private Corrections() {}

    public static List<Correction> read(Grid grid, ReadOptions options) {
        Header header = Header.require(
                grid,
                "the columns action, sample and rt",
                names -> Stream.of("action", "sample", "rt").allMatch(name -> Role.named(names, name) >= 0));
        int time = header.column("rt");
        int targetTime = header.column("to_rt");
        Notation notation = Notation.detect(
                grid, header.row() + 1, grid.height(), column -> column == time || column == targetTime, options);
        List<Correction> corrections = new ArrayList<>();
        for (int row : header.rows()) {
            String targetSample = grid.text(row, header.column("to_sample"));
            boolean targeted = !Notation.isMissing(targetSample) || !Notation.isMissing(grid.cell(row, targetTime));
            corrections.add(new Correction(
                    action(grid, row, header.column("action")),
                    new PeakAddress(
                            grid.text(row, header.column("sample")),
                            notation.require(grid, row, time, "retention time")),
                    targeted
                            ? new PeakAddress(
                                    targetSample, notation.require(grid, row, targetTime, "target's time (to_rt)"))
                            : null,
                    grid.text(row, header.column("name")),
                    grid.source() + ", " + grid.rowName(row)));
        }
        return corrections;
    }

    private static Correction.Action action(Grid grid, int row, int column) {
        return Arrays.stream(Correction.Action.values())
                .filter(action -> Role.key(action.name()).equals(Role.key(grid.text(row, column))))
                .findFirst()
                .orElseThrow(() -> grid.refuse(
                        row,
                        column,
                        "'" + grid.text(row, column)
                                + "' is no action. Use move, merge, sum, split, name, exclude or exclude-feature."));
    }
}
