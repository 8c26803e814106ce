package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.table.Grid;

/** ChemStation's Report.TXT: a table per signal, in columns that a ruler of dashes and bars marks. */
public final class ChemStationReport implements Format {
    private static final Pattern RULER = Pattern.compile("(?m)^-{3,}+\\|-++\\|[-|]++ *+$");
    private static final Pattern SIGNAL = Pattern.compile("(?i)Signal \\d+: *(.*)");
    private static final Pattern SAMPLE = Pattern.compile("(?im)^Sample Name *: *(.*)$");

    @Override
    public String name() {
        return "ChemStation";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return source.text().contains("---|--")
                && RULER.matcher(source.text()).find()
                && source.text().toLowerCase(Locale.ROOT).contains("rettime");
    }

    /** Reports that were appended to each other begin with their data file. */
    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        List<String> lines = source.text().lines().toList();
        List<PeakTable> tables = new ArrayList<>();
        int start = 0;
        String dataFile = "";
        for (int line = 0; line <= lines.size(); line++) {
            String next = line == lines.size() ? "" : lines.get(line).strip();
            if (line == lines.size() || (next.startsWith("Data File ") && !next.equals(dataFile))) {
                if (line == lines.size() || !dataFile.isEmpty()) {
                    tables.add(readRun(
                            source.name(),
                            lines.subList(0, line),
                            start,
                            reading.named(ChemStationFolder.nameFor(source.file()))));
                    start = line;
                }
                dataFile = next;
            }
        }
        return tables;
    }

    private static PeakTable readRun(String source, List<String> lines, int first, Reading reading) {

        Map<String, Integer> rulers = new LinkedHashMap<>();
        String signal = "signal 1";
        for (int line = first; line < lines.size(); line++) {
            Matcher start = SIGNAL.matcher(lines.get(line).strip());
            if (start.matches()) {
                signal = start.group(1).replaceFirst(",$", "");
            } else if (RULER.matcher(lines.get(line)).matches() && Role.TIME.find(header(lines, line)) >= 0) {
                rulers.putIfAbsent(signal, line);
            }
        }
        Matcher sample = SAMPLE.matcher(String.join("\n", lines.subList(first, lines.size())));
        Reading named = reading.named(sample.find() ? sample.group(1).strip() : "");
        if (rulers.isEmpty()
                && lines.subList(first, lines.size()).stream().anyMatch(line -> line.contains("No peaks found"))) {
            return PeakTable.of(List.of(Sample.of(named.fallbackName(), List.of())));
        }
        if (rulers.isEmpty()) {
            throw new BadInputException(
                    source + ": the report's table has no column RetTime. Export it again with retention times.");
        }
        List<Integer> tables = List.copyOf(rulers.values());
        int chosen = reading.chooseDetector(
                source, List.copyOf(rulers.keySet()), i -> (int) lines.subList(tables.get(i) + 1, lines.size()).stream()
                        .takeWhile(line -> !line.startsWith("Totals"))
                        .filter(line -> line.matches("\\s*\\d+[ .,].*"))
                        .count());
        return LongTable.readSection(table(source, lines, tables.get(chosen)), named);
    }

    private static Grid table(String source, List<String> lines, int ruler) {
        List<String> header = header(lines, ruler);
        int time = Role.TIME.find(header);
        int area = Role.AREA.find(header);
        List<Object[]> rows = new ArrayList<>();
        rows.add(header.toArray());
        for (int line = ruler + 1; line < lines.size(); line++) {
            if (lines.get(line).regionMatches(true, 0, "Totals", 0, "Totals".length())) {
                return Grid.of(source, rows, row -> "line " + (ruler + row + 1));
            }
            if (lines.get(line).startsWith("=====")) {
                break;
            }
            List<String> cells = cells(lines.get(line), lines.get(ruler));
            // Page breaks interrupt the table, and a calibrated compound that was not found has a dash for its area.
            boolean peak = (Notation.isNumber(cells.get(0)) || Notation.isNumber(cells.get(time)))
                    && (area < 0 || !cells.get(area).equals("-"));
            rows.add(peak ? cells.toArray() : new Object[0]);
        }
        throw new BadInputException(source + ", line " + (ruler + 1)
                + ": the table that starts here has no 'Totals' line, so the report is cut off. Export it again.");
    }

    /** The names with their units, from the two lines over the ruler. */
    private static List<String> header(List<String> lines, int ruler) {
        int[] above = IntStream.iterate(ruler - 1, line -> line >= 0, line -> line - 1)
                .filter(line -> !lines.get(line).isBlank())
                .limit(2)
                .toArray();
        if (above.length < 2) {
            return List.of();
        }
        List<String> names = cells(lines.get(above[1]), lines.get(ruler));
        List<String> units = cells(lines.get(above[0]), lines.get(ruler));
        return IntStream.range(0, names.size())
                .mapToObj(i -> (names.get(i) + " " + units.get(i)).strip())
                .toList();
    }

    private static List<String> cells(String line, String ruler) {
        List<String> cells = new ArrayList<>();
        int last = ruler.stripTrailing().length() - 1;
        for (int from = 0; from < last; ) {
            int bar = ruler.indexOf('|', from);
            int to = bar < 0 || bar == last ? Math.max(line.length(), last) : bar + 1;
            cells.add(line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                    .strip());
            from = to;
        }
        return cells;
    }
}
