package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.Cholesky;
import org.gcaligner.core.internal.MainAxes;

/** Orthonormal axes of the space of a design's columns, by Gram and Schmidt's method. */
final class Axes {
    /** A column of which no more than this share is left lies in the span of those before it. R's tolerance is the same. */
    private static final double DEPENDENT = 1e-7;

    private Axes() {}

    /** Of what the columns add to the means of the blocks, and to earlier axes. */
    static List<double[]> after(Units blocks, List<double[]> earlier, List<double[]> columns) {
        List<double[]> axes = new ArrayList<>(earlier);
        for (double[] column : columns) {
            extend(axes, blocks.centred(column), column.length, Math.sqrt(MainAxes.dot(column, column)));
        }
        return axes.subList(earlier.size(), axes.size());
    }

    /** Adds what is left of a column, unless that is nothing beside its original length. Values beyond the size are only carried along. */
    static void extend(List<double[]> axes, double[] column, int size, double length) {
        // A second pass takes out what rounding left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] axis : axes) {
                add(column, -Cholesky.dot(axis, column, 0, size), axis);
            }
        }
        double left = Math.sqrt(Cholesky.dot(column, column, 0, size));
        if (left > DEPENDENT * length) {
            axes.add(Arrays.stream(column).map(value -> value / left).toArray());
        }
    }

    static void add(double[] sums, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** The sum of their squared canonical correlations: the number of axes if both span the same space, and 0 if they share nothing. */
    static double overlap(List<double[]> first, List<double[]> second) {
        double sum = 0;
        for (double[] own : first) {
            for (double[] other : second) {
                sum += Math.pow(MainAxes.dot(own, other), 2);
            }
        }
        return sum;
    }
}
