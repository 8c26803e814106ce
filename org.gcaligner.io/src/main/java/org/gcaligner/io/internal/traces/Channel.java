package org.gcaligner.io.internal.traces;

import java.util.Arrays;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.cells.Limits;

/**
 * One detector's part of a run.
 *
 * @param detector its name; may be empty
 * @param format for the summary
 */
public record Channel(String detector, String format, Trace trace) {

    /** Words a trace's own complaints as damage to the file. */
    static Channel of(String source, String detector, String format, String sample, double[] times, double[] signal) {
        Limits.requirePoints(source, times.length);
        try {
            return new Channel(detector, format, Trace.of(sample, times, signal));
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    static Channel ofScans(String source, String detector, RawRun run) {
        try {
            return new Channel(detector, "mass spectra", run.trace());
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    static double[] evenTimes(double first, double step, int count) {
        double[] times = new double[count];
        Arrays.setAll(times, i -> first + i * step);
        return times;
    }
}
