package org.gcaligner.io.internal.traces;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gcaligner.core.trace.Trace;

/** Tells a signal whose peaks point down, as a TCD's do with its polarity reversed. The ground between them would pass for peaks. */
final class Polarity {
    private static final int STRETCHES = 40;
    private static final double OUTWEIGHING = 5;

    private Polarity() {}

    static boolean seemsReversed(Trace trace) {
        double dips = 0;
        double peaks = 0;
        double[] ranges = new double[Math.min(STRETCHES, trace.size())];
        int length = trace.size() / ranges.length;
        for (int i = 0; i < ranges.length; i++) {
            DoubleSummaryStatistics stretch = IntStream.range(i * length, (i + 1) * length)
                    .mapToDouble(trace::signal)
                    .summaryStatistics();
            ranges[i] = stretch.getMax() - stretch.getMin();
            // Noise and slopes reach as far up as down.
            double lean = stretch.getMax() + stretch.getMin() - 2 * stretch.getAverage();
            dips += Math.max(0, -lean);
            peaks += Math.max(0, lean);
        }
        Arrays.sort(ranges);
        return dips > OUTWEIGHING * Math.max(peaks, ranges[ranges.length / 2]);
    }
}
