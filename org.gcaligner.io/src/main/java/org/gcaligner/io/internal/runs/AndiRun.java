package org.gcaligner.io.internal.runs;

import java.io.IOException;
import java.util.stream.DoubleStream;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.netcdf.Damage;
import org.gcaligner.io.internal.netcdf.NetCdf;

/** ANDI-MS (ASTM E2077). Its total_intensity is not used, because some writers store another sum there. */
public final class AndiRun {
    private static final String INDEX = "scan_index";
    private static final String LENGTHS = "point_count";
    private static final String MASSES = "mass_values";
    private static final String INTENSITIES = "intensity_values";
    private static final String TIMES = "scan_acquisition_time";

    private static final double NULL = -9999;

    private AndiRun() {}

    public static RawRun read(NetCdf cdf, Scans scans) throws IOException {
        int count = cdf.length(INDEX);
        int points = cdf.length(MASSES);
        if (cdf.length(INTENSITIES) != points) {
            throw new Damage(MASSES + " and " + INTENSITIES + " differ in length");
        }
        double[] starts = cdf.values(INDEX, 0, count);
        double[] times = cdf.has(TIMES)
                ? cdf.values(TIMES, 0, count)
                : DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        double unit = cdf.has(TIMES) ? Scans.seconds(cdf.attribute(TIMES, "units")) : 1;
        double[] lengths =
                cdf.has(LENGTHS) && cdf.length(LENGTHS) == count ? cdf.values(LENGTHS, 0, count) : new double[0];
        // Some writers give an empty scan a negative index; it ends where the next begins.
        for (int scan = count - 1; scan >= 0; scan--) {
            starts[scan] = starts[scan] >= 0 ? starts[scan] : end(starts, scan, points);
        }
        for (int scan = 0; scan < count; scan++) {
            int length = end(starts, scan, points) - (int) starts[scan];
            // Flag records may follow a scan's points.
            length = scan < lengths.length && lengths[scan] >= 0 ? Math.min(length, (int) lengths[scan]) : length;
            scans.add(
                    times[scan] <= NULL ? times[scan] : unit * times[scan],
                    false,
                    cdf.values(MASSES, (int) starts[scan], length),
                    cdf.values(INTENSITIES, (int) starts[scan], length));
        }
        return scans.finish();
    }

    private static int end(double[] starts, int scan, int points) {
        return scan + 1 < starts.length ? (int) starts[scan + 1] : points;
    }
}
