package org.gcaligner.core.compounds;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A user's facts about compounds.
 *
 * @param source names it in messages
 * @param rows by compound or class: the cells by their column's name in lower case. Numbers have a decimal point
 */
public record CompoundTable(String source, Map<String, Map<String, String>> rows) {
    public static final CompoundTable NONE = new CompoundTable("", Map.of());

    public CompoundTable {
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
    }

    /** Those that hold anything, besides the compounds' names. */
    public List<String> columns() {
        Set<String> columns = new TreeSet<>();
        rows.forEach((name, row) -> row.forEach((column, cell) -> {
            if (!cell.isEmpty() && (!cell.equals(name) || column.equals(Compounds.CLASS)) && !column.contains(" ")) {
                columns.add(column);
            }
        }));
        return List.copyOf(columns);
    }

    public boolean has(String column) {
        return rows.values().stream().anyMatch(row -> row.containsKey(column.toLowerCase(Locale.ROOT)));
    }
}
