package org.gcaligner.knime.nodes.common;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** One of our tables as KNIME's. A column that the node does not compute has the input's very cells, type and properties. */
public final class OutputTable {
    private static final int ROWS_PER_CHECK = 256;
    /** In a long table, after sample, rt and area. */
    private static final int FIRST_CARRIED = 3;

    /** A column of an input, and the row of it that goes with a row of ours. */
    private record Origin(DataColumnSpec spec, int column, Function<List<Object>, Optional<DataRow>> row) {}

    private final Table table;
    private final int[] shown;
    private final Map<Integer, Origin> origins = new HashMap<>();
    private Function<List<Object>, List<DataRow>> sources = row -> List.of();
    private Predicate<List<Object>> added = row -> false;
    private int firstFeature = Integer.MAX_VALUE;
    /** Computed columns that are numeric in the input. Before execution they have no value to show that. */
    private final BitSet numeric = new BitSet();

    private int input = -1;
    private boolean namedRows;

    private OutputTable(Table table) {
        this.table = table;
        shown = IntStream.range(0, table.columns().size())
                .filter(column -> !isPosition(column))
                .toArray();
    }

    private boolean isPosition(int column) {
        return table.columns().get(column).name().endsWith(InputPeaks.ROW);
    }

    /** A table that is computed throughout. */
    public static OutputTable of(Table table) {
        return new OutputTable(table);
    }

    /** A long table of the given peaks, of whose columns the node has changed the named ones. */
    public static OutputTable ofPeaks(Table table, PeakTable peaks, InputPeaks from, String... computed) {
        OutputTable output = new OutputTable(table);
        int position = table.columns().stream().map(Column::name).toList().indexOf(InputPeaks.ROW);
        if (position >= 0) {
            Map<String, List<DataRow>> bySample = from.rowsBySample(peaks);
            List<DataRow> rows = from.inputs.rows(from.port);
            output.sources = row -> Table.isMissing(row.get(position))
                    ? bySample.getOrDefault(Table.text(row.get(0)), List.of())
                    : List.of(rows.get((int) Table.number(row.get(position))));
            // By place, since a carried column may have given way to one of our own, and the input may have both names.
            List<String> carried = peaks.columns().attributeNames();
            output.carry(
                    from,
                    table.columns().size(),
                    Set.of(computed),
                    column -> column >= FIRST_CARRIED && column < FIRST_CARRIED + carried.size()
                            ? from.carried(carried.get(column - FIRST_CARRIED))
                            : from.origin(table.columns().get(column).name()));
        }
        return output;
    }

    /** A wide table of the given peaks, where each sample's block has a row of the input behind it. */
    public static OutputTable ofBlocks(Table table, PeakTable peaks, InputPeaks from, String... computed) {
        OutputTable output = new OutputTable(table);
        int[] positions = IntStream.range(0, table.columns().size())
                .filter(output::isPosition)
                .toArray();
        List<DataRow> rows = from.inputs.rows(from.port);
        BiFunction<List<Object>, Integer, Optional<DataRow>> behind = (row, position) -> Optional.of(row.get(position))
                .filter(cell -> !Table.isMissing(cell))
                .map(cell -> rows.get((int) Table.number(cell)));
        for (int column = 0; positions.length > 0 && column < table.columns().size(); column++) {
            int sample = column / (table.columns().size() / positions.length);
            String name = table.columns()
                    .get(column)
                    .name()
                    .substring(peaks.samples().get(sample).name().length() + 1);
            int origin = List.of(computed).contains(name) ? -1 : from.originInBlock(name, peaks.columns());
            if (origin >= 0) {
                output.origins.put(
                        column,
                        new Origin(
                                from.inputs.spec(from.port).getColumnSpec(origin),
                                origin,
                                row -> behind.apply(row, positions[sample])));
            }
        }
        output.input = from.port;
        output.sources = row -> Arrays.stream(positions)
                .mapToObj(position -> behind.apply(row, position))
                .flatMap(Optional::stream)
                .toList();
        return output;
    }

    /** A table with a row per sample of the given peaks, whose first columns are the sample's name and so many of its metadata. */
    public static OutputTable ofSamples(Table table, PeakTable peaks, InputPeaks from, int metadata) {
        OutputTable output = new OutputTable(table);
        Map<String, List<DataRow>> bySample = from.rowsBySample(peaks);
        output.sources = row -> bySample.getOrDefault(Table.text(row.get(0)), List.of());
        output.carry(
                from,
                1 + metadata,
                Set.of(),
                column -> column == 0
                        ? from.origin("sample")
                        : from.carried(table.columns().get(column).name()));
        return output;
    }

    private void carry(InputPeaks from, int columns, Set<String> computed, IntUnaryOperator originOf) {
        input = from.port;
        for (int column = 0; column < columns; column++) {
            Column own = table.columns().get(column);
            int origin = originOf.applyAsInt(column);
            if (origin >= 0 && computed.contains(own.name())) {
                numeric.set(column, from.inputs.isNumeric(input, origin));
            } else if (origin >= 0) {
                origins.put(
                        column,
                        new Origin(
                                from.inputs.spec(input).getColumnSpec(origin),
                                origin,
                                row -> sources.apply(row).stream().findFirst()));
            }
        }
    }

    /** Takes those of the named metadata, which follow the sample's name, from this input that it has. */
    public OutputTable with(InputMetadata from, List<String> metadata) {
        Map<String, DataRow> rows = from.inputs.connected(from.port) ? from.rowsBySample() : Map.of();
        // Where the samples were found in another column than the headed one, the values are written as they were read.
        boolean keyed = table.rows().get().allMatch(row -> rows.containsKey(Table.text(row.get(0))));
        for (int i = 0; keyed && i < metadata.size(); i++) {
            int origin = from.origin(metadata.get(i));
            if (origin >= 0) {
                origins.put(
                        1 + i,
                        new Origin(
                                from.inputs.spec(from.port).getColumnSpec(origin),
                                origin,
                                row -> Optional.ofNullable(rows.get(Table.text(row.get(0))))));
            }
        }
        return this;
    }

    /** For a long table with peaks that the input lacks. Those take the sample's name and the named columns from its other rows, and are computed elsewhere. */
    public OutputTable withAddedRows(List<String> ofSample) {
        int position = IntStream.range(0, table.columns().size())
                .filter(this::isPosition)
                .findFirst()
                .orElseThrow();
        Function<List<Object>, List<DataRow>> ofOwnSample = sources;
        added = row -> Table.isMissing(row.get(position)) && !Table.isMissing(row.get(1));
        sources = row -> added.test(row) ? List.of() : ofOwnSample.apply(row);
        for (int column : List.copyOf(origins.keySet())) {
            Origin origin = Objects.requireNonNull(origins.get(column));
            DataType type = origin.spec.getType();
            if (column == 0 || ofSample.contains(table.columns().get(column).name())) {
                origins.put(
                        column,
                        new Origin(
                                origin.spec,
                                origin.column,
                                row -> ofOwnSample.apply(row).stream().findFirst()));
            } else if (column <= 2 && !type.equals(DoubleCell.TYPE)) {
                origins.remove(column);
            }
        }
        return this;
    }

    /** Marks the columns that follow the sample's name and so many of its metadata as features, for the comparison. */
    public OutputTable withFeaturesAfter(int metadata) {
        firstFeature = 1 + metadata;
        return this;
    }

    /** A table with a row per sample, whose name is its row ID, from an input that has one too. Its first so many columns are the input's. */
    public static OutputTable ofRows(Table table, InputMetadata from, int carried) {
        OutputTable output = new OutputTable(table).withNamedRows(true);
        Map<String, DataRow> rows = from.rowsBySample();
        output.input = from.port;
        output.sources =
                row -> Stream.ofNullable(rows.get(Table.text(row.get(0)))).toList();
        for (int column = 0; column < carried; column++) {
            int origin = column == 0
                    ? from.sampleColumn()
                    : from.origin(table.columns().get(column).name());
            if (origin >= 0) {
                output.origins.put(
                        column,
                        new Origin(
                                from.inputs.spec(from.port).getColumnSpec(origin),
                                origin,
                                row -> output.sources.apply(row).stream().findFirst()));
            }
        }
        return output;
    }

    /** Whether the first column gives the row IDs. */
    public OutputTable withNamedRows(boolean named) {
        namedRows = named;
        return this;
    }

    DataTableSpec spec() {
        return new DataTableSpec(Arrays.stream(shown).mapToObj(this::spec).toArray(DataColumnSpec[]::new));
    }

    private Column.Type type(int column) {
        Column.Type own = table.columns().get(column).type();
        return own == Column.Type.TEXT && numeric.get(column) ? Column.Type.NUMBER : own;
    }

    private DataColumnSpec spec(int column) {
        Column own = table.columns().get(column);
        Origin origin = origins.get(column);
        DataColumnSpecCreator spec = origin != null
                ? new DataColumnSpecCreator(origin.spec)
                : new DataColumnSpecCreator(
                        own.name(),
                        switch (type(column)) {
                            case TEXT -> StringCell.TYPE;
                            case NUMBER -> DoubleCell.TYPE;
                            case INTEGER -> IntCell.TYPE;
                        });
        spec.setName(own.name());
        if (column >= firstFeature) {
            spec.setProperties(new DataColumnProperties(Map.of(
                    InputTables.FEATURE_MARK,
                    table.columns().stream()
                            .limit(firstFeature)
                            .map(Column::name)
                            .collect(Collectors.joining("\n")))));
        }
        return spec.createSpec();
    }

    /** Tells which of the input's rows its rows come from. */
    BufferedDataTable write(ExecutionContext context, Consumer<RowLinks> linked, Progress progress) {
        RowLinks links = new RowLinks(input);
        BufferedDataContainer container = context.createDataContainer(spec());
        try {
            Iterator<List<Object>> rows = table.rows().get().iterator();
            for (long count = 0; rows.hasNext(); count++) {
                if (count % ROWS_PER_CHECK == 0) {
                    progress.report(0);
                }
                List<Object> row = rows.next();
                RowKey key = namedRows ? new RowKey(Table.text(row.get(0))) : RowKey.createRowKey(count);
                DataCell[] cells = new DataCell[shown.length];
                Arrays.setAll(cells, i -> cell(row, shown[i]));
                container.addRowToTable(new DefaultRow(key, cells));
                links.add(key, sources.apply(row).stream().map(DataRow::getKey).toList());
            }
        } finally {
            container.close();
        }
        if (input >= 0) {
            linked.accept(links);
        }
        return container.getTable();
    }

    private DataCell cell(List<Object> row, int column) {
        Object value = row.get(column);
        Origin origin = origins.get(column);
        boolean computed = origin != null
                && added.test(row)
                && origin.row.apply(row).isEmpty()
                && origin.spec
                        .getType()
                        .equals(
                                table.columns().get(column).type() == Column.Type.TEXT
                                        ? StringCell.TYPE
                                        : DoubleCell.TYPE);
        if (origin != null && !computed) {
            DataCell cell = origin.row
                    .apply(row)
                    .map(source -> source.getCell(origin.column))
                    .orElse(DataType.getMissingCell());
            // The reader shortens a name that is a path, and fills one down.
            boolean renamed = column == 0
                    && origin.spec.getType().equals(StringCell.TYPE)
                    && !InputTables.value(cell).equals(value);
            return renamed ? new StringCell(Table.text(value)) : cell;
        }
        if (Table.isMissing(value)) {
            return DataType.getMissingCell();
        }
        return switch (type(column)) {
            case TEXT -> new StringCell(Table.text(value));
            case NUMBER -> new DoubleCell(Table.number(value));
            case INTEGER -> new IntCell((int) Table.number(value));
        };
    }
}
