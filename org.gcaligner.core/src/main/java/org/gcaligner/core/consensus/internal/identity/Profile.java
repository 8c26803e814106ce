package org.gcaligner.core.consensus.internal.identity;

import java.util.HashMap;
import java.util.Map;

/**
 * The names and the mean spectrum of a feature's peaks, of which one may be left out.
 *
 * @param sum of the spectra, the absent one included; the squared length is without it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Profile(
        Map<PeakIdentity.Name, Integer> votes,
        int voters,
        float[] sum,
        int spectra,
        double squaredLength,
        PeakIdentity absent) {
    public static final Profile NONE = new Profile(Map.of(), 0, new float[0], 0, 0, PeakIdentity.NONE);

    /** From so many spectra on, one changes their mean by little. */
    private static final int MANY = 12;

    public static Profile of(PeakIdentity[] all, int[] members) {
        Map<PeakIdentity.Name, Integer> votes = new HashMap<>();
        float[] sum = NONE.sum;
        int voters = 0;
        int spectra = 0;
        for (int member : members) {
            PeakIdentity identity = all[member];
            if (identity.name() != null) {
                votes.merge(identity.name(), 1, Integer::sum);
                voters++;
            }
            if (!identity.ions().isEmpty()) {
                sum = spectra++ == 0 ? new float[IonVector.BINS] : sum;
                identity.ions().addTo(sum);
            }
        }
        double squares = 0;
        for (float value : sum) {
            squares += value * value;
        }
        return voters + spectra == 0 ? NONE : new Profile(votes, voters, sum, spectra, squares, PeakIdentity.NONE);
    }

    public Profile without(PeakIdentity own) {
        boolean hasIons = !own.ions().isEmpty();
        return isEmpty()
                ? this
                : new Profile(
                        votes,
                        voters - (own.name() == null ? 0 : 1),
                        sum,
                        spectra - (hasIons ? 1 : 0),
                        hasIons ? squaredLength - 2 * own.ions().dot(sum) + 1 : squaredLength,
                        own);
    }

    public boolean isEmpty() {
        return voters + spectra == 0;
    }

    int votesFor(PeakIdentity.Name name) {
        return votes.getOrDefault(name, 0) - (name.equals(absent.name()) ? 1 : 0);
    }

    /** The cosine; NaN unless both have a spectrum. */
    public double similarity(PeakIdentity identity) {
        if (spectra == 0 || identity.ions().isEmpty()) {
            return Double.NaN;
        }
        IonVector ions = identity.ions();
        double dot = ions.dot(sum);
        // Among many, the absent peak counts as any other, which spares the slowest step.
        double absentPart = ions.values() == absent.ions().values()
                ? 1
                : !absent.hasSpectrum() ? 0 : spectra >= MANY ? dot / (spectra + 1) : ions.dot(absent.ions());
        return (dot - absentPart) / Math.sqrt(squaredLength);
    }

    /** The name that more than half of its peaks bear, or empty text. */
    public String mainName() {
        return votes.keySet().stream()
                .filter(name -> 2 * votesFor(name) > voters)
                .map(PeakIdentity.Name::key)
                .findAny()
                .orElse("");
    }
}
