package org.gcaligner.cli;

import org.gcaligner.core.Setting;

/** What the command line calls the settings that messages point to. */
final class Flags {
    private Flags() {}

    static String in(String message) {
        return Setting.named(message, Flags::of);
    }

    private static String of(Setting setting) {
        return switch (setting) {
            case SAMPLE_COLUMN -> "--sample-column";
            case TIME_COLUMN -> "--time-column";
            case AREA_COLUMN -> "--area-column";
            case COLUMNS_PER_SAMPLE -> "--columns-per-sample";
            case TIME_UNIT -> "--time-unit";
            case DECIMAL_MARK -> "--decimal";
            case ENCODING -> "--encoding";
            case DETECTOR -> "--detector";
            case SHEET -> "--sheet";
            case FIRST_TIME_COLUMN -> "--t1-column";
            case SECOND_TIME_COLUMN -> "--t2-column";
            case VOLUME_COLUMN -> "--volume-column";
            case OUT_OF_RANGE -> "--out-of-range";
            case LAST_PEAKS -> "--align-last-peaks";
            case INTERNAL_STANDARD -> "--standard";
            case NAME_COLUMN -> "--name-column";
            case CARBONS -> "--first";
            case MEMBER_TIME -> "--at";
            case MAX_LAG -> "--max-lag";
            case GROUP_COLUMN -> "--group";
            case METADATA_COLUMNS -> "--not-features";
            case DISTANCE -> "--distance";
            case ORDINATION -> "--ordination";
            case FIRST_FEATURE -> "--first-feature";
            case PERMUTATIONS -> "--permutations";
            case BLANK_RATIO -> "--blank-ratio";
            case KEEP_FEATURE -> "--keep-feature";
            case SKIP_STALE -> "--skip-stale";
            case COLUMN_TYPE -> "--column-type";
            case SAMPLE_COLUMNS -> "--sample-columns";
            case COMPOUNDS -> "--compounds";
            case CALIBRATE_LIKE -> "--like";
            case MODEL, NESTED -> "--model";
            case METHOD_NAMES -> "--method names";
            case DESCRIBE -> "--describe";
            case CLASSES -> "--classes";
            case INDIVIDUAL -> "--individual";
            case STRATA -> "--strata";
            case COMMON_LIMIT -> "matrix --common-limit";
            case TERM_ORDER -> "--by";
            case STANDARD_AMOUNT -> "--standard-amount";
            case WEIGHT -> "--weight";
            case THROUGH_ORIGIN -> "--through-origin";
            case VALUES -> "--values";
            case DROP_FEATURE -> "filter --drop-feature";
            case DROP_SAMPLE -> "filter --drop-sample";
            case LONG_LAYOUT -> "align --layout long";
            case TRACKING -> "gcaligner track";
        };
    }
}
