package org.gcaligner.io.internal.peaks.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Finds the sample's name and the detector in the lines above a table. */
public final class TitleLines {
    private static final Pattern KEY =
            Pattern.compile("(?i)#?\\s*(?:sample ?name|injection name|sample|name)\\s*(?:[:=]\\s*(.*))?");
    private static final Pattern MASSHUNTER = Pattern.compile("(?i)#Peaks:.* - ([^(]+)\\.D\\b.*");
    private static final Pattern DETECTOR = Pattern.compile("(?i)(?:signal|detector|channel) ?\\d*\\s*:\\s*(\\S.*)");
    private static final Pattern RUN_FOLDER = Pattern.compile("(?i)\\.D\\b");
    private static final int LONGEST = 500;

    private TitleLines() {}

    /** For one of several tables under one another, where a line of its own is a name too. Empty if the rows name none. */
    static String blockName(Grid grid, int from, int to) {
        String stated = sampleName(grid, from, to);
        List<String> lines = IntStream.range(from, to)
                .filter(row -> grid.filledWidth(row) == 1)
                .mapToObj(row -> grid.text(row, 0))
                .toList();
        if (!stated.isEmpty() || lines.isEmpty() || !detector(grid, from, to).isEmpty()) {
            return stated;
        }
        // MSD ChemStation writes the signal, and under it the sample's name if it has one.
        int signal = IntStream.range(0, lines.size())
                .filter(i -> RUN_FOLDER.matcher(lines.get(i)).find())
                .findFirst()
                .orElse(-1);
        String line = lines.get(signal < 0 ? lines.size() - 1 : Math.min(lines.size() - 1, signal + 1));
        return RUN_FOLDER.matcher(line).find()
                ? Inputs.runName(line.substring(line.lastIndexOf(": ") + 1))
                : line.contains(":") ? "" : line;
    }

    /** Empty if the rows name none. */
    public static String sampleName(Grid grid, int from, int to) {
        for (int row = from; row < to; row++) {
            List<String> cells = grid.texts(row);
            for (int column = 0; column < cells.size(); column++) {
                String name = cells.get(column).length() > LONGEST ? "" : nameAt(grid, row, column, to);
                if (!name.isEmpty()) {
                    return name.matches("[A-Za-z]:\\\\.+") ? Inputs.runName(name) : name;
                }
            }
        }
        return "";
    }

    /** Empty if the rows name none. */
    static String detector(Grid grid, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(row ->
                        DETECTOR.matcher(String.join(" ", grid.texts(row)).strip()))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                // Agilent names a GC-MS signal after its run, so another one is another sample.
                .filter(name -> !RUN_FOLDER.matcher(name).find())
                .findFirst()
                .orElse("");
    }

    private static String nameAt(Grid grid, int row, int column, int end) {
        List<String> cells = grid.texts(row);
        Matcher massHunter = MASSHUNTER.matcher(cells.get(column));
        if (massHunter.matches()) {
            return massHunter.group(1);
        }
        Matcher key = KEY.matcher(cells.get(column));
        if (!key.matches() || (column > 0 && Role.key(cells.get(column)).equals("name"))) {
            return "";
        }
        if (key.group(1) != null && !key.group(1).isEmpty()) {
            return key.group(1);
        }
        // Empower puts a line of field names over a line of values.
        if (cells.get(column).equals("SampleName") && cells.size() != 2 && row + 1 < end) {
            return grid.text(row + 1, column);
        }
        return cells.stream()
                .skip(column + 1L)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .filter(cell -> !cell.endsWith(":"))
                .orElse("");
    }
}
