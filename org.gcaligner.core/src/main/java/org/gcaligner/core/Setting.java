package org.gcaligner.core;

import java.util.Locale;
import java.util.function.Function;

/** A setting that a message can point to. Each front end puts its own name for it in the message, such as a flag or a dialog's label. */
public enum Setting {
    SAMPLE_COLUMN,
    TIME_COLUMN,
    AREA_COLUMN,
    COLUMNS_PER_SAMPLE,
    TIME_UNIT,
    DECIMAL_MARK,
    ENCODING,
    DETECTOR,
    SHEET,
    FIRST_TIME_COLUMN,
    SECOND_TIME_COLUMN,
    VOLUME_COLUMN,
    OUT_OF_RANGE,
    LAST_PEAKS,
    INTERNAL_STANDARD,
    NAME_COLUMN,
    CARBONS,
    MEMBER_TIME,
    MAX_LAG,
    GROUP_COLUMN,
    METADATA_COLUMNS,
    DISTANCE,
    ORDINATION,
    FIRST_FEATURE,
    PERMUTATIONS,
    BLANK_RATIO,
    KEEP_FEATURE,
    SKIP_STALE,
    COLUMN_TYPE,
    SAMPLE_COLUMNS,
    COMPOUNDS,
    CALIBRATE_LIKE,
    MODEL,
    NESTED,
    METHOD_NAMES,
    DESCRIBE,
    CLASSES,
    INDIVIDUAL,
    STRATA,
    COMMON_LIMIT,
    TERM_ORDER,
    STANDARD_AMOUNT,
    WEIGHT,
    THROUGH_ORIGIN,
    VALUES,
    /** The filter's choice of features to drop. */
    DROP_FEATURE,
    /** The filter's choice of samples to drop, which later steps point back to. */
    DROP_SAMPLE,
    /** The aligner's output with a row per peak. */
    LONG_LAYOUT,
    /** The step that reads GCxGC tables. */
    TRACKING;

    /** The message with its settings in the front end's words. One that it has no word for (empty text) is left out. */
    public static String named(String message, Function<Setting, String> names) {
        String named = message;
        for (Setting setting : values()) {
            if (named.contains(setting.toString())) {
                String name = names.apply(setting);
                named = named.replace(" " + setting, name.isEmpty() ? "" : " (" + name + ")");
            }
        }
        return named;
    }

    /** As it stands in a message. */
    @Override
    public String toString() {
        return "(setting: " + name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
    }
}
