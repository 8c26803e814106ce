package org.gcaligner.knime.nodes.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.io.Matrices;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.filehandling.core.connections.FSConnection;
import org.knime.filehandling.core.port.FileSystemPortObject;

/** A node's inputs as grids. While the node is being configured they have columns but no rows. */
public final class InputTables {
    /** The property of a matrix's column that tells a feature from metadata. Its value lists the metadata's columns. */
    static final String FEATURE_MARK = "org.gcaligner.feature";

    private static final int ROWS_PER_CHECK = 4096;

    private final List<String> names;
    private final @Nullable PortObjectSpec[] specs;
    private final @Nullable PortObject[] objects;
    private final Progress progress;
    private final Map<Integer, List<DataRow>> rows = new HashMap<>();

    private InputTables(
            List<String> names, @Nullable PortObjectSpec[] specs, @Nullable PortObject[] objects, Progress progress) {
        this.names = names;
        this.specs = specs;
        this.objects = objects;
        this.progress = progress;
    }

    /** Takes the names of the table ports. A further port is the file system's. */
    public static InputTables ofSpecs(List<String> names, @Nullable PortObjectSpec[] specs) {
        return new InputTables(names, specs, new PortObject[specs.length], Progress.NONE);
    }

    public static InputTables ofTables(List<String> names, @Nullable PortObject[] objects, Progress progress) {
        return new InputTables(
                names,
                Arrays.stream(objects)
                        .map(object -> object instanceof BufferedDataTable table ? table.getDataTableSpec() : null)
                        .toArray(PortObjectSpec[]::new),
                objects,
                progress);
    }

    /** For a dialog, which has the rows of those inputs that are executed, and may lack ports. */
    public static InputTables ofDialog(@Nullable PortObjectSpec[] specs, @Nullable PortObject[] objects) {
        return new InputTables(
                Collections.nCopies(specs.length, ""), specs, Arrays.copyOf(objects, specs.length), Progress.NONE);
    }

    public boolean hasFileSystem() {
        return specs.length > names.size();
    }

    /** Empty too where the connection has been closed, as after loading a workflow. */
    public Optional<FSConnection> fileSystem() {
        return hasFileSystem() && objects[names.size()] instanceof FileSystemPortObject port
                ? port.getFileSystemConnection()
                : Optional.empty();
    }

    public boolean connected(int port) {
        return port < specs.length && specs[port] != null;
    }

    DataTableSpec spec(int port) {
        if (!connected(port) || !(specs[port] instanceof DataTableSpec spec)) {
            throw new BadSettingException("The input '" + (port < names.size() ? names.get(port) : port + 1)
                    + "' is not connected. Connect it, or choose another source in the dialog.");
        }
        return spec;
    }

    public List<String> columns(int port) {
        return List.of(spec(port).getColumnNames());
    }

    /** None where the input is not connected. */
    public List<String> columnsIfAny(int port) {
        return connected(port) ? columns(port) : List.of();
    }

    /** Likewise. */
    public List<DataColumnSpec> numericColumns(int port) {
        return IntStream.range(0, columnsIfAny(port).size())
                .filter(column -> isNumeric(port, column))
                .mapToObj(column -> spec(port).getColumnSpec(column))
                .toList();
    }

    /** Without those that a matrix from our nodes marks as metadata. */
    public List<DataColumnSpec> possibleFeatures(int port) {
        Set<String> metadata = marks(port).metadata();
        return numericColumns(port).stream()
                .filter(column -> !metadata.contains(column.getName()))
                .toList();
    }

    public List<String> numericNames(int port) {
        return numericColumns(port).stream().map(DataColumnSpec::getName).toList();
    }

    /** What the marks of a matrix from our nodes say. A stock node that changes a column takes its mark off. */
    public Matrices.Hints marks(int port) {
        Set<String> features = new HashSet<>();
        Set<String> marks = new HashSet<>();
        for (DataColumnSpec column : numericColumns(port)) {
            String mark = column.getProperties().getProperty(FEATURE_MARK);
            if (mark != null) {
                features.add(column.getName());
                marks.add(mark);
            }
        }
        return new Matrices.Hints(
                "", features, marks.stream().flatMap(String::lines).collect(Collectors.toSet()));
    }

    /** A column's different values, from its rows or else from its domain. None where there is no such column. */
    public List<String> values(int port, String column) {
        int index = columnsIfAny(port).indexOf(column);
        if (index < 0) {
            return List.of();
        }
        Set<DataCell> cells = new LinkedHashSet<>();
        if (objects[port] instanceof BufferedDataTable table) {
            try (CloseableRowIterator iterator = table.iterator()) {
                while (iterator.hasNext()) {
                    cells.add(iterator.next().getCell(index));
                }
            }
        } else {
            cells.addAll(Objects.requireNonNullElse(
                    spec(port).getColumnSpec(index).getDomain().getValues(), Set.of()));
        }
        return cells.stream()
                .map(cell -> Table.text(value(cell)))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Refuses a column that the dialog names and none of these inputs has. An empty name asks for nothing. */
    public void requireColumn(String column, String title, int... ports) {
        if (!column.isEmpty()
                && Arrays.stream(ports)
                        .noneMatch(port -> columnsIfAny(port).stream().anyMatch(column::equalsIgnoreCase))) {
            throw new BadSettingException("The inputs have no column '" + column + "' any more. Choose another for '"
                    + title + "' in the dialog.");
        }
    }

    public Optional<Grid> optional(int port) {
        return connected(port) ? Optional.of(grid(port)) : Optional.empty();
    }

    public Grid grid(int port) {
        return grid(port, Map.of());
    }

    /** With further columns, made from each row's position. */
    Grid grid(int port, Map<String, IntFunction<Object>> further) {
        List<String> columns = new ArrayList<>(columns(port));
        int width = columns.size();
        List<IntFunction<Object>> makers = new ArrayList<>();
        further.forEach((name, maker) -> {
            columns.add(name);
            makers.add(maker);
        });
        List<DataRow> all = rows(port);
        return Grid.ofTable(
                source(port),
                columns,
                all.stream().map(row -> row.getKey().getString()).toList(),
                IntStream.range(0, all.size())
                        .mapToObj(row -> IntStream.range(0, columns.size())
                                .mapToObj(column -> column < width
                                        ? value(all.get(row).getCell(column))
                                        : makers.get(column - width).apply(row))
                                .toArray())
                        .toList());
    }

    boolean isNumeric(int port, int column) {
        return spec(port).getColumnSpec(column).getType().isCompatible(DoubleValue.class);
    }

    private String source(int port) {
        return "Input '" + names.get(port) + "'";
    }

    static Object value(DataCell cell) {
        if (cell instanceof DoubleCell number) {
            return Double.isNaN(number.getDoubleValue()) ? "" : (Object) number.getDoubleValue();
        }
        return cell.isMissing() ? "" : cell.toString().strip();
    }

    /** A column's cells, none of them missing. An empty name means the first column of the preferred type, or else the first. */
    public List<DataCell> cells(int port, String column, Class<? extends DataValue> preferred) {
        List<String> columns = columns(port);
        int index = column.isEmpty() && !columns.isEmpty()
                ? IntStream.range(0, columns.size())
                        .filter(i -> spec(port).getColumnSpec(i).getType().isCompatible(preferred))
                        .findFirst()
                        .orElse(0)
                : columns.indexOf(column);
        if (index < 0) {
            throw new BadSettingException(
                    source(port) + " has no column '" + column + "'. Choose another in the dialog.");
        }
        List<DataCell> cells = new ArrayList<>();
        for (DataRow row : rows(port)) {
            if (value(row.getCell(index)).equals("")) {
                throw new BadInputException(
                        source(port) + ", row '" + row.getKey().getString() + "': the cell in '" + columns.get(index)
                                + "' is empty. Fill it, or remove the row.");
            }
            cells.add(row.getCell(index));
        }
        return cells;
    }

    /** They are kept, so that outputs can take their very cells. */
    List<DataRow> rows(int port) {
        return rows.computeIfAbsent(port, this::readRows);
    }

    private List<DataRow> readRows(int port) {
        List<DataRow> all = new ArrayList<>();
        if (objects[port] instanceof BufferedDataTable table) {
            try (CloseableRowIterator iterator = table.iterator()) {
                while (iterator.hasNext()) {
                    if (all.size() % ROWS_PER_CHECK == 0) {
                        progress.report(0);
                    }
                    all.add(iterator.next());
                }
            }
        }
        return all;
    }
}
