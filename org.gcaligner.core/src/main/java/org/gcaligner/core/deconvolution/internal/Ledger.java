package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How much signal each compound took under each group of peaks, and outside all of them. In signal x seconds. */
final class Ledger {
    private final List<Map<Integer, Double>> signals = new ArrayList<>();
    private final double[] misfits;
    private final double[] outside;

    Ledger(IntegratedRun run, IonShares shares, int compounds) {
        run.groups.forEach(group -> signals.add(new TreeMap<>()));

        misfits = new double[signals.size()];
        outside = new double[compounds];
        // The trapezoid rule, step by step, as the integrator has it.
        double[] times = run.ions.times;
        int[] groups = new int[times.length - 1];
        Arrays.setAll(groups, scan -> run.groupAt((times[scan] + times[scan + 1]) / 2));
        for (int scan = 0; scan < groups.length; scan++) {
            if (groups[scan] >= 0) {
                misfits[groups[scan]] +=
                        30 * (times[scan + 1] - times[scan]) * (shares.misfit[scan] + shares.misfit[scan + 1]);
            }
        }
        for (int k = 0; k < compounds; k++) {
            for (int scan = shares.first(k); scan + 1 < shares.end(k); scan++) {
                double area =
                        30 * (times[scan + 1] - times[scan]) * (shares.signal(k, scan) + shares.signal(k, scan + 1));
                if (groups[scan] < 0) {
                    outside[k] += area;
                } else {
                    signals.get(groups[scan]).merge(k, area, Double::sum);
                }
            }
        }
        signals.forEach(byCompound -> byCompound.values().removeIf(signal -> signal <= 0));
    }

    IntStream compoundsIn(int group) {
        return signals.get(group).keySet().stream().mapToInt(Integer::intValue);
    }

    double signal(int group, int compound) {
        return signals.get(group).getOrDefault(compound, 0.0);
    }

    double total(int group) {
        return compoundsIn(group)
                .mapToDouble(compound -> signal(group, compound))
                .sum();
    }

    /** What the compounds took beyond what their spectra explain. */
    double misfit(int group) {
        return misfits[group];
    }

    double signalOutside(int compound) {
        return outside[compound];
    }
}
