package org.gcaligner.core.trace;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.spectra.Spectrum;

/**
 * A peak that was found in a trace. Times are in minutes.
 *
 * @param area in signal x seconds
 * @param width at half height
 * @param signalToNoise its height over the standard deviation of the noise, once that is smoothed to suit the peaks
 * @param spectrum less the background; empty for a single channel
 * @param baseline at evenly spaced times from its start to its end
 */
public record TracePeak(
        double rt,
        double area,
        double height,
        double start,
        double end,
        double width,
        double signalToNoise,
        Set<Flag> flags,
        Spectrum spectrum,
        List<Double> baseline) {
    /** What makes an area less sure. */
    public enum Flag {
        /** It is parted from a neighbour by a drop at the valley. */
        FUSED,
        /** It is skimmed off a much larger peak. */
        ON_TAIL,
        /** Its top is cut off, so its area is too small. */
        SATURATED,
        /** Its ions do not rise and fall together, so it probably holds several compounds. */
        MIXED,
        /** A negative peak touches it, and may have taken some of its area. */
        BESIDE_DIP,
        /** Deconvolution did not explain its signal, so it is left as it was integrated. */
        FIT_FAILED
    }

    public TracePeak {
        EnumSet<Flag> ordered = EnumSet.noneOf(Flag.class);
        ordered.addAll(flags);
        flags = Collections.unmodifiableSet(ordered);
        baseline = List.copyOf(baseline);
    }
}
