package org.gcaligner.core.align;

import org.gcaligner.core.spectra.Spectrum;

/** What a feature's peaks say that it is.
 *
 * @param name the commonest; empty if no peak has one
 * @param share of the named peaks that bear it; NaN without a name
 * @param runnerUp the next commonest, or empty
 * @param spectrum the consensus of the peaks' spectra
 */
public record FeatureIdentity(String name, double share, String runnerUp, Spectrum spectrum) {
    public static final FeatureIdentity NONE = new FeatureIdentity("", Double.NaN, "", Spectrum.NONE);
    private static final double CLEAR = 0.6;

    /** Whether enough of the peaks agree for the name to head a column. */
    public boolean isClear() {
        return share >= CLEAR;
    }
}
