package org.gcaligner.core.edit;

import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;

/**
 * Names a peak by what does not change between runs of the aligner: its sample and its time in minutes.
 *
 * @param area tells the peak from a neighbour where its time has changed a little; NaN if unknown
 */
public record PeakAddress(String sample, double rt, double area) {
    public PeakAddress(String sample, double rt) {
        this(sample, rt, Double.NaN);
    }

    public static PeakAddress of(AlignedSample sample, AlignedPeak peak) {
        return new PeakAddress(
                sample.name(), peak.peak().rt(), Text.round(peak.peak().area(), 4));
    }

    @Override
    public String toString() {
        return "sample '" + sample + "' at " + Text.number(rt) + " min";
    }
}
