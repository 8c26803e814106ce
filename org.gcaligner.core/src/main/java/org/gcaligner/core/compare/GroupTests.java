package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Stats;

/** PERMANOVA (Anderson 2001) and the test of equal dispersion (Anderson 2006), for one set of samples. */
final class GroupTests {
    /** A sum of squares below this share of the total is rounding. */
    private static final double NOTHING = 1e-12;

    private final double[][] squares;
    private final List<int[]> groups;
    final Permutations permutations;
    private final int size;

    /** Takes the squared distances, and each sample's group. */
    GroupTests(double[][] squares, List<String> labels, Permutations permutations) {
        this.squares = squares;
        this.permutations = permutations;
        groups = List.copyOf(Permutations.members(labels).values());
        size = labels.size();
    }

    GroupTest permanova(String name, Progress progress) {
        int[] same = IntStream.range(0, size).toArray();
        double total = scatter(same);
        return test(name, total, within(same), order -> explained(total, within(order)), progress);
    }

    private double within(int[] order) {
        return groups.stream()
                .mapToDouble(group ->
                        scatter(Arrays.stream(group).map(i -> order[i]).sorted().toArray()))
                .sum();
    }

    /** The sum of squares about these samples' centroid, from their distances alone. */
    private double scatter(int[] members) {
        double sum = 0;
        for (int i = 1; i < members.length; i++) {
            double[] row = squares[members[i]];
            for (int j = 0; j < i; j++) {
                sum += row[members[j]];
            }
        }
        return sum / members.length;
    }

    /** Two samples lie equally far from their centroid, so only larger groups show how that distance varies. */
    boolean showsDispersion() {
        return groups.stream().filter(group -> group.length > 2).count() > 1;
    }

    /** An analysis of variance of the distances to each group's centroid, whose residuals are shuffled. */
    GroupTest dispersion(String name, Progress progress) {
        if (!showsDispersion()) {
            return new GroupTest(
                    name, Double.NaN, Double.NaN, Double.NaN, groups.size() - 1, size - groups.size(), Double.NaN);
        }
        double[] spreads = new double[size];
        double[] residuals = new double[size];
        for (int[] group : groups) {
            double scatter = scatter(group);
            for (int i : group) {
                spreads[i] = Math.sqrt(Math.max(
                        0, (Arrays.stream(group).mapToDouble(j -> squares[i][j]).sum() - scatter) / group.length));
            }
            double mean = Stats.mean(Stats.pick(spreads, group));
            Arrays.stream(group).forEach(i -> residuals[i] = spreads[i] - mean);
        }
        return test(
                name,
                squaresAboutMean(spreads),
                squaresWithin(spreads),
                order -> explained(squaresAboutMean(residuals), squaresWithin(Stats.pick(residuals, order))),
                progress);
    }

    private double squaresWithin(double[] values) {
        return groups.stream()
                .mapToDouble(group -> squaresAboutMean(Stats.pick(values, group)))
                .sum();
    }

    private static double squaresAboutMean(double[] values) {
        double mean = Stats.mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    /** R2 rises with F, and stays finite where the groups have no spread. */
    private static double explained(double total, double within) {
        return Math.max(0, 1 - within / total);
    }

    private GroupTest test(
            String name, double total, double within, ToDoubleFunction<int[]> shuffled, Progress progress) {
        double f = within > NOTHING * total
                ? Math.max(0, (total - within) / (groups.size() - 1) / (within / (size - groups.size())))
                : Double.NaN;
        // No order of the residuals is the observed one, so trying all of them could give 0.
        double p = Math.max(permutations.leastP(), permutations.p(explained(total, within), shuffled, progress));
        return new GroupTest(name, f, explained(total, within), p, groups.size() - 1, size - groups.size(), p);
    }
}
