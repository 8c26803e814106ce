package org.gcaligner.io.internal.peaks.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** A column that says which detector saw each peak. */
final class Channels {
    /** A column headed "Signal" with more values than this holds measurements. */
    private static final int MOST = 8;
    /** Under "Detector", OpenChrom says how a peak was picked. */
    private static final Pattern PICKING =
            Pattern.compile("(?i)peak ?detect|manual|derivative|amdis|template|deconvol|integrat|mcr|import");

    private final Grid grid;
    /** -1 if there is none. */
    final int column;

    /** Takes the rows that have a time. */
    Channels(Header header, int[] rows, IntPredicate free) {
        grid = header.grid();
        int headed = Role.DETECTOR.find(header.names());
        List<String> values = headed < 0
                ? List.of()
                : Arrays.stream(rows)
                        .mapToObj(row -> grid.text(row, headed))
                        .distinct()
                        .limit(MOST + 1)
                        .toList();
        boolean channels = !values.isEmpty()
                && values.size() <= MOST
                && free.test(headed)
                && values.stream()
                        .noneMatch(value -> value.isEmpty()
                                || PICKING.matcher(value).find()
                                || value.matches("\\d+[.,]\\d+|\\d{4,}"));
        column = channels ? headed : -1;
    }

    /** The rows to keep. A sample that was run on another detector alone keeps its peaks, unless the user chose one. */
    IntPredicate wanted(int[] rows, IntFunction<String> sample, Reading reading) {
        if (column < 0 || rows.length == 0) {
            return row -> true;
        }
        Map<String, Set<String>> bySample = new HashMap<>();
        Arrays.stream(rows)
                .forEach(row -> bySample.computeIfAbsent(sample.apply(row), any -> new HashSet<>())
                        .add(grid.text(row, column)));
        boolean chosen = !reading.options().detector().isEmpty();
        IntPredicate contested = row ->
                chosen || bySample.getOrDefault(sample.apply(row), Set.of()).size() > 1;
        Map<String, Integer> peaks = new LinkedHashMap<>();
        Arrays.stream(rows).filter(contested).forEach(row -> peaks.merge(grid.text(row, column), 1, Integer::sum));
        if (peaks.isEmpty()) {
            return row -> true;
        }
        List<String> detectors = List.copyOf(peaks.keySet());
        String taken = detectors.get(
                reading.chooseDetector(grid.source(), detectors, i -> peaks.getOrDefault(detectors.get(i), 0)));
        return row -> !contested.test(row) || grid.text(row, column).equals(taken);
    }
}
