package org.gcaligner.core.consensus.internal.matching;

import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * One sample matched to a template.
 *
 * @param gain the log odds of these matches against none
 * @param score the log likelihood of the sample's peaks
 */
public record SampleFit(Pairs pairs, Chances chances, DriftCurve curve, double level, double gain, double score) {
    /** Takes the log likelihood of the sample if nothing matched. */
    static SampleFit of(Pairs pairs, DriftCurve curve, double level, double unmatched) {
        AllMatchings all = new AllMatchings(pairs);
        return new SampleFit(
                pairs, all.chances, curve, level, all.gain - curve.strain(), all.gain - curve.strain() + unmatched);
    }

    /** Decides each peak's feature, or {@link StudyPeaks#NO_FEATURE}. */
    public int[] matches() {
        return Decision.of(pairs, chances);
    }

    /** Moves the sample's estimates the given share of the way to this fit. */
    public void applyTo(SampleEstimates estimates, int sample, double share) {
        estimates.update(sample, curve.drift(), curve.variance(), level, share);
    }

    public SampleFit orBetter(SampleFit other) {
        return other.score > score + 1e-6 ? other : this;
    }
}
