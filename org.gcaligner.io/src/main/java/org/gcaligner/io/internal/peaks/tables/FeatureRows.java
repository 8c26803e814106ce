package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.table.Grid;

/** An aligned table with a row per feature and an area column per sample: MZmine's and MS-DIAL's. */
public final class FeatureRows implements Format {
    private static final Pattern MZMINE_AREA = Pattern.compile("(?i)(.+) Peak area|datafile:(.+):area");
    private static final Pattern PER_SAMPLE = Pattern.compile("(?i).+ Peak [\\w/ ]+|datafile:.*");
    private static final List<String> TIMES = List.of("rowretentiontime", "averagert", "rt");

    @Override
    public String name() {
        return "a row per feature";
    }

    private static Optional<Header> header(Grid grid) {
        return Header.all(grid, names -> time(names) >= 0)
                .filter(header -> !samples(header).isEmpty())
                .findFirst()
                // Samples that are named by numbers make the row look like data.
                .or(() -> IntStream.range(0, Math.min(10, grid.height()))
                        .filter(row -> grid.text(row, 0).equals("Alignment ID") && time(grid.texts(row)) >= 0)
                        .mapToObj(row -> new Header(grid, row, grid.texts(row)))
                        .filter(header -> !samples(header).isEmpty())
                        .findFirst());
    }

    private static int time(List<String> names) {
        List<String> keys = names.stream().map(Role::key).toList();
        return TIMES.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The samples' names by their area columns. */
    private static Map<Integer, String> samples(Header header) {
        Map<Integer, String> samples = new LinkedHashMap<>();
        Grid grid = header.grid();
        int label = IntStream.range(0, header.row())
                .map(row -> grid.texts(row).indexOf("File type"))
                .max()
                .orElse(-1);
        int type = IntStream.range(0, header.row())
                .filter(row -> grid.text(row, label).equals("File type"))
                .findFirst()
                .orElse(-1);
        boolean mzmine = header.names().stream().anyMatch(name -> name.matches("(?i)row retention time|datafile:.*"));
        for (int column = 0; column < header.names().size(); column++) {
            Matcher area = MZMINE_AREA.matcher(header.names().get(column));
            // MS-DIAL's averages over classes follow the samples, and have no file type.
            if (type >= 0 && column > label && !Notation.isMissing(grid.cell(type, column))) {
                samples.put(column, header.names().get(column));
            } else if (mzmine && area.matches()) {
                samples.put(column, area.group(area.group(1) == null ? 2 : 1));
            }
        }
        return samples;
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return reading.options().areaColumn().isEmpty() && header(source.grid()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Header header = header(source.grid()).orElseThrow();
        Grid grid = header.grid();
        Map<Integer, String> samples = samples(header);
        int time = time(header.names());
        int firstSample = samples.keySet().iterator().next();
        int[] carried = IntStream.range(0, firstSample)
                .filter(column -> column != time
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
            int ownTime = Math.max(header.column(sample + " Peak RT"), header.column("datafile:" + sample + ":rt"));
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
        return tables;
    }
}
