package org.gcaligner.core.consensus.internal.identity;

/** Identities for the tests of other steps. */
public final class Identities {
    private Identities() {}

    /** A name that half of all peaks bear, without a spectrum. */
    public static PeakIdentity named(String name) {
        return new PeakIdentity(new PeakIdentity.Name(name, 0.5), 1, IonVector.NONE);
    }
}
