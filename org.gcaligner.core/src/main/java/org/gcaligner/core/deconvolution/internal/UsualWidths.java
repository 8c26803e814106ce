package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.TracePeak;

/** How wide a single compound is along a run, in minutes at half height. Fused and overloaded peaks are wider, so a low quantile of the nearest clear peaks counts. */
final class UsualWidths {
    private static final double CLEAR = 30;
    private static final int NEIGHBOURS = 8;
    private static final double QUANTILE = 0.3;
    /** In scans. Narrower peaks cannot be told from spikes. */
    private static final double LEAST = 1.5;

    private final double[] times;
    private final double[] usual;

    UsualWidths(List<TracePeak> peaks, double step) {
        List<TracePeak> clear =
                peaks.stream().filter(peak -> peak.signalToNoise() > CLEAR).toList();
        List<TracePeak> known = clear.isEmpty() ? peaks : clear;
        times = known.stream().mapToDouble(TracePeak::rt).toArray();
        double[] widths = known.stream().mapToDouble(TracePeak::width).toArray();
        usual = new double[Math.max(1, widths.length)];
        Arrays.setAll(
                usual,
                i -> Math.max(
                        LEAST * step,
                        Stats.orElse(
                                Stats.quantile(
                                        Arrays.copyOfRange(
                                                widths,
                                                Math.max(0, i - NEIGHBOURS),
                                                Math.min(widths.length, i + NEIGHBOURS + 1)),
                                        QUANTILE),
                                5 * step)));
    }

    double at(double time) {
        return usual[Math.min(usual.length - 1, Stats.lowerBound(times, time))];
    }
}
