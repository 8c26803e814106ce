package org.gcaligner.core.deconvolution.internal;

import java.util.List;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.TracePeak;

/** Tells a bump on a large peak's tail or front from a compound of its own: the bump has its host's spectrum, and no real valley parts them. */
final class Tails {
    private static final double SAME_SPECTRUM = 0.9;

    /** The raw spectra at two times hold all that elutes there, so they must agree better. */
    private static final double SAME_SCAN = 0.95;

    /** A real valley falls below this share of the bump's level. */
    private static final double VALLEY = 0.5;

    /** An integrated peak with this share of its host's height is an isomer, however shallow the valley. */
    private static final double ISOMER = 0.25;

    /** Of a base peak of 999. */
    private static final double MAIN_ION = 300;

    private Tails() {}

    /** For two integrated peaks. */
    static boolean isBump(TracePeak peak, TracePeak host, IonRun run) {
        if (peak.height() > ISOMER * host.height()) {
            return false;
        }
        Spectrum spectrum = run.spectrumAt(host.rt());
        return hasNoValley(run, spectrum, peak.rt(), host.rt())
                && run.spectrumAt(peak.rt()).cosine(spectrum) > SAME_SCAN;
    }

    /** Whether a compound's spectrum is only a blend of those of higher compounds, on whose flanks it lies. */
    static boolean isTail(Resolved compound, List<Resolved> hosts, IonRun run) {
        Spectrum spectrum = compound.spectrum();
        double[] blend = new double[run.masses[run.masses.length - 1] + 1];
        for (Resolved host : hosts) {
            Spectrum part = host.spectrum();
            double share = shareIn(spectrum, part);
            if (share > 0 && hasNoValley(run, part, compound.apex(), host.apex())) {
                for (int ion = 0; ion < part.size() && part.mass(ion) < blend.length; ion++) {
                    blend[part.mass(ion)] += share * part.intensity(ion);
                }
            }
        }
        return !hosts.isEmpty() && cosine(spectrum, Spectrum.ofMasses(blend)) > SAME_SPECTRUM;
    }

    /** How much of a part a spectrum can hold, going by that part's main ions. */
    private static double shareIn(Spectrum spectrum, Spectrum part) {
        double share = Double.POSITIVE_INFINITY;
        int j = 0;
        for (int i = 0; i < part.size(); i++) {
            while (j < spectrum.size() && spectrum.mass(j) < part.mass(i)) {
                j++;
            }
            double intensity = j < spectrum.size() && spectrum.mass(j) == part.mass(i) ? spectrum.intensity(j) : 0;
            share = part.intensity(i) >= MAIN_ION ? Math.min(share, intensity / part.intensity(i)) : share;
        }
        return share;
    }

    private static boolean hasNoValley(IonRun run, Spectrum spectrum, double time, double hostTime) {
        int top = run.scanAt(time);
        int host = run.scanAt(hostTime);
        double floor = VALLEY * run.signalOf(spectrum, top);
        for (int scan = top; scan != host; scan += Integer.signum(host - top)) {
            if (run.signalOf(spectrum, scan) < floor) {
                return false;
            }
        }
        return true;
    }

    /** Ions count by their mass and the root of their intensity, as in a library search, so that homologues differ. */
    private static double cosine(Spectrum first, Spectrum second) {
        return product(first, second) / Math.sqrt(product(first, first) * product(second, second));
    }

    private static double product(Spectrum first, Spectrum second) {
        double sum = 0;
        int j = 0;
        for (int i = 0; i < first.size(); i++) {
            double mass = first.mass(i);
            while (j < second.size() && second.mass(j) < mass) {
                j++;
            }
            if (j < second.size() && second.mass(j) == mass) {
                sum += mass * mass * Math.sqrt(first.intensity(i) * second.intensity(j));
            }
        }
        return sum;
    }
}
