package org.gcaligner.core.trace;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.spectra.Spectrum;

/**
 * A compound that was deconvolved from those that elute with it.
 *
 * @param peak with the area, height and spectrum of this compound alone
 * @param quantIon the mass that measures it best; 0 if there is none
 * @param curve its signal above the baseline, at evenly spaced times from the peak's start to its end. Empty for a peak that was left as it was integrated
 */
public record Component(TracePeak peak, int quantIon, List<Double> curve) {
    private static final int POINTS = 25;

    public Component {
        curve = List.copyOf(curve);
    }

    /** A peak as it is, measured best by its base peak. */
    public static Component whole(TracePeak peak) {
        Spectrum spectrum = peak.spectrum();
        return new Component(
                peak,
                IntStream.range(0, spectrum.size())
                        .boxed()
                        .max(Comparator.comparingDouble(spectrum::intensity))
                        .map(spectrum::mass)
                        .orElse(0),
                List.of());
    }

    /** Takes its signal at any time. */
    public static Component of(TracePeak peak, int quantIon, DoubleUnaryOperator signal) {
        return new Component(
                peak,
                quantIon,
                IntStream.range(0, POINTS)
                        .mapToObj(i ->
                                signal.applyAsDouble(peak.start() + i * (peak.end() - peak.start()) / (POINTS - 1)))
                        .toList());
    }
}
