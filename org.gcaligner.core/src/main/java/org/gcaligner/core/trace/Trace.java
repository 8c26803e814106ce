package org.gcaligner.core.trace;

import java.util.Arrays;
import java.util.Optional;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.jspecify.annotations.Nullable;

/** One detector's signal over a run. */
public final class Trace {
    private static final int LEAST_POINTS = 5;

    final double[] times;
    final double[] signal;
    private final String name;
    private final @Nullable IonScans scans;

    private Trace(String name, double[] times, double[] signal, @Nullable IonScans scans) {
        this.name = name;
        this.times = times;
        this.signal = signal;
        this.scans = scans;
    }

    /** The times are in minutes, never fall, and are about evenly spaced. The arrays are not copied. */
    public static Trace of(String name, double[] times, double[] signal) {
        if (times.length != signal.length || times.length < LEAST_POINTS || !(times[times.length - 1] > times[0])) {
            throw new BadInputException("Run '" + name + "' has too few points with times. A trace needs at least "
                    + LEAST_POINTS + ", over some span of time.");
        }
        for (int i = 0; i < times.length; i++) {
            if (!(Math.abs(signal[i]) < 1e30 && Math.abs(times[i]) < 1e9) || (i > 0 && times[i] < times[i - 1])) {
                throw new BadInputException("Run '" + name + "' has the impossible point " + Text.number(signal[i])
                        + " at " + Text.number(times[i]) + " min. Give finite values at rising times.");
            }
        }
        return new Trace(name, times, signal, null);
    }

    /** As the total ion current of these scans. */
    public Trace over(IonScans spectra) {
        return new Trace(name, times, signal, spectra);
    }

    public Trace renamed(String other) {
        return new Trace(other, times, signal, scans);
    }

    public String name() {
        return name;
    }

    public int size() {
        return times.length;
    }

    public double rt(int point) {
        return times[point];
    }

    public double signal(int point) {
        return signal[point];
    }

    public Optional<IonScans> scans() {
        return Optional.ofNullable(scans);
    }

    /** The first point at or after this time, or the last. */
    public int pointAt(double time) {
        return Math.min(times.length - 1, Stats.lowerBound(times, time));
    }

    /** The sum of these masses' intensities between two times. Takes a trace that has scans. */
    public Trace ions(int[] masses, double from, double to) {
        IonScans spectra = scans().orElseThrow();
        int first = Math.min(pointAt(from), size() - LEAST_POINTS);
        double[] sums = new double[Math.max(LEAST_POINTS, pointAt(to) + 1 - first)];
        for (int i = 0; i < sums.length; i++) {
            for (int mass : masses) {
                sums[i] += intensity(spectra, first + i, mass);
            }
        }
        return new Trace(name, Arrays.copyOfRange(times, first, first + sums.length), sums, new IonScans() {
            @Override
            public int ionCount(int scan) {
                return spectra.ionCount(first + scan);
            }

            @Override
            public int mass(int scan, int ion) {
                return spectra.mass(first + scan, ion);
            }

            @Override
            public double intensity(int scan, int ion) {
                return spectra.intensity(first + scan, ion);
            }
        });
    }

    static double intensity(IonScans spectra, int scan, int mass) {
        int low = 0;
        int high = spectra.ionCount(scan);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (spectra.mass(scan, middle) < mass) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < spectra.ionCount(scan) && spectra.mass(scan, low) == mass ? spectra.intensity(scan, low) : 0;
    }

    /** Between two points, in minutes. */
    double timeAt(double point) {
        int before = (int) Math.max(0, Math.min(times.length - 2, point));
        return times[before] + (point - before) * (times[before + 1] - times[before]);
    }
}
