package org.gcaligner.knime.nodes.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.steps.Messages;
import org.gcaligner.io.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** What a node hands back: a table per output port, warnings and a report. */
public final class Results {
    private final int[] places;
    private final int ports;
    private final Map<Integer, OutputTable> outputs = new HashMap<>();
    private final List<String> summaries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> methods = new ArrayList<>();
    private final Map<String, Object> variables = new LinkedHashMap<>();
    private Map<String, List<DataRow>> shown = Map.of();
    private @Nullable Supplier<String> report;

    /** Takes each described output's place among the node's ports, or -1. */
    public Results(int[] places) {
        this.places = places.clone();
        ports = (int) Arrays.stream(places).filter(place -> place >= 0).count();
    }

    /** False for a port that the user has not added. */
    public boolean wants(int port) {
        return places[port] >= 0;
    }

    public void set(int port, Table table) {
        set(port, OutputTable.of(table));
    }

    /** A port that the user has not added is passed over. */
    public void set(int port, OutputTable table) {
        if (wants(port)) {
            outputs.put(places[port], table);
        }
    }

    /** Links the samples in the node's view to their peaks' rows in the first input. */
    public void showSamples(PeakTable peaks, InputPeaks from) {
        shown = from.rowsBySample(peaks);
    }

    /** Likewise, for an input with a row per sample. */
    public void showSamples(InputMetadata from) {
        shown = from.rowsBySample().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, row -> List.of(row.getValue())));
    }

    public Messages messages() {
        return new Messages(summaries, warnings, methods);
    }

    /** Paragraphs for a methods section. Add to this list. */
    public List<String> methods() {
        return methods;
    }

    /** Flow variables by name, each a text or a number. Add to this map. */
    public Map<String, Object> variables() {
        return variables;
    }

    /** What was read. Add to this list. */
    public List<String> summaries() {
        return summaries;
    }

    /** Add to this list. */
    public List<String> warnings() {
        return warnings;
    }

    /** The page is only made when the view opens or the workflow is saved. */
    public void setReport(Supplier<String> html) {
        report = html;
    }

    public @Nullable Supplier<String> report() {
        return report;
    }

    /** Null for each port that is not set. */
    public @Nullable DataTableSpec[] specs() {
        DataTableSpec[] specs = new DataTableSpec[ports];
        outputs.forEach((port, output) -> specs[port] = output.spec());
        return specs;
    }

    public BufferedDataTable[] tables(ExecutionContext context, Selections selections, Progress progress) {
        RowLinks view = new RowLinks(0);
        shown.forEach((sample, rows) ->
                view.add(new RowKey(sample), rows.stream().map(DataRow::getKey).toList()));
        selections.link(selections.viewSlot(), view);
        return IntStream.range(0, ports)
                .mapToObj(port -> Objects.requireNonNull(outputs.get(port))
                        .write(context, links -> selections.link(port, links), progress.step(port, ports)))
                .toArray(BufferedDataTable[]::new);
    }
}
