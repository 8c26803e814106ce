package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.BadSettingException;

/**
 * Finds and integrates a trace's peaks. Their width, the noise and the baseline come from the trace itself.
 *
 * <p>Time is linear in the number of points. docs/integration.md gives the method.
 *
 * @param from with {@code to}, the times in minutes between which apexes are reported
 * @param stiffness of the baseline. At 1 it follows what is broader than about 40 peaks; at 2, than 80
 */
public record Integrator(double leastSignalToNoise, double from, double to, double stiffness) {
    public static final Integrator DEFAULT = new Integrator(8, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);

    public Integrator {
        BadSettingException.requireAtLeast("The least signal to noise", leastSignalToNoise, 2);
        BadSettingException.requireBetween("The baseline's stiffness", stiffness, 0.1, 100);
        if (!(from < to)) {
            throw new BadSettingException("The time window ends before it starts. Give a start below its end.");
        }
    }

    public Integrator withLeastSignalToNoise(double least) {
        return new Integrator(least, from, to, stiffness);
    }

    public Integration integrate(Trace trace) {
        PreparedSignal signal = new PreparedSignal(trace, stiffness);
        // Small peaks shape their neighbours' limits whether or not they are reported.
        List<Extent> extents = Extent.allIn(signal, Math.min(leastSignalToNoise, DEFAULT.leastSignalToNoise));
        List<TracePeak> peaks = new ArrayList<>();
        for (int first = 0, last = 0; last < extents.size(); last++) {
            int next = last + 1 < extents.size() ? extents.get(last + 1).start : trace.size();
            if (extents.get(last).end < next) {
                peaks.addAll(new Cluster(
                                trace,
                                signal,
                                extents.subList(first, last + 1),
                                first > 0 ? extents.get(first - 1).end : 0,
                                Math.min(next, trace.size() - 1))
                        .measure(leastSignalToNoise));
                first = last + 1;
            }
        }
        peaks.removeIf(peak -> peak.rt() < from || peak.rt() > to);
        trace.scans()
                .map(scans -> new PeakSpectra(trace, scans))
                .ifPresent(spectra -> peaks.replaceAll(spectra::added));
        return new Integration(trace, peaks, signal);
    }
}
