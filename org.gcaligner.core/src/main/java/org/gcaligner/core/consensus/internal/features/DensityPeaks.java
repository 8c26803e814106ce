package org.gcaligner.core.consensus.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.internal.Stats;

/** Proposes a feature at each maximum of a kernel density estimate over the peaks' corrected times. All samples have an equal say, so no single one decides what is founded. */
public final class DensityPeaks {
    /** The triweight kernel, (1 - z^2)^3, ends at three of its standard deviations. */
    private static final double REACH = 3;

    /** A peak with less weight only costs time. */
    private static final double LEAST_WEIGHT = 0.05;

    private DensityPeaks() {}

    /** Takes a weight per peak, such as the chance that no feature holds it, and the kernel's standard deviation. */
    public static List<Members> find(double[] weights, double width, SampleEstimates estimates, Priors priors) {
        IntToDoubleFunction timeOf = peak -> estimates.time(peak) - priors.slope() * estimates.peaks.load[peak];
        int[] open = IntStream.range(0, weights.length)
                .filter(peak -> weights[peak] > LEAST_WEIGHT)
                .toArray();
        int[] byTime = Arrays.stream(
                        Stats.order(Arrays.stream(open).mapToDouble(timeOf).toArray()))
                .map(i -> open[i])
                .toArray();
        double[] times = Arrays.stream(byTime).mapToDouble(timeOf).toArray();
        double reach = Math.min(REACH * width, priors.scales().maxShift());
        double[] density = density(times, Stats.pick(weights, byTime), reach);
        List<Members> found = new ArrayList<>();
        for (int first = 0, end; first < times.length; first = end) {
            int top = first;
            while (top + 1 < times.length
                    && density[top + 1] >= density[top] - 1e-9
                    && times[top + 1] - times[top] < reach) {
                top++;
            }
            end = top + 1;
            while (end < times.length
                    && density[end] <= density[end - 1] + 1e-9
                    && times[end] - times[end - 1] < reach) {
                end++;
            }
            double centre = times[top];
            int[] hill = Arrays.copyOfRange(byTime, first, end);
            Arrays.sort(hill);
            Members near = Members.certain(hill).scaled(i -> {
                double z = (timeOf.applyAsDouble(hill[i]) - centre) / reach;
                return weights[hill[i]] / (1 + z * z * z * z);
            });
            found.add(near.oncePerSample(estimates.peaks));
        }
        found.removeIf(members -> members.size() <= FittedFeature.LONE);
        return found;
    }

    private static double[] density(double[] times, double[] weights, double reach) {
        double[] density = weights.clone();
        for (int i = 0; i < times.length; i++) {
            for (int k = i + 1; k < times.length && times[k] - times[i] < reach; k++) {
                double z = (times[k] - times[i]) / reach;
                double kernel = (1 - z * z) * (1 - z * z) * (1 - z * z);
                density[i] += kernel * weights[k];
                density[k] += kernel * weights[i];
            }
        }
        return density;
    }
}
