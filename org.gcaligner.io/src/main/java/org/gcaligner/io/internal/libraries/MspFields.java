package org.gcaligner.io.internal.libraries;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines of an MSP entry that come before its ions, in the dialects of NIST, MS-DIAL, GMD and MoNA. */
final class MspFields {
    private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)";
    /** NIST lists an index per kind of column. Those of polar ones would contradict the usual column's. */
    private static final List<Pattern> INDEX = Stream.of(
                    "\\b(?:SemiStdNP|s)=" + NUMBER, "\\b(?:StdNP|n)=" + NUMBER, "^(?:any=|a=)?" + NUMBER)
            .map(Pattern::compile)
            .toList();

    private static final Pattern INDEX_IN_COMMENT = Pattern.compile(
            "(?i)(?:^|[\"| ;])(?:retention[ _]?index|kovats(?: retention)?(?: index| ri)?|ri|SemiStdNP|StdNP) ?[=:] ?"
                    + NUMBER);
    private static final Pattern TIME = Pattern.compile("(?i)" + NUMBER + " ?(s)?");

    String name = "";
    double index = Double.NaN;
    double rt = Double.NaN;
    /** The number of ions that is announced, or -1. */
    int ions = -1;

    /** Takes a key in lower case, without spaces and underscores. */
    void take(String key, String value) {
        switch (key) {
            case "name", "compoundname", "title" -> name = name.isEmpty() ? value : name;
            case "ri", "retentionindex", "kovats", "kovatsindex" ->
                index = INDEX.stream()
                        .mapToDouble(pattern -> positive(pattern.matcher(value)))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(index);
            case "rt", "retentiontime" -> {
                Matcher time = TIME.matcher(value);
                double number = positive(time);
                rt = number > 0 && time.group(2) != null ? number / 60 : number;
            }
            case "comment", "comments" ->
                index = Double.isNaN(index) ? positive(INDEX_IN_COMMENT.matcher(value)) : index;
            case "synon" -> {
                // GMD keeps the plain name and the index among the synonyms.
                if (value.startsWith("MST N:")) {
                    name = value.substring("MST N:".length()).strip();
                } else if (value.startsWith("RI:")) {
                    take("ri", value.substring("RI:".length()).strip());
                }
            }
            default -> {}
        }
    }

    /** Programs write 0 or -1 for a value that they lack. */
    private static double positive(Matcher number) {
        double value = number.find() ? Double.parseDouble(number.group(1).replace(',', '.')) : 0;
        return value > 0 ? value : Double.NaN;
    }
}
