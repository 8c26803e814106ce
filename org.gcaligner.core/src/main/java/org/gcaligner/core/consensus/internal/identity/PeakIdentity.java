package org.gcaligner.core.consensus.internal.identity;

import org.jspecify.annotations.Nullable;

/**
 * What one peak says about its compound.
 *
 * @param name null where names say nothing
 */
public record PeakIdentity(@Nullable Name name, int grade, IonVector ions) {
    /** The grade of a peak without a name, in a sample where others have one. The better a hit's score, the higher its grade. */
    static final int UNNAMED = 0;

    /** No name, and the four quartiles of the scores. */
    static final int GRADES = 5;

    public static final PeakIdentity NONE = new PeakIdentity(null, UNNAMED, IonVector.NONE);

    /** A name, or the lack of one.
     * @param share of all peaks that bear it */
    record Name(String key, double share) {
        // Names are looked up for every pair of peak and feature, and the key alone is quicker.
        @Override
        public int hashCode() {
            return key.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Name name && key.equals(name.key);
        }
    }

    /** Empty where it has none. */
    public String nameKey() {
        return name == null ? "" : name.key;
    }

    public boolean isEmpty() {
        return name == null && ions.isEmpty();
    }

    public boolean hasSpectrum() {
        return !ions.isEmpty();
    }
}
