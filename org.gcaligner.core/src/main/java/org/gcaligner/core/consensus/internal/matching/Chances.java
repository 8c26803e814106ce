package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** A soft matching of one sample: for each peak, the features that it may belong to, and the chance of each. */
public final class Chances {
    final int peakCount;
    int[] peak;
    int[] feature;
    double[] share;
    int count;

    public Chances(int peakCount) {
        this.peakCount = peakCount;
        peak = new int[peakCount + 1];
        feature = new int[peak.length];
        share = new double[peak.length];
    }

    /** Takes the peaks of one feature in ascending order. */
    public void add(int newPeak, int newFeature, double newShare) {
        if (count == peak.length) {
            peak = Arrays.copyOf(peak, 2 * count);
            feature = Arrays.copyOf(feature, 2 * count);
            share = Arrays.copyOf(share, 2 * count);
        }
        peak[count] = newPeak;
        feature[count] = newFeature;
        share[count++] = newShare;
    }

    /** The members of each feature. The peaks of one sample after another are numbered from the given one. */
    public static List<Members> members(List<Chances> samples, int firstPeak, int featureCount) {
        int[] counts = new int[featureCount];
        for (Chances own : samples) {
            for (int k = 0; k < own.count; k++) {
                counts[own.feature[k]]++;
            }
        }
        int[][] peaks = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        double[][] shares = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        Arrays.fill(counts, 0);
        int first = firstPeak;
        for (Chances own : samples) {
            for (int k = 0; k < own.count; k++) {
                int j = own.feature[k];
                peaks[j][counts[j]] = first + own.peak[k];
                shares[j][counts[j]++] = own.share[k];
            }
            first += own.peakCount;
        }
        return IntStream.range(0, featureCount)
                .mapToObj(j -> new Members(peaks[j], shares[j]))
                .toList();
    }

    /** Per feature: the chance that the sample holds it. */
    public double[] byFeature(int featureCount) {
        double[] sums = new double[featureCount];
        for (int k = 0; k < count; k++) {
            sums[feature[k]] += share[k];
        }
        return sums;
    }

    /** Per peak: the chance that it belongs to no feature. */
    public double[] unmatched() {
        double[] none = new double[peakCount];
        Arrays.fill(none, 1);
        for (int k = 0; k < count; k++) {
            none[peak[k]] = Math.max(0, none[peak[k]] - share[k]);
        }
        return none;
    }

    /** Per peak: the chance that it belongs to the given feature, which may be {@link StudyPeaks#NO_FEATURE}. */
    double[] of(int[] matches) {
        double[] chances = unmatched();
        Arrays.setAll(chances, i -> matches[i] == StudyPeaks.NO_FEATURE ? chances[i] : 0);
        for (int k = 0; k < count; k++) {
            chances[peak[k]] += matches[peak[k]] == feature[k] ? share[k] : 0;
        }
        return chances;
    }
}
