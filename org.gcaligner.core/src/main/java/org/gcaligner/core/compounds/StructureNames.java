package org.gcaligner.core.compounds;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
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
    /** Chain length and double bonds, with whatever stands before and after them. */
    private static final Pattern SHORTHAND = Pattern.compile("(.*?)(c?)(\\d{1,2}):(\\d)(.*)");
    /** What only lipid chemists write there, apart from the kinds of fatty acids. */
    private static final Pattern OF_LIPIDS = Pattern.compile(
            "^fa|fame|tbsa|me$|(?:[nw\\u03C9\\u03B4d]-?\\d+[ct]?)+|cis|trans|\\d+[ct](?![a-z])|(?<![a-z])[ct]+\\d*(?![a-z])");

    private static final Pattern KIND_OF_ACID = Pattern.compile("anteiso|iso|cyclo|cy|oh|methyl|me|br|^ai|^[ia]");
    private static final Pattern STEREO = Pattern.compile(",? ?\\((?:all-)?(?:\\d*[zers],?)+\\)-?");
    private static final Pattern PHEROMONE = Pattern.compile("((?:[ze]\\d+[-,]?)*+)(\\d{1,2}):?(oh|ald|oac|ac|hy)");
    /** Longer chains with an odd number of carbons are nearly always hydrocarbons. */
    private static final int LONGEST_USUAL_ACID = 24;

    private static final List<String> UNITS =
            List.of("", "hen", "do", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona");
    private static final List<String> SHORT_STEMS = List.of("pent", "hex", "hept", "oct", "non");
    private static final Map<String, Integer> STEMS = stems();
    private static final Pattern SYSTEMATIC = Pattern.compile("(methyl|ethyl)??" + LOCANTS + "(?:n-?|" + MULTIPLIER
            + "(methyl)-?)??" + LOCANTS + "(" + String.join("|", STEMS.keySet()) + ")(?:an|a?" + LOCANTS + MULTIPLIER
            + "(en)|(?=yl))" + LOCANTS + "(e|ol|al|one|oicacid|oate|ylacetate)");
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
        return shorthandOfAcid(plain(name), false).isPresent();
    }

    private static Optional<Structure> shorthandOfAcid(String name, boolean fattyAcids) {
        Matcher parts = SHORTHAND.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int length = Integer.parseInt(parts.group(3));
        int bonds = Integer.parseInt(parts.group(4));
        String around = parts.group(1) + "/" + parts.group(5);
        String rest = OF_LIPIDS.matcher(around).replaceAll("");
        List<String> kinds =
                KIND_OF_ACID.matcher(rest).results().map(MatchResult::group).toList();
        if (!KIND_OF_ACID.matcher(rest).replaceAll("").matches(LOCANTS)) {
            return Optional.empty();
        }
        // Hydrocarbons are written with a C, and have at most methyl groups.
        boolean mayBeHydrocarbon = !parts.group(2).isEmpty()
                && !around.matches(".*(?:fa|[nw\\u03C9]-?\\d).*")
                && Set.of("me", "methyl").containsAll(kinds);
        // Pheromone chemists write Z9-C23:1, where lipid chemists write cis or n-9.
        boolean usual =
                length % 2 == 0 || (length <= LONGEST_USUAL_ACID && !around.matches(".*[ze].*\\d.*|.*\\d[ze].*"));
        boolean telling = (length <= 20 || (length <= LONGEST_USUAL_ACID && length % 2 == 0))
                && (bonds == 0 || !rest.equals(around));
        if (mayBeHydrocarbon && !telling && !(fattyAcids && (usual || bonds == 0))) {
            return Optional.empty();
        }
        if (kinds.contains("oh") || kinds.contains("cy") || kinds.contains("cyclo")) {
            return Optional.of(new Structure(
                    kinds.contains("oh") ? "hydroxy fatty acid" : "cyclopropyl fatty acid", length, bonds, 0));
        }
        return Optional.of(fattyAcid(length, bonds, kinds.isEmpty() ? 0 : 1));
    }

    /** In lower case, without spaces and stereochemistry, and with a library's inverted names such as "Heptacosane, 3-methyl-" turned round. */
    private static String plain(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replace('\u2013', '-').replace('_', '-');
        String withoutEster =
                lower.replaceAll(",? *\\(?(?:methyl|ethyl|tms|trimethylsilyl) (?:ester|derivative)\\)?", "");
        return STEREO.matcher(withoutEster)
                .replaceAll("")
                .replaceFirst("^([^ ]*[a-z]{2}(?: acid)?), (.*)-$", "$2$1")
                .replaceFirst("me([2-4])-?c(?=\\d)", "$1!mec")
                .replace("2!me", "dime")
                .replace("3!me", "trime")
                .replace("4!me", "tetrame")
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
        Optional<Structure> acid = shorthandOfAcid(name, fattyAcids);
        if (acid.isPresent()) {
            return acid;
        }
        Matcher hydrocarbon = HYDROCARBON.matcher(name);
        if (hydrocarbon.matches()) {
            int length = Integer.parseInt(hydrocarbon.group(3));
            int bonds = hydrocarbon.group(4) != null
                    ? Integer.parseInt(hydrocarbon.group(4))
                    : times(hydrocarbon.group(5), hydrocarbon.group(6));
            int branches = times(hydrocarbon.group(1), hydrocarbon.group(2));
            if (bonds > 0 || branches > 0 || name.matches("(?:n-?)?c-?\\d+(?::0|-?ane)?")) {
                return Optional.of(hydrocarbon(length, bonds, branches));
            }
            // Z9-C23 counts its double bonds by their geometry. A bare number, as in C27_3, may be any label.
            return name.matches("(?:[ze]-?\\d+[-,]?)+c-?\\d+")
                    ? Optional.of(hydrocarbon(length, geometries(name), 0))
                    : Optional.empty();
        }
        Matcher pheromone = PHEROMONE.matcher(name);
        if (pheromone.matches()) {
            int length = Integer.parseInt(pheromone.group(2));
            int bonds = geometries(pheromone.group(1));
            return Optional.of(
                    switch (pheromone.group(3)) {
                        case "hy" -> hydrocarbon(length, bonds, 0);
                        case "oh" -> new Structure("alcohol", length, bonds, 0);
                        case "ald" -> new Structure("aldehyde", length, bonds, 0);
                        default -> new Structure("acetate", length, bonds, 0);
                    });
        }
        return systematic(name).or(() -> common(name));
    }

    private static int geometries(String locants) {
        return locants.replaceAll("[^ze]", "").length();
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
