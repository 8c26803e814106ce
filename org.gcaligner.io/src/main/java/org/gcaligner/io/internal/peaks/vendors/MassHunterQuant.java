package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.table.Grid;

/** MassHunter Quantitative Analysis's batch table: a row per sample, and a block of results per compound. */
public final class MassHunterQuant implements Format {
    private static final String RESULTS = " Results";

    private record Compound(String name, int time, int area) {}

    @Override
    public String name() {
        return "MassHunter Quant";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return titleRow(source.grid()).isPresent();
    }

    private static OptionalInt titleRow(Grid grid) {
        return IntStream.range(0, Math.min(20, grid.height()))
                .filter(row -> grid.text(row, 0).equals("Sample")
                        && grid.texts(row).stream().anyMatch(title -> title.endsWith(RESULTS))
                        && Math.max(
                                        Role.named(grid.texts(row + 1), "Name"),
                                        Role.named(grid.texts(row + 1), "Data File"))
                                >= 0)
                .findFirst();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Grid grid = source.grid();
        int titles = titleRow(grid).orElseThrow();
        Header header = new Header(grid, titles + 1, grid.texts(titles + 1));
        List<Compound> compounds = compounds(grid, titles, reading);
        int name = header.column(Role.NAME, reading.options().sampleColumn());
        int file = header.column("Data File");
        List<PeakTable> tables = new ArrayList<>();
        for (int row : header.rowsWithoutTotal()) {
            Section section = new Section(grid.source(), List.of("RT", "Area", "Name"));
            compounds.stream()
                    .filter(compound -> !Notation.isAbsent(grid.cell(row, compound.area)))
                    .sorted(Comparator.comparingDouble(compound -> Notation.parseEither(grid.cell(row, compound.time))))
                    .forEach(compound -> section.add(
                            () -> grid.rowName(row) + ", '" + compound.name + "'",
                            List.of(grid.cell(row, compound.time), grid.cell(row, compound.area), compound.name)));
            tables.add(section.read(reading.with(reading.options().withColumns("", "", ""))
                    .named(Inputs.stem(grid.text(row, file)))
                    .named(grid.text(row, name))));
        }
        return tables;
    }

    /** Qualifier ions are no further peaks, and an internal standard stands again after each of its compounds. */
    private static List<Compound> compounds(Grid grid, int titles, Reading reading) {
        int width = grid.filledWidth(titles + 1);
        int[] starts = IntStream.rangeClosed(0, width)
                .filter(column -> column == width || !grid.text(titles, column).isEmpty())
                .toArray();
        Map<String, Compound> compounds = new LinkedHashMap<>();
        List<String> incomplete = new ArrayList<>();
        for (int i = 1; i < starts.length; i++) {
            String title = grid.text(titles, starts[i - 1]);
            if (title.endsWith(RESULTS) && !title.startsWith("Qualifier")) {
                List<String> names = IntStream.range(starts[i - 1], starts[i])
                        .mapToObj(column -> grid.text(titles + 1, column))
                        .toList();
                String name =
                        title.substring(0, title.length() - RESULTS.length()).replace(" (ISTD)", "");
                int time = Role.TIME.find(names, reading.options().timeColumn());
                int area = Role.AREA.find(names, reading.options().areaColumn());
                if (Math.min(time, area) < 0) {
                    incomplete.add(name);
                } else {
                    compounds.putIfAbsent(name, new Compound(name, starts[i - 1] + time, starts[i - 1] + area));
                }
            }
        }
        incomplete.removeAll(compounds.keySet());
        if (compounds.isEmpty()) {
            throw grid.refuse(
                    titles + 1,
                    "the compounds' results lack the time or the area. Add the columns RT and Area to the batch table, and export it again.");
        }
        if (!incomplete.isEmpty()) {
            reading.warn(
                    grid.source(),
                    "left out the compounds without RT or Area: " + Text.some(incomplete)
                            + ". Add those columns to the batch table to keep them.");
        }
        return List.copyOf(compounds.values());
    }
}
