package org.gcaligner.core.align;

import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;

/**
 * A peak and where the aligner put it.
 *
 * @param feature its position in {@link Alignment#features()}, or {@link #UNASSIGNED}
 * @param corrected its time (or index) without drift and overload shift: comparable to the feature's position
 * @param drift the sample's drift at this peak
 * @param confidence from 0 to 1, how sure the aligner is; NaN if the method does not say
 * @param settled whether a user corrected or accepted its place, so that the review no longer questions it
 */
public record AlignedPeak(
        Peak peak, int feature, double corrected, double drift, double confidence, Origin origin, boolean settled) {
    public static final int UNASSIGNED = -1;

    /** How a peak came to be in its feature. */
    public enum Origin {
        ALIGNED,
        /** It is a piece that the integrator cut off, whose area is added to that of its sample's peak in the feature. */
        SUMMED,
        /** It was found by going back to the trace where the sample lacked the feature. */
        FILLED,
        /** The refit did not explain its signal, so it is left as it was. */
        FIT_FAILED
    }

    public AlignedPeak(Peak peak, int feature, double corrected, double drift, double confidence) {
        this(peak, feature, corrected, drift, confidence, Origin.ALIGNED);
    }

    public AlignedPeak(Peak peak, int feature, double corrected, double drift, double confidence, Origin origin) {
        this(peak, feature, corrected, drift, confidence, origin, false);
    }

    public boolean filled() {
        return origin == Origin.FILLED;
    }

    public boolean summed() {
        return origin == Origin.SUMMED;
    }

    /** A peak placed by a method that corrects nothing. */
    public static AlignedPeak uncorrected(Peak peak, int feature, Axis axis) {
        return new AlignedPeak(peak, feature, axis.of(peak), 0, Double.NaN);
    }

    public boolean assigned() {
        return feature != UNASSIGNED;
    }

    public AlignedPeak inFeature(int newFeature) {
        return new AlignedPeak(
                peak,
                newFeature,
                corrected,
                drift,
                confidence,
                summed() && newFeature == UNASSIGNED ? Origin.ALIGNED : origin,
                settled);
    }

    public AlignedPeak withPeak(Peak other) {
        return new AlignedPeak(other, feature, corrected, drift, confidence, origin, settled);
    }
}
