package org.gcaligner.core.consensus.internal.matching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** One sample matched to a template. */
public final class SampleFit {
    /** Each peak's feature, or {@link StudyPeaks#NO_FEATURE}. */
    public final int[] matches;

    private final DriftCurve curve;
    private final double level;
    private final double gain;
    private final double score;

    SampleFit(int[] matches, DriftCurve curve, double level, double gain, double unmatched) {
        this.matches = matches;
        this.curve = curve;
        this.level = level;
        this.gain = gain;
        score = gain + unmatched;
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

    /** How many peaks now have a feature that they did not have in these matches. */
    public int movedFrom(int[] earlier) {
        return (int) IntStream.range(0, matches.length)
                .filter(i -> matches[i] != earlier[i] && matches[i] != StudyPeaks.NO_FEATURE)
                .count();
    }

    /** The matches of one sample after another. */
    public static int[] joinedMatches(List<SampleFit> fits) {
        return fits.stream().flatMapToInt(fit -> Arrays.stream(fit.matches)).toArray();
    }

    public SampleFit orBetter(SampleFit other) {
        return other.score > score + 1e-6 ? other : this;
    }
}
