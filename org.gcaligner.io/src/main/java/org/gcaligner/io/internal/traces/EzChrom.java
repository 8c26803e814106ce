package org.gcaligner.io.internal.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** EZChrom's ASCII export: a header with a value per channel, and then one column of numbers, channel after channel. */
final class EzChrom {
    private static final String POINTS = "Total Data Points:";
    private static final int HEADER_ROWS = 30;

    private final Grid grid;

    private EzChrom(Grid grid) {
        this.grid = grid;
    }

    static boolean recognises(String text) {
        return text.lines().limit(HEADER_ROWS).anyMatch(line -> line.startsWith(POINTS));
    }

    /** Takes the text, since its few separators are not enough to tell which they are. */
    static List<Channel> read(String source, String text, Reading reading) {
        char separator = text.charAt(Math.min(text.length() - 1, text.indexOf(POINTS) + POINTS.length()));
        return new EzChrom(Grid.ofText(
                        source,
                        text.lines()
                                .<Object[]>map(
                                        line -> line.strip().split(Pattern.quote(String.valueOf(separator)) + "\\s*"))
                                .toList(),
                        row -> "line " + (row + 1),
                        separator,
                        false))
                .channels(reading);
    }

    private int row(String key) {
        return IntStream.range(0, Math.min(HEADER_ROWS, grid.height()))
                .filter(row -> grid.text(row, 0).equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> grid.refuse("this EZChrom export lacks the line '" + key + "'. Export it again."));
    }

    private double number(int row, int column, String role) {
        return (grid.text(row, column).contains(",") ? Notation.COMMA : Notation.POINT)
                .require(grid, row, column, role);
    }

    private List<Channel> channels(Reading reading) {
        int counts = row(POINTS);
        int first = IntStream.range(counts, grid.height())
                .filter(row -> Notation.isNumber(grid.cell(row, 0)))
                .findFirst()
                .orElse(grid.height());
        String sample = reading.named(grid.text(row("Sample ID:"), 1)).fallbackName();
        List<Channel> channels = new ArrayList<>();
        for (int channel = 1; Notation.isNumber(grid.cell(counts, channel)); channel++) {
            int points = Notation.POINT.requireWhole(grid, counts, channel, "number of points");
            if (points < 0 || points > grid.height() - first) {
                throw grid.refuse(
                        counts,
                        channel,
                        "the channel announces " + points + " points and has " + (grid.height() - first)
                                + ", so it is cut off. Export it again.");
            }
            double factor = number(row("Y Axis Multiplier:"), channel, "multiplier");
            double[] signal = IntStream.range(first, first + points)
                    .mapToDouble(row -> factor * number(row, 0, "signal"))
                    .toArray();
            if (points > 0) {
                channels.add(Channel.of(
                        grid.source(),
                        "channel " + channel,
                        "EZChrom",
                        sample,
                        Channel.evenTimes(
                                0, 1 / (60 * number(row("Sampling Rate:"), channel, "sampling rate")), points),
                        signal));
            }
            first += points;
        }
        if (channels.isEmpty() || grid.nextFilled(first) < grid.height()) {
            throw grid.refuse(
                    counts, "the points do not add up to these counts, so the file is damaged. Export it again.");
        }
        return channels;
    }
}
