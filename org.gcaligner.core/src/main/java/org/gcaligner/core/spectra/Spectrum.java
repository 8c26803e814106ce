package org.gcaligner.core.spectra;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mass spectrum at unit resolution, whose base peak is 999. As text it is a list of pairs such as {@code 43:999 58:270}. */
public final class Spectrum {
    public static final Spectrum NONE = new Spectrum(new char[0], new float[0]);
    public static final int HIGHEST_MASS = 4095;
    private static final float BASE_PEAK = 999;
    /** Organic ions lie above their nominal mass far more often than below it. */
    private static final double ROUNDING = 0.35;
    /** Where only the order of the main ions is known, each counts this share of the one before. */
    private static final double NEXT_ION = 0.7;

    private final char[] masses;
    private final float[] intensities;

    private Spectrum(char[] masses, float[] intensities) {
        this.masses = masses;
        this.intensities = intensities;
    }

    /** From so many ions in any order. Those of one nominal mass are summed; those without intensity or out of range are passed over. */
    public static Spectrum of(double[] mz, double[] intensity, int count) {
        // Masses above and intensities below, so that one sort orders both.
        long[] ions = new long[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (intensity[i] > 0 && intensity[i] < Float.MAX_VALUE && mz[i] >= 1 && nominal(mz[i]) <= HIGHEST_MASS) {
                ions[kept++] = (long) nominal(mz[i]) << 32 | Float.floatToIntBits((float) intensity[i]);
            }
        }
        Arrays.sort(ions, 0, kept);
        char[] masses = new char[kept];
        float[] sums = new float[kept];
        int size = 0;
        float highest = 0;
        for (int i = 0; i < kept; i++) {
            size += size > 0 && masses[size - 1] == ions[i] >> 32 ? 0 : 1;
            masses[size - 1] = (char) (ions[i] >> 32);
            sums[size - 1] += Float.intBitsToFloat((int) ions[i]);
            highest = Math.max(highest, sums[size - 1]);
        }
        for (int i = 0; i < size; i++) {
            sums[i] = sums[i] / highest * BASE_PEAK;
        }
        return highest > 0 ? new Spectrum(Arrays.copyOf(masses, size), Arrays.copyOf(sums, size)) : NONE;
    }

    /** From the intensity at each nominal mass. */
    public static Spectrum ofMasses(double[] byMass) {
        double[] mz = new double[byMass.length];
        Arrays.setAll(mz, mass -> mass);
        return of(mz, byMass, byMass.length);
    }

    public static int nominal(double mz) {
        return (int) (mz + ROUNDING);
    }

    /** Reads pairs of m/z and intensity, or a list of main ions without intensities, largest first. Empty if the text is neither. */
    public static Optional<Spectrum> parse(String text) {
        double[] numbers = IonLists.numbers(text);
        int colons = 0;
        for (int i = 0; i < text.length(); i++) {
            colons += text.charAt(i) == ':' ? 1 : 0;
        }
        if ((numbers.length == 0 && !text.isBlank()) || (colons > 0 && numbers.length != 2 * colons)) {
            return Optional.empty();
        }
        double[] mz = new double[colons > 0 ? colons : numbers.length];
        double[] intensity = new double[mz.length];
        for (int i = 0; i < mz.length; i++) {
            mz[i] = numbers[colons > 0 ? 2 * i : i];
            intensity[i] = colons > 0 ? numbers[2 * i + 1] : Math.pow(NEXT_ION, i);
        }
        return Optional.of(of(mz, intensity, mz.length));
    }

    public int size() {
        return masses.length;
    }

    public boolean isEmpty() {
        return masses.length == 0;
    }

    /** The ions are in order of mass. */
    public int mass(int ion) {
        return masses[ion];
    }

    public double intensity(int ion) {
        return intensities[ion];
    }

    /** Between the roots of the intensities; NaN if either is empty. */
    public double cosine(Spectrum other) {
        double shared = 0;
        int j = 0;
        for (int i = 0; i < size(); i++) {
            while (j < other.size() && other.masses[j] < masses[i]) {
                j++;
            }
            shared += j < other.size() && other.masses[j] == masses[i]
                    ? Math.sqrt(intensities[i] * other.intensities[j])
                    : 0;
        }
        return shared / Math.sqrt(total() * other.total());
    }

    public double total() {
        double total = 0;
        for (float intensity : intensities) {
            total += intensity;
        }
        return total;
    }

    /** Without the ions that its text leaves out, and with whole intensities. */
    public Spectrum rounded() {
        char[] keptMasses = new char[size()];
        float[] whole = new float[size()];
        int count = 0;
        for (int ion = 0; ion < size(); ion++) {
            keptMasses[count] = masses[ion];
            whole[count] = Math.round(intensities[ion]) / BASE_PEAK * BASE_PEAK;
            count += whole[count] > 0 ? 1 : 0;
        }
        return count == 0 ? NONE : new Spectrum(Arrays.copyOf(keptMasses, count), Arrays.copyOf(whole, count));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectrum spectrum
                && Arrays.equals(masses, spectrum.masses)
                && Arrays.equals(intensities, spectrum.intensities);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(masses) + Arrays.hashCode(intensities);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int ion = 0; ion < masses.length; ion++) {
            if (Math.round(intensities[ion]) > 0) {
                text.append(text.isEmpty() ? "" : " ")
                        .append(mass(ion))
                        .append(':')
                        .append(Math.round(intensities[ion]));
            }
        }
        return text.toString();
    }
}
