package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The points that one peak covers. */
final class Extent {
    /** A peak ends where it falls by less than this share of its height over one width, or by less than the noise. */
    private static final double LEVEL = 2e-4;
    /** In standard deviations of the noise. */
    private static final double TURN = 4;
    /** A notch of less than this share of the height is a ripple on one broad peak. */
    private static final double LEAST_NOTCH = 0.02;

    /** A shoulder stands above this share of its peak, and the flank beyond it is so many times steeper. */
    private static final double SHOULDER_HEIGHT = 0.15;

    private static final double SHOULDER_LEVELLING = 4;
    /** In points. */
    private static final int LEAST_SHOULDER_WIDTH = 8;

    int apex;
    int start;
    int end;
    boolean shoulder;
    final int width;
    final double noise;

    private Extent(PreparedSignal signal, int apex, int start, int end) {
        this.apex = apex;
        this.start = start;
        this.end = end;
        int block = signal.blockAt(apex);
        width = signal.width(block);
        noise = signal.noise(block);
    }

    /** In order. Where one's end is the next one's start, they are fused. */
    static List<Extent> allIn(PreparedSignal signal, double leastSignalToNoise) {
        double[] y = signal.excess;
        Maxima maxima = new Maxima(0, 0);
        for (int block = 0; block < signal.blocks(); block++) {
            maxima.follow(
                    y,
                    signal.edges[block],
                    signal.edges[block + 1],
                    Math.min(TURN, leastSignalToNoise) * signal.noise(block));
        }
        List<Extent> extents = new ArrayList<>();
        for (int peak = 0; peak < maxima.count; peak++) {
            Extent own = new Extent(signal, maxima.apex[peak], maxima.valley[peak], maxima.valley[peak + 1]);
            Extent last = extents.isEmpty() ? null : extents.get(extents.size() - 1);
            if (last != null && last.end == own.start && last.isOneWith(own, signal)) {
                last.apex = y[own.apex] > y[last.apex] ? own.apex : last.apex;
                last.end = own.end;
            } else if (y[own.apex] > leastSignalToNoise * own.noise) {
                extents.add(own);
            }
        }
        List<Extent> parted = new ArrayList<>();
        for (Extent own : extents) {
            own.start = own.foot(y, own.start);
            own.end = own.foot(y, own.end);
            own.shoulder(signal, -1).ifPresent(parted::add);
            parted.add(own);
            own.shoulder(signal, 1).ifPresent(parted::add);
        }
        return parted;
    }

    /** Cuts off a shoulder on one side: a place high on the flank where the signal all but levels off, as it does just before a notch forms. */
    private Optional<Extent> shoulder(PreparedSignal signal, int step) {
        double[] y = signal.excess;
        int limit = step > 0 ? end : start;
        if (width < LEAST_SHOULDER_WIDTH || y[apex] < 200 * noise) {
            return Optional.empty();
        }
        double inner = 0;
        double least = 0;
        int ledge = -1;
        for (int i = apex + step; i != limit && i + step != limit && y[i] > SHOULDER_HEIGHT * y[apex]; i += step) {
            double fall = y[i - step] - y[i + step];
            boolean clear = ledge >= 0 && inner - least > Math.max(0.3 * inner, TURN * noise);
            if (clear
                    && fall > Math.max(inner / 4, SHOULDER_LEVELLING * least) + TURN * noise
                    && Math.abs(ledge - apex) > width / 2
                    && Math.abs(ledge - apex) < 3 * width
                    && inner - least > TURN * PointNoise.between(signal.raw, ledge - width, ledge + width)) {
                int cut = ledge - step * width / 8;
                Extent part = new Extent(signal, ledge, step > 0 ? cut : start, step > 0 ? end : cut);
                start = step > 0 ? start : cut;
                end = step > 0 ? cut : end;
                part.shoulder = true;
                return Optional.of(part);
            }
            if (fall > inner && !clear) {
                inner = fall;
                ledge = -1;
            } else if (ledge < 0 || fall < least) {
                least = fall;
                ledge = i;
            }
        }
        return Optional.empty();
    }

    private boolean isOneWith(Extent next, PreparedSignal signal) {
        double[] y = signal.excess;
        double lower = Math.min(y[apex], y[next.apex]);
        double notch = lower - y[end];
        if (y[end] < lower / 2) {
            return false;
        }
        // A signal is noisier on a peak than beside it, and the top of a broad peak may ripple.
        boolean noisy = notch < 1.5 * TURN * noise
                || (notch < 0.2 * lower
                        && (next.apex - apex < 0.45 * width
                                || notch < TURN * PointNoise.between(signal.raw, end - width, end + width)));
        return noisy
                || (notch < LEAST_NOTCH * Math.max(y[apex], y[next.apex])
                        && Math.max(y[apex], y[next.apex]) < 1.2 * lower
                        && Maxima.crossing(y, next.apex, next.end, lower / 2)
                                        - Maxima.crossing(y, apex, start, lower / 2)
                                > 4 * width);
    }

    /** Walks from the apex toward a valley, until the signal is level. */
    private int foot(double[] y, int valley) {
        int step = valley > apex ? 1 : -1;
        double least = Math.max(noise, LEVEL * y[apex]);
        int i = (int) Maxima.crossing(y, apex, valley, (y[apex] + Math.max(0, y[valley])) / 2);
        int ahead = Math.max(width, Math.abs(i - apex));
        for (; i != valley && y[i] > -TURN * noise; i += step) {
            if (Math.abs(valley - i) > ahead && y[i] - y[i + step * ahead] < least) {
                return i + step * Math.min(width / 2, ahead);
            }
        }
        return i;
    }
}
