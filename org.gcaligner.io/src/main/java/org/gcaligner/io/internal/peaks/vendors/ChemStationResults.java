package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.internal.peaks.tables.StackedTables;
import org.gcaligner.io.table.Grid;

/** MSD ChemStation's RESULTS.CSV, whose rows start with "Header=", "1=", "2=" and so on. */
public final class ChemStationResults implements Format {
    private static final Pattern RUN = Pattern.compile("(?i)([^\\\\/:]{1,200})\\.D(?:\\\\|$)");
    private static final Pattern SEARCH = Pattern.compile("^(?:INT|PBM Apex|PBM|NIST)\\s+");
    private static final String HIT = "Library/ID";

    /** A table under its signal, with the header in the first row. */
    private record Listed(String signal, String run, Grid cells) {
        List<String> header() {
            return cells.texts(0);
        }
    }

    @Override
    public String name() {
        return "MSD ChemStation";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        Grid grid = source.grid();
        return IntStream.range(0, Math.min(10, grid.height()))
                .anyMatch(row -> grid.text(row, 0).equalsIgnoreCase("[contents]"));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<Listed> all = tables(source.grid());
        Map<String, Listed> searches = new LinkedHashMap<>();
        all.stream()
                .filter(table -> table.header().contains(HIT))
                .forEach(table -> searches.putIfAbsent(table.run, table));
        List<Listed> integrations = all.stream()
                .filter(table -> Role.AREA.find(table.header()) >= 0)
                .toList();
        if (integrations.isEmpty() && searches.isEmpty()) {
            throw new NoTableException(
                    source.grid().source()
                            + ": these results hold neither an integration table nor a library search. Export them again with the integration.");
        }
        StackedTables runs = new StackedTables();
        for (Listed table : integrations) {
            Listed search = searches.get(table.run);
            runs.add(
                    table.run,
                    table.signal,
                    name -> LongTable.readSection(
                            search == null ? table.cells : withHits(table, search), reading.named(name)));
        }
        if (integrations.isEmpty()) {
            reading.warn(source.name(), MsdLibraryReport.RELATIVE_AREAS);
            Reading relative = reading.with(reading.options().withColumns("", "", "Area Pct"));
            searches.values()
                    .forEach(table -> runs.add(
                            table.run, table.signal, name -> LongTable.readSection(table.cells, relative.named(name))));
        }
        return runs.onePerSample(source.grid().source(), reading);
    }

    private static List<Listed> tables(Grid grid) {
        List<Listed> tables = new ArrayList<>();
        String signal = "";
        String run = "";
        int header = -1;
        for (int row = 0; row <= grid.height(); row++) {
            String first = row == grid.height() ? "[]" : grid.text(row, 0);
            if (first.startsWith("[") && header >= 0) {
                tables.add(new Listed(
                        signal,
                        run,
                        grid.part(
                                header,
                                row,
                                cells -> Arrays.copyOfRange(cells, Math.min(1, cells.length), cells.length))));
                header = -1;
            }
            signal = first.startsWith("[") ? first.replaceAll("[\\[\\]]", "") : signal;
            Matcher named = RUN.matcher(
                    first.equals("Name=")
                            ? grid.text(row, 1)
                            : first.startsWith("[") ? SEARCH.matcher(signal).replaceFirst("") : "");
            run = named.find() ? named.group(1).strip() : run;
            header = first.equalsIgnoreCase("Header=") ? row : header;
        }
        return tables;
    }

    /** The search lists the same peaks again, by their times. */
    private static Grid withHits(Listed table, Listed search) {
        int searchTime = Role.TIME.find(search.header());
        int[] wanted = Stream.of(HIT, "CAS", "Qual")
                .mapToInt(search.header()::indexOf)
                .filter(column -> column >= 0)
                .toArray();
        NavigableMap<Double, Integer> hits = new TreeMap<>();
        IntStream.range(1, search.cells.height())
                .forEach(row -> hits.putIfAbsent(Notation.parseEither(search.cells.cell(row, searchTime)), row));
        int time = Role.TIME.find(table.header());
        int width = table.header().size();
        return table.cells.part(0, table.cells.height(), cells -> {
            if (time < 0 || cells.length != width) {
                return cells;
            }
            double rt = Notation.parseEither(cells[time]);
            Map.Entry<Double, Integer> hit = hits.ceilingEntry(rt - 0.002);
            int row = cells[time].equals(table.header().get(time))
                    ? 0
                    : hit != null && hit.getKey() <= rt + 0.002 ? hit.getValue() : search.cells.height();
            return Stream.concat(
                            Arrays.stream(cells),
                            Arrays.stream(wanted).mapToObj(column -> search.cells.cell(row, column)))
                    .toArray();
        });
    }
}
