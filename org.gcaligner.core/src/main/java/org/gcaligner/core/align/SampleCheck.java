package org.gcaligner.core.align;

import java.util.Set;

/**
 * How one sample fared in an alignment.
 *
 * @param matched the share of its peaks that are in a feature of the reference or of another sample; NaN without peaks
 * @param shift its median drift; NaN where the method corrects none
 * @param batch samples with a like drift share a number, 1 for the most; {@link #NO_BATCH} where that is unknown
 * @param flags the aligner's, and those that follow from the alignment itself
 */
public record SampleCheck(
        String sample, int peaks, double matched, double shift, int batch, Set<AlignedSample.Flag> flags) {
    public static final int NO_BATCH = 0;

    public SampleCheck {
        flags = AlignedSample.ordered(flags);
    }
}
