package org.gcaligner.core.consensus.internal.matching;

import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** One sample matched to a template. */
public final class SampleFit {
    private final Pairs pairs;
    private final Chances chances;
    private final DriftCurve curve;
    private final double level;
    private final double gain;
    private final double score;

    /** Takes the log likelihood of the sample if nothing matched. */
    SampleFit(Pairs pairs, DriftCurve curve, double level, double unmatched) {
        AllMatchings all = new AllMatchings(pairs);
        this.pairs = pairs;
        this.curve = curve;
        this.level = level;
        chances = all.chances;
        gain = all.gain - curve.strain;
        score = gain + unmatched;
    }

    public Chances chances() {
        return chances;
    }

    /** Decides each peak's feature, or {@link StudyPeaks#NO_FEATURE}. */
    public int[] matches() {
        return Decision.of(pairs, chances);
    }

    public DriftCurve curve() {
        return curve;
    }

    /** The log odds of these matches against none. */
    public double gain() {
        return gain;
    }

    /** The log likelihood of the sample's peaks. */
    public double score() {
        return score;
    }

    public double level() {
        return level;
    }

    /** Moves the sample's estimates the given share of the way to this fit. */
    public void applyTo(SampleEstimates estimates, int sample, double share) {
        estimates.update(sample, curve.drift, curve.variance, level, share);
    }

    public SampleFit orBetter(SampleFit other) {
        return other.score > score + 1e-6 ? other : this;
    }
}
