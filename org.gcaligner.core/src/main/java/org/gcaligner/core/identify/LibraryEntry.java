package org.gcaligner.core.identify;

import org.gcaligner.core.spectra.Spectrum;

/**
 * A known compound.
 *
 * @param index its retention index; NaN if unknown
 * @param rt in minutes, on the library's own instrument; NaN if unknown
 * @param spectrum may be empty
 */
public record LibraryEntry(String name, double index, double rt, Spectrum spectrum) {}
