package org.gcaligner.knime.nodes.common;

import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;

/** The dialog's words for an {@link Axis}. */
public enum AlignOn {
    BEST,
    TIME,
    INDEX;

    public static String[] labels() {
        return new String[] {"Index if present", "Retention time", "Retention index"};
    }

    /** For the description of such a choice. */
    public static final String HELP =
            "Retention indices are in the column <i>ri</i>, which the Kovats Retention Index node adds.";

    public Axis axis(PeakTable peaks) {
        return switch (this) {
            case BEST -> Axis.bestFor(peaks.columns());
            case TIME -> Axis.RT;
            case INDEX -> Axis.RI;
        };
    }
}
