package org.gcaligner.io.internal.peaks.vendors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.Section;
import org.gcaligner.io.internal.peaks.tables.StackedTables;

/** OpenLab CDS's text report, which draws boxes round its cells and wraps even numbers within them. */
public final class OpenLabReport implements Format {
    private static final String BAR = "\u2502";

    /** The cells between two horizontal rules, and the index of their first line. */
    private record Box(int line, List<String> cells) {}

    @Override
    public String name() {
        return "OpenLab CDS";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return source.head().contains("\u250c\u2500") && source.head().contains(BAR);
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Map<List<String>, Section> tables = new LinkedHashMap<>();
        String sample = "";
        String signal = "";
        int run = 0;
        List<String> header = List.of();
        for (Box box : boxes(source)) {
            List<String> cells = box.cells;
            for (int i = 0; i + 1 < cells.size() && Role.TIME.find(cells) < 0; i++) {
                if (Role.key(cells.get(i)).equals("samplename")) {
                    sample = cells.get(i + 1);
                    run++;
                } else if (cells.get(i).equals("Signal:")) {
                    signal = cells.get(i + 1);
                }
            }
            List<String> key = List.of("" + run, sample, signal);
            // A table that goes on over a page has its header again.
            if (Role.TIME.find(cells, reading.options().timeColumn()) >= 0) {
                header = cells;
                tables.putIfAbsent(key, new Section(source.name(), header));
            } else if (tables.containsKey(key)
                    && cells.size() == header.size()
                    && cells.stream().anyMatch(Notation::isNumber)) {
                tables.get(key).add(box.line, cells);
            }
        }
        if (tables.isEmpty()) {
            throw new NoTableException(source.name()
                    + ": no box of this report is headed like a retention time. Use a template with the peak table.");
        }
        StackedTables runs = new StackedTables();
        tables.forEach((key, section) -> runs.add(key.get(1), key.get(2), name -> section.read(reading.named(name))));
        return runs.onePerSample(source.name(), reading);
    }

    private static List<Box> boxes(Source source) {
        List<String> lines = source.text().lines().toList();
        List<Box> boxes = new ArrayList<>();
        List<List<String>> pieces = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            String text = lines.get(line).strip();
            if (text.length() > 1 && text.startsWith(BAR) && text.endsWith(BAR)) {
                pieces.add(List.of(text.substring(1, text.length() - 1).split(BAR, -1)));
                if (pieces.get(pieces.size() - 1).size() != pieces.get(0).size()) {
                    throw source.refuse(line, "the line has other boxes than the one above. Export the report again.");
                }
            } else if (text.contains(BAR)) {
                throw source.refuse(line, "a box is not closed, so the report is cut off or damaged. Export it again.");
            } else if (!pieces.isEmpty()) {
                boxes.add(new Box(
                        line - pieces.size(),
                        IntStream.range(0, pieces.get(0).size())
                                .mapToObj(column -> joined(pieces, column))
                                .toList()));
                pieces.clear();
            }
        }
        if (!pieces.isEmpty() || lines.get(lines.size() - 1).strip().startsWith("\u251c")) {
            throw source.refuse(
                    lines.size() - 1, "the last box is not closed, so the report is cut off. Export it again.");
        }
        return boxes;
    }

    /** Text is wrapped at a space, after punctuation, or wherever its box is full. */
    private static String joined(List<List<String>> pieces, int column) {
        StringBuilder text = new StringBuilder();
        boolean spaced = false;
        for (List<String> line : pieces) {
            String piece = line.get(column).strip();
            boolean digits =
                    !piece.isEmpty() && Character.isDigit(piece.charAt(0)) && Notation.isNumber(text.toString());
            text.append(spaced && !digits && !piece.isEmpty() ? " " : "").append(piece);
            spaced = !piece.isEmpty()
                    && piece.length() < line.get(column).length()
                    && "_-.,".indexOf(piece.charAt(piece.length() - 1)) < 0;
        }
        return text.toString();
    }
}
