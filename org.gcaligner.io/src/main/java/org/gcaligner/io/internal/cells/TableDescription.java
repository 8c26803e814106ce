package org.gcaligner.io.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;

/**
 * What a user says of a table: its sheet, its header row, and which column has which role. It is applied by heading the columns anew, so no reader needs to know of it.
 *
 * @param file the name of the file that it describes; empty for every table that has its columns
 * @param headerRow from 1; 0 to find it
 * @param columns by role, each a header or a number from 1
 */
public record TableDescription(String file, String sheet, int headerRow, Map<String, String> columns) {
    private static final Pattern FILE = Pattern.compile("([^=]+\\.\\w+)\\s*:(.*)");
    /** A comma within a header, as in 1,8-cineole, parts nothing. */
    private static final Pattern BETWEEN_ENTRIES = Pattern.compile("\\s*,\\s*(?=[^,=]+=)");

    private static final Map<String, String> HEADERS = Map.of("time", "rt", "index", "ri", "name", "compound");

    public static TableDescription parse(String text) {
        Matcher named = FILE.matcher(text.strip());
        Map<String, String> entries = new LinkedHashMap<>();
        for (String entry : BETWEEN_ENTRIES.split((named.matches() ? named.group(2) : text).strip(), -1)) {
            String[] sides = entry.split("\\s*=\\s*", 2);
            boolean sound = sides.length == 2
                    && !sides[1].isEmpty()
                    && (!sides[0].equals("header") || sides[1].matches("[1-9]\\d{0,5}"));
            if (!sound || entries.put(HEADERS.getOrDefault(sides[0], sides[0]), sides[1]) != null) {
                throw new BadSettingException("The description '" + text + "' cannot be read at '" + entry
                        + "'. Write it like \"samples.xlsx: sheet=2, header=3, sample=Data name\" " + Setting.DESCRIBE
                        + ".");
            }
        }
        String sheet = Objects.requireNonNullElse(entries.remove("sheet"), "");
        int headerRow = Integer.parseInt(Objects.requireNonNullElse(entries.remove("header"), "0"));
        return new TableDescription(
                named.matches() ? Inputs.fileName(Path.of(named.group(1).strip())) : "", sheet, headerRow, entries);
    }

    /** The one that names the file, or else one that names none. */
    public static Optional<TableDescription> of(Path file, ReadOptions options) {
        return options.descriptions().stream()
                .map(TableDescription::parse)
                .filter(own -> own.file.isEmpty() || own.file.equalsIgnoreCase(Inputs.fileName(file)))
                .max(Comparator.comparingInt(own -> own.file.length()));
    }

    public Grid applied(Grid whole) {
        if (headerRow > whole.height()) {
            throw whole.refuse("there is no row " + headerRow + " to be the header. Correct the description "
                    + Setting.DESCRIBE + ".");
        }
        Grid grid = headerRow == 0 ? whole : whole.part(headerRow - 1, whole.height(), cells -> cells);
        if (columns.isEmpty()) {
            return grid;
        }
        Header header = headerRow > 0
                ? new Header(grid, 0, grid.texts(0))
                : Header.find(
                                grid,
                                names -> names.size() > 1
                                        && columns.values().stream().allMatch(column -> place(names, column) >= 0))
                        .orElseGet(() -> new Header(grid, grid.nextFilled(0), grid.texts(grid.nextFilled(0))));
        Map<Integer, String> roles = new HashMap<>();
        columns.forEach((role, column) -> {
            int place = place(header.names(), column);
            if (place < 0) {
                throw grid.refuse(
                        header.row(),
                        "there is no column '" + column + "' to be the " + role + ". " + Preview.of(header)
                                + (file.isEmpty()
                                        ? " If another table is meant, begin the description with its file name and a colon."
                                        : ""));
            }
            roles.put(place, role);
        });
        return headed(header, roles);
    }

    private static int place(List<String> names, String column) {
        int named = Role.named(names, column);
        return named < 0 && column.matches("[1-9]\\d{0,3}") && Integer.parseInt(column) <= names.size()
                ? Integer.parseInt(column) - 1
                : named;
    }

    /** With new headers for these columns. Any other column that would be taken for one of their roles gives way. */
    public static Grid headed(Header header, Map<Integer, String> roles) {
        List<String> names = new ArrayList<>(header.names());
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            String role = roles.get(column);
            if (role != null) {
                names.set(column, role.equals("rt") && Role.perMinute(name, 1) == 60 ? "rt (s)" : role);
            } else if (roles.values().stream().anyMatch(other -> isRival(name, other))) {
                names.set(column, OwnColumn.DISPLACED + name);
            }
        }
        return header.grid().withRow(header.row(), names);
    }

    private static boolean isRival(String name, String role) {
        boolean outranks =
                Stream.of(Role.values()).anyMatch(own -> own.matches(role) && own.find(List.of(name, role)) == 0);
        return outranks || name.equalsIgnoreCase(role) || (role.equals("compound") && Role.NAME.matches(name));
    }
}
