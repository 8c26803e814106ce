package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/** Kruskal's scaling in two dimensions, by majorisation (de Leeuw 1977), from several starts. Equal distances need not stay equal. */
final class NonMetricScaling {
    private static final int MOST_STEPS = 400;
    private static final double SETTLED = 1e-5;
    /** Small studies have the most local optima, and are cheap to start again. */
    private static final int MOST_STARTS = 40;

    private static final int PAIRS_FOR_STARTS = 600_000;
    /** A longer step than majorisation guarantees, which is about twice as fast. */
    private static final double STRIDE = 1.8;

    static final class Layout {
        final double[] x;
        final double[] y;
        double stress = Double.POSITIVE_INFINITY;

        Layout(double[] x, double[] y) {
            this.x = x;
            this.y = y;
        }
    }

    private final int size;
    /** The pairs by rising distance, each as first x size + second. */
    private final int[] pairs;
    /** Where each stretch of equal distances starts and ends. */
    private final List<int[]> ties = new ArrayList<>();

    NonMetricScaling(double[][] distances) {
        size = distances.length;
        int[] all = IntStream.range(0, size * size)
                .filter(pair -> pair % size < pair / size)
                .toArray();
        double[] keys = Arrays.stream(all)
                .mapToDouble(pair -> Text.round(distances[pair / size][pair % size], 12))
                .toArray();
        pairs = Arrays.stream(Stats.order(keys)).map(i -> all[i]).toArray();
        Arrays.sort(keys);
        for (int from = 0, to = 1; to <= keys.length; to++) {
            if (to == keys.length || keys[to] > keys[from]) {
                if (to > from + 1) {
                    ties.add(new int[] {from, to});
                }
                from = to;
            }
        }
    }

    /** The first start is the given one. */
    Layout best(double[][] first, long seed, Progress progress) {
        long[] seeds = new SplittableRandom(seed)
                .longs(Math.max(2, Math.min(MOST_STARTS, PAIRS_FOR_STARTS / pairs.length)))
                .toArray();
        return Parallel.map(seeds.length, progress, start -> {
                    SplittableRandom random = new SplittableRandom(seeds[start]);
                    // Half of the starts are shaken copies of the first, and half know nothing of it.
                    double shake = start == 0 ? 1e-3 : start % 2 == 1 ? 1 : 100;
                    double reach = shake * Math.max(1e-9, Stats.spread(first[0]));
                    return settle(new Layout(
                            Arrays.stream(first[0])
                                    .map(value -> value + reach * random.nextGaussian())
                                    .toArray(),
                            Arrays.stream(first[1])
                                    .map(value -> value + reach * random.nextGaussian())
                                    .toArray()));
                })
                .stream()
                .min(Comparator.comparingDouble(layout -> layout.stress))
                .orElseThrow();
    }

    private Layout settle(Layout layout) {
        int[] order = pairs.clone();
        double[] lengths = new double[order.length];
        double[] wanted = new double[order.length];
        int[] ends = new int[order.length];
        for (int step = 0; ; step++) {
            measure(layout, order, lengths);
            rising(lengths, wanted, ends);
            double fitted = MainAxes.dot(wanted, wanted);
            double before = layout.stress;
            layout.stress = Math.sqrt(Math.max(0, 1 - fitted / MainAxes.dot(lengths, lengths)));
            if (step == MOST_STEPS
                    || layout.stress < 1e-4
                    || Math.abs(before - layout.stress) < SETTLED * layout.stress) {
                return layout;
            }
            move(layout, order, lengths, wanted, Math.sqrt(order.length / fitted), step < 2 ? 1 : STRIDE);
        }
    }

    private void measure(Layout layout, int[] order, double[] lengths) {
        for (int k = 0; k < order.length; k++) {
            int i = order[k] / size;
            int j = order[k] - i * size;
            double across = layout.x[i] - layout.x[j];
            double up = layout.y[i] - layout.y[j];
            lengths[k] = Math.sqrt(across * across + up * up);
        }
        for (int[] tie : ties) {
            long[] keys = new long[tie[1] - tie[0]];
            Arrays.setAll(
                    keys, k -> (long) Float.floatToIntBits((float) lengths[tie[0] + k]) << 32 | order[tie[0] + k]);
            Arrays.sort(keys);
            for (int k = 0; k < keys.length; k++) {
                order[tie[0] + k] = (int) keys[k];
                lengths[tie[0] + k] = Float.intBitsToFloat((int) (keys[k] >> 32));
            }
        }
    }

    /** The closest values that never fall, by pooling neighbours that do. */
    private static void rising(double[] values, double[] fitted, int[] ends) {
        int blocks = 0;
        for (int k = 0; k < values.length; k++) {
            double sum = values[k];
            int start = k;
            for (; blocks > 0; blocks--) {
                int earlier = blocks > 1 ? ends[blocks - 2] : 0;
                if (fitted[blocks - 1] * (k + 1 - start) < sum * (start - earlier)) {
                    break;
                }
                sum += fitted[blocks - 1];
                start = earlier;
            }
            fitted[blocks] = sum;
            ends[blocks++] = k + 1;
        }
        for (int block = blocks - 1; block >= 0; block--) {
            int start = block > 0 ? ends[block - 1] : 0;
            Arrays.fill(fitted, start, ends[block], fitted[block] / (ends[block] - start));
        }
    }

    private void move(Layout layout, int[] order, double[] lengths, double[] wanted, double scale, double stride) {
        double[] x = new double[size];
        double[] y = new double[size];
        for (int k = 0; k < order.length; k++) {
            int i = order[k] / size;
            int j = order[k] - i * size;
            double pull = lengths[k] > 0 ? scale * wanted[k] / lengths[k] / size : 0;
            double across = pull * (layout.x[i] - layout.x[j]);
            double up = pull * (layout.y[i] - layout.y[j]);
            x[i] += across;
            x[j] -= across;
            y[i] += up;
            y[j] -= up;
        }
        Arrays.setAll(layout.x, i -> layout.x[i] + stride * (x[i] - layout.x[i]));
        Arrays.setAll(layout.y, i -> layout.y[i] + stride * (y[i] - layout.y[i]));
    }
}
