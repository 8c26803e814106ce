package org.gcaligner.core;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Numbers, lists and names as they appear in messages and tables, the same in every locale. */
public final class Text {
    private static final int LISTED = 5;

    private Text() {}

    /** The shortest decimal that reads back as the same number; an exponent only for extremes. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean moderate = Math.abs(value) > 1e-9 && Math.abs(value) < 1e15;
        return moderate && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Rounds an estimate, whose last digits would only be noise. */
    public static double round(double value, int significantDigits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value;
        }
        int decimals = Math.min(20, significantDigits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        double scale = Math.pow(10, Math.abs(decimals));
        return decimals >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
    }

    /** A share from 0 to 1 as "12%" or "0.034%". Only the whole is 100%. */
    public static String percent(double share) {
        return number(share < 0.995 ? round(100 * share, 2) : Math.floor(1000 * share + 1e-9) / 10) + "%";
    }

    /** "1 peak", "2 peaks". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items) {
        String first = items.stream().limit(LISTED).collect(Collectors.joining(", "));
        return items.size() > LISTED ? first + " and " + (items.size() - LISTED) + " more" : first;
    }

    /** Adds the name to those taken, with the first free suffix _2, _3, ... if it clashes, and returns it. */
    public static String distinct(String name, Set<String> taken) {
        String candidate = name;
        for (int copy = 2; !taken.add(candidate); copy++) {
            candidate = name + "_" + copy;
        }
        return candidate;
    }
}
