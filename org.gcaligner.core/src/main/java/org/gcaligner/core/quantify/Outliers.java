package org.gcaligner.core.quantify;

import java.util.Arrays;
import java.util.BitSet;
import org.gcaligner.core.internal.Stats;

/** Finds the samples whose value is far from the others', on a logarithmic scale. */
final class Outliers {
    private static final double DEVIATIONS = 3.5;

    private Outliers() {}

    /** Those that are off the median by the first factor and by 3.5 robust standard deviations, or by the second factor. NaN is passed over. */
    static BitSet among(double[] values, double farFactor, double alwaysFarFactor) {
        double[] logs = Arrays.stream(values).map(Math::log).toArray();
        double usual = Stats.median(logs);
        double far = Math.min(
                Math.log(alwaysFarFactor), Math.max(Math.log(farFactor), DEVIATIONS * Stats.robustSpread(logs)));
        BitSet outliers = new BitSet();
        for (int i = 0; i < logs.length; i++) {
            outliers.set(i, Math.abs(logs[i] - usual) > far);
        }
        return outliers;
    }
}
