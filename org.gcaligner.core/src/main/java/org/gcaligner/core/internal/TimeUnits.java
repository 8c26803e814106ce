package org.gcaligner.core.internal;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;

/** Finds the samples whose times are in seconds among others in minutes. */
public final class TimeUnits {
    private static final double SECONDS = 60;
    /** Runs of one study differ in length by less than this factor. */
    private static final double LEEWAY = 3;
    /** In minutes. Times that end sooner are never taken for seconds. */
    private static final double LONGEST_RUN = 150;
    /** Fewer peaks may all lie at the very start of a run. */
    private static final int LEAST_PEAKS = 3;

    private TimeUnits() {}

    /** Per sample, what its times must be multiplied by: 1 for most. Of two units, the larger is taken for minutes. */
    public static double[] factors(List<List<Peak>> samples, Axis axis) {
        double[] ends = samples.stream().mapToDouble(own -> end(times(own))).toArray();
        double[] known = Arrays.stream(ends).filter(end -> end > 0).sorted().toArray();
        double usual = known.length == 0 || axis != Axis.RT ? Double.NaN : known[(known.length - 1) / 2];
        boolean mostInSeconds = samples.stream().anyMatch(own -> factor(times(own), usual) > 1);
        double minutes = mostInSeconds ? usual / SECONDS : usual;
        return samples.stream()
                .mapToDouble(own -> Math.min(1, factor(times(own), minutes)))
                .toArray();
    }

    /** Likewise, toward the unit of the given positions. */
    public static double[] factors(List<List<Peak>> samples, Axis axis, double[] positions) {
        double usual = axis == Axis.RT ? end(positions) : Double.NaN;
        return samples.stream().mapToDouble(own -> factor(times(own), usual)).toArray();
    }

    private static double[] times(List<Peak> peaks) {
        return peaks.stream().mapToDouble(Peak::rt).toArray();
    }

    private static double end(double[] times) {
        return Stats.quantile(times, 0.9);
    }

    private static double factor(double[] times, double usualEnd) {
        double ratio = end(times) / usualEnd;
        // The lower limit leaves room for a run that stopped early.
        if (ratio > SECONDS / LEEWAY / 2 && ratio < SECONDS * LEEWAY && end(times) > LONGEST_RUN) {
            return 1 / SECONDS;
        }
        boolean shorter = ratio > 1 / SECONDS / LEEWAY && ratio < LEEWAY / SECONDS;
        return shorter && times.length >= LEAST_PEAKS && usualEnd > LONGEST_RUN ? SECONDS : 1;
    }
}
