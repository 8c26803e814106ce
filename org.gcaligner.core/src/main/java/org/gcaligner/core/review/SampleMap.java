package org.gcaligner.core.review;

import java.util.Arrays;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.MainAxes;
import org.gcaligner.core.internal.Stats;

/** The samples' first two principal components, on the roots of their relative areas. It needs no distances, so any number of samples will do. */
public final class SampleMap {
    private final MainAxes axes;
    private final double total;

    public SampleMap(Alignment alignment) {
        int size = alignment.samples().size();
        int[][] samples = new int[alignment.features().size()][];
        double[][] roots = new double[samples.length][];
        double[] sums = new double[size];
        for (int feature = 0; feature < samples.length; feature++) {
            alignment.members(feature).forEach(member -> sums[member.sample()] += area(member));
        }
        double squares = 0;
        for (int feature = 0; feature < samples.length; feature++) {
            samples[feature] =
                    alignment.members(feature).stream().mapToInt(Member::sample).toArray();
            roots[feature] = alignment.members(feature).stream()
                    .mapToDouble(member -> Stats.orElse(Math.sqrt(area(member) / sums[member.sample()]), 0))
                    .toArray();
            squares += MainAxes.dot(roots[feature], roots[feature])
                    - Math.pow(Arrays.stream(roots[feature]).sum(), 2) / size;
        }
        total = squares;
        axes = new MainAxes(
                size,
                2,
                vector -> {
                    double mean = Stats.mean(vector);
                    double[] product = new double[size];
                    for (int feature = 0; feature < samples.length; feature++) {
                        double loading = 0;
                        for (int i = 0; i < samples[feature].length; i++) {
                            loading += roots[feature][i] * (vector[samples[feature][i]] - mean);
                        }
                        for (int i = 0; i < samples[feature].length; i++) {
                            product[samples[feature][i]] += roots[feature][i] * loading;
                        }
                    }
                    double centre = Stats.mean(product);
                    return Arrays.stream(product).map(value -> value - centre).toArray();
                },
                1e-4);
    }

    private static double area(Member member) {
        return Math.max(0, Stats.orElse(member.area(), 1));
    }

    /** Per sample. The axis is 0 or 1. */
    public double[] scores(int axis) {
        return Arrays.stream(axes.vectors[axis])
                .map(value -> value * Math.sqrt(Math.max(0, axes.values[axis])))
                .toArray();
    }

    /** The axis's share of the variation. */
    public double explained(int axis) {
        return total > 1e-12 ? axes.values[axis] / total : 0;
    }
}
