package org.gcaligner.core.warp;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** The path between two single-channel traces: straight from one shared peak to the next. Their points alone say too little to be matched one by one. */
final class PeakGuidedPath {
    private PeakGuidedPath() {}

    /** The reference's scans and the run's, as {@link Recurrence#path} gives them. Anchors outrank the peaks that contradict them. */
    static int[][] of(RawRun reference, RawRun run, List<Anchor> anchors, SharedPeaks shared) {
        TreeMap<Double, Double> knots = new TreeMap<>();
        anchors.forEach(anchor -> knots.put(reference.rt(anchor.referenceScan()), run.rt(anchor.scan())));
        for (int i = 0; i < shared.run.length; i++) {
            Map.Entry<Double, Double> before = knots.floorEntry(shared.reference[i]);
            Map.Entry<Double, Double> after = knots.ceilingEntry(shared.reference[i]);
            if ((before == null || before.getValue() < shared.run[i])
                    && (after == null || after.getValue() > shared.run[i])) {
                knots.put(shared.reference[i], shared.run[i]);
            }
        }
        double[] times =
                IntStream.range(0, run.scanCount()).mapToDouble(run::rt).toArray();
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        int column = 0;
        for (int row = 0; row < reference.scanCount(); row++) {
            double time = reference.rt(row) + shift(knots, reference.rt(row));
            int next = Math.min(times.length - 1, Stats.lowerBound(times, time));
            int target = row == reference.scanCount() - 1
                    ? times.length - 1
                    : next > 0 && time - times[next - 1] < times[next] - time ? next - 1 : next;
            column += row > 0 && target > column ? 1 : 0;
            for (rows.add(row), columns.add(column); column < target; rows.add(row), columns.add(column)) {
                column++;
            }
        }
        return new int[][] {rows.build().toArray(), columns.build().toArray()};
    }

    private static double shift(NavigableMap<Double, Double> knots, double time) {
        Map.Entry<Double, Double> before = knots.floorEntry(time);
        Map.Entry<Double, Double> after = knots.higherEntry(time);
        if (before == null || after == null) {
            Map.Entry<Double, Double> only = before == null ? after : before;
            return only == null ? 0 : only.getValue() - only.getKey();
        }
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        return (1 - share) * (before.getValue() - before.getKey()) + share * (after.getValue() - after.getKey());
    }
}
