package org.gcaligner.core.peaks;

import java.util.List;

/**
 * A column that is carried along beside the ones that the methods use.
 *
 * @param numeric whether every cell is empty or a number with a decimal point
 */
public record Attribute(String name, boolean numeric) {
    /** What the name of a program's own column begins with: an invisible character. */
    public static final String HIDDEN = "\u2063";

    public static List<String> visible(List<String> names) {
        return names.stream().filter(name -> !name.startsWith(HIDDEN)).toList();
    }
}
