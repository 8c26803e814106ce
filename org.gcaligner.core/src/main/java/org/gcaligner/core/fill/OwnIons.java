package org.gcaligner.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** Looks for a feature in a GC-MS run on the ions that it has and its neighbours there lack. */
final class OwnIons {
    private static final int IONS = 3;
    /** The ions are followed for so many peak widths on each side. */
    private static final int REACH = 60;

    private static final double SAME_SPECTRUM = 0.9;
    /** A weak spectrum is mostly noise, but its own ions must stand in about the right proportions. */
    private static final double SAME_IONS = 0.85;

    private final Spectrum spectrum;
    private final int[] masses;
    private final double share;

    /** Takes the feature's spectrum, and the peaks that the run has around it. */
    OwnIons(Spectrum spectrum, List<TracePeak> neighbours) {
        this.spectrum = spectrum;
        double[] ranks = new double[spectrum.size()];
        Arrays.setAll(
                ranks,
                ion -> -spectrum.intensity(ion)
                        / (50
                                + neighbours.stream()
                                        .mapToDouble(peak -> intensity(peak.spectrum(), spectrum.mass(ion)))
                                        .max()
                                        .orElse(0)));
        int[] chosen = Arrays.stream(Stats.order(ranks)).limit(IONS).toArray();
        masses = Arrays.stream(chosen).map(spectrum::mass).toArray();
        share = Arrays.stream(chosen).mapToDouble(spectrum::intensity).sum() / spectrum.total();
    }

    private static double intensity(Spectrum spectrum, int mass) {
        return IntStream.range(0, spectrum.size())
                .filter(ion -> spectrum.mass(ion) == mass)
                .mapToDouble(spectrum::intensity)
                .sum();
    }

    Integration integrate(Trace run, double time, double width, Integrator integrator) {
        return integrator.integrate(run.ions(masses, time - REACH * width, time + REACH * width));
    }

    /** The share of the whole ion current that these ions have. */
    double share() {
        return share;
    }

    /** Whether a peak on these ions is the feature, and not another compound that has one of them. */
    boolean confirms(TracePeak peak) {
        double dot = Arrays.stream(masses)
                .mapToDouble(mass -> Math.sqrt(intensity(spectrum, mass) * intensity(peak.spectrum(), mass)))
                .sum();
        double found = Arrays.stream(masses)
                .mapToDouble(mass -> intensity(peak.spectrum(), mass))
                .sum();
        return dot > SAME_IONS * Math.sqrt(share * spectrum.total() * found);
    }

    /** Whether a peak of the whole ion current is the feature alone. */
    boolean explains(TracePeak peak) {
        return spectrum.cosine(peak.spectrum()) > SAME_SPECTRUM;
    }
}
