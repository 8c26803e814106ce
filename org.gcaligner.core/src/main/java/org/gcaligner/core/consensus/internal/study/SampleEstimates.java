package org.gcaligner.core.consensus.internal.study;

import java.util.stream.IntStream;

/** The current estimate of each sample's drift and amount. */
public final class SampleEstimates {
    public final StudyPeaks peaks;
    /** Per peak. */
    public final double[] drift;
    /** Per peak: how unsure its drift is. */
    public final double[] driftVariance;
    /** Per sample: the logarithm of the amount injected. */
    public final double[] level;

    public SampleEstimates(StudyPeaks peaks) {
        this(
                peaks,
                new double[peaks.time.length],
                IntStream.range(0, peaks.samples).mapToDouble(peaks::roughLevel).toArray());
    }

    private SampleEstimates(StudyPeaks peaks, double[] drift, double[] level) {
        this.peaks = peaks;
        this.drift = drift;
        this.level = level;
        driftVariance = new double[drift.length];
    }

    public SampleEstimates copy() {
        return new SampleEstimates(peaks, drift.clone(), level.clone());
    }

    public double time(int peak) {
        return peaks.time[peak] - drift[peak];
    }

    public double relativeArea(int peak) {
        return peaks.logArea[peak] - level[peaks.sample[peak]];
    }

    /** Moves a sample's drift the given share of the way to a new fit. */
    public void update(int sample, double[] newDrift, double[] newVariance, double newLevel, double share) {
        int first = peaks.start[sample];
        for (int i = 0; i < peaks.size(sample); i++) {
            drift[first + i] += share * (newDrift[i] - drift[first + i]);
            driftVariance[first + i] = newVariance[i];
        }
        level[sample] += share * (newLevel - level[sample]);
    }

    public void addDrift(int sample, double[] more) {
        for (int i = 0; i < more.length; i++) {
            drift[peaks.start[sample] + i] += more[i];
        }
    }
}
