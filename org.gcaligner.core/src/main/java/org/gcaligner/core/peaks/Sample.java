package org.gcaligner.core.peaks;

import java.util.Comparator;
import java.util.List;

/**
 * The peaks of one injection, kept in time order.
 *
 * @param heading the cells of the two free lines over this sample in a GCALIGNER file; empty for other sources
 */
public record Sample(String name, List<Peak> peaks, List<List<String>> heading) {
    public Sample {
        peaks = peaks.stream()
                .sorted(Comparator.comparingDouble(peak -> Double.isNaN(peak.rt()) ? peak.ri() : peak.rt()))
                .toList();
        heading = heading.stream().map(List::copyOf).toList();
    }

    public static Sample of(String name, List<Peak> peaks) {
        return new Sample(name, peaks, List.of());
    }

    public Sample withPeaks(List<Peak> newPeaks) {
        return new Sample(name, newPeaks, heading);
    }
}
