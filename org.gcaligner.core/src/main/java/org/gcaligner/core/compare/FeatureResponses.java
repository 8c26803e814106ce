package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Each feature as a response of its own, which makes PERMANOVA its analysis of variance. */
final class FeatureResponses implements Responses {
    /** A row per point, less the means. */
    private final double[][] centred;

    private final double[] totals;

    /** Takes a row per point. */
    FeatureResponses(double[][] rows) {
        this(rows, new double[rows[0].length]);
    }

    /** Takes each feature's size before its points were combined, beside which a spread can be mere rounding. */
    private FeatureResponses(double[][] rows, double[] sizes) {
        double[] means = new double[rows[0].length];
        for (double[] row : rows) {
            Axes.add(means, 1.0 / rows.length, row);
        }
        centred = new double[rows.length][means.length];
        totals = new double[means.length];
        for (int point = 0; point < rows.length; point++) {
            for (int feature = 0; feature < means.length; feature++) {
                double deviation = rows[point][feature] - means[feature];
                // Rounding must not give a constant feature a spread.
                if (Math.abs(deviation) > NOTHING * (Math.abs(means[feature]) + sizes[feature])) {
                    centred[point][feature] = deviation;
                    totals[feature] += deviation * deviation;
                }
            }
        }
    }

    @Override
    public double[] totals() {
        return totals;
    }

    @Override
    public double[][] along(double[][] axes) {
        double[][] sums = new double[axes.length][totals.length];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] own = sums[axis];
            for (int point = 0; point < centred.length; point++) {
                Axes.add(own, axes[axis][point], centred[point]);
            }
            Arrays.setAll(own, feature -> own[feature] * own[feature]);
        }
        return sums;
    }

    @Override
    public Responses combined(UnaryOperator<double[]> combination) {
        double[][] columns = transposed(centred);
        Arrays.setAll(columns, feature -> combination.apply(columns[feature]));
        return new FeatureResponses(
                transposed(columns), Arrays.stream(totals).map(Math::sqrt).toArray());
    }

    private static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }
}
