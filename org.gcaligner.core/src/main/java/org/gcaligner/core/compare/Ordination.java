package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Stats;

/** The samples laid out in two dimensions, so that like ones lie near each other. */
public final class Ordination {
    /** How the distances are kept. */
    public enum Method {
        /** Non-metric multidimensional scaling keeps their order. */
        NMDS,
        /** Principal coordinates keep their size. */
        PCOA
    }

    private final Method method;
    private final double[][] axes;
    private final double[] explained;
    private final double stress;

    private Ordination(Method method, double[][] axes, double[] explained, double stress) {
        this.method = method;
        this.axes = axes;
        this.explained = explained;
        this.stress = stress;
    }

    static Ordination of(double[][] distances, Method method, long seed, Progress progress) {
        int size = distances.length;
        MainAxes main = new MainAxes(
                size,
                2,
                vector -> {
                    double[] centred = centred(vector);
                    return centred(Arrays.stream(distances)
                            .mapToDouble(row -> {
                                double sum = 0;
                                for (int j = 0; j < size; j++) {
                                    sum -= row[j] * row[j] * centred[j] / 2;
                                }
                                return sum;
                            })
                            .toArray());
                },
                1e-10);
        double[][] axes = IntStream.range(0, 2)
                .mapToObj(k -> Arrays.stream(main.vectors[k])
                        .map(value -> value * Math.sqrt(Math.max(0, main.values[k])))
                        .toArray())
                .toArray(double[][]::new);
        double total = Arrays.stream(distances)
                        .mapToDouble(row -> MainAxes.dot(row, row))
                        .sum()
                / (2 * size);
        if (method == Method.PCOA) {
            return new Ordination(
                    method,
                    axes,
                    Arrays.stream(main.values).map(value -> value / total).toArray(),
                    Double.NaN);
        }
        NonMetricScaling.Layout best = new NonMetricScaling(distances).best(axes, seed, progress);
        double[] x = centred(best.x);
        double[] y = centred(best.y);
        MainAxes.turn(x, y, Math.atan2(2 * MainAxes.dot(x, y), MainAxes.dot(x, x) - MainAxes.dot(y, y)) / 2);
        return new Ordination(
                method,
                new double[][] {MainAxes.upright(x), MainAxes.upright(y)},
                new double[] {Double.NaN, Double.NaN},
                best.stress);
    }

    private static double[] centred(double[] values) {
        double mean = Stats.mean(values);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    public Method method() {
        return method;
    }

    /** The axis is 0 or 1. */
    public double score(int sample, int axis) {
        return axes[axis][sample];
    }

    /** The axis's share of the variation; NaN for NMDS. */
    public double explained(int axis) {
        return explained[axis];
    }

    /** Kruskal's first; NaN for principal coordinates. Below 0.1 is good, and above 0.2 misleads. */
    public double stress() {
        return stress;
    }
}
