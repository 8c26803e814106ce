package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.TracePeak;

/** An integrated peak with the small ones on its flanks: those that were skimmed off it, and mere bumps. Their areas together are what its compounds share. */
final class PeakGroup {
    final TracePeak main;

    /** In time order, with the main peak. */
    final List<TracePeak> peaks = new ArrayList<>();

    private final Set<TracePeak> bumps = new HashSet<>();

    private PeakGroup(TracePeak main) {
        this.main = main;
    }

    /** In time order. Each peak is in one. */
    static List<PeakGroup> of(List<TracePeak> peaks, IonRun run) {
        PeakGroup[] groups = new PeakGroup[peaks.size()];
        // The highest peaks go first, and each gathers its neighbours on both sides.
        for (int main :
                Stats.order(peaks.stream().mapToDouble(peak -> -peak.height()).toArray())) {
            if (groups[main] != null) {
                continue;
            }
            PeakGroup group = new PeakGroup(peaks.get(main));
            groups[main] = group;
            for (int side = -1; side <= 1; side += 2) {
                int next = main + side;
                while (next >= 0
                        && next < groups.length
                        && groups[next] == null
                        && group.takes(peaks.get(next), side, run)) {
                    groups[next] = group;
                    next += side;
                }
            }
        }
        List<PeakGroup> all = new ArrayList<>();
        for (int i = 0; i < groups.length; i++) {
            if (groups[i].peaks.isEmpty()) {
                all.add(groups[i]);
            }
            groups[i].peaks.add(peaks.get(i));
        }
        return all;
    }

    private boolean takes(TracePeak neighbour, int side, IonRun run) {
        if (Tails.isBump(neighbour, main, run)) {
            return bumps.add(neighbour);
        }
        // A skimmed peak's baseline falls away from the peak that carries it.
        List<Double> baseline = neighbour.baseline();
        double fall = side * (baseline.get(0) - baseline.get(baseline.size() - 1));
        return neighbour.flags().contains(TracePeak.Flag.ON_TAIL) && fall > 0;
    }

    /** The peaks that are more than a bump on the main one. Each must keep a compound. */
    List<TracePeak> distinctPeaks() {
        return peaks.stream().filter(peak -> !bumps.contains(peak)).toList();
    }

    double start() {
        return peaks.get(0).start();
    }

    double end() {
        return peaks.get(peaks.size() - 1).end();
    }

    boolean covers(double time) {
        return time >= start() && time <= end();
    }

    double area() {
        double area = 0;
        for (TracePeak peak : peaks) {
            area += peak.area();
        }
        return area;
    }
}
