package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
import org.gcaligner.core.spectra.Spectrum;

/** A compound as the fit found it in one run. It has no area: {@link AreaShares} takes that from the signal. */
public final class Resolved {
    /** Ions below so many standard errors are left out of a spectrum. From 1 on they still claim their signal. */
    private static final double LEAST_CERTAINTY = 2;

    private static final double OVERLAP = 0.05;

    final Elution elution;

    /** Of its total ion current. */
    final double height;

    /** Its masses, and the share of its ion current that each has. */
    final int[] masses;

    final double[] shares;

    /** The mass that measures it best: strong, and shared least with its neighbours. */
    final int quantIon;

    /** Whether a neighbour adds much to the signal at its apex. */
    final boolean overlapped;

    private final double signalToNoise;
    private final Spectrum spectrum;

    /** From a mixture of one run. */
    Resolved(Mixture mixture, Compound compound) {
        elution = compound.elution(0);
        signalToNoise = Math.sqrt(compound.support[0]);
        double[] foreign = foreignIons(mixture, compound);
        int[] ownMasses = new int[foreign.length];
        double[] intensities = new double[foreign.length];
        double[] certain = new double[foreign.length];
        int count = 0;
        double total = 0;
        double totalForeign = 0;
        double bestMerit = 0;
        int bestIon = 0;
        for (int m = 0; m < foreign.length; m++) {
            double intensity = compound.heights[0] * compound.spectrum[m];
            totalForeign += foreign[m];
            if (compound.certainty[m] <= 1 || intensity <= 0) {
                continue;
            }
            if (compound.certainty[m] > LEAST_CERTAINTY) {
                certain[count] = intensity;
                double merit = intensity * Math.pow(intensity / (intensity + foreign[m]), 8);
                bestIon = merit > bestMerit ? mixture.masses[m] : bestIon;
                bestMerit = Math.max(bestMerit, merit);
            }
            ownMasses[count] = mixture.masses[m];
            intensities[count++] = intensity;
            total += intensity;
        }
        height = total;
        quantIon = bestIon;
        overlapped = totalForeign > OVERLAP * total;
        masses = Arrays.copyOf(ownMasses, count);
        shares = new double[count];
        Arrays.setAll(shares, i -> intensities[i] / height);
        double[] mz = new double[count];
        Arrays.setAll(mz, i -> masses[i]);
        spectrum = Spectrum.of(mz, certain, count).rounded();
    }

    /** What the other compounds add to each ion at this one's apex. */
    private static double[] foreignIons(Mixture mixture, Compound compound) {
        double[] foreign = new double[mixture.masses.length];
        for (Compound other : mixture.compounds) {
            double level = other.heights[0] * other.shapes[0].at(compound.shapes[0].apex());
            for (int m = 0; m < foreign.length && level > 0 && !other.equals(compound); m++) {
                foreign[m] += level * other.spectrum[m];
            }
        }
        return foreign;
    }

    /** The area of its shape between two times, without its wings. */
    double coreArea(double from, double to) {
        return height * elution.shape().area(from, to);
    }

    public double apex() {
        return elution.shape().apex();
    }

    /** At half height. */
    public double width() {
        return elution.shape().width();
    }

    public double signalToNoise() {
        return signalToNoise;
    }

    public Spectrum spectrum() {
        return spectrum;
    }
}
