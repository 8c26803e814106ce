package org.gcaligner.core.compounds;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the shorthands of cuticular hydrocarbons and fatty acids, and their systematic and common names. */
final class StructureNames {
    private static final String SATURATED = "saturated fatty acid";
    /** Positions and geometry, such as "11,15-", "(Z)-9-" or "11-/13-", which the structure does not count. */
    private static final String LOCANTS = "(?:[-\\d,;/+.()&]|cis|trans|[zexy](?![a-z]|$))*+";

    private static final String MULTIPLIER = "(mono|di|tri|tetra|penta|hexa)?";
    private static final List<String> MULTIPLIERS = List.of("mono", "di", "tri", "tetra", "penta", "hexa");
    private static final Pattern HYDROCARBON = Pattern.compile(LOCANTS + "(?:n-?|" + MULTIPLIER + "-?(me(?:thyl)?)"
            + LOCANTS + ")?c-?(\\d{1,2})(?::(\\d)|-?(?:(di|tri)?(ene)|ane))?" + LOCANTS);
    private static final Pattern ACID = Pattern.compile(
            "(i|a|ai|iso|anteiso|br|\\d+-?me|cy|\\d-?oh)?-?c?(\\d{1,2}):(\\d)(?:\\(?(?:[nw\u03C9\u0394d]-?\\d+|[ct]\\d*|cis|trans)[\\d,ct()]*)?-?(iso|anteiso|cyclo|\\d-?oh|10-?methyl|fame|me)?(?:[w\u03C9]\\d+c?)?");
    private static final Pattern PHEROMONE = Pattern.compile("((?:[ze]\\d+[-,]?)*+)(\\d{1,2}):(oh|ald|oac|ac)");
    private static final List<String> UNITS =
            List.of("", "hen", "do", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona");
    private static final List<String> SHORT_STEMS = List.of("pent", "hex", "hept", "oct", "non");
    private static final Map<String, Integer> STEMS = stems();
    private static final Pattern SYSTEMATIC = Pattern.compile("(methyl|ethyl)??" + LOCANTS + "(?:n-?|" + MULTIPLIER
            + "(methyl)-?)??" + LOCANTS + "(" + String.join("|", STEMS.keySet()) + ")(?:an|a?" + LOCANTS + MULTIPLIER
            + "(en))" + LOCANTS + "(e|ol|al|one|oicacid|oate|ylacetate)");
    /** Common names, without their endings -ic acid and -ate: chain length and double bonds. */
    private static final Map<String, String> COMMON = Map.ofEntries(
            Map.entry("capro", "6:0"),
            Map.entry("capryl", "8:0"),
            Map.entry("capr", "10:0"),
            Map.entry("laur", "12:0"),
            Map.entry("myrist", "14:0"),
            Map.entry("myristole", "14:1"),
            Map.entry("palmit", "16:0"),
            Map.entry("palmitole", "16:1"),
            Map.entry("margar", "17:0"),
            Map.entry("stear", "18:0"),
            Map.entry("ole", "18:1"),
            Map.entry("elaid", "18:1"),
            Map.entry("vaccen", "18:1"),
            Map.entry("linole", "18:2"),
            Map.entry("linolen", "18:3"),
            Map.entry("arachid", "20:0"),
            Map.entry("arachidon", "20:4"),
            Map.entry("behen", "22:0"),
            Map.entry("eruc", "22:1"),
            Map.entry("lignocer", "24:0"),
            Map.entry("nervon", "24:1"));

    private static final Pattern COMMON_NAME =
            Pattern.compile("(?:methyl|ethyl)?(?:alpha|gamma|[\u03B1\u03B3])?" + LOCANTS + "([a-z]+?)(?:icacid|ate)");

    private StructureNames() {}

    private static Map<String, Integer> stems() {
        Map<String, Integer> stems =
                new TreeMap<>(Map.of("undec", 11, "icos", 20, "eicos", 20, "henicos", 21, "heneicos", 21));
        SHORT_STEMS.forEach(stem -> stems.put(stem, 5 + SHORT_STEMS.indexOf(stem)));
        for (int unit = 0; unit < UNITS.size(); unit++) {
            stems.put(UNITS.get(unit) + "dec", 10 + unit);
            stems.put(UNITS.get(unit) + "triacont", 30 + unit);
            stems.put(UNITS.get(unit) + "tetracont", 40 + unit);
            if (unit > 1) {
                stems.put(UNITS.get(unit) + "cos", 20 + unit);
            }
        }
        return Collections.unmodifiableMap(stems);
    }

    /** Whether the name can only be a fatty acid's shorthand. */
    static boolean isFattyAcid(String name) {
        return ACID.matcher(plain(name)).matches()
                && parse(name, false)
                        .filter(found -> found.compoundClass().contains("fatty"))
                        .isPresent();
    }

    /** In lower case, without spaces, and with a library's inverted names such as "Heptacosane, 3-methyl-" turned round. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace('\u2013', '-')
                .replace('_', '-')
                .replaceAll(",? *\\(?(?:methyl|ethyl|tms|trimethylsilyl) (?:ester|derivative)\\)?", "")
                .replaceFirst("^([^ ]*[a-z]{4}(?: acid)?), (.*)-$", "$2$1")
                .replace(" ", "");
    }

    static Optional<Structure> parse(String name, boolean fattyAcids) {
        return single(plain(name), fattyAcids).or(() -> {
            List<Optional<Structure>> parts = Arrays.stream(
                            name.split("(?<=[A-Za-z:]\\d{0,2})\\s*(?:[+/;&]|, | and )\\s*", -1))
                    .map(part -> single(plain(part), fattyAcids))
                    .distinct()
                    .toList();
            return parts.size() == 1 ? parts.get(0) : Optional.empty();
        });
    }

    private static Optional<Structure> single(String name, boolean fattyAcids) {
        Matcher acid = ACID.matcher(name);
        // Hydrocarbons are written with a C, and never with :0.
        if (acid.matches()
                && (!name.matches("(?:\\d+-?me-?)?c\\d+:[1-9]")
                        || (fattyAcids && Integer.parseInt(acid.group(2)) <= 24))) {
            String kind = Objects.requireNonNullElse(acid.group(1), Objects.requireNonNullElse(acid.group(4), ""))
                    .replaceFirst("^(fame|me)$", "");
            int length = Integer.parseInt(acid.group(2));
            int bonds = Integer.parseInt(acid.group(3));
            return Optional.of(
                    kind.startsWith("cy")
                            ? new Structure("cyclopropyl fatty acid", length, bonds, 0)
                            : kind.endsWith("oh")
                                    ? new Structure("hydroxy fatty acid", length, bonds, 0)
                                    : fattyAcid(length, bonds, kind.isEmpty() ? 0 : 1));
        }
        Matcher hydrocarbon = HYDROCARBON.matcher(name);
        if (hydrocarbon.matches()) {
            return Optional.of(hydrocarbon(
                    Integer.parseInt(hydrocarbon.group(3)),
                    hydrocarbon.group(4) != null
                            ? Integer.parseInt(hydrocarbon.group(4))
                            : times(hydrocarbon.group(5), hydrocarbon.group(6)),
                    times(hydrocarbon.group(1), hydrocarbon.group(2))));
        }
        Matcher pheromone = PHEROMONE.matcher(name);
        if (pheromone.matches()) {
            return Optional.of(new Structure(
                    pheromone.group(3).equals("oh")
                            ? "alcohol"
                            : pheromone.group(3).equals("ald") ? "aldehyde" : "acetate",
                    Integer.parseInt(pheromone.group(2)),
                    pheromone.group(1).replaceAll("[^ze]", "").length(),
                    0));
        }
        return systematic(name).or(() -> common(name));
    }

    private static int times(@Nullable String multiplier, @Nullable String group) {
        return group == null ? 0 : multiplier == null ? 1 : 1 + MULTIPLIERS.indexOf(multiplier);
    }

    private static Optional<Structure> systematic(String name) {
        Matcher parts = SYSTEMATIC.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int length = Objects.requireNonNull(STEMS.get(parts.group(4)));
        int bonds = times(parts.group(5), parts.group(6));
        boolean ester = parts.group(7).equals("oate");
        // In an ester, a first "methyl" is the alcohol's.
        int branches = ester && parts.group(1) == null && name.startsWith("methyl")
                ? 0
                : times(parts.group(2), parts.group(3));
        return parts.group(1) != null && !ester
                ? Optional.empty()
                : Optional.of(
                        switch (parts.group(7)) {
                            case "e" -> hydrocarbon(length, bonds, branches);
                            case "ol" -> new Structure("alcohol", length, bonds, branches);
                            case "al" -> new Structure("aldehyde", length, bonds, branches);
                            case "one" -> new Structure("ketone", length, bonds, branches);
                            case "ylacetate" -> new Structure("acetate", length, bonds, branches);
                            default -> fattyAcid(length, bonds, branches);
                        });
    }

    private static Optional<Structure> common(String name) {
        Matcher parts = COMMON_NAME.matcher(name);
        return parts.matches()
                ? Optional.ofNullable(COMMON.get(parts.group(1))).flatMap(shorthand -> single(shorthand, true))
                : Optional.empty();
    }

    private static Structure hydrocarbon(int length, int bonds, int branches) {
        String kind = bonds == 0
                ? "alkane"
                : bonds == 1 ? "alkene" : "alka" + MULTIPLIERS.get(Math.min(bonds, MULTIPLIERS.size()) - 1) + "ene";
        return new Structure(
                branches > 0 ? MULTIPLIERS.get(branches - 1) + "methyl " + kind : bonds == 0 ? "n-alkane" : kind,
                length,
                bonds,
                branches);
    }

    private static Structure fattyAcid(int length, int bonds, int branches) {
        return new Structure(
                branches > 0
                        ? "branched fatty acid"
                        : bonds == 0
                                ? SATURATED
                                : bonds == 1 ? "monounsaturated fatty acid" : "polyunsaturated fatty acid",
                length,
                bonds,
                branches);
    }
}
