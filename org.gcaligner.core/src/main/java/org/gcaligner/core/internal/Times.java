package org.gcaligner.core.internal;

import org.gcaligner.core.BadInputException;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.PeakTable;

/** Tables of named compounds may have no retention times. None is made up for them, so a step that needs times refuses them. */
public final class Times {
    private Times() {}

    public static boolean areLacking(PeakTable table) {
        return table.samples().stream()
                .anyMatch(sample -> !sample.peaks().isEmpty()
                        && Double.isNaN(sample.peaks().get(0).rt()));
    }

    public static boolean areLacking(Alignment alignment) {
        return alignment.samples().stream()
                .anyMatch(sample -> !sample.peaks().isEmpty()
                        && Double.isNaN(sample.peaks().get(0).peak().rt()));
    }

    /** Takes the step as the subject of a sentence. */
    public static void require(PeakTable table, String step) {
        if (areLacking(table)) {
            throw refusal(step);
        }
    }

    public static void require(Alignment alignment, String step) {
        if (areLacking(alignment)) {
            throw refusal(step);
        }
    }

    private static BadInputException refusal(String step) {
        return new BadInputException(
                step
                        + " needs retention times, and these peaks have none. Give a table with a column of times, or leave this step out.");
    }
}
