package org.gcaligner.core.identify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gcaligner.core.spectra.Spectrum;

/** The cosine of each library entry with all features at once. Ions count by their mass and the root of their intensity. */
final class SpectrumSearch {
    /** Per mass: each feature's weight, so that the inner loop runs along one array. */
    private final float[][] byMass = new float[Spectrum.HIGHEST_MASS + 1][];

    private final float[] none;
    /** A library may reach below the instrument's scan range, which is no mismatch. */
    private final int lowestMass;

    SpectrumSearch(List<Spectrum> features) {
        none = new float[features.size()];
        Arrays.fill(byMass, none);
        lowestMass = features.stream()
                .filter(spectrum -> !spectrum.isEmpty())
                .mapToInt(spectrum -> spectrum.mass(0))
                .min()
                .orElse(0);
        BitSet used = new BitSet();
        for (int feature = 0; feature < features.size(); feature++) {
            Spectrum spectrum = features.get(feature);
            float[] weights = weights(spectrum);
            for (int ion = 0; ion < spectrum.size(); ion++) {
                if (!used.get(spectrum.mass(ion))) {
                    used.set(spectrum.mass(ion));
                    byMass[spectrum.mass(ion)] = none.clone();
                }
                byMass[spectrum.mass(ion)][feature] = weights[ion];
            }
        }
    }

    private float[] weights(Spectrum spectrum) {
        float[] weights = new float[spectrum.size()];
        double squares = Double.MIN_NORMAL;
        for (int ion = 0; ion < weights.length; ion++) {
            weights[ion] = spectrum.mass(ion) < lowestMass
                    ? 0
                    : (float) (spectrum.mass(ion) * Math.sqrt(spectrum.intensity(ion)));
            squares += weights[ion] * weights[ion];
        }
        double length = Math.sqrt(squares);
        for (int ion = 0; ion < weights.length; ion++) {
            weights[ion] = (float) (weights[ion] / length);
        }
        return weights;
    }

    /** Fills in a cosine per feature. */
    void compare(Spectrum entry, float[] cosines) {
        Arrays.fill(cosines, 0);
        float[] weights = weights(entry);
        for (int ion = 0; ion < weights.length; ion += 2) {
            boolean pair = ion + 1 < weights.length;
            add(
                    cosines,
                    byMass[entry.mass(ion)],
                    weights[ion],
                    pair ? byMass[entry.mass(ion + 1)] : none,
                    pair ? weights[ion + 1] : 0);
        }
    }

    private static void add(float[] sums, float[] first, float firstWeight, float[] second, float secondWeight) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += firstWeight * first[i] + secondWeight * second[i];
        }
    }
}
