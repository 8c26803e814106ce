package org.gcaligner.io.internal.runs;

import java.util.Locale;
import java.util.Map;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.netcdf.Damage;

/** Passes scans to a run's builder, and reports what it refuses as damage to the file. */
public final class Scans {
    private static final Map<String, Double> SECONDS = Map.of(
            "",
            1.0,
            "s",
            1.0,
            "sec",
            1.0,
            "second",
            1.0,
            "min",
            60.0,
            "minute",
            60.0,
            "ms",
            1e-3,
            "msec",
            1e-3,
            "millisecond",
            1e-3,
            "hour",
            3600.0);

    /** Full scans and SIM scans take turns, and cannot be compared with each other. */
    private static final class Kind {
        final RawRun.Builder builder;
        int count;
        double lastSeconds;

        Kind(RawRun.Builder builder) {
            this.builder = builder;
        }
    }

    private final Kind full;
    private final Kind selected;
    /** The user's word on it, for formats that leave it open. */
    ReadOptions.TimeUnit timeUnit = ReadOptions.TimeUnit.DETECT;

    private Listener listener = (seconds, sim, mz, intensities) -> {};

    /** Hears each scan as the file has it, before its masses are binned. */
    public interface Listener {
        void scan(double seconds, boolean sim, double[] mz, double[] intensities);
    }

    public Scans(String name, Binning binning) {
        full = new Kind(RawRun.builder(name, binning));
        selected = new Kind(RawRun.builder(name, binning));
    }

    public Scans timedIn(ReadOptions.TimeUnit unit) {
        timeUnit = unit;
        return this;
    }

    public Scans heardBy(Listener other) {
        listener = other;
        return this;
    }

    /** How many seconds the named unit has; 1 for none. */
    static double seconds(String unit) throws Damage {
        String word = unit.strip().toLowerCase(Locale.ROOT);
        Double seconds =
                SECONDS.getOrDefault(word, word.length() > 2 ? SECONDS.get(word.replaceFirst("s$", "")) : null);
        if (seconds == null) {
            throw new Damage("its times are in '" + unit + "', which is no known unit");
        }
        return seconds;
    }

    /** The time is NaN in a file that has none. */
    void add(double seconds, boolean sim, double[] mz, double[] intensities) throws Damage {
        Kind kind = sim ? selected : full;
        if (seconds <= -9999) {
            throw new Damage("scan " + kind.count + " has the null time " + Text.number(seconds));
        }
        if (kind.count > 0
                && !(seconds >= kind.lastSeconds)
                && !(Double.isNaN(seconds) && Double.isNaN(kind.lastSeconds))) {
            throw new Damage("the times must rise, but scan " + kind.count + " has " + Text.number(seconds)
                    + " s after " + Text.number(kind.lastSeconds) + " s");
        }
        try {
            kind.builder.add(seconds / 60, mz, intensities);
        } catch (BadInputException e) {
            throw new Damage(String.valueOf(e.getMessage()));
        }
        listener.scan(seconds, sim, mz, intensities);
        kind.count++;
        kind.lastSeconds = seconds;
    }

    /** How many SIM scans the run leaves out, because it has full scans. */
    public int leftOut() {
        return full.count > 0 ? selected.count : 0;
    }

    RawRun finish() throws Damage {
        try {
            return (full.count > 0 ? full : selected).builder.build();
        } catch (BadInputException e) {
            throw new Damage(String.valueOf(e.getMessage()));
        }
    }
}
