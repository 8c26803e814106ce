package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/**
 * The yardsticks that every other quantity is stated in, which makes the fit free of units.
 *
 * @param gap the median distance between neighbouring peaks of a sample
 * @param resolution the distance between the closest peaks of a sample, which is about a peak's width
 * @param leastSpread no feature is tighter than this; it follows from the rounding of the times
 * @param window how far drift is searched for, either way
 * @param heavyLoad the load of the largest peaks; 0 without areas
 */
public record Scales(
        double from,
        double span,
        double gap,
        double resolution,
        double leastSpread,
        double window,
        double heavyLoad,
        double maxShift) {

    /** Measures the peaks of the given samples, and widens the range to hold all of the given times. */
    public static Scales of(
            StudyPeaks peaks, int firstSample, int endSample, DoubleSummaryStatistics range, Options options) {
        int first = peaks.start[firstSample];
        int end = peaks.start[endSample];
        double[] gaps = IntStream.range(first + 1, end)
                .filter(peak -> peaks.sample[peak] == peaks.sample[peak - 1])
                .mapToDouble(peak -> peaks.time[peak] - peaks.time[peak - 1])
                .filter(gap -> gap > 0)
                .toArray();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        // With a peak or two per sample, only the time itself gives a scale.
        double span = Math.max(range.getMax() - range.getMin(), size > 0 ? size / 10 : 1);
        double gap = Math.min(Stats.orElse(Stats.median(gaps), span), span / 8);
        double rounding = roundingStep(Arrays.copyOfRange(peaks.time, first, end), span);
        double leastSpread = Math.max(gap / 500, Math.min(gap / 8, 0.4 * rounding));
        double window = Math.min(options.maxShift(), Math.max(0.04 * span, Math.min(3 * gap, 0.15 * span)));
        double heavyLoad = Stats.orElse(Stats.quantile(Arrays.copyOfRange(peaks.load, first, end), 0.99), 0);
        return new Scales(
                range.getMin(),
                span,
                gap,
                Math.min(gap / 3, Stats.orElse(Stats.quantile(gaps, 0.03), gap)),
                leastSpread,
                window,
                heavyLoad,
                options.maxShift());
    }

    /** The step that times were rounded to, or 0 when hardly any two are equal. */
    private static double roundingStep(double[] times, double span) {
        Arrays.sort(times);
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(step -> step > 1e-9 * span)
                .toArray();
        return steps.length == 0 || steps.length > 0.9 * (times.length - 1) ? 0 : Stats.quantile(steps, 0.25);
    }

    public Scales withWindow(double narrower) {
        return new Scales(from, span, gap, resolution, leastSpread, narrower, heavyLoad, maxShift);
    }
}
