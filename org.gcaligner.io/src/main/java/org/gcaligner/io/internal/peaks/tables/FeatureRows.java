package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.table.Grid;

/** An aligned table with a row per feature and an area column per sample: MZmine's, MS-DIAL's, eRah's, PyMassSpec's or the user's own. */
public final class FeatureRows implements Format {

    private static final Pattern PER_SAMPLE = Pattern.compile("(?i).+ Peak [\\w/ ]+|datafile:.*");
    private static final List<String> TIMES =
            List.of("rowretentiontime", "averagert", "rtavg", "tmean", "rtmed", "rtmean", "meanrt", "rt");

    @Override
    public String name() {
        return "a row per feature";
    }

    private static Optional<Header> header(Grid grid, ReadOptions options) {
        Predicate<Header> hasSamples =
                header -> !samples(header, options).samples().isEmpty();
        return Header.all(grid, names -> time(names, options) >= 0)
                .filter(hasSamples)
                .findFirst()
                // Samples that are named by numbers make the row look like data.
                .or(() -> IntStream.range(0, Math.min(10, grid.height()))
                        .mapToObj(row -> new Header(grid, row, grid.texts(row)))
                        .filter(header -> time(header.names(), options) >= 0
                                && (!options.sampleColumns().isEmpty()
                                        || header.names().stream()
                                                .anyMatch(name -> name.matches("Alignment ID|FoundIn|RTavg"))))
                        .filter(hasSamples)
                        .findFirst());
    }

    private static int time(List<String> names, ReadOptions options) {
        List<String> keys = names.stream().map(Role::key).toList();
        return TIMES.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0 && options.timeColumn().isEmpty())
                .findFirst()
                .orElseGet(() -> Role.TIME.find(names, options.timeColumn()));
    }

    /** By compound, the times of a table that lists them; empty for any other. */
    public static Map<String, Double> timesOf(Grid grid) {
        Map<String, Double> times = new HashMap<>();
        Header.find(
                        grid,
                        names -> time(names, ReadOptions.DEFAULT) >= 0
                                && names.stream().anyMatch(NamedAreas::isNameHeader))
                .ifPresent(header -> {
                    int time = time(header.names(), ReadOptions.DEFAULT);
                    int name = IntStream.range(0, header.names().size())
                            .filter(column ->
                                    NamedAreas.isNameHeader(header.names().get(column)))
                            .findFirst()
                            .orElseThrow();
                    for (int row = header.row() + 1; row < grid.height(); row++) {
                        double minutes = Notation.parseEither(grid.cell(row, time))
                                / Role.perMinute(header.names().get(time), 1);
                        times.merge(grid.text(row, name), minutes, (first, second) -> Double.NaN);
                    }
                });
        times.values().removeIf(time -> Double.isNaN(time));
        return times;
    }

    private static SampleColumns samples(Header header, ReadOptions options) {
        return SampleColumns.of(header, time(header.names(), options), options);
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        ReadOptions options = reading.options();
        return (!options.sampleColumns().isEmpty()
                        || (options.areaColumn().isEmpty()
                                && options.sampleColumn().isEmpty()
                                && options.columnsPerSample() == 0))
                && header(source.grid(), options).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        return read(source.grid(), reading);
    }

    static List<PeakTable> read(Grid grid, Reading given) {
        Header header = header(grid, given.options()).orElseThrow(() -> Diagnosis.of(grid, given.options(), List.of()));
        SampleColumns found = samples(header, given.options());
        if (!found.doubt().isEmpty()) {
            given.warn(grid.source(), found.doubt());
        }
        Map<Integer, String> samples = found.samples();
        int time = time(header.names(), given.options());
        Reading reading = given.with(given.options().withColumns("", "", "")).attempt();
        int firstSample = samples.keySet().iterator().next();
        int[] carried = IntStream.range(0, firstSample)
                .filter(column -> column != time
                        && !header.names().get(column).isEmpty()
                        && !PER_SAMPLE.matcher(header.names().get(column)).matches()
                        && !Role.AREA.matches(header.names().get(column)))
                .toArray();
        List<String> names = new ArrayList<>(List.of(
                "rt (" + (Role.perMinute(header.names().get(time), 1) == 1 ? "min)" : "s)"), "area"));
        Arrays.stream(carried)
                .mapToObj(header.names()::get)
                .map(name -> Role.NAME.matches(name) || !Role.SAMPLE.matches(name) ? name : "feature " + name)
                .forEach(names::add);
        int[] rows = header.rowsWithoutTotal();
        List<PeakTable> tables = new ArrayList<>();
        samples.forEach((area, sample) -> {
            int ownTime = SampleColumns.ownTime(header, sample);
            Section section = new Section(grid.source(), names);
            Arrays.stream(rows)
                    .filter(row -> !Notation.isAbsent(grid.cell(row, area)))
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            row -> Notation.parseEither(grid.cell(row, ownTime < 0 ? time : ownTime))))
                    .forEach(row -> section.add(
                            () -> grid.rowName(row) + ", sample '" + sample + "'",
                            IntStream.concat(IntStream.of(ownTime < 0 ? time : ownTime, area), Arrays.stream(carried))
                                    .mapToObj(column -> grid.cell(row, column))
                                    .toList()));
            tables.add(section.read(
                    reading.named(header.names().get(area).equals(sample) ? sample : Inputs.stem(sample))));
        });
        given.warnings().addAll(reading.warnings());
        given.took(Reading.Aspect.SAMPLE, "the headers");
        given.tookColumns(
                "'" + header.names().get(time) + "'",
                Role.perMinute(header.names().get(time), 1),
                "a column per sample");
        return tables;
    }
}
