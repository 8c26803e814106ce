package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Stats;

/**
 * A feature's part in the difference between two groups.
 *
 * @param share of the mean distance between their samples (Clarke's SIMPER), or for Euclidean distances of the squared distance between their centroids
 * @param cumulative with the features that contribute more
 * @param firstMean of the values before any transform
 */
public record Contribution(
        String first,
        String second,
        String feature,
        double share,
        double cumulative,
        double firstMean,
        double secondMean) {
    /** The largest first, without those that contribute nothing. */
    static List<Contribution> between(
            Profiles profiles, double[][] prepared, int[] first, int[] second, Distance distance) {
        double[] totals = Arrays.stream(prepared)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double[] parts = new double[profiles.features().size()];
        if (distance == Distance.EUCLIDEAN) {
            Arrays.setAll(
                    parts,
                    feature -> Math.pow(
                            mean(profiles.values, first, feature) - mean(profiles.values, second, feature), 2));
        } else {
            for (int a : first) {
                for (int b : second) {
                    double weight = 1
                            / (totals[a]
                                    + totals[b]
                                    - (distance == Distance.JACCARD ? MainAxes.dot(prepared[a], prepared[b]) : 0));
                    for (int feature = 0; feature < parts.length; feature++) {
                        parts[feature] += weight * Math.abs(prepared[a][feature] - prepared[b][feature]);
                    }
                }
            }
        }
        double total = Arrays.stream(parts).sum();
        double passed = 0;
        List<Contribution> ranked = new ArrayList<>();
        for (int feature : Stats.order(Arrays.stream(parts).map(part -> -part).toArray())) {
            passed += parts[feature];
            if (parts[feature] > 0) {
                ranked.add(new Contribution(
                        profiles.groups().get(first[0]),
                        profiles.groups().get(second[0]),
                        profiles.features().get(feature),
                        parts[feature] / total,
                        passed / total,
                        mean(profiles.original, first, feature),
                        mean(profiles.original, second, feature)));
            }
        }
        return ranked;
    }

    private static double mean(double[][] rows, int[] samples, int feature) {
        return Arrays.stream(samples)
                .mapToDouble(i -> Stats.orElse(rows[i][feature], 0))
                .average()
                .orElseThrow();
    }
}
