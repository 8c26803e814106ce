package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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

    /** A sample that reaches further beyond the usual range than this share of it does not widen it. */
    private static final double OVERHANG = 0.25;

    /** Over the range that the samples cover, apart from the odd long one. */
    public static Scales of(List<SamplePeaks> samples, Options options) {
        double[] firsts = samples.stream().mapToDouble(SamplePeaks::first).toArray();
        double[] lasts = samples.stream().mapToDouble(SamplePeaks::last).toArray();
        double from = Stats.quantile(firsts, 0.2);
        double to = Stats.quantile(lasts, 0.8);
        double slack = OVERHANG * (to - from);
        return of(
                samples,
                DoubleStream.concat(
                                DoubleStream.of(from, to),
                                DoubleStream.concat(Arrays.stream(firsts), Arrays.stream(lasts))
                                        .filter(time -> time >= from - slack && time <= to + slack))
                        .summaryStatistics(),
                options);
    }

    public static Scales of(List<SamplePeaks> samples, DoubleSummaryStatistics range, Options options) {
        double[] gaps = Arrays.stream(all(samples, sample -> Stats.differences(sample.time())))
                .filter(gap -> gap > 0)
                .toArray();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        // With a peak or two per sample, only the time itself gives a scale.
        double span = Math.max(range.getMax() - range.getMin(), size > 0 ? size / 10 : 1);
        double gap = Math.min(Stats.orElse(Stats.median(gaps), span), span / 8);
        double rounding = roundingStep(all(samples, SamplePeaks::recorded), span);
        double leastSpread = Math.max(gap / 500, Math.min(gap / 8, 0.4 * rounding));
        double window = Math.min(options.maxShift(), window(span, gap));
        double heavyLoad = Stats.orElse(Stats.quantile(all(samples, SamplePeaks::load), 0.99), 0);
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

    /** Drift is searched for over 4% of the run, or three gaps where peaks are sparse, up to 15%. */
    public static double window(double span, double gap) {
        return Math.max(0.04 * span, Math.min(3 * gap, 0.15 * span));
    }

    private static double[] all(List<SamplePeaks> samples, Function<SamplePeaks, double[]> values) {
        return samples.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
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

    /** Whether most of a sample's peaks lie in or near the range. */
    public boolean covers(SamplePeaks sample) {
        long outside = Arrays.stream(sample.time())
                .filter(time -> Math.abs(time - from - span / 2) > (0.5 + OVERHANG) * span)
                .count();
        return outside < 3 || 4 * outside < sample.size();
    }
}
