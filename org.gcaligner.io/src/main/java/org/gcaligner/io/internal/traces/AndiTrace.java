package org.gcaligner.io.internal.traces;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Limits;
import org.gcaligner.io.internal.netcdf.NetCdf;

/** The signal of an AIA/ANDI chromatography file (ASTM E1947). */
final class AndiTrace {
    private static final String SIGNAL = "ordinate_values";
    private static final String TIMES = "raw_data_retention";
    private static final String STEP = "actual_sampling_interval";
    private static final String DELAY = "actual_delay_time";

    private AndiTrace() {}

    static Channel read(Path file, NetCdf cdf, ReadOptions options) throws IOException {
        int count = cdf.length(SIGNAL);
        Limits.requirePoints(file.toString(), count);
        String unit = (cdf.attribute("retention_unit") + cdf.attribute("retention_units")).toLowerCase(Locale.ROOT);
        double perMinute = options.timeUnit().perMinute(unit.contains("min") ? 1 : 60);
        // Writers fill the list of times with nulls where the sampling is even.
        double[] times = cdf.has(TIMES) && cdf.length(TIMES) == count ? cdf.values(TIMES, 0, count) : new double[0];
        if (times.length == 0 || !(times[count - 1] > times[0])) {
            double delay = cdf.has(DELAY) ? cdf.values(DELAY, 0, 1)[0] : 0;
            times = Channel.evenTimes(delay <= -9999 || delay > 9e36 ? 0 : delay, cdf.values(STEP, 0, 1)[0], count);
        }
        String name = cdf.attribute("sample_name").strip();
        return Channel.of(
                file.toString(),
                cdf.attribute("detector_name"),
                "ANDI netCDF",
                name.isEmpty() ? Inputs.stem(file) : name,
                Arrays.stream(times).map(time -> time / perMinute).toArray(),
                cdf.values(SIGNAL, 0, count));
    }
}
