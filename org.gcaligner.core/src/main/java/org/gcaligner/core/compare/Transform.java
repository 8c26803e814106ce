package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** What is done to the values before the distances, so that the largest compounds do not decide alone. */
public enum Transform {
    NONE,
    SQRT,
    /** The natural logarithm of 1 + the value, so its effect depends on the unit. */
    LOG1P,
    /** The root of each compound's share of its sample. */
    HELLINGER,
    /** Each compound over its largest value, and then over its sample's total. */
    WISCONSIN;

    /** Missing values stay missing. */
    List<double[]> of(double[][] rows) {
        double[] largest = IntStream.range(0, rows[0].length)
                .mapToDouble(feature -> Arrays.stream(rows)
                        .mapToDouble(row -> Stats.orElse(row[feature], 0))
                        .max()
                        .orElseThrow())
                .toArray();
        return Arrays.stream(rows)
                .map(row -> switch (this) {
                    case NONE -> row;
                    case SQRT -> Arrays.stream(row).map(Math::sqrt).toArray();
                    case LOG1P -> Arrays.stream(row).map(Math::log1p).toArray();
                    case HELLINGER -> Arrays.stream(shares(row)).map(Math::sqrt).toArray();
                    case WISCONSIN ->
                        shares(IntStream.range(0, row.length)
                                .mapToDouble(feature -> row[feature] == 0 ? 0 : row[feature] / largest[feature])
                                .toArray());
                })
                .toList();
    }

    private static double[] shares(double[] row) {
        double total = Arrays.stream(row).map(value -> Stats.orElse(value, 0)).sum();
        return Arrays.stream(row).map(value -> value == 0 ? 0 : value / total).toArray();
    }
}
