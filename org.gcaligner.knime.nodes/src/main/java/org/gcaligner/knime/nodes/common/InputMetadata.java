package org.gcaligner.knime.nodes.common;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;
import org.knime.core.data.DataRow;

/** A table with a row per sample at an input, which names its samples in a column or else by its row IDs. */
public final class InputMetadata {
    final InputTables inputs;
    final int port;

    public InputMetadata(InputTables inputs, int port) {
        this.inputs = inputs;
        this.port = port;
    }

    int sampleColumn() {
        return PeakFiles.headed(inputs.columns(port), ReadOptions.DEFAULT).sample();
    }

    private String name(DataRow row, int column) {
        return column < 0 ? row.getKey().getString() : Table.text(InputTables.value(row.getCell(column)));
    }

    /** With a column of sample names in any case. */
    public Grid grid() {
        return inputs.grid(
                port,
                sampleColumn() < 0
                        ? Map.<String, IntFunction<Object>>of(
                                "sample", row -> name(inputs.rows(port).get(row), -1))
                        : Map.of());
    }

    /** The column of this name, unless it is that of the samples; or -1. */
    int origin(String name) {
        int column = inputs.connected(port) ? inputs.columns(port).indexOf(name) : -1;
        return column >= 0 && column == sampleColumn() ? -1 : column;
    }

    Map<String, DataRow> rowsBySample() {
        int column = sampleColumn();
        return inputs.rows(port).stream()
                .collect(Collectors.toMap(row -> name(row, column), row -> row, (first, second) -> first));
    }
}
