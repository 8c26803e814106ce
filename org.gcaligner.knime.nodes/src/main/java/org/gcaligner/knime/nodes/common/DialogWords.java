package org.gcaligner.knime.nodes.common;

import org.gcaligner.core.Setting;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** What a node's dialog calls the settings that messages point to. */
public final class DialogWords {
    private DialogWords() {}

    /** A setting that this dialog lacks is left out. */
    public static String in(String message, Parameters parameters) {
        return Setting.named(message, setting -> switch (setting) {
            case LONG_LAYOUT -> "the GC Peak Aligner's second output";
            case COMPOUNDS -> "the input 'Compounds'";
            case DROP_FEATURE -> "'Drop features' in the GC Feature Filter";
            case COMMON_LIMIT -> "'Common limit' in the GC Feature Matrix";
            case CLASSES -> "the added output 'Classes'";
            case TRACKING -> "the GCxGC Peak Tracker";
            case DROP_SAMPLE -> "'Drop samples' in the GC Feature Filter";
            default ->
                parameters.fields().stream()
                        .filter(field -> field.key().equals(field(setting)))
                        .map(Field::title)
                        .findFirst()
                        .map(title -> "'" + title.replaceFirst(" \\(.*", "") + "' in the dialog")
                        .orElse("");
        });
    }

    private static String field(Setting setting) {
        return switch (setting) {
            case SAMPLE_COLUMN -> "sampleColumn";
            case TIME_COLUMN -> "timeColumn";
            case AREA_COLUMN -> "areaColumn";
            case COLUMNS_PER_SAMPLE -> "columnsPerSample";
            case TIME_UNIT -> "timeUnit";
            case DECIMAL_MARK -> "decimal";
            case ENCODING -> "encoding";
            case DETECTOR -> "detector";
            case SHEET -> "sheet";
            case FIRST_TIME_COLUMN -> "firstColumn";
            case SECOND_TIME_COLUMN -> "secondColumn";
            case VOLUME_COLUMN -> "volumeColumn";
            case OUT_OF_RANGE -> "outOfRange";
            case LAST_PEAKS -> "alignLastPeaks";
            case INTERNAL_STANDARD -> "standard";
            case NAME_COLUMN -> "nameColumn";
            case CARBONS -> "carbons";
            case MEMBER_TIME -> "memberTime";
            case MAX_LAG -> "maxLag";
            case GROUP_COLUMN -> "groupColumn";
            case METADATA_COLUMNS -> "notFeatures";
            case DISTANCE -> "distance";
            case ORDINATION -> "ordination";
            case FIRST_FEATURE -> "featureChoice";
            case PERMUTATIONS -> "permutations";
            case BLANK_RATIO -> "blankRatio";
            case KEEP_FEATURE -> "keptFeatures";
            case SKIP_STALE -> "skipStale";
            case COLUMN_TYPE -> "columnType";
            case SAMPLE_COLUMNS -> "sampleColumns";
            case CALIBRATE_LIKE -> "like";
            case MODEL -> "factors";
            case TERM_ORDER -> "by";
            case STANDARD_AMOUNT -> "amount";
            case WEIGHT -> "weight";
            case THROUGH_ORIGIN -> "throughOrigin";
            case VALUES -> "values";
            case NESTED -> "nested";
            case INDIVIDUAL -> "individual";
            case STRATA -> "strata";
            case METHOD_NAMES -> "method";
            case DESCRIBE -> "description";
            case CLASSES, COMMON_LIMIT, DROP_FEATURE, LONG_LAYOUT, TRACKING, DROP_SAMPLE, COMPOUNDS -> "";
        };
    }
}
