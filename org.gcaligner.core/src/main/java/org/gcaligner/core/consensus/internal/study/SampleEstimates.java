package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;

/** The current estimate of each sample's drift and amount. */
public final class SampleEstimates {
    public final StudyPeaks peaks;
    /** Per peak. */
    public final double[] drift;
    /** Per peak: how unsure its drift is. */
    public final double[] driftVariance;
    /** Per sample: the logarithm of the amount injected. */
    public final double[] level;

    public Modes modes = Modes.NONE;

    public SampleEstimates(StudyPeaks peaks) {
        this.peaks = peaks;
        drift = new double[peaks.time.length];
        driftVariance = new double[drift.length];
        level = peaks.samples.stream().mapToDouble(SamplePeaks::roughLevel).toArray();
    }

    /** A copy, for a study that begins with the same samples. */
    public SampleEstimates copyFor(StudyPeaks study) {
        SampleEstimates copy = new SampleEstimates(study);
        System.arraycopy(drift, 0, copy.drift, 0, drift.length);
        System.arraycopy(driftVariance, 0, copy.driftVariance, 0, drift.length);
        System.arraycopy(level, 0, copy.level, 0, level.length);
        copy.modes = modes;
        return copy;
    }

    public double[] driftOf(int sample) {
        return Arrays.copyOfRange(drift, peaks.start[sample], peaks.start[sample + 1]);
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
