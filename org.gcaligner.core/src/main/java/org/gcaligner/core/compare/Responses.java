package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a model explains: the distances between points, which are one response, or each of their features. */
interface Responses {
    /** A sum of squares below this share of the total is rounding. */
    double NOTHING = 1e-12;

    /** Per response, the sum of squares about the centroid. */
    double[] totals();

    /** Per axis and response, the sum of squares along it. Each axis has the length 1 and the sum 0. */
    double[][] along(double[][] axes);

    /** The same for axes that are constant within a few cells, which can be faster. Takes each point's cell. */
    default double[][] along(double[][] axes, int[] cellOf, int cells) {
        return along(axes);
    }

    /** Those of other points, each of which is a linear combination of these, such as the mean of a colony. */
    Responses combined(UnaryOperator<double[]> combination);

    /** Per response, the share of its total that lies along the axes. */
    default double[] shares(List<double[]> axes) {
        double[] shares = new double[totals().length];
        for (double[] squares : along(axes.toArray(double[][]::new))) {
            Arrays.setAll(shares, response -> shares[response] + squares[response] / totals()[response]);
        }
        return shares;
    }
}
