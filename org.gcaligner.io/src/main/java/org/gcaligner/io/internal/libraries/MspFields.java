package org.gcaligner.io.internal.libraries;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gcaligner.io.ReadOptions;

/** The lines of a library entry that come before its ions, in the dialects of NIST, MS-DIAL, GMD, MoNA and MassBank. */
final class MspFields {
    private static final String NUMBER = "(-?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)";
    /** NIST lists an index per kind of column. */
    private static final Pattern SLIGHTLY_POLAR = Pattern.compile("\\b(?:SemiStdNP|s)=" + NUMBER);

    private static final Pattern NON_POLAR = Pattern.compile("\\b(?:StdNP|n)=" + NUMBER);
    private static final Pattern POLAR = Pattern.compile("\\b(?:StdPolar|p)=" + NUMBER);
    private static final Pattern ANY_COLUMN = Pattern.compile("^(?:any=|a=)?" + NUMBER);
    private static final Pattern INDEX_IN_COMMENT = Pattern.compile(
            "(?i)(?:^|[\"| ;])(?:retention[ _]?index|kovats(?: retention)?(?: index| ri|[ _]rti)?|ri) ?[=:] ?"
                    + NUMBER);
    private static final Pattern TIME = Pattern.compile("(?i)" + NUMBER + " ?(s)?");

    private final List<Pattern> indices;

    String name = "";
    double index = Double.NaN;
    double rt = Double.NaN;
    /** Whether an index for a polar column is listed. */
    boolean polar;

    MspFields(ReadOptions.ColumnType column) {
        indices = switch (column) {
            case UNSTATED, SLIGHTLY_POLAR -> List.of(SLIGHTLY_POLAR, NON_POLAR);
            case NON_POLAR -> List.of(NON_POLAR, SLIGHTLY_POLAR);
            case POLAR -> List.of(POLAR);
        };
    }

    /** A key without case, spaces and punctuation. */
    static String key(String label) {
        StringBuilder key = new StringBuilder();
        label.chars().filter(Character::isLetterOrDigit).forEach(c -> key.append((char) Character.toLowerCase(c)));
        return key.toString();
    }

    void take(String key, String value) {
        switch (key) {
            case "name", "compoundname", "title", "chname" -> name = name.isEmpty() ? value : name;
            case "ri", "retentionindex", "kovats", "kovatsindex", "kovatsrti" ->
                index = indexIn(value, ANY_COLUMN).orElse(index);
            case "rt", "retentiontime" -> {
                Matcher time = TIME.matcher(value);
                double number = positive(time);
                rt = number > 0 && time.group(2) != null ? number / 60 : number;
            }
            case "comment", "comments" ->
                index = Double.isNaN(index)
                        ? indexIn(value.replaceAll("\\b[snp]=", ""), INDEX_IN_COMMENT)
                                .orElse(index)
                        : index;
            case "acchromatography" ->
                take(
                        key(value.split(" ", 2)[0]).replaceFirst("^(?:name|title)$", ""),
                        value.replaceFirst("^\\S+ *", ""));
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

    private OptionalDouble indexIn(String value, Pattern otherwise) {
        if (value.indexOf('=') < 0) {
            return DoubleStream.of(positive(otherwise.matcher(value)))
                    .filter(Double::isFinite)
                    .findFirst();
        }
        polar |= POLAR.matcher(value).find();
        return Stream.concat(indices.stream(), Stream.of(otherwise))
                .mapToDouble(pattern -> positive(pattern.matcher(value)))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Programs write 0 or -1 for a value that they lack. */
    private static double positive(Matcher number) {
        double value = number.find() ? Double.parseDouble(number.group(1).replace(',', '.')) : 0;
        return value > 0 ? value : Double.NaN;
    }
}
