package org.gcaligner.core.retention;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/**
 * Turns retention times into indices (Kovats 1958, Helv. Chim. Acta 41:1915).
 *
 * <p>Choose {@link #linear()}, GCKOVATS's form, for a temperature programme, and {@link #isothermal} for a constant oven.
 */
public final class RetentionIndexer {
    /** What a peak outside the ladder gets. */
    public enum OutOfRange {
        MISSING,
        EXTRAPOLATE,
        FAIL
    }

    private static final int DIGITS = 12;
    /** In minutes. */
    private static final double LONGEST_RUN = 150;

    private final double deadTime;
    private final OutOfRange outOfRange;

    private RetentionIndexer(double deadTime, OutOfRange outOfRange) {
        this.deadTime = deadTime;
        this.outOfRange = outOfRange;
    }

    public static RetentionIndexer linear() {
        return new RetentionIndexer(Double.NaN, OutOfRange.MISSING);
    }

    /** Interpolates on log(time - dead time); the dead time is in minutes. */
    public static RetentionIndexer isothermal(double deadTime) {
        return new RetentionIndexer(
                BadSettingException.requireAtLeast("The dead time", deadTime, 0), OutOfRange.MISSING);
    }

    /** NaN for linear indices. */
    public double deadTime() {
        return deadTime;
    }

    public OutOfRange outOfRange() {
        return outOfRange;
    }

    public RetentionIndexer withOutOfRange(OutOfRange choice) {
        return new RetentionIndexer(deadTime, choice);
    }

    /** The same peaks with their indices. */
    public PeakTable index(PeakTable table, Calibration calibration) {
        Times.require(table, "Computing retention indices");
        List<Sample> samples = new ArrayList<>();
        int outside = 0;
        int missing = 0;
        for (Sample sample : table.samples()) {
            Function<Peak, Ladder> ladders = calibration.laddersFor(sample, table.columns());
            if (!sample.peaks().isEmpty()) {
                requireOneUnit(sample, ladders.apply(sample.peaks().get(0)));
            }
            List<Peak> peaks = new ArrayList<>();
            for (Peak peak : sample.peaks()) {
                Ladder ladder = ladders.apply(peak);
                double index = index(sample, peak.rt(), ladder);
                outside += covers(ladder, peak.rt()) ? 0 : 1;
                missing += Double.isNaN(index) ? 1 : 0;
                peaks.add(peak.withIndex(index));
            }
            samples.add(sample.withPeaks(peaks));
        }
        List<String> warnings = new ArrayList<>(table.warnings());
        if (missing > 0) {
            warnings.add("No retention index for " + Text.count(missing, "peak")
                    + (outOfRange == OutOfRange.MISSING
                            ? " outside the ladder. Extend the ladder, or extrapolate " + Setting.OUT_OF_RANGE + "."
                            : " at or before the dead time."));
        }
        if (outside > missing) {
            warnings.add("Extrapolated the retention index of " + Text.count(outside - missing, "peak")
                    + " outside the ladder.");
        }
        return new PeakTable(samples, table.columns().withIndices(), warnings);
    }

    /** Seconds on one side and minutes on the other would give indices that are missing or false. */
    private static void requireOneUnit(Sample sample, Ladder ladder) {
        double middle =
                Stats.median(sample.peaks().stream().mapToDouble(Peak::rt).toArray());
        boolean ladderInSeconds = ladder.lastTime() > LONGEST_RUN
                && sample.peaks().get(sample.peaks().size() - 1).rt() < ladder.lastTime() / 15
                && 60 * middle > ladder.firstTime() / 2;
        if (ladderInSeconds || (middle > LONGEST_RUN && middle > 10 * ladder.lastTime())) {
            throw new BadInputException(
                    "Sample '" + sample.name() + "' has its peaks around " + Text.number(Text.round(middle, 3))
                            + ", but its ladder runs from " + Text.number(ladder.firstTime()) + " to "
                            + Text.number(ladder.lastTime())
                            + ", so the " + (ladderInSeconds ? "ladder" : "sample")
                            + " seems to be in seconds. Head its time column 'rt (s)', or convert it to minutes.");
        }
    }

    private double index(Sample sample, double rt, Ladder ladder) {
        if (deadTime >= ladder.firstTime()) {
            throw new BadInputException(
                    "The dead time, " + Text.number(deadTime) + " min, is not before the first alkane at "
                            + Text.number(ladder.firstTime()) + " min. Give a smaller dead time.");
        }
        if (!covers(ladder, rt) && outOfRange == OutOfRange.FAIL) {
            throw new BadInputException(
                    "Sample '" + sample.name() + "': the peak at " + Text.number(rt) + " min is outside the ladder, "
                            + Text.number(ladder.firstTime()) + " to " + Text.number(ladder.lastTime())
                            + " min. Extend the ladder, or allow such peaks " + Setting.OUT_OF_RANGE + ".");
        }
        if (rt <= deadTime || (!covers(ladder, rt) && outOfRange == OutOfRange.MISSING)) {
            return Double.NaN;
        }
        return Text.round(ladder.index(rt, time -> Double.isNaN(deadTime) ? time : Math.log(time - deadTime)), DIGITS);
    }

    private static boolean covers(Ladder ladder, double rt) {
        return rt >= ladder.firstTime() && rt <= ladder.lastTime();
    }
}
