package org.gcaligner.core.align;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.gcaligner.core.peaks.Axis;

/**
 * One compound, as the peaks that were aligned to it describe it. Unknown values are NaN.
 *
 * @param position the corrected time or index, at the typical area
 * @param rt the same as a time, whatever the alignment ran on
 * @param spread the standard deviation of the corrected positions
 * @param samples how many samples hold it
 * @param frequency the share of samples that hold it
 * @param area the typical area: the geometric mean
 * @param areaSpread the standard deviation of the natural logarithm of its area relative to the sample's
 * @param overload how much later it elutes at the typical area than as a trace
 * @param drift the standard deviation of the samples' drift at this feature
 */
public record Feature(
        String name,
        double position,
        double rt,
        double spread,
        int samples,
        double frequency,
        double area,
        double areaSpread,
        double overload,
        double drift,
        Set<Flag> flags,
        FeatureIdentity identity) {
    /** The overload shift is proportional to area raised to this power. */
    public static final double OVERLOAD_EXPONENT = 0.75;

    /** What a user should know about a feature. */
    public enum Flag {
        /** GCALIGNER's final row, which mixes unrelated compounds. */
        UNALIGNED,
        /** Not in the reference. */
        NEW,
        /** It and a neighbour may be one compound. */
        SPLIT,
        /** It may hold two compounds. */
        MERGED,
        /** The blanks' level was subtracted from its areas. */
        SUBTRACTED,
        /** The blanks hold about as much of it as the samples, and the user kept it, as one does an internal standard. */
        KEPT,
        /** The internal standard that amounts were measured by. It was added, so a matrix leaves it out. */
        STANDARD
    }

    public Feature {
        EnumSet<Flag> ordered = EnumSet.noneOf(Flag.class);
        ordered.addAll(flags);
        flags = Collections.unmodifiableSet(ordered);
    }

    /** A feature whose peaks have neither names nor spectra. */
    public Feature(
            String name,
            double position,
            double rt,
            double spread,
            int samples,
            double frequency,
            double area,
            double areaSpread,
            double overload,
            double drift,
            Set<Flag> flags) {
        this(
                name,
                position,
                rt,
                spread,
                samples,
                frequency,
                area,
                areaSpread,
                overload,
                drift,
                flags,
                FeatureIdentity.NONE);
    }

    /** A compound of which only the position is known. */
    public static Feature at(String name, double position, Axis axis) {
        double unknown = Double.NaN;
        return new Feature(
                name,
                position,
                axis == Axis.RT ? position : unknown,
                unknown,
                0,
                unknown,
                unknown,
                unknown,
                unknown,
                unknown,
                Set.of());
    }

    Feature with(String newName, int sampleCount, Set<Flag> newFlags) {
        return new Feature(
                newName,
                position,
                rt,
                spread,
                sampleCount,
                frequency,
                area,
                areaSpread,
                overload,
                drift,
                newFlags,
                identity);
    }

    public Feature withIdentity(FeatureIdentity other) {
        return new Feature(
                name, position, rt, spread, samples, frequency, area, areaSpread, overload, drift, flags, other);
    }
}
