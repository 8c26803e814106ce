package org.gcaligner.core.retention;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chain length in the name of an n-alkane or a saturated fatty acid, as people write it. */
public final class Homologues {
    private static final Pattern NOTATION = Pattern.compile(
            "(?:n-?|fame ?)?c[ _-]?(\\d{1,3})(?::0|h\\d{1,3})?(?:[ _-]?(?:fame|me|alkane))?|(\\d{1,2}):0");
    private static final Pattern UNSATURATED = Pattern.compile("(?i)c? ?\\d{1,2}:[1-9].*");
    private static final Pattern ALKANE = Pattern.compile("(?:n-)?([a-z]+?)ane?(?: ?\\(.*\\))?");
    private static final Pattern ESTER =
            Pattern.compile("methyl (?:n-)?([a-z]+?)(?:anoate|ate)|(?:n-)?([a-z]+?)(?:anoic|ic) acid,? methyl ester");
    private static final List<String> ONES =
            List.of("", "hen", "do", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona");
    private static final List<String> TENS =
            List.of("", "dec", "cos", "triacont", "tetracont", "pentacont", "hexacont");
    private static final Map<String, Integer> STEMS = stems();

    private Homologues() {}

    private static Map<String, Integer> stems() {
        Map<String, Integer> stems = new HashMap<>(
                Map.of("undec", 11, "eicos", 20, "icos", 20, "heneicos", 21, "henicos", 21, "untriacont", 31));
        List<String> first = List.of("meth", "eth", "prop", "but", "pent", "hex", "hept", "oct", "non");
        IntStream.range(0, first.size()).forEach(i -> stems.put(first.get(i), i + 1));
        IntStream.range(10, 10 * TENS.size())
                .forEach(carbons -> stems.put(ONES.get(carbons % 10) + TENS.get(carbons / 10), carbons));
        List<String> acids = List.of(
                "butyr",
                "capro",
                "capryl",
                "capr",
                "laur",
                "myrist",
                "palmit",
                "stear",
                "arachid",
                "behen",
                "lignocer");
        IntStream.range(0, acids.size()).forEach(i -> stems.put(acids.get(i), 4 + 2 * i));
        return Map.copyOf(stems);
    }

    /** Such as C12, nC12, C12:0, dodecane or methyl laurate. */
    public static OptionalInt carbons(String text) {
        String name = text.length() > 60 ? "" : text.toLowerCase(Locale.ROOT);
        Matcher notation = NOTATION.matcher(name);
        if (notation.matches()) {
            return OptionalInt.of(Integer.parseInt(firstGroup(notation)));
        }
        return Stream.of(ALKANE, ESTER)
                .map(pattern -> pattern.matcher(name))
                .filter(Matcher::matches)
                .mapToInt(match -> STEMS.getOrDefault(firstGroup(match), 0))
                .filter(carbons -> carbons > 0)
                .findFirst();
    }

    private static String firstGroup(Matcher match) {
        return match.group(match.group(1) == null ? 2 : 1);
    }

    /** Such as C18:1, which a standard mixture holds but which defines no index. */
    public static boolean isUnsaturated(String text) {
        return UNSATURATED.matcher(text).matches();
    }
}
