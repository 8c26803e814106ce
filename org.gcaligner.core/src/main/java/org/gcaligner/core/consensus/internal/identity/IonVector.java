package org.gcaligner.core.consensus.internal.identity;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;

/** A spectrum's most telling ions, weighted, at unit length. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record IonVector(char[] bins, float[] values) {
    static final IonVector NONE = new IonVector(new char[0], new float[0]);
    /** Ions of this mass or more are left out. */
    static final int BINS = 1024;

    /** Weaker ions add time, and next to nothing to a cosine. */
    private static final int MOST_IONS = 40;

    /** The weight of each bin: less for an ion that is strong in many of these spectra, as those of a silyl group or a hydrocarbon chain are. */
    static float[] weights(List<Spectrum> spectra) {
        double[] energy = new double[BINS];
        for (Spectrum spectrum : spectra) {
            double total = spectrum.total();
            for (int ion = 0; ion < spectrum.size() && spectrum.mass(ion) < BINS; ion++) {
                energy[spectrum.mass(ion)] += spectrum.intensity(ion) / total;
            }
        }
        // An ion of less than the usual strength gains no further, or noise would count most.
        double usual = Stats.orElse(
                Stats.mean(Arrays.stream(energy).filter(value -> value > 0).toArray()), 1);
        float[] weights = new float[BINS];
        for (int bin = 0; bin < BINS; bin++) {
            weights[bin] = (float) (1 / Math.sqrt(1 + energy[bin] / usual));
        }
        return weights;
    }

    static IonVector of(Spectrum spectrum, float[] weights) {
        char[] bins = new char[spectrum.size()];
        float[] values = new float[bins.length];
        int size = 0;
        for (; size < bins.length && spectrum.mass(size) < BINS; size++) {
            bins[size] = (char) spectrum.mass(size);
            values[size] = (float) Math.sqrt(spectrum.intensity(size)) * weights[bins[size]];
        }

        float least = Float.MIN_VALUE;
        if (size > MOST_IONS) {
            float[] sorted = Arrays.copyOf(values, size);
            Arrays.sort(sorted);
            least = Math.max(least, sorted[size - MOST_IONS]);
        }
        int kept = 0;
        double squares = 0;
        for (int i = 0; i < size; i++) {
            if (values[i] >= least) {
                bins[kept] = bins[i];
                values[kept++] = values[i];
                squares += values[i] * values[i];
            }
        }
        float scale = (float) (1 / Math.sqrt(squares));
        for (int i = 0; i < kept; i++) {
            values[i] *= scale;
        }
        return kept == 0 ? NONE : new IonVector(Arrays.copyOf(bins, kept), Arrays.copyOf(values, kept));
    }

    boolean isEmpty() {
        return bins.length == 0;
    }

    void addTo(float[] sum) {
        for (int i = 0; i < bins.length; i++) {
            sum[bins[i]] += values[i];
        }
    }

    double dot(float[] sum) {
        float dot = 0;
        for (int i = 0; i < bins.length; i++) {
            dot += values[i] * sum[bins[i]];
        }
        return dot;
    }

    double dot(IonVector other) {
        float dot = 0;
        int j = 0;
        for (int i = 0; i < bins.length; i++) {
            while (j < other.bins.length && other.bins[j] < bins[i]) {
                j++;
            }
            dot += j < other.bins.length && other.bins[j] == bins[i] ? values[i] * other.values[j] : 0;
        }
        return dot;
    }
}
