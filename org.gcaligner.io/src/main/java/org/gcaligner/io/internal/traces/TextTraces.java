package org.gcaligner.io.internal.traces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.Signals;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** Traces as text: Shimadzu's, Chromeleon's and Agilent's exports, and any columns of time and signal. Each is a long block of rows of numbers. */
final class TextTraces {
    private static final int LEAST_ROWS = 20;
    private static final Pattern SECTION =
            Pattern.compile("(?i)\\[(?:LC |GC |MS |PDA Multi )?Chromatogram ?\\(?([^)\\]]*)\\)?]");
    private static final Pattern SAMPLE = Pattern.compile("(?i)sample name|sample|injection|injection name");
    private static final Pattern NO_SIGNAL = Pattern.compile("(?i)step\\b.*|(scan|point|index)\\b.*|#.*|");
    /** No run lasts so many minutes. */
    private static final double LONGEST = 600;

    private final Grid grid;
    private final Reading reading;
    private final boolean shimadzu;

    private TextTraces(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        shimadzu = grid.text(grid.nextFilled(0), 0).equalsIgnoreCase("[Header]");
    }

    /** A list of channels per run. */
    static List<List<Channel>> read(Grid grid, Reading reading) {
        return new TextTraces(grid, reading).runs();
    }

    private boolean isPoint(int row) {
        return grid.filledWidth(row) > 1
                && (Notation.isNumber(grid.cell(row, 0))
                        || (!shimadzu
                                && Notation.isNumber(grid.cell(row, 1))
                                && Notation.isNumber(grid.cell(row, 2))
                                && grid.text(row, 0).equals(grid.text(row + (isFirstOfLabel(row) ? 1 : -1), 0))));
    }

    /** A first column of text is a label that repeats, such as the sample's name. */
    private boolean isFirstOfLabel(int row) {
        return row == 0 || !grid.text(row, 0).equals(grid.text(row - 1, 0));
    }

    private List<List<Channel>> runs() {
        List<List<Channel>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        Map<String, Integer> keys = new HashMap<>();
        String sample = reading.fallbackName();
        Matcher section = SECTION.matcher("");
        String titled = "";
        for (int row = 0; row < grid.height(); row++) {
            String key = grid.text(row, 0);
            if (isPoint(row)) {
                int end = row;
                while (end < grid.height() && (isPoint(end) || grid.filledWidth(end) == 0)) {
                    end++;
                }
                if (end - row >= LEAST_ROWS && (!shimadzu || section.matches())) {
                    String detector = shimadzu ? section.group(1) : titled.isEmpty() ? value(keys, "channel") : titled;
                    runs.get(runs.size() - 1).addAll(block(row, end, keys, sample, detector));
                }
                row = end - 1;
            } else if (title(row).isPresent()) {
                RunTitle title = title(row).orElseThrow();
                if (!title.sample().equals(sample)) {
                    runs.add(new ArrayList<>());
                }
                sample = title.sample();
                titled = title.detector();
            } else if (key.equalsIgnoreCase("[Header]")) {
                runs.add(new ArrayList<>());
                sample = reading.fallbackName();
            } else if (key.startsWith("[")) {
                section.reset(key);
                keys.clear();
            } else if (!grid.text(row, 1).isEmpty()) {
                keys.put(key.toLowerCase(Locale.ROOT), row);
                sample = key.equalsIgnoreCase("Data File Name")
                        ? Inputs.stem(grid.text(row, 1))
                        : SAMPLE.matcher(key).matches() && grid.filledWidth(row) == 2 ? grid.text(row, 1) : sample;
            }
        }
        runs.removeIf(List::isEmpty);
        if (runs.isEmpty()) {
            throw new NoTableException(
                    grid.source()
                            + ": found no trace. Give two columns of time and signal, or export the run with its chromatogram.");
        }
        return runs;
    }

    /** MassHunter's title begins with a #, so its quotation marks do not keep the commas of a list of ions from splitting it. */
    private Optional<RunTitle> title(int row) {
        boolean whole = grid.filledWidth(row) == 1 || grid.text(row, 0).startsWith("#\"");
        return whole
                ? RunTitle.of(String.join(", ", grid.texts(row).subList(0, grid.filledWidth(row))))
                : Optional.empty();
    }

    private String value(Map<String, Integer> keys, String key) {
        return keys.containsKey(key) ? grid.text(keys.get(key), 1) : "";
    }

    private List<Channel> block(int first, int end, Map<String, Integer> keys, String sample, String detector) {
        int[] rows = IntStream.range(first, end)
                .filter(row -> grid.filledWidth(row) > 0)
                .toArray();
        int width = grid.filledWidth(rows[rows.length / 2]);
        List<String> names = header(first, width);
        int time = IntStream.range(0, width)
                .filter(column -> Role.TIME.matches(names.get(column))
                        || names.get(column).matches("(?i).*\\b(minutes|time)\\b.*"))
                .findFirst()
                .orElse(width == 2 && !Signals.isOne(grid, first, 0) ? 1 : 0);
        int[] columns = signalColumns(names, time, rows);
        if (columns.length == 0 || !Signals.isOne(grid, first, time) || (width > 2 && Role.AREA.find(names) >= 0)) {
            if (columns.length == 0 && Signals.isOne(grid, first, time)) {
                throw grid.refuse(
                        first,
                        "the trace has " + width
                                + " columns and no header that tells them apart. Keep time and signal alone, or head them.");
            }
            return List.of();
        }
        if (end < grid.height()
                && end + 1 < grid.height()
                && isPoint(end + 1)
                && grid.filledWidth(end) <= width
                && !Role.TIME.matches(grid.text(end, time))
                && title(end).isEmpty()
                && !shimadzu) {
            throw grid.refuse(end, "this row within the trace is no time and signal. Correct or remove it.");
        }
        requireCount(value(keys, shimadzu ? "# of points" : "data points"), rows.length, first);
        Notation notation = Notation.detect(
                grid,
                first,
                end,
                column -> column == time,
                column -> column == time || Arrays.binarySearch(columns, column) >= 0,
                reading.options());
        double[] times = times(
                Arrays.stream(rows)
                        .mapToDouble(row -> notation.require(grid, row, time, "time"))
                        .toArray(),
                rows,
                names.get(time));
        double factor = Notation.isNumber(value(keys, "intensity multiplier"))
                ? notation.parse(value(keys, "intensity multiplier"))
                : 1;
        return Arrays.stream(columns)
                .mapToObj(column -> Channel.of(
                        grid.source(),
                        columns.length > 1 ? names.get(column) : detector,
                        shimadzu ? "Shimadzu" : "time and signal",
                        sample,
                        times,
                        Arrays.stream(rows)
                                .mapToDouble(row -> factor * notation.require(grid, row, column, "signal"))
                                .toArray()))
                .toList();
    }

    private int filledBefore(int row) {
        return IntStream.iterate(row - 1, above -> above >= 0, above -> above - 1)
                .filter(above -> grid.filledWidth(above) > 0)
                .findFirst()
                .orElse(-1);
    }

    /** The names over a block, or empty ones. A damaged first point stands between them and the block. */
    private List<String> header(int first, int width) {
        IntPredicate fits = row -> row >= 0 && grid.filledWidth(row) == width;
        IntPredicate timed = row -> fits.test(row)
                && grid.texts(row).stream()
                        .anyMatch(name -> Role.TIME.matches(name) || name.matches("(?i).*\\b(minutes|time)\\b.*"));
        int above = filledBefore(first);
        if (above >= 0
                && !timed.test(above)
                && grid.filledWidth(above) <= width
                && grid.texts(above).stream().anyMatch(Notation::isNumber)
                && (filledBefore(above) < 0 || timed.test(filledBefore(above)))) {
            reading.warn(
                    grid.source(),
                    "passed over " + grid.rowName(above) + ", which is neither a header nor a time and a signal.");
            above = filledBefore(above);
        }
        return fits.test(above) ? grid.texts(above) : Collections.nCopies(width, "");
    }

    /** The numeric columns after the time, or else those before it. Among several, one must be headed like a signal. */
    private int[] signalColumns(List<String> names, int time, int[] rows) {
        IntPredicate numeric = column -> IntStream.of(0, rows.length / 2, rows.length - 1)
                .anyMatch(i -> Notation.isNumber(grid.cell(rows[i], column)));
        int[] after = IntStream.range(time + 1, names.size()).filter(numeric).toArray();
        int[] candidates = after.length > 0
                ? after
                : IntStream.range(0, time).filter(numeric).toArray();
        return Arrays.stream(candidates)
                .filter(column -> candidates.length == 1
                        || !NO_SIGNAL.matcher(names.get(column)).matches())
                .toArray();
    }

    private void requireCount(String announced, int found, int row) {
        if (announced.matches("\\d{1,9}") && Integer.parseInt(announced) > found + 1) {
            throw grid.refuse(
                    row,
                    "the trace that starts here announces " + announced + " points and has " + found
                            + ", so it is cut off. Export it again.");
        }
    }

    /** In minutes. Times that were rounded to less than a step are spread evenly again. */
    private double[] times(double[] read, int[] rows, String header) {
        for (int i = 1; i < read.length; i++) {
            if (read[i] < read[i - 1]) {
                throw grid.refuse(rows[i], "the time falls here. Give one run per file, in time order.");
            }
        }
        double last = read[read.length - 1];
        double stated = reading.options().timeUnit().perMinute(Role.perMinute(header, Double.NaN));
        double perMinute = Double.isNaN(stated) ? last > 60 * LONGEST ? 60_000 : last > LONGEST ? 60 : 1 : stated;
        if (Double.isNaN(stated) && perMinute > 1) {
            reading.warn(
                    grid.source(),
                    "the times are too large for minutes, and were read as "
                            + (perMinute == 60 ? "seconds" : "milliseconds") + ". Set the time unit "
                            + Setting.TIME_UNIT + " if that is wrong.");
        } else if (Double.isNaN(stated) && last > LONGEST / 4) {
            reading.warn(
                    grid.source(),
                    "the times have no unit, and are unusually long for minutes. If they are seconds, set the time unit "
                            + Setting.TIME_UNIT + ".");
        }
        boolean ties = IntStream.range(1, read.length).anyMatch(i -> read[i] == read[i - 1]);
        return Arrays.stream(
                        ties ? Channel.evenTimes(read[0], (last - read[0]) / (read.length - 1), read.length) : read)
                .map(time -> time / perMinute)
                .toArray();
    }
}
