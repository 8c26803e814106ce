package org.gcaligner.core.review;

import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.spectra.Spectrum;

/** Each aligned peak's own compound name and spectrum, from whichever columns hold them. */
public final class Identities {
    private final Annotations annotations;

    public Identities(Alignment alignment) {
        annotations = Annotations.of(
                alignment.columns(),
                alignment.peaks().samples().stream().map(Sample::peaks).toList());
    }

    /** Empty where it has none. */
    public String name(AlignedPeak peak) {
        return annotations.name(peak.peak());
    }

    /** Likewise. */
    public Spectrum spectrum(AlignedPeak peak) {
        return annotations.spectrum(peak.peak()).orElse(Spectrum.NONE);
    }
}
