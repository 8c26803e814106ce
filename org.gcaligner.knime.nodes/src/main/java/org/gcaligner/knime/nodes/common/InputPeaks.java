package org.gcaligner.knime.nodes.common;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Table;
import org.knime.core.data.DataRow;

/** The peaks at an input. Those of a long table each remember their row, from which the outputs take all that the node does not compute. */
public final class InputPeaks {

    static final String ROW = PeakFiles.ROW_COLUMN;

    private static final String ROW_ID = Attribute.HIDDEN + "RowID";
    /** What KNIME appends to keep row IDs distinct, in Ungroup, Loop End and Concatenate. */
    private static final Pattern REPEAT = Pattern.compile("(?:_dup)+$|[_#]\\d+$");

    final InputTables inputs;
    final int port;
    private final ReadOptions options;
    private final boolean byRowId;
    private final boolean isLong;

    public InputPeaks(InputTables inputs, int port, ReadOptions chosen) {
        this.inputs = inputs;
        this.port = port;
        byRowId = chosen.sampleColumn().equals(Offers.ROW_IDS);
        options = byRowId ? chosen.withColumns(ROW_ID, chosen.timeColumn(), chosen.areaColumn()) : chosen;
        isLong = PeakFiles.isLong(inputs.columns(port), options);
    }

    /** Whether its columns are known without its rows. */
    public boolean isLong() {
        return isLong;
    }

    public PeakTable read() {
        List<DataRow> rows = inputs.rows(port);
        Map<String, IntFunction<Object>> further = new LinkedHashMap<>();
        if (byRowId) {
            further.put(
                    ROW_ID,
                    row -> REPEAT.matcher(rows.get(row).getKey().getString()).replaceFirst(""));
        } else if (!isLong
                && PeakFiles.isMatrix(inputs.columns(port))
                && PeakFiles.headed(inputs.columns(port), options).sample() < 0) {
            further.put("sample", row -> rows.get(row).getKey().getString());
        }
        if (isLong) {
            further.put(ROW, row -> (double) row);
        }
        return PeakFiles.read(inputs.grid(port, further), options);
    }

    /** Raises what a wide table's column names already show to be wrong. */
    public void checkWide() {
        if (!PeakFiles.isMatrix(inputs.columns(port))) {
            PeakFiles.checkWide(inputs.grid(port), options);
        }
    }

    /** The input's column that one of a long table's own columns can take its cells from, or -1. */
    int origin(String name) {
        List<String> columns = inputs.columns(port);
        PeakFiles.Headed headed = PeakFiles.headed(columns, options);
        IntUnaryOperator ifNumeric = own -> own >= 0 && inputs.isNumeric(port, own) ? own : -1;
        return !isLong
                ? -1
                : switch (name) {
                    case "sample" -> headed.sample();
                    case "rt" -> headed.inMinutes() ? ifNumeric.applyAsInt(headed.time()) : -1;
                    case "area" -> ifNumeric.applyAsInt(headed.area());
                    case "ri" -> ifNumeric.applyAsInt(columns.indexOf("ri"));
                    default -> -1;
                };
    }

    /** Likewise for a column of a sample's block, where a carried column keeps a name that a long table has for its own. */
    int originInBlock(String name, PeakColumns columns) {
        return columns.attributeNames().contains(name) ? carried(name) : origin(name);
    }

    /** The reader gives a suffix to a column that is named like one of its own. */
    int carried(String name) {
        List<String> columns = inputs.columns(port);
        return !isLong ? -1 : columns.indexOf(columns.contains(name) ? name : name.replaceFirst("_\\d+$", ""));
    }

    /** Each sample's rows, by its name. */
    Map<String, List<DataRow>> rowsBySample(PeakTable peaks) {
        Map<String, List<DataRow>> bySample = new HashMap<>();
        List<DataRow> rows = inputs.rows(port);
        int position = peaks.columns().attributeNames().indexOf(ROW);
        int column = origin("sample");
        for (Sample sample : position < 0 ? List.<Sample>of() : peaks.samples()) {
            bySample.put(
                    sample.name(),
                    sample.peaks().stream()
                            .map(peak ->
                                    rows.get(Integer.parseInt(peak.attributes().get(position))))
                            .toList());
        }
        // A sample without peaks has a row with its name alone.
        for (DataRow row : column < 0 ? List.<DataRow>of() : rows) {
            bySample.computeIfPresent(
                    Table.text(InputTables.value(row.getCell(column))),
                    (name, own) -> own.isEmpty() ? List.of(row) : own);
        }
        return bySample;
    }
}
