package org.gcaligner.io.internal.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.FeatureRows;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.table.Grid;

/** Reads the sheets of a workbook that hold peaks, and passes over the pivot and working sheets beside them. */
final class Sheets {
    /** A sheet is a further view of others when they hold this share of its peaks. */
    private static final double REPEATED = 0.9;
    /** An edited copy still has this share of the same areas in the same samples. */
    private static final double COPIED = 0.6;

    private record Good(String name, Grid grid, List<PeakTable> tables, Reading remarks) {
        List<List<Double>> peaks() {
            return tables.stream()
                    .flatMap(table -> table.samples().stream())
                    .flatMap(sample -> sample.peaks().stream())
                    .map(peak -> List.of(peak.rt(), peak.area()))
                    .toList();
        }

        int peakCount() {
            return tables.stream().mapToInt(PeakTable::peakCount).sum();
        }

        boolean isUntimed() {
            return tables.stream().anyMatch(Times::areLacking);
        }

        /** Each peak's sample and area, which stay when a copy of the sheet is edited. */
        List<List<Object>> cells() {
            return tables.stream()
                    .flatMap(table -> table.samples().stream())
                    .flatMap(sample -> sample.peaks().stream().map(peak -> List.<Object>of(sample.name(), peak.area())))
                    .toList();
        }

        boolean hasAreas() {
            return tables.stream().anyMatch(table -> table.columns().areaPosition() != PeakColumns.NO_AREA);
        }
    }

    private Sheets() {}

    static List<PeakTable> read(
            Path file, Map<String, Grid> sheets, Reading reading, BiFunction<Source, Reading, List<PeakTable>> reader) {
        if (sheets.size() == 1) {
            reading.took(Reading.Aspect.SHEET, sheets.keySet().iterator().next());
            return reader.apply(Source.ofSheet(file, sheets.values().iterator().next()), reading);
        }
        List<Good> readable = new ArrayList<>();
        Map<Grid, BadInputException> broken = new LinkedHashMap<>();
        List<String> reasons = new ArrayList<>();
        sheets.forEach((name, grid) -> {
            Reading attempt = reading.named(name).attempt();
            try {
                readable.add(new Good(name, grid, reader.apply(Source.ofSheet(file, grid), attempt), attempt));
            } catch (NoTableException e) {
                reasons.add(String.valueOf(e.getMessage()));
            } catch (BadInputException e) {
                broken.put(grid, e);
            }
        });
        List<Good> kept = distinct(readable);
        if (kept.size() == 1 && kept.get(0).isUntimed()) {
            Optional<PeakTable> timed = withTimes(kept.get(0), sheets, reading);
            if (timed.isPresent()) {
                return List.of(timed.get());
            }
        }
        requireNoBrokenSample(kept, broken, reading.options());
        if (kept.isEmpty()) {
            throw new NoTableException(
                    reasons.isEmpty()
                            ? file + ": the workbook shows no cells. Choose another file."
                            : reasons.get(0) + " The other sheets hold none either.");
        }
        Set<String> others = new LinkedHashSet<>(sheets.keySet());
        kept.forEach(sheet -> others.remove(sheet.name));
        if (!others.isEmpty()) {
            reading.warn(
                    file.toString(),
                    "passed over sheets without further peaks: " + Text.some(others) + ". Choose a sheet "
                            + Setting.SHEET + " to read it alone.");
        }
        broken.values().forEach(e -> reading.warnings().add(e.getMessage() + " The sheet was passed over."));
        kept.forEach(sheet -> reading.took(Reading.Aspect.SHEET, sheet.name));
        // A lone table is named after the file, not after "Sheet1".
        if (kept.size() == 1) {
            return reader.apply(Source.ofSheet(file, kept.get(0).grid), reading);
        }
        kept.forEach(sheet -> reading.adopt(sheet.remarks));
        return kept.stream().flatMap(sheet -> sheet.tables.stream()).toList();
    }

    /** The areas with the times that another sheet lists for all their compounds. */
    private static Optional<PeakTable> withTimes(Good areas, Map<String, Grid> sheets, Reading reading) {
        PeakTable table = areas.tables.get(0);
        int name = table.columns().attributeNames().indexOf("name");
        for (Map.Entry<String, Grid> sheet : sheets.entrySet()) {
            Map<String, Double> times = FeatureRows.timesOf(sheet.getValue());
            if (name >= 0
                    && table.samples().stream()
                            .flatMap(sample -> sample.peaks().stream())
                            .allMatch(
                                    peak -> times.containsKey(peak.attributes().get(name)))) {
                reading.warnings().addAll(areas.remarks.warnings());
                reading.took(Reading.Aspect.SHEET, areas.name);
                reading.took(Reading.Aspect.TIME, "the sheet '" + sheet.getKey() + "'");
                List<Sample> samples = new ArrayList<>();
                for (Sample sample : table.samples()) {
                    samples.add(sample.withPeaks(sample.peaks().stream()
                            .map(peak -> peak.withRt(
                                    times.getOrDefault(peak.attributes().get(name), Double.NaN)))
                            .toList()));
                }
                return Optional.of(new PeakTable(samples, table.columns(), table.warnings()));
            }
        }
        return Optional.empty();
    }

    /** In their order. Sheets with areas outrank those without, and larger ones the excerpts of them. */
    private static List<Good> distinct(List<Good> all) {
        boolean timed = all.stream().anyMatch(sheet -> !sheet.isUntimed() && sheet.hasAreas() && sheet.peakCount() > 0);
        List<Good> readable = new ArrayList<>();
        Set<List<Object>> cells = new HashSet<>();
        for (Good sheet : all) {
            boolean isCopy = sheet.hasAreas()
                    && sheet.cells().stream().filter(cells::contains).count()
                            > COPIED * Math.max(cells.size(), sheet.peakCount());
            if (!isCopy && !(timed && sheet.isUntimed())) {
                readable.add(sheet);
                cells.addAll(sheet.hasAreas() ? sheet.cells() : List.of());
            }
        }
        boolean areas = readable.stream().anyMatch(Good::hasAreas);
        Set<List<Double>> seen = new HashSet<>();
        Set<String> kept = new HashSet<>();
        for (Good sheet : readable.stream()
                .sorted(Comparator.comparingInt(good -> -good.peakCount()))
                .toList()) {
            List<List<Double>> peaks = sheet.peaks();
            if (sheet.hasAreas() == areas
                    && (peaks.isEmpty() || peaks.stream().filter(seen::contains).count() < REPEATED * peaks.size())) {
                kept.add(sheet.name);
                seen.addAll(peaks);
            }
        }
        return readable.stream().filter(sheet -> kept.contains(sheet.name)).toList();
    }

    /** A sheet that is headed like a good one is a sample with a fault, and no working sheet. */
    private static void requireNoBrokenSample(
            List<Good> kept, Map<Grid, BadInputException> broken, ReadOptions options) {
        Function<Grid, List<String>> header =
                grid -> LongTable.findHeader(grid, options).map(Header::names).orElse(List.of());
        Set<List<String>> headers = kept.stream().map(Good::grid).map(header).collect(Collectors.toSet());
        broken.forEach((grid, fault) -> {
            if (kept.stream().allMatch(sheet -> sheet.peakCount() == 0 || !sheet.hasAreas())
                    || headers.contains(header.apply(grid))) {
                throw fault;
            }
        });
    }
}
