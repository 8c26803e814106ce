package org.gcaligner.core.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** A signal made ready for finding peaks: without spikes, steps and dips, smoothed to suit its peaks, and less its slow background. It is cut into blocks of one peak's width. */
final class PreparedSignal {
    /** In standard deviations of the point-to-point noise. */
    private static final double SPIKE = 8;

    private static final int NOISE_SAMPLES = 24;
    /** The noise is measured where the signal is quietest, which makes it seem this much too small. */
    private static final double QUIET_SHARE = 0.15;

    private static final double QUIET_BIAS = 1.3;
    /** Pure noise is at most so many times as large in a typical stretch as in a quiet one. */
    private static final double EVEN_NOISE = 1.8;

    /** The noise is at most so many times what the point-to-point noise suggests: without a filter, and with one. */
    private static final double UNFILTERED = 2;

    private static final double FILTERED = 200;

    /** Without spikes. */
    final double[] raw;

    final double[] smooth;
    /** The smooth signal less the background. */
    final double[] excess;
    /** The first point of each block, and one past the last. */
    final int[] edges;
    /** About the lowest level. */
    final double floor;

    /** The points of negative peaks, which were filled up. */
    final BitSet dips;

    private final LevelSteps steps;
    private final PointNoise pointNoise;
    private final double[] noise;

    PreparedSignal(Trace trace, double stiffness) {
        steps = new LevelSteps(trace.signal);
        double[] signal = steps.signal;
        pointNoise = new PointNoise(signal);
        PeakWidths widths = new PeakWidths(signal, pointNoise);
        IntStream.Builder starts = IntStream.builder();
        for (int point = 0; point < signal.length; point += (int) Math.round(widths.at(point))) {
            starts.add(point);
        }
        edges = starts.add(signal.length).build().toArray();
        double[] despiked = withoutSpikes(signal);
        smooth = new double[signal.length];
        excess = new double[signal.length];
        average(despiked, excess);
        average(excess, smooth);
        noise = measureNoise(trace);
        dips = NegativePeaks.fill(this);
        raw = dips.isEmpty() ? despiked : despiked.clone();
        dips.stream().forEach(point -> raw[point] = smooth[point]);
        double lowest = smooth[0];
        for (int block = 1; block < blocks(); block++) {
            lowest = Math.min(lowest, smooth[edges[block]]);
        }
        floor = lowest;

        Background.subtract(this, widths.broad(), stiffness);
    }

    /** How far the measured signal lies above this one, because of steps. */
    double offset(int point) {
        return steps.offset(point);
    }

    int blocks() {
        return edges.length - 1;
    }

    int blockAt(int point) {
        int found = Arrays.binarySearch(edges, point);
        return found >= 0 ? found : -found - 2;
    }

    /** The last block may be cut short, so it counts as the one before. */
    int width(int block) {
        int own = Math.max(0, Math.min(block, blocks() - 2));
        return edges[own + 1] - edges[own];
    }

    /** The standard deviation of the smooth signal. */
    double noise(int block) {
        return noise[block];
    }

    double pointNoise(int point) {
        return pointNoise.at(point);
    }

    private int reach(int block) {
        return (width(block) + 3) / 9;
    }

    private double[] withoutSpikes(double[] signal) {
        double[] y = signal;
        for (int block = 0; block < blocks(); block++) {
            double least = SPIKE * pointNoise.at(edges[block]);
            int end = width(block) < 5 ? 0 : Math.min(y.length - 3, edges[block + 1]);
            for (int i = Math.max(2, edges[block]); i < end; i++) {
                double jump = y[i] - y[i - 1];
                double before = Math.abs(y[i - 1] - y[i - 2]);
                // The first test follows from the second, and is quicker.
                if (Math.abs(jump) > least / 2 + 3 * before && Math.abs(jump) > Math.max(least, 6 * before)) {
                    // It must return as abruptly, after one point or two.
                    int after = Math.abs(y[i + 1] - y[i - 1]) < Math.abs(jump) / 4 ? i + 1 : i + 2;
                    if (Math.abs(y[after] - y[i - 1]) + Math.abs(y[after + 1] - y[after]) < Math.abs(jump) / 3) {
                        y = y == signal ? signal.clone() : y;
                        Arrays.fill(y, i, after, (y[i - 1] + y[after]) / 2);
                    }
                }
            }
        }
        return y;
    }

    /** A running mean. Twice, it weights like a triangle. */
    private void average(double[] in, double[] out) {
        for (int block = 0; block < blocks(); block++) {
            int reach = reach(block);
            int from = Math.max(edges[block], reach + 1);
            int to = Math.min(edges[block + 1], in.length - reach);
            if (reach == 0) {
                System.arraycopy(in, edges[block], out, edges[block], edges[block + 1] - edges[block]);
            } else if (from > edges[block] || to < edges[block + 1]) {
                for (int i = edges[block]; i < edges[block + 1]; i++) {
                    out[i] = Arrays.stream(in, Math.max(0, i - reach), Math.min(in.length, i + reach + 1))
                            .average()
                            .orElseThrow();
                }
            }
            if (reach > 0 && from < to) {
                double sum = 0;
                for (int i = from - reach - 1; i < from + reach; i++) {
                    sum += in[i];
                }
                double share = 1.0 / (2 * reach + 1);
                for (int i = from; i < to; i++) {
                    sum += in[i + reach] - in[i - reach - 1];
                    out[i] = sum * share;
                }
            }
        }
    }

    /** Detectors filter their noise, so smoothing removes less of it than the point-to-point noise suggests. How much less shows in the bends across one peak's width. */
    private double[] measureNoise(Trace trace) {
        double[] white = new double[blocks()];
        Arrays.setAll(
                white,
                block -> pointNoise.at(edges[block]) / Math.sqrt(reach(block) == 0 ? 1 : 1.5 * (2 * reach(block) + 1)));
        double[] factors = new double[Math.min(100, 2 * Math.max(0, blocks() - 3) / NOISE_SAMPLES)];
        double[] bends = new double[NOISE_SAMPLES];
        for (int stretch = 0; stretch < factors.length; stretch++) {
            for (int k = 0; k < NOISE_SAMPLES; k++) {
                int block = 1 + stretch * (blocks() - 3 - NOISE_SAMPLES / 2) / factors.length + k / 2;
                int i = edges[block] + k % 2 * width(block) / 2;
                bends[k] = Math.abs(smooth[Math.max(0, i - width(block))]
                                - 2 * smooth[i]
                                + smooth[Math.min(smooth.length - 1, i + width(block))])
                        / white[block];
            }
            factors[stretch] = Stats.median(bends) / (0.6745 * Math.sqrt(6));
        }
        double quiet = Stats.orElse(Stats.quantile(factors, QUIET_SHARE), 0);
        // A short signal may have no quiet stretch, nor may a crowded ion current. Their peaks must not pass for noise.
        boolean uneven = Stats.median(factors) > EVEN_NOISE * quiet;
        boolean crowded = QUIET_BIAS * quiet > UNFILTERED
                && uneven
                && trace.scans()
                        .filter(scans -> !ScanSmoothing.isSmoothed(scans, trace.size()))
                        .isPresent();
        double factor =
                Math.max(1, Math.min(factors.length < 8 || crowded ? UNFILTERED : FILTERED, QUIET_BIAS * quiet));
        Arrays.setAll(white, block -> factor * white[block]);
        return white;
    }
}
