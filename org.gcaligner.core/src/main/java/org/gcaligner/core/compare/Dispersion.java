package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Stats;

/** The test of equal dispersion (Anderson 2006): an analysis of variance of the distances to each group's centroid, whose residuals are shuffled. */
final class Dispersion {
    private Dispersion() {}

    /** Two samples lie equally far from their centroid, so only larger groups show how that distance varies. */
    static boolean shows(List<String> groups) {
        return Permutations.members(groups).values().stream()
                        .filter(group -> group.length > 2)
                        .count()
                > 1;
    }

    /** For the groups that the permutations deal the samples to. */
    static GroupTest test(String name, double[][] distances, Permutations permutations, Progress progress) {
        Units groups = new Units("", permutations.labels());
        int freedom = groups.count() - 1;
        int residualFreedom = groups.samples() - groups.count();
        if (!shows(permutations.labels())) {
            return new GroupTest(name, Double.NaN, Double.NaN, Double.NaN, freedom, residualFreedom, Double.NaN);
        }
        double[] spreads = toCentroids(distances, groups);
        double[] residuals = groups.centred(spreads);
        double r2 = explained(groups, spreads);
        double f = 1 - r2 > Responses.NOTHING ? r2 / freedom / ((1 - r2) / residualFreedom) : Double.NaN;
        // No order of the residuals is the observed one, so trying all of them could give 0.
        double p = Math.max(
                permutations.leastP(),
                permutations.p(r2, order -> explained(groups, Stats.pick(residuals, order)), progress));
        return new GroupTest(name, f, r2, p, freedom, residualFreedom, p);
    }

    private static double[] toCentroids(double[][] distances, Units groups) {
        double[] spreads = new double[distances.length];
        for (int[] group : groups.members) {
            double scatter = DistanceResponses.among(group, distances).totals()[0];
            for (int sample : group) {
                double squares = 0;
                for (int other : group) {
                    squares += distances[sample][other] * distances[sample][other];
                }
                spreads[sample] = Math.sqrt(Math.max(0, (squares - scatter) / group.length));
            }
        }
        return spreads;
    }

    /** R2 rises with F, and stays finite where the groups have no spread. */
    static double explained(Units groups, double[] values) {
        double[] within = groups.centred(values);
        double mean = Stats.mean(values);
        double total = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.max(0, 1 - MainAxes.dot(within, within) / total);
    }
}
