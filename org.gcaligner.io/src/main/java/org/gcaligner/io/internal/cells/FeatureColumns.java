package org.gcaligner.io.internal.cells;

import org.gcaligner.core.internal.columns.OwnColumn;

/** The columns of a features table, which is both written and read back. Users have stored them, so they never change. */
public final class FeatureColumns {
    public static final String FEATURE = OwnColumn.FEATURE.header();
    public static final String SPREAD = "spread";
    public static final String SAMPLES = "samples";
    public static final String AREA = "area";
    public static final String FLAGS = "flags";
    public static final String FREQUENCY = "frequency";
    public static final String AREA_SPREAD = "area_spread";
    public static final String OVERLOAD = "overload";
    public static final String DRIFT = "drift";
    public static final String NAME = "name";
    public static final String NAME_SHARE = "name_share";
    public static final String RUNNER_UP = "runner_up";
    public static final String SPECTRUM = "spectrum";
    /** Of a feature: some of its peaks, by which a later alignment knows it again. */
    public static final String PEAKS = "peaks";

    private FeatureColumns() {}
}
