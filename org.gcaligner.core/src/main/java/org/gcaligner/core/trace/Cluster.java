package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gcaligner.core.spectra.Spectrum;

/** Fused peaks over one baseline. They are parted by drops at the valleys, or skimmed where a small one rides on a large one's flank. */
final class Cluster {
    /** A rider has less than this share of its carrier's height, and its valley lies above this share of its own. */
    private static final double RIDER_HEIGHT = 0.1;

    private static final double RIDER_VALLEY = 0.2;
    /** A flank that falls by this factor within one peak's width is gone before the next apex, and carries nothing. */
    private static final double STEEP = 5;
    /** The baseline is pulled down only by a signal that lies so many standard deviations below it. */
    private static final double SLACK = 2;
    /** In usual widths. */
    private static final double BROADEST = 8;

    private static final int BASELINE_POINTS = 7;

    private final Trace trace;
    private final PreparedSignal signal;
    private final List<Extent> peaks;
    private final int first;
    /** From the first point on: the smooth signal above the baseline, and the part of that which is a rider's. */
    private final double[] above;

    private final boolean[] riding;
    private final double[] carried;

    /** Takes the peaks, and how far the level ground before and after them reaches. */
    Cluster(Trace trace, PreparedSignal signal, List<Extent> peaks, int before, int after) {
        this.trace = trace;
        this.signal = signal;
        this.peaks = peaks;
        first = peaks.get(0).start;
        Extent last = peaks.get(peaks.size() - 1);
        above = Arrays.copyOfRange(signal.excess, first, last.end + 1);
        riding = new boolean[peaks.size()];
        carried = new double[peaks.size()];
        subtractBaseline(
                ground(peaks.get(0), first, Math.max(before, first - 2 * peaks.get(0).width)),
                ground(last, last.end, Math.min(after, last.end + 2 * last.width)));
    }

    /** One point is noisy, so where the ground beside it is level, its mean counts. */
    private double ground(Extent peak, int foot, int limit) {
        double sum = 0;
        for (int i = Math.min(foot, limit); i <= Math.max(foot, limit); i++) {
            sum += signal.excess[i];
        }
        double mean = sum / (Math.abs(limit - foot) + 1);
        return Math.abs(mean - signal.excess[foot]) < 4 * peak.noise ? mean : signal.excess[foot];
    }

    /** A band stretched from foot to foot beneath the signal: its lower convex hull. */
    private void subtractBaseline(double startLevel, double endLevel) {
        int stride = Math.max(1, peaks.get(0).width / 4);
        double slack = SLACK * peaks.get(0).noise;
        int[] places = new int[above.length / stride + 2];
        double[] levels = new double[places.length];
        int count = 0;
        for (int i = 0;
                count == 0 || places[count - 1] < above.length - 1;
                i = Math.min(above.length - 1, i + stride)) {
            double level = i == 0 ? startLevel : i == above.length - 1 ? endLevel : above[i] + slack;
            while (count > 1
                    && (levels[count - 1] - levels[count - 2]) * (i - places[count - 1])
                            >= (level - levels[count - 1]) * (places[count - 1] - places[count - 2])) {
                count--;
            }
            places[count] = i;
            levels[count++] = level;
        }
        for (int k = 1; k < count; k++) {
            double slope = (levels[k] - levels[k - 1]) / (places[k] - places[k - 1]);
            for (int i = k == 1 ? 0 : places[k - 1] + 1; i <= places[k]; i++) {
                above[i] -= levels[k - 1] + slope * (i - places[k - 1]);
            }
        }
    }

    private double at(int point) {
        return above[point - first];
    }

    List<TracePeak> measure(double leastSignalToNoise) {
        int[] starts = peaks.stream().mapToInt(peak -> peak.start).toArray();
        int[] ends = peaks.stream().mapToInt(peak -> peak.end).toArray();
        for (int step = 1; step >= -1 && peaks.size() > 1; step -= 2) {
            int carrier = step > 0 ? 0 : peaks.size() - 1;
            for (int peak = carrier + step; peak >= 0 && peak < peaks.size(); peak += step) {
                if (!riding[peak]
                        && !(!riding[carrier]
                                && skim(peak, carrier, step > 0 ? starts : ends, step > 0 ? ends : starts))) {
                    carrier = peak;
                }
            }
        }
        List<TracePeak> measured = new ArrayList<>();
        for (int peak = 0; peak < peaks.size(); peak++) {
            Extent own = peaks.get(peak);
            if (at(own.apex) >= leastSignalToNoise * own.noise) {
                describe(peak, starts[peak], ends[peak]).ifPresent(measured::add);
            }
        }
        return measured;
    }

    /** Lays a tangent under the peak if it is a rider, gives the carrier what lies beneath, and moves the rider's far limit to the tangent's end. */
    private boolean skim(int peak, int carrier, int[] near, int[] far) {
        int apex = peaks.get(peak).apex;
        int from = near[peak];
        int step = apex > from ? 1 : -1;
        int inward = from - step * Math.min(peaks.get(peak).width, Math.abs(from - peaks.get(carrier).apex));
        boolean onFlank =
                at(from) > RIDER_VALLEY * at(apex) && at(far[peak]) < at(from) && at(inward) < STEEP * at(from);
        if (!onFlank || at(apex) > RIDER_HEIGHT * at(peaks.get(carrier).apex)) {
            return false;
        }
        int to = far[peak];
        for (int i = apex; i != far[peak]; i += step) {
            to = (at(i) - at(from)) / Math.abs(i - from) < (at(to) - at(from)) / Math.abs(to - from) ? i : to;
        }
        double whole = area(Math.min(from, far[peak]), Math.max(from, far[peak]));
        // A tail sags below the straight line, about as an exponential does.
        double top = at(from);
        double rest = Math.max(0, top / 10 - at(to));
        double decay = Math.log((at(to) + rest) / (top + rest)) / (to - from);
        for (int i = from + step; i != to + step; i += step) {
            above[i - first] -= (top + rest) * Math.exp(decay * (i - from)) - rest;
        }
        above[from - first] = 0;
        double own = area(Math.min(from, to), Math.max(from, to));
        carried[carrier] += whole - own + 30 * top * Math.abs(trace.times[from] - trace.times[from - step]);
        far[peak] = to;
        riding[peak] = true;
        return true;
    }

    private double baseline(int point) {
        return signal.smooth[point] - at(point);
    }

    private double area(int from, int to) {
        double sum = 0;
        double before = signal.raw[from] - baseline(from);
        for (int i = from + 1; i <= to; i++) {
            double height = signal.raw[i] - baseline(i);
            sum += (before + height) * (trace.times[i] - trace.times[i - 1]);
            before = height;
        }
        return 30 * sum;
    }

    private Optional<TracePeak> describe(int peak, int start, int end) {
        Extent own = peaks.get(peak);
        int top = own.apex;
        for (int i = Math.max(start, own.apex - own.width / 2); i <= Math.min(end, own.apex + own.width / 2); i++) {
            top = signal.raw[i] > signal.raw[top] ? i : top;
        }
        double half = at(own.apex) / 2;
        double width = trace.timeAt(first + Maxima.crossing(above, own.apex - first, end - first, half))
                - trace.timeAt(first + Maxima.crossing(above, own.apex - first, start - first, half));
        // Smoothing lowers a peak, and noise raises its highest point.
        double height = at(own.apex) > 30 * signal.pointNoise(top) ? signal.raw[top] - baseline(top) : at(own.apex);
        double area = area(start, end) + carried[peak];
        // The background lags a little behind the top of a hump, or the knee of the bleed.
        boolean sliver = width > BROADEST * own.width * (trace.times[end] - trace.times[start]) / (end - start)
                && height < (baseline(own.apex) - signal.floor) / 2;
        if (sliver || !(area > 0 && (own.shoulder || standsOut(own, start, end)))) {
            return Optional.empty();
        }
        Set<TracePeak.Flag> flags = EnumSet.noneOf(TracePeak.Flag.class);
        if (riding[peak]) {
            flags.add(TracePeak.Flag.ON_TAIL);
        } else if (Math.max(peak > 0 ? at(start) : 0, peak + 1 < peaks.size() ? at(end) : 0)
                > 0.02 * height + SLACK * own.noise) {
            flags.add(TracePeak.Flag.FUSED);
        }
        int dip = signal.dips.nextSetBit(Math.max(0, start - own.width / 2));
        if (dip >= 0 && dip <= end + own.width / 2) {
            flags.add(TracePeak.Flag.BESIDE_DIP);
        }
        double flat = signal.raw[top] - 2e-4 * height;
        double flatFrom = Maxima.crossing(signal.raw, top, start, flat);
        double flatTo = Maxima.crossing(signal.raw, top, end, flat);
        boolean saturated = height > 100 * own.noise
                && flatTo - flatFrom
                        >= Math.max(2, 0.15 * width / (trace.times[end] - trace.times[start]) * (end - start));
        if (saturated) {
            flags.add(TracePeak.Flag.SATURATED);
        }
        List<Double> baseline = new ArrayList<>(BASELINE_POINTS);
        for (int k = 0; k < BASELINE_POINTS; k++) {
            int point = start + (end - start) * k / (BASELINE_POINTS - 1);
            baseline.add(baseline(point) + signal.offset(point));
        }
        return Optional.of(new TracePeak(
                trace.timeAt(
                        saturated
                                ? (flatFrom + flatTo) / 2
                                : vertex(
                                        height > at(own.apex) ? signal.raw : signal.excess,
                                        height > at(own.apex) ? top : own.apex)),
                area,
                height,
                trace.times[start],
                trace.times[end],
                width,
                at(own.apex) / own.noise,
                flags,
                Spectrum.NONE,
                baseline));
    }

    /** Taking off the background can make a bump of a mere bend, so the signal itself must arch. */
    private boolean standsOut(Extent peak, int start, int end) {
        double[] y = signal.smooth;
        int from = Math.max(start, Math.min(peak.apex - 1, 2 * peak.apex - end));
        return y[peak.apex] - y[from] - (y[end] - y[from]) * (peak.apex - from) / (end - from) > SLACK * peak.noise;
    }

    private static double vertex(double[] y, int top) {
        if (top == 0 || top == y.length - 1) {
            return top;
        }
        double bend = y[top - 1] - 2 * y[top] + y[top + 1];
        return bend < 0 ? top + Math.max(-0.5, Math.min(0.5, (y[top - 1] - y[top + 1]) / (2 * bend))) : top;
    }
}
