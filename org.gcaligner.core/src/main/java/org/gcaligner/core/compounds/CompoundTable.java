package org.gcaligner.core.compounds;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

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

    public boolean has(String column) {
        return rows.values().stream().anyMatch(row -> row.containsKey(column.toLowerCase(Locale.ROOT)));
    }
}
