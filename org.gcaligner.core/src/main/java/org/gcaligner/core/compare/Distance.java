package org.gcaligner.core.compare;

import java.util.Arrays;
import org.gcaligner.core.internal.Stats;

/** How unlike two samples are. */
public enum Distance {
    /** The summed differences over the summed amounts. */
    BRAY_CURTIS,
    /** The share of the features in either sample that only one holds. Amounts do not count. */
    JACCARD,
    /** On centred log-ratios this is Aitchison's distance. */
    EUCLIDEAN;

    /** The values as this distance takes them. A missing one is absent. */
    double[] prepared(double[] row) {
        return Arrays.stream(row)
                .map(value -> this == JACCARD ? (value > 0 ? 1 : 0) : Stats.orElse(value, 0))
                .toArray();
    }

    /** Takes prepared rows, and the sum of all their values. */
    double between(double[] a, double[] b, double total) {
        double sum = 0;
        if (this == EUCLIDEAN) {
            for (int i = 0; i < a.length; i++) {
                sum += (a[i] - b[i]) * (a[i] - b[i]);
            }
            return Math.sqrt(sum);
        }
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] - b[i]);
        }
        return this == JACCARD ? 2 * sum / (total + sum) : sum / total;
    }
}
