package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.MainAxes;

/**
 * Sums of squares from distances alone. With G Gower's centred matrix of -d^2 / 2, the total is its trace, and that along an axis q is q'Gq. Because q sums to 0, that is minus the sum over all pairs of q(i) q(j) d(i, j)^2.
 */
final class DistanceResponses implements Responses {
    /** The squared distances from each point to those before it. */
    private final double[][] squares;

    private final double[] totals;

    private DistanceResponses(double[][] squares) {
        this.squares = squares;
        totals = new double[] {
            Arrays.stream(squares).flatMapToDouble(Arrays::stream).sum() / squares.length
        };
    }

    /** Of some of the samples. */
    static DistanceResponses among(int[] samples, double[][] distances) {
        double[][] squares = new double[samples.length][];
        for (int i = 0; i < samples.length; i++) {
            double[] row = distances[samples[i]];
            squares[i] = Arrays.stream(samples, 0, i)
                    .mapToDouble(other -> row[other] * row[other])
                    .toArray();
        }
        return new DistanceResponses(squares);
    }

    static DistanceResponses of(double[][] distances) {
        return among(IntStream.range(0, distances.length).toArray(), distances);
    }

    @Override
    public double[] totals() {
        return totals;
    }

    @Override
    public double[][] along(double[][] axes) {
        double[][] sums = new double[axes.length][squares.length];
        for (int i = 1; i < squares.length; i++) {
            for (int axis = 0; axis < axes.length; axis++) {
                Axes.add(sums[axis], axes[axis][i], squares[i]);
            }
        }
        double[][] along = new double[axes.length][];
        Arrays.setAll(along, axis -> new double[] {-MainAxes.dot(sums[axis], axes[axis])});
        return along;
    }

    /** Sums the pairs of each two cells once, for all axes. */
    @Override
    public double[][] along(double[][] axes, int[] cellOf, int cells) {
        double[][] toCell = new double[cells][squares.length];
        int[] someMember = new int[cells];
        for (int i = 0; i < squares.length; i++) {
            Axes.add(toCell[cellOf[i]], 1, squares[i]);
            someMember[cellOf[i]] = i;
        }
        double[][] along = new double[axes.length][1];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int cell = 0; cell < cells; cell++) {
                along[axis][0] -= axes[axis][someMember[cell]] * MainAxes.dot(toCell[cell], axes[axis]);
            }
        }
        return along;
    }

    /** With P the combination, the new points have the inner products P G P'. */
    @Override
    public Responses combined(UnaryOperator<double[]> combination) {
        double[][] half = new double[squares.length][];
        double[] row = new double[squares.length];
        for (int i = 0; i < half.length; i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = i == j ? 0 : -squares[Math.max(i, j)][Math.min(i, j)] / 2;
            }
            half[i] = combination.apply(row);
        }
        double[][] combined = new double[half[0].length][];
        double[] lengths = new double[combined.length];
        for (int i = 0; i < combined.length; i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = half[j][i];
            }
            double[] products = combination.apply(row);
            lengths[i] = products[i];
            combined[i] = new double[i];
            for (int j = 0; j < i; j++) {
                combined[i][j] = lengths[i] + lengths[j] - 2 * products[j];
            }
        }
        return new DistanceResponses(combined);
    }
}
