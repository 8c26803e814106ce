package org.gcaligner.io.internal.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.io.table.Grid;

/** Finds a side table's key by its values: the column that holds the study's samples, or its compounds. */
public final class Keys {
    private Keys() {}

    /** With the column that holds most of the samples headed "sample". Names such as 001, of which a spreadsheet made 1, are restored. */
    public static Grid bySamples(Grid grid, Collection<String> samples) {
        Map<String, List<String>> byNumber = samples.stream().collect(Collectors.groupingBy(Keys::withoutZeros));
        Set<String> exact = Set.copyOf(samples);
        UnaryOperator<String> sampleOf = cell -> {
            List<String> alike = byNumber.getOrDefault(withoutZeros(cell), List.of());
            return exact.contains(cell) ? cell : alike.size() == 1 ? alike.get(0) : "";
        };
        Grid keyed = keyed(grid, Role.SAMPLE, "sample", sampleOf);
        return Header.find(keyed, names -> Role.SAMPLE.find(names) >= 0)
                .map(header -> restored(header, sampleOf))
                .orElse(keyed);
    }

    /** With the column that holds most of the compounds headed "compound". */
    public static Grid byCompounds(Grid grid, Collection<String> compounds) {
        Set<String> known = compounds.stream().map(Annotations::nameKey).collect(Collectors.toSet());
        return keyed(grid, Role.NAME, "compound", cell -> known.contains(Annotations.nameKey(cell)) ? cell : "");
    }

    private static String withoutZeros(String name) {
        return name.matches("0+\\d+") ? name.replaceFirst("^0+(?=\\d)", "") : name;
    }

    private static Grid restored(Header header, UnaryOperator<String> sampleOf) {
        Grid grid = header.grid();
        int key = Role.SAMPLE.find(header.names());
        Set<String> listed = IntStream.range(header.row() + 1, grid.height())
                .mapToObj(row -> header.grid().text(row, key))
                .collect(Collectors.toSet());
        for (int row = header.row() + 1; row < grid.height(); row++) {
            String sample = sampleOf.apply(grid.text(row, key));
            if (!sample.isEmpty() && !listed.contains(sample)) {
                List<Object> cells = new ArrayList<>();
                for (int column = 0; column < grid.width(row); column++) {
                    cells.add(column == key ? sample : grid.cell(row, column));
                }
                grid = grid.withRow(row, cells);
            }
        }
        return grid;
    }

    /** The column that is headed like the key stays it, unless another holds more. Takes what a cell stands for, or empty text. */
    private static Grid keyed(Grid grid, Role role, String name, UnaryOperator<String> known) {
        Optional<Header> found = Header.find(grid, names -> role.find(names) >= 0)
                .or(() -> Header.find(grid, names -> names.size() > 1));
        if (found.isEmpty()) {
            return grid;
        }
        Header header = found.get();
        int headed = role.find(header.names());
        int best = headed;
        int most = headed < 0 ? 0 : held(header, headed, known);
        for (int column = 0; column < header.names().size(); column++) {
            int held = column == headed || header.names().get(column).startsWith(Attribute.HIDDEN)
                    ? 0
                    : held(header, column, known);
            // A column such as 'like' or 'standard' names a few compounds too, but a key that names any stays the key.
            if (held > most && (role == Role.SAMPLE || headed < 0 || most == 0 || best != headed)) {
                best = column;
                most = held;
            }
        }
        if (best == headed) {
            return grid;
        }
        // The row IDs that KNIME makes up say nothing of a sample.
        boolean madeUp = headed >= 0 && grid.text(header.row() + 1, headed).matches("Row\\d+");
        return TableDescription.headed(header, madeUp ? Map.of(best, name, headed, "") : Map.of(best, name));
    }

    private static int held(Header header, int column, UnaryOperator<String> known) {
        Set<String> held = new HashSet<>();
        for (int row = header.row() + 1; row < header.grid().height(); row++) {
            held.add(known.apply(header.grid().text(row, column)));
        }
        held.remove("");
        return held.size();
    }
}
