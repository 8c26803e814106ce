package org.gcaligner.io.internal.peaks.vendors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.netcdf.NetCdf;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.table.Grid;

/** The peak table of an AIA/ANDI chromatography file (ASTM E1947). */
public final class AndiPeaks implements Format {
    private static final String TIME = "peak_retention_time";
    private static final String AREA = "peak_area";
    /** What the standard has a file write for "unknown". Some write -1. */
    private static final double UNKNOWN = -9999;

    @Override
    public String name() {
        return "ANDI netCDF";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return source.isBinary();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Path file = source.file();
        return NetCdf.read(file, cdf -> {
            if (!cdf.has(TIME)) {
                throw new NoTableException(file + ": this netCDF file holds a trace but no peak table (no " + TIME
                        + "). To get its peaks, integrate it, or export it again with them.");
            }
            String unit = (cdf.attribute("retention_unit") + cdf.attribute("retention_units")).toLowerCase(Locale.ROOT);
            double perMinute = reading.options().timeUnit().perMinute(unit.contains("min") ? 1 : 60);
            int count = cdf.length(TIME);
            Map<String, List<?>> columns = new LinkedHashMap<>();
            for (String name : cdf.variables()) {
                if (cdf.isText(name)
                        ? name.equals("peak_name")
                        : name.startsWith("peak_") && cdf.length(name) == count) {
                    columns.put(
                            name.equals(TIME) ? "rt" : name.substring("peak_".length()),
                            cdf.isText(name)
                                    ? cdf.texts(name)
                                    : numbers(
                                            cdf,
                                            name,
                                            name.endsWith("_time") || name.equals("peak_width") ? perMinute : 1));
                }
            }
            if (!cdf.has(AREA)) {
                reading.warnings().add(file + ": there is no " + AREA + ", so the peaks have no areas.");
            }
            List<Object[]> rows = new ArrayList<>();
            rows.add(columns.keySet().toArray());
            IntStream.range(0, count)
                    .forEach(peak -> rows.add(columns.values().stream()
                            .map(column -> peak < column.size() ? column.get(peak) : "")
                            .toArray()));
            Reading own = reading.with(ReadOptions.DEFAULT)
                    .named(cdf.attribute("sample_name"))
                    .attempt();
            reading.tookColumns("'" + TIME + "'", perMinute, cdf.has(AREA) ? "'" + AREA + "'" : "");
            PeakTable table = LongTable.readSection(Grid.of(file.toString(), rows, row -> "peak " + row), own);
            reading.warnings().addAll(own.warnings());
            return List.of(table);
        });
    }

    /** Files hold single precision, so more than seven digits would be noise. */
    private static List<Object> numbers(NetCdf cdf, String name, double divisor) throws IOException {
        return Arrays.stream(cdf.values(name, 0, cdf.length(name)))
                .<Object>mapToObj(value -> value == UNKNOWN
                                || (value == -1 && !name.equals(AREA))
                                || Math.abs(value) > 9e36
                        ? ""
                        : (Object) (divisor == 1 && value == Math.rint(value) ? value : Text.round(value / divisor, 7)))
                .toList();
    }
}
