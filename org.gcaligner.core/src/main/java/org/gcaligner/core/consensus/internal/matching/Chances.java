package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** A soft matching: for each peak, the features that it may belong to, and the chance of each. */
public final class Chances {
    /** The first entry of each peak, and one past the last peak's. */
    final int[] start;

    final int[] feature;
    final double[] share;

    Chances(int[] start, int[] feature, double[] share) {
        this.start = start;
        this.feature = feature;
        this.share = share;
    }

    /** From the members of each feature. */
    public static Chances of(List<Members> features, int peakCount) {
        int[] start = new int[peakCount + 1];
        for (Members members : features) {
            for (int peak : members.peaks) {
                start[peak + 1]++;
            }
        }
        for (int peak = 0; peak < peakCount; peak++) {
            start[peak + 1] += start[peak];
        }
        Chances chances = new Chances(start, new int[start[peakCount]], new double[start[peakCount]]);
        int[] next = start.clone();
        for (int j = 0; j < features.size(); j++) {
            Members members = features.get(j);
            for (int i = 0; i < members.peaks.length; i++) {
                chances.feature[next[members.peaks[i]]] = j;
                chances.share[next[members.peaks[i]]++] = members.shares[i];
            }
        }
        return chances;
    }

    /** The members of each feature. The peaks of one sample after another are numbered from the given one. */
    public static List<Members> members(List<Chances> samples, int firstPeak, int featureCount) {
        int[] counts = new int[featureCount];
        for (Chances own : samples) {
            for (int j : own.feature) {
                counts[j]++;
            }
        }
        int[][] peaks = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        double[][] shares = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        Arrays.fill(counts, 0);
        int peak = firstPeak;
        for (Chances own : samples) {
            for (int i = 0; i + 1 < own.start.length; i++, peak++) {
                for (int k = own.start[i]; k < own.start[i + 1]; k++) {
                    int j = own.feature[k];
                    peaks[j][counts[j]] = peak;
                    shares[j][counts[j]++] = own.share[k];
                }
            }
        }
        return IntStream.range(0, featureCount)
                .mapToObj(j -> new Members(peaks[j], shares[j]))
                .toList();
    }

    /** Those of some peaks, numbered from 0. */
    public Chances slice(int from, int to) {
        int[] own = new int[to - from + 1];
        Arrays.setAll(own, i -> start[from + i] - start[from]);
        return new Chances(
                own,
                Arrays.copyOfRange(feature, start[from], start[to]),
                Arrays.copyOfRange(share, start[from], start[to]));
    }

    /** Per feature: the chance that one of these peaks belongs to it. */
    public double[] byFeature(int featureCount) {
        double[] sums = new double[featureCount];
        for (int k = 0; k < feature.length; k++) {
            sums[feature[k]] += share[k];
        }
        return sums;
    }

    /** The chance that a peak belongs to a feature, or to {@link StudyPeaks#NO_FEATURE}. */
    public double of(int peak, int candidate) {
        double sum = 0;
        for (int k = start[peak]; k < start[peak + 1]; k++) {
            sum += candidate == StudyPeaks.NO_FEATURE || candidate == feature[k] ? share[k] : 0;
        }
        return candidate == StudyPeaks.NO_FEATURE ? Math.max(0, 1 - sum) : sum;
    }

    /** How many peaks' worth of chance has gone to features that did not have it earlier. */
    public double movedFrom(Chances earlier) {
        double moved = 0;
        for (int peak = 0; peak + 1 < start.length; peak++) {
            for (int k = start[peak]; k < start[peak + 1]; k++) {
                moved += Math.max(0, share[k] - earlier.of(peak, feature[k]));
            }
        }
        return moved;
    }
}
