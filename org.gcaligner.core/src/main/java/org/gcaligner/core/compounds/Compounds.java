package org.gcaligner.core.compounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;

/** What is known of each feature of an alignment: from the user's table where that says, and otherwise from its name. */
public final class Compounds {
    public static final String CLASS = "class";
    public static final String CHAIN_LENGTH = "chain_length";
    public static final String UNCLASSIFIED = "unclassified";
    /** The columns that names give. */
    public static final List<String> DERIVED = List.of(CLASS, CHAIN_LENGTH, "double_bonds", "branches");

    private final Alignment alignment;
    private final CompoundTable table;
    private final List<Map<String, String>> listed = new ArrayList<>();
    private final List<Optional<Structure>> structures;
    private final Set<String> unused;
    private final boolean ownClasses;

    public Compounds(Alignment alignment, CompoundTable table) {
        this.alignment = alignment;
        this.table = table;
        List<Feature> features = alignment.features();
        boolean fattyAcids = features.stream().flatMap(Compounds::names).anyMatch(StructureNames::isFattyAcid);
        structures = features.stream()
                .map(feature -> names(feature)
                        .flatMap(name -> Structure.ofName(name, fattyAcids).stream())
                        .findFirst())
                .toList();
        features.forEach(feature -> listed.add(Map.of()));
        unused = new LinkedHashSet<>(table.rows().keySet());
        table.rows()
                .forEach((name, row) -> named(name).forEach(feature -> {
                    // A row for the very feature outranks one for its compound.
                    if (listed.get(feature).isEmpty()
                            || features.get(feature).name().equals(name)) {
                        listed.set(feature, row);
                    }
                    unused.remove(name);
                }));
        ownClasses =
                listed.stream().anyMatch(row -> !row.getOrDefault(CLASS, "").isEmpty());
        Set<String> classes = IntStream.range(0, features.size())
                .mapToObj(feature -> value(feature, CLASS).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        unused.removeIf(name -> classes.contains(name.toLowerCase(Locale.ROOT)));
    }

    /** The classes that these names show. */
    public static List<String> classesOf(List<String> names) {
        boolean fattyAcids = names.stream().anyMatch(StructureNames::isFattyAcid);
        return names.stream()
                .flatMap(name -> Structure.ofName(name, fattyAcids).stream())
                .map(Structure::compoundClass)
                .distinct()
                .sorted()
                .toList();
    }

    /** Its own, that without the position which tells namesakes apart, and its peaks' where that is clear. */
    private static Stream<String> names(Feature feature) {
        String bare = feature.name().replaceFirst("_-?\\d+\\.\\d+(?:_\\d+)?$", "");
        return Stream.of(
                feature.name(),
                bare.matches("r[ti]") && feature.identity().isClear()
                        ? feature.identity().name()
                        : bare);
    }

    /** The features of a name, or the one at a position. */
    public IntStream named(String name) {
        int[] found = IntStream.range(0, listed.size())
                .filter(feature -> names(alignment.features().get(feature)).anyMatch(name::equalsIgnoreCase))
                .toArray();
        return found.length > 0 ? Arrays.stream(found) : alignment.find(name).stream();
    }

    /** Empty where nothing is known. */
    public String value(int feature, String column) {
        String own = listed.get(feature).getOrDefault(column.toLowerCase(Locale.ROOT), "");
        // The user's classes and ours would not be one system.
        return !own.isEmpty() || (column.equalsIgnoreCase(CLASS) && ownClasses)
                ? own
                : structures.get(feature).map(found -> derived(found, column)).orElse("");
    }

    private static String derived(Structure structure, String column) {
        return switch (DERIVED.indexOf(column.toLowerCase(Locale.ROOT))) {
            case 0 -> structure.compoundClass();
            case 1 -> String.valueOf(structure.chainLength());
            case 2 -> String.valueOf(structure.doubleBonds());
            case 3 -> String.valueOf(structure.branches());
            default -> "";
        };
    }

    /** The cell in the table's row for the feature's class, or empty. */
    public String classValue(int feature, String column) {
        return table.rows().entrySet().stream()
                .filter(row -> row.getKey().equalsIgnoreCase(value(feature, CLASS)))
                .map(row -> row.getValue().getOrDefault(column, ""))
                .findFirst()
                .orElse("");
    }

    /** The cell in the feature's own row, or else in its class's. */
    public String ownOrClassValue(int feature, String column) {
        String own = value(feature, column);
        return own.isEmpty() && table.has(column) ? classValue(feature, column) : own;
    }

    public boolean isListed(int feature) {
        return !listed.get(feature).isEmpty();
    }

    /** Each feature's label for summing by a column. A bare number gets the column's name. */
    public List<String> labels(String column) {
        if (!table.has(column) && !DERIVED.contains(column.toLowerCase(Locale.ROOT))) {
            throw new BadInputException("There is no column '" + column + "' to sum by. Choose from "
                    + String.join(", ", DERIVED) + ", or give a compound table that has it " + Setting.COMPOUNDS + ".");
        }
        Map<String, String> spellings = new HashMap<>();
        return IntStream.range(0, listed.size())
                .mapToObj(feature -> value(feature, column))
                .map(value -> spellings.computeIfAbsent(value.toLowerCase(Locale.ROOT), any -> value))
                .map(value -> value.isEmpty() ? UNCLASSIFIED : value.matches("[\\d.]+") ? column + "_" + value : value)
                .toList();
    }

    public List<String> warnings() {
        return unused.isEmpty()
                ? List.of()
                : List.of(table.source() + ": no feature or class is named " + Text.some(unused)
                        + ". Spell them as the features are, or give their times.");
    }
}
