package org.gcaligner.core.align;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.peaks.Peak;

/**
 * A sample's aligned peaks, in time order.
 *
 * @param heading as in {@link org.gcaligner.core.peaks.Sample}
 * @param flags what the aligner found odd about it; {@link Alignment#sampleChecks()} adds what the result shows
 */
public record AlignedSample(String name, List<AlignedPeak> peaks, List<List<String>> heading, Set<Flag> flags) {

    /** What a user should know about a sample. */
    public enum Flag {
        /** It fits the other samples, or the reference, no better than chance. */
        POOR_FIT,
        /** Its times seem to be in another unit. */
        OTHER_UNIT,
        /** It is one of a group that shares almost no feature with the rest. */
        UNRELATED,
        /** Its times lie far from those of the largest batch, or of the reference. */
        SHIFTED,
        /** It fits about as well at another shift, as a homologous series does. */
        AMBIGUOUS,
        /** It stops long before the others, as an aborted run does. */
        ENDS_EARLY,
        /** It has far fewer peaks than the others, as a blank has. */
        FEW_PEAKS,
        /** Most of its peaks have less than a twentieth of their usual area, as after a failed injection. */
        FAINT
    }

    public AlignedSample {
        peaks = List.copyOf(peaks);
        flags = ordered(flags);
    }

    public AlignedSample(String name, List<AlignedPeak> peaks, List<List<String>> heading, boolean poorFit) {
        this(name, peaks, heading, poorFit ? Set.of(Flag.POOR_FIT) : Set.of());
    }

    static Set<Flag> ordered(Set<Flag> flags) {
        EnumSet<Flag> ordered = EnumSet.noneOf(Flag.class);
        ordered.addAll(flags);
        return Collections.unmodifiableSet(ordered);
    }

    /** Whether its peaks may describe the features that they are in. */
    boolean trusted() {
        return !poorFit() && !flags.contains(Flag.OTHER_UNIT);
    }

    /** Whether the sample fits the others, or the reference, badly. */
    public boolean poorFit() {
        return flags.contains(Flag.POOR_FIT);
    }

    public AlignedSample withPeaks(List<AlignedPeak> newPeaks) {
        return new AlignedSample(name, newPeaks, heading, flags);
    }

    List<Peak> plainPeaks() {
        return peaks.stream().map(AlignedPeak::peak).toList();
    }
}
