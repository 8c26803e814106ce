package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** The peaks that may belong to a feature, in ascending order, each with its share: the chance that it does, or responsibility. */
public final class Members {
    /** Smaller shares change no estimate. */
    private static final double NEGLIGIBLE = 1e-3;

    public final int[] peaks;
    public final double[] shares;
    private final double size;

    public Members(int[] peaks, double[] shares) {
        this.peaks = peaks;
        this.shares = shares;
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        size = sum;
    }

    public static Members certain(int... peaks) {
        double[] shares = new double[peaks.length];
        Arrays.fill(shares, 1);
        return new Members(peaks, shares);
    }

    /** The expected number of peaks. */
    public double size() {
        return size;
    }

    /** The peaks that belong more likely than not. No two are of one sample. */
    public int[] likely() {
        int[] likely = new int[peaks.length];
        int count = 0;
        for (int i = 0; i < peaks.length; i++) {
            likely[count] = peaks[i];
            count += isLikely(i) ? 1 : 0;
        }
        return Arrays.copyOf(likely, count);
    }

    /** The margin keeps rounding from making both of two even chances likely. */
    boolean isLikely(int member) {
        return shares[member] > 0.5 + NEGLIGIBLE;
    }

    /** With each share multiplied by a factor, which is given the member's place. */
    Members scaled(IntToDoubleFunction factor) {
        int[] kept = new int[peaks.length];
        double[] scaled = new double[peaks.length];
        int count = 0;
        for (int i = 0; i < peaks.length; i++) {
            kept[count] = peaks[i];
            scaled[count] = shares[i] * factor.applyAsDouble(i);
            count += scaled[count] > NEGLIGIBLE ? 1 : 0;
        }
        return new Members(Arrays.copyOf(kept, count), Arrays.copyOf(scaled, count));
    }

    /** Those whose peak passes the test. */
    public Members where(IntPredicate test) {
        return scaled(i -> test.test(peaks[i]) ? 1 : 0);
    }

    /** The shares of a peak that both hold add up. */
    public Members plus(Members other) {
        int[] all = new int[peaks.length + other.peaks.length];
        double[] sums = new double[all.length];
        int count = 0;
        for (int i = 0, j = 0; i < peaks.length || j < other.peaks.length; count++) {
            all[count] = j == other.peaks.length || (i < peaks.length && peaks[i] < other.peaks[j])
                    ? peaks[i]
                    : other.peaks[j];
            if (i < peaks.length && peaks[i] == all[count]) {
                sums[count] += shares[i++];
            }
            if (j < other.peaks.length && other.peaks[j] == all[count]) {
                sums[count] += other.shares[j++];
            }
        }
        return new Members(Arrays.copyOf(all, count), Arrays.copyOf(sums, count));
    }

    /** With the shares of a sample scaled down where they add up to more than 1. */
    Members oncePerSample(StudyPeaks study) {
        return scaled(i -> 1 / Math.max(1, inSample(study.sample[peaks[i]], study)));
    }

    /** The place of the first member from this peak on. */
    int firstFrom(int peak) {
        int found = Arrays.binarySearch(peaks, peak);
        return found < 0 ? -found - 1 : found;
    }

    /** The chance that a sample holds the feature. */
    double inSample(int sample, StudyPeaks study) {
        double sum = 0;
        for (int i = firstFrom(study.start[sample]); i < peaks.length && study.sample[peaks[i]] == sample; i++) {
            sum += shares[i];
        }
        return sum;
    }

    /**
     * How two features meet.
     *
     * @param shared how many samples must hold both
     * @param lead in how many more of them the first feature elutes first than last
     */
    record Overlap(double shared, double lead) {}

    Overlap overlap(Members other, StudyPeaks study) {
        double shared = 0;
        double lead = 0;
        int i = 0;
        int j = 0;
        while (i < peaks.length && j < other.peaks.length) {
            int end = study.start[study.sample[Math.min(peaks[i], other.peaks[j])] + 1];
            double sum = 0;
            for (; i < peaks.length && peaks[i] < end; i++) {
                sum += shares[i];
                for (int k = j; k < other.peaks.length && other.peaks[k] < end; k++) {
                    lead += shares[i] * other.shares[k] * Integer.signum(other.peaks[k] - peaks[i]);
                }
            }
            for (; j < other.peaks.length && other.peaks[j] < end; j++) {
                sum += other.shares[j];
            }
            shared += sum > 1 ? sum - 1 : 0;
        }
        return new Overlap(shared, lead);
    }
}
