package org.gcaligner.core.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** How wide peaks are along a signal, in points at half height, as its clearest peaks show. */
final class PeakWidths {
    private static final double LEAST = 3;
    /** In standard deviations of the point-to-point noise. */
    private static final double CLEAR = 12;
    /** The ripples on top of an overloaded peak are less than this share of its height. */
    private static final double LEAST_TURN = 0.1;

    private static final int MOST_PEAKS = 80;
    private static final int ENOUGH_PEAKS = 3;
    private static final int BUNCH = 4;
    /** A peak that is wider than this share of the signal is a hump of the baseline. */
    private static final double WIDEST_SHARE = 0.06;

    record Clear(double apex, double width, double prominence) {}

    private final List<Clear> peaks;
    private final double[] places;
    private final double[] usual;
    private final int size;

    PeakWidths(double[] y, PointNoise pointNoise) {
        size = y.length;
        List<Clear> found = clearPeaks(y, pointNoise, 1);
        // Weak peaks in a signal that is sampled densely only show once points are bunched.
        double[] bunched = y;
        for (int factor = BUNCH; found.size() < ENOUGH_PEAKS && bunched.length > 100 * BUNCH; factor *= BUNCH) {
            bunched = bunch(bunched);
            List<Clear> coarse = clearPeaks(bunched, new PointNoise(bunched), factor);
            found = coarse.size() > found.size() ? coarse : found;
        }
        peaks = found;
        places = peaks.stream().mapToDouble(Clear::apex).toArray();
        double[] widths = peaks.stream().mapToDouble(Clear::width).toArray();
        usual = new double[widths.length];
        int reach = widths.length < 10 ? 1 : 3;
        Arrays.setAll(usual, i -> {
            int from = Math.max(0, Math.min(widths.length - 2 * reach - 1, i - reach));
            return Stats.quantile(
                    Arrays.copyOfRange(widths, from, Math.min(widths.length, from + 2 * reach + 1)),
                    widths.length < 3 ? 0 : 0.4);
        });
    }

    private static double[] bunch(double[] y) {
        double[] sums = new double[y.length / BUNCH];
        for (int i = 0; i < sums.length * BUNCH; i++) {
            sums[i / BUNCH] += y[i];
        }
        return sums;
    }

    private static List<Clear> clearPeaks(double[] y, PointNoise pointNoise, int factor) {
        double floor = IntStream.iterate(0, i -> i < y.length, i -> i + 1 + y.length / 500)
                .mapToDouble(i -> y[i])
                .min()
                .orElseThrow();
        List<Clear> tall = clearPeaks(y, pointNoise, factor, new Maxima(LEAST_TURN, floor));
        return tall.isEmpty() ? clearPeaks(y, pointNoise, factor, new Maxima(0, floor)) : tall;
    }

    private static List<Clear> clearPeaks(double[] y, PointNoise pointNoise, int factor, Maxima maxima) {
        for (int from = 0; from < y.length; from += pointNoise.stretch()) {
            maxima.follow(y, from, Math.min(y.length, from + pointNoise.stretch()), CLEAR * pointNoise.at(from));
        }
        double[] ranks = new double[maxima.count];
        Arrays.setAll(ranks, peak -> -maxima.prominence(y, peak));
        List<Clear> clear = new ArrayList<>();
        for (int peak : Stats.order(ranks)) {
            int apex = maxima.apex[peak];
            // Filtered noise makes clear little waves, far below the real peaks.
            if (clear.size() == MOST_PEAKS
                    || (clear.size() > 1
                            && ranks[peak] * ranks[peak] < clear.get(1).prominence * CLEAR * pointNoise.at(apex))) {
                break;
            }
            double half = y[apex] + ranks[peak] / 2;
            double width = Maxima.crossing(y, apex, maxima.valley[peak + 1], half)
                    - Maxima.crossing(y, apex, maxima.valley[peak], half);
            if (width > 1.6 && width < Math.max(20, WIDEST_SHARE * y.length)) {
                clear.add(new Clear(apex * (double) factor, width * factor, -ranks[peak]));
            }
        }
        clear.sort(Comparator.comparingDouble(Clear::apex));
        return clear;
    }

    double at(int point) {
        if (peaks.isEmpty()) {
            return Math.max(2 * LEAST, size / 1000.0);
        }
        int next = Stats.lowerBound(places, point);
        if (next == 0 || next == places.length) {
            return Math.max(LEAST, usual[Math.min(next, places.length - 1)]);
        }
        return Math.max(
                LEAST,
                usual[next - 1]
                        + (usual[next] - usual[next - 1])
                                * (point - places[next - 1])
                                / (places[next] - places[next - 1]));
    }

    /** Those that are far wider than their neighbours, as the solvent is. */
    List<Clear> broad() {
        return peaks.stream()
                .filter(peak -> peak.width > 4 * at((int) peak.apex))
                .toList();
    }
}
