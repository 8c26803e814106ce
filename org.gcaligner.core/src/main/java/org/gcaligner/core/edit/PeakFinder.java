package org.gcaligner.core.edit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.Peak;

/** Finds the very peak that a correction means, and never a neighbour in its stead. */
final class PeakFinder {
    /** A peak's place: its sample's in the alignment, and its own in that sample. */
    record Slot(int sample, int peak) {}

    /** In minutes: a time typed with two decimals, or an apex that moved when the run was integrated again. */
    private static final double TOLERANCE = 0.00501;
    /** Integrating again changes a peak's area by less than this share. */
    private static final double AREA_TOLERANCE = 0.1;

    private final Alignment alignment;
    private final Map<String, Integer> sampleByName = new HashMap<>();
    private final Set<String> inexact = new LinkedHashSet<>();

    PeakFinder(Alignment alignment) {
        this.alignment = alignment;
        alignment.samples().forEach(sample -> sampleByName.put(sample.name(), sampleByName.size()));
    }

    /** The matches so far whose times were not the same. */
    Set<String> inexact() {
        return inexact;
    }

    Slot find(PeakAddress address, Correction correction) {
        Integer sample = sampleByName.get(address.sample());
        if (sample == null) {
            throw correction.refuse(
                    "there is no sample '" + address.sample() + "'. Correct the name, or remove the row.");
        }
        List<Peak> peaks = alignment.samples().get(sample).peaks().stream()
                .map(AlignedPeak::peak)
                .toList();
        int[] exact = IntStream.range(0, peaks.size())
                .filter(i -> Math.abs(peaks.get(i).rt() - address.rt()) < 1e-9)
                .toArray();
        int[] found = exact.length == 1
                ? exact
                : (exact.length > 1 ? Arrays.stream(exact) : IntStream.range(0, peaks.size()))
                        .filter(i -> isSame(address, peaks.get(i)))
                        .toArray();
        if (found.length == 0) {
            throw correction.refuse("there is no peak in " + address
                    + peaks.stream()
                            .min(Comparator.comparingDouble(peak -> Math.abs(peak.rt() - address.rt())))
                            .map(peak -> "; the nearest is at " + Text.number(peak.rt())
                                    + (Double.isNaN(address.area() - peak.area())
                                            ? ""
                                            : ", with the area " + Text.number(peak.area()) + " for "
                                                    + Text.number(address.area())))
                            .orElse("")
                    + ". Correct the time, or remove the row.");
        }
        if (found.length > 1) {
            throw correction.refuse(
                    "two peaks match " + address + ". Give the time with all its digits, and the area.");
        }
        if (exact.length == 0) {
            inexact.add(address + " as the peak at "
                    + Text.number(peaks.get(found[0]).rt()));
        }
        return new Slot(sample, found[0]);
    }

    /** With an area to vouch for it, a peak may have moved. Without one, its time must round to the one given. */
    private static boolean isSame(PeakAddress address, Peak peak) {
        double distance = Math.abs(peak.rt() - address.rt());
        if (!Double.isNaN(address.area() - peak.area())) {
            return distance <= TOLERANCE
                    && Math.abs(peak.area() - address.area()) <= AREA_TOLERANCE * Math.abs(address.area());
        }
        return distance
                <= Math.min(
                        TOLERANCE,
                        0.501
                                * Math.pow(
                                        10,
                                        -BigDecimal.valueOf(address.rt())
                                                .stripTrailingZeros()
                                                .scale()));
    }
}
