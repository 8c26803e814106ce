package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Table;

/** Makes detector traces whose peaks' areas are known. */
final class TraceSimulator {
    /** What makes a trace hard. */
    enum Flaw {
        NONE,
        TAILING,
        OVERLOAD,
        BLEED,
        HUMP,
        SPIKES,
        DIPS,
        FLAT_TOPS,
        FILTERED_NOISE,
        WIDENING,
        SOLVENT,
        DETECTOR_OFF,
        LEVEL_STEPS,
        DIPS_BESIDE_PEAKS,
        SMOOTHED_SCANS
    }

    /** A peak as it was put in. */
    record Known(double rt, double area, double height) {}

    static final double MINUTES = 30;
    private static final double CEILING = 20_000;

    final List<Known> peaks = new ArrayList<>();
    private final Random random;
    private boolean asScans;
    private final double[] times;
    private final double[] signal;

    /** With noise of standard deviation 1 on a level of 100. */
    TraceSimulator(int points, long seed) {
        random = new Random(seed);
        times = IntStream.range(0, points)
                .mapToDouble(i -> i * MINUTES / points)
                .toArray();
        signal = DoubleStream.generate(() -> 100 + random.nextGaussian())
                .limit(points)
                .toArray();
    }

    /** So many resolved peaks, 30 to 30,000 times as high as the noise. */
    static TraceSimulator of(Flaw flaw, int points, int count, long seed) {
        TraceSimulator simulator = new TraceSimulator(points, seed);
        simulator.underlay(flaw);
        for (int i = 0; i < count; i++) {
            double rt = 3 + (i + 0.2 + 0.4 * simulator.random.nextDouble()) * 26 / count;
            double height = 30 * Math.pow(1000, simulator.random.nextDouble());
            double spread = flaw == Flaw.WIDENING ? 0.004 + 0.0015 * rt : 0.012;
            simulator.add(
                    rt,
                    height,
                    flaw == Flaw.OVERLOAD ? spread * (1 + height / 5000) : spread,
                    spread,
                    flaw == Flaw.TAILING ? 2 * spread : 0);
        }
        simulator.damage(flaw);
        simulator.asScans = flaw == Flaw.SMOOTHED_SCANS;
        return simulator;
    }

    private void underlay(Flaw flaw) {
        for (int i = 0; i < signal.length; i++) {
            double time = times[i];
            signal[i] += switch (flaw) {
                case BLEED -> 3000 / (1 + Math.exp((24 - time) / 1.5));
                case HUMP -> 1500 * Math.exp(-Math.pow((time - 16) / 4, 2) / 2);
                case SOLVENT ->
                    time < 2
                            ? 1e6 * Math.exp(-Math.pow((time - 2) / 0.02, 2))
                            : 1e6 * Math.exp((2 - time) / 0.05) + 5000 * Math.exp((2 - time) / 1.2);
                case FILTERED_NOISE, SMOOTHED_SCANS ->
                    i == 0 ? 0 : 0.9 * (signal[i - 1] - 100) - 0.6 * (signal[i] - 100);
                default -> 0;
            };
        }
    }

    /** A bell with these spreads before and after its apex, which turns into an exponential tail of that length if there is one. */
    void add(double rt, double height, double front, double back, double tail) {
        double area = 0;
        double step = MINUTES / signal.length;
        for (int i = (int) Math.max(0, (rt - 6 * front) / step);
                i < Math.min(signal.length, (rt + 6 * back + 12 * tail) / step);
                i++) {
            double after = times[i] - rt;
            double value = height
                    * Math.exp(
                            tail > 0 && after > back * back / tail
                                    ? back * back / (2 * tail * tail) - after / tail
                                    : -Math.pow(after / (after < 0 ? front : back), 2) / 2);
            signal[i] += value;
            area += 60 * step * value;
        }
        peaks.add(new Known(rt, area, height));
    }

    private void damage(Flaw flaw) {
        if (flaw == Flaw.FLAT_TOPS) {
            Arrays.setAll(signal, i -> Math.min(CEILING, signal[i]));
        }
        for (int i = 0; i < 20 && flaw == Flaw.SPIKES; i++) {
            signal[random.nextInt(signal.length)] += 50 * Math.pow(100, random.nextDouble());
        }
        int count = peaks.size();
        for (int i = 1; i < count; i += 5) {
            double between = (peaks.get(i - 1).rt + peaks.get(i).rt) / 2;
            int point = (int) (between / MINUTES * signal.length);
            if (flaw == Flaw.DETECTOR_OFF) {
                Arrays.fill(signal, point - signal.length / 600, point + signal.length / 600, 0);
            } else if (flaw == Flaw.LEVEL_STEPS) {
                double step = i % 2 == 0 ? 800 : -60;
                IntStream.range(point, signal.length).forEach(later -> signal[later] += step);
            } else if (flaw == Flaw.DIPS_BESIDE_PEAKS) {
                add(peaks.get(i).rt - 0.085, -300, 0.012, 0.012, 0);
                peaks.remove(count);
            }
        }
        for (int i = 1; i < peaks.size() && flaw == Flaw.DIPS; i += 4) {
            add((peaks.get(i - 1).rt + peaks.get(i).rt) / 2, -300, 0.01, 0.01, 0);
            peaks.remove(peaks.size() - 1);
        }
    }

    Trace trace(String name) {
        if (!asScans) {
            return Trace.of(name, times, signal);
        }
        RawRun.Builder scans = RawRun.builder(name, Binning.ROUND);
        IntStream.range(0, times.length)
                .forEach(i ->
                        scans.add(times[i], new double[] {57, 71}, new double[] {0.6 * signal[i], 0.4 * signal[i]}));
        return scans.build().trace();
    }

    static Table table(Trace trace) {
        return Table.of(
                List.of(Column.number("Time (min)"), Column.number("Signal")),
                () -> IntStream.range(0, trace.size())
                        .mapToObj(i -> List.of(Text.round(trace.rt(i), 7), Math.rint(10 * trace.signal(i)) / 10)));
    }
}
