package org.gcaligner.core.quantify;

import org.jspecify.annotations.Nullable;

/**
 * What a feature's amounts are measured by.
 *
 * @param label as the table states it
 * @param factor the response per amount; NaN where there is no amount
 * @param line gives the calibrated range. Its intercept is one compound's background, and counts only for that
 * @param source the feature whose line or factor it is
 */
record Basis(
        Kind kind, String label, double factor, @Nullable CalibrationLine line, int source) {
    /** With the words of the summary. */
    enum Kind {
        OWN_LINE("by their own line"),
        OWN_FACTOR("by their own factor"),
        CLASS("by their class"),
        LIKE("like another compound"),
        STANDARD("by the standard alone"),
        IS_STANDARD(""),
        NONE("not at all");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    static Basis without(Kind kind, String label, int feature) {
        return new Basis(kind, label, Double.NaN, null, feature);
    }

    Basis lentAs(Kind other, String otherLabel) {
        return new Basis(other, otherLabel, factor, line, source);
    }

    double amountOf(double response) {
        return kind == Kind.OWN_LINE && line != null ? line.amountOf(response) : response / factor;
    }

    /** Whether it is a response factor, whose unit is not that of the known amounts. */
    boolean isFactor() {
        return line == null && !Double.isNaN(factor);
    }
}
