package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Finds the column that names the samples by its values: names that repeat, and within which the times rise. */
final class SampleColumn {
    static final int NONE = -1;

    private static final Pattern LIKELY = Pattern.compile(
            "id|.*(sample|individual|inject|vial|path|identifier|specimen|subject|file|probe|muestra|chantillon|replicate|analysis).*|run.*");
    private static final Pattern UNLIKELY = Pattern.compile(
            "(peak|pk)?(type|ty|code|mark|model)|bl|(peak|pk|cpd|hit)(no|nr|id|num|number)?|no|nr|name|.*(compound|component|analyte|substance|metabolite|"
                    + "formula|class|categor|famil|library|detector|channel|signal|integrator|flag|comment|note|match|score|qual).*|cas.*|mass|mz|mode|units?");
    private static final Pattern PEAK_TYPE = Pattern.compile("[rm]?[BVPSTMFRH]{2,3} ?[A-Z\\d]?|[BVMST]");
    /** A sample covers at least this share of the table's times, where a compound covers next to none. */
    private static final double LEAST_SPAN = 0.25;
    /** Peaks that were added by hand come last, so this share of the falls may remain. */
    private static final double FALLS_LEFT = 0.2;

    private final Header header;
    private final Grid grid;
    private final int[] rows;
    private final double[] times;
    private final int detector;
    private final double range;

    /** Takes the rows that have a time, and the column of channels if there is one. */
    SampleColumn(Header header, int[] rows, int time, int detector) {
        this.header = header;
        this.rows = rows;
        this.detector = detector;
        grid = header.grid();
        times = Arrays.stream(rows)
                .mapToDouble(row -> Notation.parseEither(grid.cell(row, time)))
                .toArray();
        range = Arrays.stream(times).max().orElse(0)
                - Arrays.stream(times).min().orElse(0);
    }

    /**
     * The column to use, which is the headed one unless that pools several runs.
     *
     * @param headed the column whose header says so, or {@link #NONE}
     * @param free the columns that may be asked
     * @param stacked whether a repeated header parts the runs anyway
     */
    int find(int headed, IntPredicate free, boolean stacked) {
        Grouping usual = new Grouping(headed);
        if (headed != NONE && (usual.restarts == 0 || usual.takesTurns())) {
            return headed;
        }
        List<Grouping> candidates = IntStream.range(0, header.names().size())
                .filter(column -> column != headed
                        && column != detector
                        && free.test(column)
                        && !UNLIKELY.matcher(key(column)).matches())
                .mapToObj(Grouping::new)
                .filter(grouping ->
                        grouping.mayBeSamples() && grouping.falls <= FALLS_LEFT * usual.falls && grouping.restarts == 0)
                .sorted(Comparator.comparing(
                        grouping -> (likely(grouping.column) ? 0 : 2) + (grouping.numeric ? 1 : 0)))
                .toList();
        if (usual.falls == 0) {
            refuseIfSorted(candidates);
            return NONE;
        }
        if (candidates.isEmpty() && usual.restarts > 0 && !stacked) {
            throw grid.refuse(
                    usual.firstRestart,
                    "the times start again here" + (headed == NONE ? "" : ", within one sample")
                            + ", so the table seems to hold several runs, but no column tells them apart. Add a column 'sample' that does. If the rows are only out of order, set the sample column "
                            + Setting.SAMPLE_COLUMN + " to '"
                            + (headed == NONE
                                    ? ReadOptions.NO_COLUMN
                                    : header.names().get(headed)) + "'.");
        }
        return candidates.isEmpty() ? headed : only(candidates);
    }

    private String key(int column) {
        return Role.key(header.names().get(column));
    }

    private boolean likely(int column) {
        return LIKELY.matcher(key(column)).matches();
    }

    /** Columns that group the rows alike say the same, and numbers that do not are measurements. */
    private int only(List<Grouping> candidates) {
        Grouping best = candidates.get(0);
        List<Grouping> rivals = candidates.stream()
                .filter(other -> !Arrays.equals(other.group, best.group)
                        && (best.numeric || !other.numeric || likely(other.column)))
                .toList();
        if (!rivals.isEmpty()) {
            throw unclear(
                    "several columns may name them",
                    Stream.concat(Stream.of(best), rivals.stream()).toList());
        }
        return best.column;
    }

    /** Times rise within any column of a sorted table, so it takes a telling header, or peaks that come once per name. */
    private void refuseIfSorted(List<Grouping> candidates) {
        List<Grouping> suspects = candidates.stream()
                .filter(grouping -> !grouping.filledDown && (likely(grouping.column) || grouping.hasTwins()))
                .toList();
        if (!suspects.isEmpty()) {
            throw unclear("its rows are sorted by time", suspects);
        }
    }

    private BadInputException unclear(String reason, List<Grouping> candidates) {
        return grid.refuse(
                header.row(),
                "the table may hold several samples, but " + reason + ". Name the sample column "
                        + Setting.SAMPLE_COLUMN + ": "
                        + candidates.stream()
                                .map(grouping ->
                                        "'" + header.names().get(grouping.column) + "' (" + grouping.count + " names)")
                                .collect(Collectors.joining(" or "))
                        + ", or '" + ReadOptions.NO_COLUMN + "' for one sample.");
    }

    /** Whether the column names each run only in its first row, as merged cells do. */
    boolean isFilledDown(int column) {
        boolean gaps = false;
        for (int i = 0; i < rows.length; i++) {
            boolean named = !grid.text(rows[i], column).isEmpty();
            if (named != (i == 0 || times[i] < times[i - 1])) {
                return false;
            }
            gaps |= !named;
        }
        return gaps && IntStream.range(1, rows.length).anyMatch(i -> times[i] < times[i - 1]);
    }

    /** The rows by one column's values. */
    private final class Grouping {
        final int column;
        final int[] group = new int[rows.length];
        final boolean filledDown;
        int count;
        int falls;
        /** Falls after which a whole further run seems to follow. */
        int restarts;

        int firstRestart;
        boolean numeric = true;
        private boolean names = true;
        private double span;

        Grouping(int column) {
            this.column = column;
            filledDown = column != NONE && isFilledDown(column);
            Map<String, Integer> numbers = new HashMap<>();
            Map<List<String>, List<Integer>> runs = new LinkedHashMap<>();
            String value = "";
            for (int i = 0; i < rows.length; i++) {
                String own = grid.text(rows[i], column);
                String channel = grid.text(rows[i], detector);
                value = filledDown && own.isEmpty() ? value : own;
                group[i] = numbers.computeIfAbsent(value, any -> numbers.size());
                runs.computeIfAbsent(List.of(value, channel), any -> new ArrayList<>())
                        .add(i);
            }
            count = numbers.size();
            numeric = numbers.keySet().stream().allMatch(Notation::isNumber);
            names = !numbers.containsKey("")
                    && !numbers.keySet().stream()
                            .allMatch(name -> PEAK_TYPE.matcher(name).matches())
                    && !(numeric
                            && numbers.keySet().stream().anyMatch(name -> !name.matches("\\d+"))
                            && (column == NONE || !likely(column)));
            runs.values().forEach(this::follow);
            // Among many shuffled samples, a few look like two runs by chance.
            restarts = 3 * falls > rows.length - runs.size() ? 0 : restarts;
        }

        private void follow(List<Integer> run) {
            double[] own = run.stream().mapToDouble(i -> times[i]).toArray();
            double extent = Arrays.stream(own).max().orElse(0)
                    - Arrays.stream(own).min().orElse(0);
            span += extent * own.length / rows.length;
            int[] starts = IntStream.rangeClosed(0, own.length)
                    .filter(i -> i == 0 || i == own.length || own[i] < own[i - 1])
                    .toArray();
            falls += starts.length - 2;
            // Shuffled rows fall every other time.
            for (int i = 1; i + 1 < starts.length && 3 * (starts.length - 1) <= own.length; i++) {
                int before = starts[i] - starts[i - 1];
                int after = starts[i + 1] - starts[i];
                boolean whole = own[starts[i] - 1] - own[starts[i - 1]] > extent / 2
                        && own[starts[i + 1] - 1] - own[starts[i]] > extent / 2;
                if (whole && Math.min(before, after) >= Math.max(3, Math.max(before, after) / 3) && restarts++ == 0) {
                    firstRestart = rows[run.get(starts[i])];
                }
            }
        }

        /** Whether the rows are sorted by something else, such as the compound, so that their order says nothing of runs. */
        boolean takesTurns() {
            return 2
                            * IntStream.range(1, rows.length)
                                    .filter(i -> group[i] != group[i - 1])
                                    .count()
                    > rows.length;
        }

        boolean mayBeSamples() {
            return names && count > 1 && 3 * count <= 2 * rows.length && span >= LEAST_SPAN * range;
        }

        /** Whether the sorted times come in tight clusters, in which no name comes twice in a row. */
        boolean hasTwins() {
            // Among few rows, chance makes loose clusters.
            double tight = Math.min(0.2, 0.005 * rows.length) * range / rows.length;
            int[] close = IntStream.range(1, rows.length)
                    .filter(i -> times[i] - times[i - 1] < tight)
                    .toArray();
            return close.length >= Math.max(2, 0.4 * (rows.length - 1))
                    && Arrays.stream(close)
                                    .filter(i -> group[i] != group[i - 1])
                                    .count()
                            >= 0.9 * close.length;
        }
    }
}
