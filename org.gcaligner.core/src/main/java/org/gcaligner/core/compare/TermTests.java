package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Parallel;

/**
 * Permutation tests of a linear model's terms (McArdle and Anderson 2001), for distances or for each feature.
 *
 * <p>With G Gower's centred matrix of the squared distances and q the orthonormal axes of a term, its sum of squares is the sum of q'Gq. F is that per degree of freedom, over the residual's. A permutation moves the samples against the whole design, as adonis2 does.
 */
final class TermTests {
    /** A sum of squares below this share of the total is rounding. */
    private static final double NOTHING = 1e-12;
    /** Permutations are counted in so many parts, for all cores. */
    private static final int PARTS = 16;

    /** One term's result for one response. */
    record Outcome(double f, double r2, double p) {}

    /** For an order, the sum of squares along each axis, per response. */
    private interface Squares {
        double[][] along(double[][] axes);
    }

    /** The whole model's axes come first, and then any further ones of the tested terms. */
    private final double[][] axes;

    private final int modelFreedom;
    private final List<int[]> termAxes = new ArrayList<>();
    final int residualFreedom;

    /** Takes the basis of the whole model, and that of each term to test. */
    TermTests(List<double[]> model, List<List<double[]>> terms, int samples) {
        List<double[]> all = new ArrayList<>(model);
        for (List<double[]> term : terms) {
            term.stream()
                    .filter(axis -> all.stream().noneMatch(known -> Arrays.equals(known, axis)))
                    .forEach(all::add);
            termAxes.add(term.stream()
                    .mapToInt(axis -> IntStream.range(0, all.size())
                            .filter(i -> Arrays.equals(all.get(i), axis))
                            .findFirst()
                            .orElseThrow())
                    .toArray());
        }
        axes = all.toArray(double[][]::new);
        modelFreedom = model.size();
        residualFreedom = samples - 1 - modelFreedom;
    }

    /** Per term. The axes sum to 0, so q'Gq is minus the sum over pairs of q(i) q(j) d(i, j)^2. */
    List<Outcome> ofDistances(double[][] distances, Shuffles shuffles, Progress progress) {
        double[][] squares = IntStream.range(0, distances.length)
                .mapToObj(i -> Arrays.stream(distances[i], 0, i)
                        .map(distance -> distance * distance)
                        .toArray())
                .toArray(double[][]::new);
        double total = Arrays.stream(squares).flatMapToDouble(Arrays::stream).sum() / squares.length;
        return test(
                        new double[] {total},
                        moved -> {
                            double[][] sums = new double[moved.length][squares.length];
                            for (int i = 1; i < squares.length; i++) {
                                for (int axis = 0; axis < moved.length; axis++) {
                                    add(sums[axis], moved[axis][i], squares[i]);
                                }
                            }
                            return IntStream.range(0, moved.length)
                                    .mapToObj(axis -> new double[] {-MainAxes.dot(sums[axis], moved[axis])})
                                    .toArray(double[][]::new);
                        },
                        shuffles,
                        progress)
                .stream()
                .map(own -> own.get(0))
                .toList();
    }

    /** Per term and feature. Takes a row per sample. */
    List<List<Outcome>> ofFeatures(double[][] rows, Shuffles shuffles, Progress progress) {
        double[] means = new double[rows[0].length];
        Arrays.stream(rows).forEach(row -> add(means, 1.0 / rows.length, row));
        // Rounding must not give a constant feature a spread.
        double[][] centred = Arrays.stream(rows)
                .map(row -> IntStream.range(0, means.length)
                        .mapToDouble(
                                feature -> Math.abs(row[feature] - means[feature]) > NOTHING * Math.abs(means[feature])
                                        ? row[feature] - means[feature]
                                        : 0)
                        .toArray())
                .toArray(double[][]::new);
        double[] totals = IntStream.range(0, means.length)
                .mapToDouble(feature -> Arrays.stream(centred)
                        .mapToDouble(row -> row[feature] * row[feature])
                        .sum())
                .toArray();
        return test(
                totals,
                moved -> {
                    double[][] sums = new double[moved.length][means.length];
                    for (int axis = 0; axis < moved.length; axis++) {
                        double[] own = sums[axis];
                        for (int i = 0; i < centred.length; i++) {
                            add(own, moved[axis][i], centred[i]);
                        }
                        Arrays.setAll(own, feature -> own[feature] * own[feature]);
                    }
                    return sums;
                },
                shuffles,
                progress);
    }

    private static void add(double[] sums, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    private List<List<Outcome>> test(double[] totals, Squares squares, Shuffles shuffles, Progress progress) {
        double[][] observed = squares.along(axes);
        double[][] ratios = ratios(observed, totals);
        int count = shuffles.permutations().count();
        List<int[][]> reached = Parallel.mapLong(PARTS, progress, (part, own) -> {
            int[][] times = new int[termAxes.size()][totals.length];
            for (int number = part; number < count; number += PARTS) {
                own.report((double) number / count);
                double[][] shuffled =
                        ratios(squares.along(moved(shuffles.orders().apply(number))), totals);
                for (int term = 0; term < times.length; term++) {
                    for (int i = 0; i < totals.length; i++) {
                        times[term][i] +=
                                shuffled[term][i] >= ratios[term][i] - 1e-8 * Math.abs(ratios[term][i]) ? 1 : 0;
                    }
                }
            }
            return times;
        });
        return IntStream.range(0, termAxes.size())
                .mapToObj(term -> IntStream.range(0, totals.length)
                        .mapToObj(i -> termAxes.get(term).length == 0 || totals[i] == 0
                                ? new Outcome(Double.NaN, Double.NaN, Double.NaN)
                                : new Outcome(
                                        ratios[term][i] < 0.1 / NOTHING
                                                ? ratios[term][i] * residualFreedom / termAxes.get(term).length
                                                : Double.NaN,
                                        sum(observed, termAxes.get(term), i) / totals[i],
                                        shuffles.permutations()
                                                .p(reached.stream()
                                                        .mapToLong(times -> times[term][i])
                                                        .sum())))
                        .toList())
                .toList();
    }

    /** Each sample takes the value of the place where it stands. */
    private double[][] moved(int[] order) {
        double[][] moved = new double[axes.length][order.length];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int place = 0; place < order.length; place++) {
                moved[axis][order[place]] = axes[axis][place];
            }
        }
        return moved;
    }

    /** Per term and response: its sum of squares over the residual's. */
    private double[][] ratios(double[][] squares, double[] totals) {
        int[] model = IntStream.range(0, modelFreedom).toArray();
        double[][] ratios = new double[termAxes.size()][totals.length];
        for (int i = 0; i < totals.length; i++) {
            double residual = Math.max(NOTHING * totals[i], totals[i] - sum(squares, model, i));
            for (int term = 0; term < ratios.length; term++) {
                ratios[term][i] = sum(squares, termAxes.get(term), i) / residual;
            }
        }
        return ratios;
    }

    private static double sum(double[][] squares, int[] chosen, int response) {
        double sum = 0;
        for (int axis : chosen) {
            sum += squares[axis][response];
        }
        return sum;
    }
}
