package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;

/**
 * PERMANOVA (Anderson 2001) for the terms of a linear model (McArdle and Anderson 2001):
 *
 * <pre>F = (tr(H G) / df) / (tr((I - M) G) / residual df)</pre>
 *
 * G is Gower's centred matrix, H projects on what the term adds, and M on the whole model. With orthonormal axes q, tr(H G) is the sum of q'Gq, which {@link Responses} gives. A permutation moves the points against the whole design, as vegan's adonis2 does.
 */
final class Permanova {
    /** Permutations are counted in so many parts, for all cores. */
    private static final int PARTS = 16;
    /** Summing by cells pays if there are so many points to each. */
    private static final int POINTS_PER_CELL = 4;

    /** One term's result for one response. */
    record Outcome(double f, double r2, double p) {
        static final Outcome NONE = new Outcome(Double.NaN, Double.NaN, Double.NaN);
    }

    /** The whole model's axes come first, and then any further ones of the tested terms. */
    private final double[][] axes;

    private final int[] modelAxes;
    private final List<int[]> termAxes = new ArrayList<>();
    private final int residualFreedom;
    private final Permutations permutations;
    /** Of the points that are alike on all axes. */
    private final Units cells;

    /** Takes the axes of the whole model, and those of each term to test. */
    Permanova(List<double[]> model, List<List<double[]>> terms, int residualFreedom, Permutations permutations) {
        List<double[]> all = new ArrayList<>(model);
        for (List<double[]> term : terms) {
            termAxes.add(term.stream().mapToInt(axis -> placeAmong(all, axis)).toArray());
        }
        axes = all.toArray(double[][]::new);
        modelAxes = IntStream.range(0, model.size()).toArray();
        this.residualFreedom = residualFreedom;
        this.permutations = permutations;
        List<String> rows = new ArrayList<>();
        for (int point = 0; point < permutations.labels().size(); point++) {
            int place = point;
            rows.add(Arrays.toString(
                    all.stream().mapToDouble(axis -> axis[place]).toArray()));
        }
        cells = new Units("", rows);
    }

    /** For the groups that the permutations deal the points to. */
    static Permanova ofGroups(Permutations permutations) {
        List<String> groups = permutations.labels();
        List<double[]> axes = new Term(List.of(new Variable("", groups, true))).basisAfter(List.of());
        return new Permanova(axes, List.of(axes), groups.size() - 1 - axes.size(), permutations);
    }

    private static int placeAmong(List<double[]> axes, double[] axis) {
        for (int place = 0; place < axes.size(); place++) {
            if (Arrays.equals(axes.get(place), axis)) {
                return place;
            }
        }
        axes.add(axis);
        return axes.size() - 1;
    }

    /** Per term and response. */
    List<List<Outcome>> test(Responses responses, Progress progress) {
        double[] totals = responses.totals();
        double[][] squares =
                squares(responses, IntStream.range(0, cells.samples()).toArray());
        double[][] observed = ratios(squares, totals);
        List<int[][]> reached =
                Parallel.mapLong(PARTS, progress, (part, own) -> timesReached(responses, observed, part, own));
        List<List<Outcome>> outcomes = new ArrayList<>();
        for (int term = 0; term < termAxes.size(); term++) {
            int freedom = termAxes.get(term).length;
            List<Outcome> ofTerm = new ArrayList<>();
            for (int response = 0; response < totals.length; response++) {
                long times = 0;
                for (int[][] part : reached) {
                    times += part[term][response];
                }
                double ratio = observed[term][response];
                double f = ratio < 0.1 / Responses.NOTHING ? ratio * residualFreedom / freedom : Double.NaN;
                double r2 = sum(squares, termAxes.get(term), response) / totals[response];
                boolean testable = freedom > 0 && residualFreedom > 0 && totals[response] > 0;
                ofTerm.add(testable ? new Outcome(f, r2, permutations.p(times)) : Outcome.NONE);
            }
            outcomes.add(ofTerm);
        }
        return outcomes;
    }

    /** Per term and response: how many permutations of this part give at least the observed F. */
    private int[][] timesReached(Responses responses, double[][] observed, int part, Progress progress) {
        int[][] times = new int[observed.length][responses.totals().length];
        for (int number = part; number < permutations.count(); number += PARTS) {
            progress.report((double) number / permutations.count());
            double[][] shuffled = ratios(squares(responses, permutations.order(number)), responses.totals());
            for (int term = 0; term < times.length; term++) {
                for (int response = 0; response < times[term].length; response++) {
                    times[term][response] +=
                            Permutations.reaches(shuffled[term][response], observed[term][response]) ? 1 : 0;
                }
            }
        }
        return times;
    }

    /** Per axis and response. Each point takes the design's values at the place where it stands. */
    private double[][] squares(Responses responses, int[] order) {
        double[][] moved = new double[axes.length][order.length];
        int[] cellOf = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            cellOf[order[place]] = cells.of(place);
            for (int axis = 0; axis < axes.length; axis++) {
                moved[axis][order[place]] = axes[axis][place];
            }
        }
        return POINTS_PER_CELL * cells.count() <= order.length
                ? responses.along(moved, cellOf, cells.count())
                : responses.along(moved);
    }

    /** Per term and response: its sum of squares over the residual's, which is F without the degrees of freedom. */
    private double[][] ratios(double[][] squares, double[] totals) {
        double[][] ratios = new double[termAxes.size()][totals.length];
        for (int response = 0; response < totals.length; response++) {
            double residual = Math.max(
                    Responses.NOTHING * totals[response], totals[response] - sum(squares, modelAxes, response));
            for (int term = 0; term < ratios.length; term++) {
                ratios[term][response] = sum(squares, termAxes.get(term), response) / residual;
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
