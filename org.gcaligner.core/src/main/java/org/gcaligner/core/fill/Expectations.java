package org.gcaligner.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;

/** Where one sample would have each feature, as its own aligned peaks show. */
final class Expectations {
    /** Without a model of drift, so many neighbours on each side give the shift. */
    private static final int NEIGHBOURS = 3;

    private final Axis axis;
    private final boolean modelled;
    private final double[] positions;
    private final double[] drifts;
    private final double[] onAxis;
    private final double[] times;

    Expectations(Alignment alignment, AlignedSample sample) {
        axis = alignment.axis();
        List<AlignedPeak> peaks = sample.peaks().stream()
                .filter(peak -> peak.assigned() && !Double.isNaN(axis.of(peak.peak())))
                .toList();
        modelled = peaks.isEmpty()
                ? alignment.corrected()
                : peaks.stream().anyMatch(peak -> !Double.isNaN(peak.confidence()));
        onAxis = peaks.stream().mapToDouble(peak -> axis.of(peak.peak())).toArray();
        times = peaks.stream().mapToDouble(peak -> peak.peak().rt()).toArray();
        drifts = peaks.stream()
                .mapToDouble(peak -> modelled
                        ? peak.drift()
                        : axis.of(peak.peak())
                                - alignment.features().get(peak.feature()).position())
                .toArray();
        positions = IntStream.range(0, onAxis.length)
                .mapToDouble(i -> onAxis[i] - drifts[i])
                .sorted()
                .toArray();
    }

    boolean isModelled() {
        return modelled;
    }

    double drift(Feature feature) {
        int next = Stats.lowerBound(positions, feature.position());
        if (positions.length == 0) {
            return 0;
        }
        if (!modelled) {
            return Stats.median(Arrays.copyOfRange(
                    drifts, Math.max(0, next - NEIGHBOURS), Math.min(drifts.length, next + NEIGHBOURS)));
        }
        return next == 0 || next == positions.length
                ? drifts[Math.min(next, drifts.length - 1)]
                : along(positions, drifts, feature.position());
    }

    /** In minutes. */
    double time(Feature feature) {
        double place = feature.position() + drift(feature);
        return axis == Axis.RT ? place : onAxis.length < 2 ? feature.rt() : along(onAxis, times, place);
    }

    /** A time on the alignment's axis. */
    double position(Feature feature, double rt) {
        return axis == Axis.RT ? rt : onAxis.length < 2 ? feature.position() : along(times, onAxis, rt);
    }

    /** How far the feature's peaks scatter, in minutes. With no peak to show the drift, that counts too. */
    double spread(Feature feature) {
        double spread = Math.hypot(
                        Stats.orElse(feature.spread(), 0), positions.length == 0 ? Stats.orElse(feature.drift(), 0) : 0)
                + Math.abs(Stats.orElse(feature.overload(), 0)) / 3;
        return axis == Axis.RT || onAxis.length < 2
                ? (axis == Axis.RT ? spread : 0)
                : Math.abs(
                        along(onAxis, times, feature.position() + spread) - along(onAxis, times, feature.position()));
    }

    private static double along(double[] from, double[] to, double at) {
        int end = Math.max(1, Math.min(from.length - 1, Stats.lowerBound(from, at)));
        return to[end - 1]
                + Stats.orElse(
                        (at - from[end - 1])
                                * (to[end] - to[end - 1])
                                / (from[end] > from[end - 1] ? from[end] - from[end - 1] : Double.NaN),
                        0);
    }
}
