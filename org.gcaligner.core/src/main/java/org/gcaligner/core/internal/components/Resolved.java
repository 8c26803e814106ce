package org.gcaligner.core.internal.components;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.TracePeak;

/**
 * A compound as it was found in one run.
 *
 * @param height of its total ion current
 * @param quantIon the mass that measures it best: strong, and shared least with its neighbours. 0 for a single trace
 * @param overlapped whether a neighbour adds much to the signal at its apex
 */
public record Resolved(
        Shape shape, double height, double signalToNoise, Spectrum spectrum, int quantIon, boolean overlapped) {
    /** Ions below so many standard errors are left out of a spectrum. */
    private static final double LEAST_CERTAINTY = 2;

    private static final double OVERLAP = 0.05;

    public double area() {
        return height * shape.area();
    }

    static Resolved of(Mixture mixture, Compound compound, int run) {
        double[] byMass = new double[mixture.masses.length == 0 ? 0 : mixture.masses[mixture.masses.length - 1] + 1];
        double apex = compound.shapes[run].apex();
        double[] beside = mixture.compounds.stream()
                .mapToDouble(other -> other.equals(compound) ? 0 : other.heights[run] * other.shapes[run].at(apex))
                .toArray();
        double own = 0;
        double others = 0;
        double best = 0;
        int quantIon = 0;
        for (int m = 0; m < mixture.masses.length; m++) {
            double intensity = compound.heights[run] * compound.spectrum[m];
            double foreign = 0;
            for (int k = 0; k < beside.length; k++) {
                foreign += beside[k] * mixture.compounds.get(k).spectrum[m];
            }
            own += compound.certainty[m] > 1 ? intensity : 0;
            others += foreign;
            if (compound.certainty[m] > LEAST_CERTAINTY && intensity > 0) {
                byMass[mixture.masses[m]] = intensity;
                double merit = intensity * Math.pow(intensity / (intensity + foreign), 8);
                quantIon = merit > best ? mixture.masses[m] : quantIon;
                best = Math.max(best, merit);
            }
        }
        return new Resolved(
                compound.shapes[run],
                own,
                Math.sqrt(compound.support[run]),
                Spectrum.ofMasses(byMass).rounded(),
                quantIon,
                others > OVERLAP * own);
    }

    /** As a peak above the given level. */
    public TracePeak peak(double level, Set<TracePeak.Flag> inherited) {
        Set<TracePeak.Flag> flags = new HashSet<>(inherited);
        if (overlapped) {
            flags.add(TracePeak.Flag.FUSED);
        }
        return new TracePeak(
                shape.apex(),
                area(),
                height,
                shape.timeAt(0.01, -1),
                shape.timeAt(0.01, 1),
                shape.width(),
                signalToNoise,
                flags,
                spectrum,
                List.of(level, level));
    }
}
