package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;

/**
 * All peaks in flat arrays. Samples are numbered by rank: the order that the fit takes them in, which follows from their content alone.
 */
public final class StudyPeaks {
    /** So many samples, spread over the study, come first and found the features. */
    public static final int SEED_SAMPLES = 40;

    /** In place of a feature, for a peak that has none. */
    public static final int NO_FEATURE = -1;

    public final int samples;
    /** The samples that have peaks; they come first. */
    public final int filledSamples;
    /** The first peak of each sample, and one past the last sample's. */
    public final int[] start;

    public final int[] sample;
    public final double[] time;
    /** What the overload shift is proportional to. */
    public final double[] load;
    /** The load of the peaks just before, as far as they can push this one along. */
    public final double[] push;
    /** NaN where there is no area. */
    public final double[] logArea;

    private final int[] rankOfSample;

    public StudyPeaks(List<List<Peak>> lists, List<String> names, Axis axis, boolean useAreas) {
        samples = lists.size();
        filledSamples = (int) lists.stream().filter(peaks -> !peaks.isEmpty()).count();
        List<Integer> order = seedsFirst(
                IntStream.range(0, samples)
                        .boxed()
                        .sorted(Comparator.<Integer, List<Peak>>comparing(lists::get, StudyPeaks::compareContent)
                                .thenComparing(names::get))
                        .toList(),
                filledSamples);
        int total = lists.stream().mapToInt(List::size).sum();
        start = new int[samples + 1];
        sample = new int[total];
        time = new double[total];
        load = new double[total];
        logArea = new double[total];
        push = new double[total];
        rankOfSample = new int[samples];
        int next = 0;
        for (int r = 0; r < samples; r++) {
            rankOfSample[order.get(r)] = r;
            for (Peak peak : lists.get(order.get(r))) {
                boolean hasArea = useAreas && peak.area() > 0;
                sample[next] = r;
                time[next] = axis.of(peak);
                logArea[next] = hasArea ? Math.log(peak.area()) : Double.NaN;
                load[next++] = hasArea ? Math.pow(peak.area(), Feature.OVERLOAD_EXPONENT) : 0;
            }
            start[r + 1] = next;
            measurePush(r);
        }
    }

    /** One sample whose peaks stand for features, in order of position. */
    public static StudyPeaks ofFeatures(double[] positions, double[] loads, double[] logAreas) {
        StudyPeaks average = new StudyPeaks(
                List.of(Arrays.stream(positions)
                        .mapToObj(position -> Peak.of(position, Double.NaN))
                        .toList()),
                List.of(""),
                Axis.RT,
                false);
        System.arraycopy(loads, 0, average.load, 0, loads.length);
        System.arraycopy(logAreas, 0, average.logArea, 0, logAreas.length);
        return average;
    }

    /** A push reaches about as far as peaks are wide, which the sample's closest pairs show. */
    private void measurePush(int r) {
        double[] gaps = IntStream.range(start[r] + 1, start[r + 1])
                .mapToDouble(peak -> time[peak] - time[peak - 1])
                .toArray();
        double reach = 2 * Stats.quantile(gaps, 0.1);
        for (int i = 0; i < gaps.length && reach > 0; i++) {
            int before = start[r] + i;
            push[before + 1] = Math.max(load[before], push[before]) * Math.exp(-Math.pow(gaps[i] / reach, 2));
        }
    }

    private static int compareContent(List<Peak> a, List<Peak> b) {
        int order = Integer.compare(b.size(), a.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = Double.compare(a.get(i).rt(), b.get(i).rt());
        }
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = Double.compare(a.get(i).area(), b.get(i).area());
        }
        return order;
    }

    private static List<Integer> seedsFirst(List<Integer> sorted, int filled) {
        Set<Integer> order = new LinkedHashSet<>();
        int seeds = Math.min(SEED_SAMPLES, filled);
        for (int i = 0; i < seeds; i++) {
            order.add(sorted.get(i * filled / seeds));
        }
        order.addAll(sorted);
        return List.copyOf(order);
    }

    public int rankOf(int sample) {
        return rankOfSample[sample];
    }

    public int size(int r) {
        return start[r + 1] - start[r];
    }

    /** The logarithm of how much was injected. Square roots keep one solvent peak from deciding it. */
    double roughLevel(int r) {
        double sum = 0;
        for (int peak = start[r]; peak < start[r + 1]; peak++) {
            sum += Double.isNaN(logArea[peak]) ? 0 : Math.exp(logArea[peak] / 2);
        }
        return sum > 0 ? 2 * Math.log(sum) : 0;
    }
}
