package org.gcaligner.io.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.IonScans;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;
import org.gcaligner.core.trace.TraceTables;

/** As much of a trace as a page needs, in about 30 kB, so that the trace itself need not be kept. */
public final class TraceSketch {
    private static final int MOST_POINTS = 16_000;
    private static final int MOST_IONS = 20;
    private static final int LEVELS = 65_535;
    /** Levels are spaced by the inverse hyperbolic sine, which is linear within this share of the range. So noise and solvent both show. */
    private static final double LINEAR_SHARE = 1e-5;

    final String name;
    final String fileName;
    private final double from;
    private final double to;
    private final double low;
    private final double unit;
    private final byte[] levels;
    private final List<double[]> peaks;
    private final List<String> flags;

    private final List<Component> components;
    /** Per component: the raw signal of its quantifier ion, in thousandths of its top. */
    private final List<long[]> ionCurves;

    private TraceSketch(TraceSketch plain, List<Component> components, List<long[]> ionCurves) {
        this.ionCurves = ionCurves;
        name = plain.name;
        fileName = plain.fileName;
        from = plain.from;
        to = plain.to;
        low = plain.low;
        unit = plain.unit;
        levels = plain.levels;
        peaks = plain.peaks;
        flags = plain.flags;
        this.components = components;
    }

    private TraceSketch(Trace trace, String fileName, List<TracePeak> found) {
        components = List.of();
        ionCurves = List.of();
        name = trace.name();
        this.fileName = fileName;
        from = trace.rt(0);
        to = trace.rt(trace.size() - 1);
        DoubleSummaryStatistics range =
                IntStream.range(0, trace.size()).mapToDouble(trace::signal).summaryStatistics();
        low = range.getMin();
        unit = LINEAR_SHARE * Math.max(1e-30, range.getMax() - low);
        int points = Math.min(MOST_POINTS, trace.size());
        double step = (to - from) / (points - 1);
        ByteBuffer buffer = ByteBuffer.allocate(Character.BYTES * points).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < points; i++) {
            int first = trace.pointAt(from + (i - 0.5) * step);
            double mean = IntStream.range(first, Math.max(first + 1, trace.pointAt(from + (i + 0.5) * step)))
                    .mapToDouble(trace::signal)
                    .average()
                    .orElseThrow();
            buffer.putChar((char) Math.round(LEVELS * asinh((mean - low) / unit) / asinh(1 / LINEAR_SHARE)));
        }
        levels = buffer.array();
        peaks = found.stream()
                .map(peak -> DoubleStream.concat(
                                DoubleStream.of(
                                        peak.rt(),
                                        peak.start(),
                                        peak.end(),
                                        Text.round(peak.area(), 4),
                                        Text.round(peak.signalToNoise(), 3)),
                                peak.baseline().stream().mapToDouble(level -> Text.round(level - low, 5)))
                        .toArray())
                .toList();
        flags = found.stream().map(TraceTables::flags).toList();
    }

    /** Takes the name of its file too, by which a sample may know it. */
    public static TraceSketch of(Trace trace, String fileName) {
        return new TraceSketch(trace, fileName, List.of());
    }

    public static TraceSketch of(Trace trace, Integration integration) {
        return new TraceSketch(trace, trace.name(), integration.peaks());
    }

    public static TraceSketch of(Trace trace, List<Component> components) {
        return new TraceSketch(
                new TraceSketch(
                        trace,
                        trace.name(),
                        components.stream().map(Component::peak).toList()),
                components,
                components.stream().map(component -> ionCurve(trace, component)).toList());
    }

    private static long[] ionCurve(Trace trace, Component component) {
        TracePeak peak = component.peak();
        if (component.curve().isEmpty()
                || component.quantIon() <= 0
                || trace.scans().isEmpty()) {
            return new long[0];
        }
        double[] signal = new double[component.curve().size()];
        IonScans scans = trace.scans().orElseThrow();
        for (int i = 0; i < signal.length; i++) {
            double time = peak.start() + i * (peak.end() - peak.start()) / (signal.length - 1);
            int next = Math.max(1, Math.min(trace.size() - 1, trace.pointAt(time)));
            double share =
                    Math.max(0, Math.min(1, (time - trace.rt(next - 1)) / (trace.rt(next) - trace.rt(next - 1))));
            signal[i] = (1 - share) * intensity(scans, next - 1, component.quantIon())
                    + share * intensity(scans, next, component.quantIon());
        }
        DoubleSummaryStatistics range = Arrays.stream(signal).summaryStatistics();
        return Arrays.stream(signal)
                .mapToLong(value -> Math.round(1000 * (value - range.getMin()) / (range.getMax() - range.getMin())))
                .toArray();
    }

    /** With its sample's compounds under it, if there are any. */
    public TraceSketch over(Map<String, List<Component>> bySample) {
        return GapFiller.sampleOf(bySample.keySet(), name, fileName)
                .map(bySample::get)
                .map(own -> new TraceSketch(this, own, Collections.nCopies(own.size(), new long[0])))
                .orElse(this);
    }

    /** The curve is in thousandths of the height, and the spectrum has its main ions only. */
    private static Object describe(Component component, long[] ionCurve) {
        TracePeak peak = component.peak();
        Spectrum spectrum = peak.spectrum();
        return List.of(
                peak.start(),
                peak.end(),
                Text.round(peak.baseline().get(0), 5),
                Text.round(peak.height(), 4),
                component.quantIon(),
                component.curve().stream()
                        .map(value -> Math.round(1000 * value / peak.height()))
                        .toList(),
                IntStream.range(0, spectrum.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(ion -> -spectrum.intensity(ion)))
                        .limit(MOST_IONS)
                        .map(ion -> List.of(spectrum.mass(ion), Math.round(spectrum.intensity(ion))))
                        .toList(),
                Arrays.stream(ionCurve).boxed().toList());
    }

    private static double intensity(IonScans scans, int scan, int mass) {
        double sum = 0;
        for (int ion = 0; ion < scans.ionCount(scan); ion++) {
            sum += scans.mass(scan, ion) == mass ? scans.intensity(scan, ion) : 0;
        }
        return sum;
    }

    private static double asinh(double value) {
        return Math.log(value + Math.sqrt(value * value + 1));
    }

    Object data() {
        return Map.of(
                "name",
                name,
                "from",
                from,
                "to",
                to,
                "low",
                low,
                "unit",
                unit,
                "step",
                asinh(1 / LINEAR_SHARE) / LEVELS,
                "levels",
                Base64.getEncoder().encodeToString(levels),
                "peaks",
                peaks,
                "flags",
                flags,
                "components",
                IntStream.range(0, components.size())
                        .mapToObj(i -> describe(components.get(i), ionCurves.get(i)))
                        .toList());
    }
}
