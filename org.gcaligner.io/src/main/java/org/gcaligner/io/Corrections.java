package org.gcaligner.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;

/** A table of corrections: action, sample, rt, and where needed to_sample, to_rt and name. The optional area and to_area vouch for the peaks. */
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
                            notation.require(grid, row, time, "retention time"),
                            notation.optional(grid, row, header.column("area"), "area")),
                    targeted
                            ? new PeakAddress(
                                    targetSample,
                                    notation.require(grid, row, targetTime, "target's time (to_rt)"),
                                    notation.optional(grid, row, header.column("to_area"), "target's area (to_area)"))
                            : null,
                    grid.text(row, header.column("name")),
                    grid.source() + ", " + grid.rowName(row)));
        }
        return corrections;
    }

    /** As {@link #read} takes them. */
    public static Table table(List<Correction> corrections) {
        PeakAddress none = new PeakAddress("", Double.NaN);
        return Table.of(
                List.of(
                        Column.text("action"),
                        Column.text("sample"),
                        Column.number("rt"),
                        Column.text("to_sample"),
                        Column.number("to_rt"),
                        Column.text("name"),
                        Column.number("area"),
                        Column.number("to_area")),
                () -> corrections.stream().map(own -> {
                    PeakAddress target = Objects.requireNonNullElse(own.target(), none);
                    return List.of(
                            OwnFlags.word(own.action()),
                            own.peak().sample(),
                            own.peak().rt(),
                            target.sample(),
                            target.rt(),
                            own.name(),
                            own.peak().area(),
                            target.area());
                }));
    }

    private static Correction.Action action(Grid grid, int row, int column) {
        return Arrays.stream(Correction.Action.values())
                .filter(action -> Role.key(action.name()).equals(Role.key(grid.text(row, column))))
                .findFirst()
                .orElseThrow(
                        () -> grid.refuse(
                                row,
                                column,
                                "'" + grid.text(row, column)
                                        + "' is no action. Use move, merge, sum, split, name, exclude, exclude-feature, accept or accept-feature."));
    }
}
