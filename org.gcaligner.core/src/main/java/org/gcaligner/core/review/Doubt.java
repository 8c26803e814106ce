package org.gcaligner.core.review;

import org.gcaligner.core.align.Alignment;

/**
 * One thing that may be wrong.
 *
 * @param feature its position in {@link Alignment#features()}
 * @param other the feature that is the alternative; the same if there is none
 * @param sample with {@code peak}, the place of the peak that is meant; -1 if the whole feature is
 * @param weight the share of a sample's area that it concerns, summed over the samples, times the chance that it is wrong
 * @param recommended whether the alternative is likelier right than wrong
 */
public record Doubt(Kind kind, int feature, int other, int sample, int peak, double weight, boolean recommended) {
    /** What would put it right. */
    public enum Kind {
        /** The peak may belong to the other feature. */
        MOVE,
        /** The two features may be one. */
        MERGE,
        /** The feature may be two. */
        SPLIT,
        /** The peak may be a piece of its sample's peak in the other feature. */
        SUM
    }

    public Doubt(Kind kind, int feature, int other, int sample, int peak, double weight) {
        this(kind, feature, other, sample, peak, weight, false);
    }
}
