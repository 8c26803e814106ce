package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/**
 * One feature's permutation test for one term.
 *
 * @param effect the share of the feature's variance that the term explains
 * @param fdr p, adjusted for the number of features by Benjamini and Hochberg's method
 */
public record FeatureEffect(String feature, double f, double effect, double p, double fdr) {
    /** The rate of rank k among n is the least of p n / k from there on. A constant feature has no test, and does not count. */
    static List<FeatureEffect> of(List<String> features, List<Permanova.Outcome> outcomes) {
        int[] order = Arrays.stream(Stats.order(outcomes.stream()
                        .mapToDouble(own -> Stats.orElse(own.p(), 2))
                        .toArray()))
                .filter(i -> !Double.isNaN(outcomes.get(i).p()))
                .toArray();
        double[] rates = new double[outcomes.size()];
        Arrays.fill(rates, Double.NaN);
        double least = 1;
        for (int rank = order.length; rank > 0; rank--) {
            least = Math.min(least, outcomes.get(order[rank - 1]).p() * order.length / rank);
            rates[order[rank - 1]] = least;
        }
        return IntStream.range(0, rates.length)
                .mapToObj(i -> new FeatureEffect(
                        features.get(i),
                        outcomes.get(i).f(),
                        outcomes.get(i).r2(),
                        outcomes.get(i).p(),
                        rates[i]))
                .toList();
    }
}
