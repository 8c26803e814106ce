package org.gcaligner.core.trace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;

/** Gives a peak of an ion current its spectrum, and checks whether its ions rise and fall together. */
final class PeakSpectra {
    /** Ions with this share of the base peak are checked. */
    private static final double CHECKED = 0.1;
    /** An ion is apart if its centre lies this share of the peak's width from the others'. */
    private static final double APART = 0.25;

    private static final double MIXED_SHARE = 0.12;
    private static final double LEAST_SIGNAL_TO_NOISE = 20;

    private final Trace trace;
    private final IonScans scans;
    private final double ceiling;
    private final double[] sums;

    PeakSpectra(Trace trace, IonScans scans) {
        this.trace = trace;
        this.scans = scans;
        double highest = 0;
        int heaviest = 0;
        for (int scan = 0; scan < trace.size(); scan++) {
            for (int ion = 0; ion < scans.ionCount(scan); ion++) {
                highest = Math.max(highest, scans.intensity(scan, ion));
            }
            heaviest = scans.ionCount(scan) == 0
                    ? heaviest
                    : Math.max(heaviest, scans.mass(scan, scans.ionCount(scan) - 1));
        }
        ceiling = highest;
        sums = new double[heaviest + 1];
    }

    TracePeak added(TracePeak peak) {
        int start = trace.pointAt(Math.max(peak.start(), peak.rt() - 3 * peak.width()));
        int end = trace.pointAt(Math.min(peak.end(), peak.rt() + 4 * peak.width()));
        int from = Math.max(start, trace.pointAt(peak.rt() - peak.width() / 2));
        int to = Math.min(end, Math.max(from, trace.pointAt(peak.rt() + peak.width() / 2) - 1));
        Arrays.fill(sums, 0);
        for (int scan = from; scan <= to; scan++) {
            add(scan, 1);
        }
        double late = ((from + to) / 2.0 - start) / Math.max(1, end - start);
        add(start, -(to - from + 1) * (1 - late));
        add(end, -(to - from + 1) * late);
        Spectrum spectrum = Spectrum.ofMasses(sums).rounded();
        Set<TracePeak.Flag> flags = new HashSet<>(peak.flags());
        int[] main = IntStream.range(0, spectrum.size())
                .filter(ion -> spectrum.intensity(ion) >= 999 * CHECKED)
                .toArray();
        if (Arrays.stream(main)
                .anyMatch(ion -> IntStream.rangeClosed(from, to)
                                .filter(scan -> Trace.intensity(scans, scan, spectrum.mass(ion)) >= ceiling)
                                .count()
                        > 1)) {
            flags.add(TracePeak.Flag.SATURATED);
        } else if (peak.signalToNoise() > LEAST_SIGNAL_TO_NOISE
                && isMixed(spectrum, main, start, end, Math.max(1, APART * (to - from + 1)))) {
            flags.add(TracePeak.Flag.MIXED);
        }
        return new TracePeak(
                peak.rt(),
                peak.area(),
                peak.height(),
                peak.start(),
                peak.end(),
                peak.width(),
                peak.signalToNoise(),
                flags,
                spectrum,
                peak.baseline());
    }

    private void add(int scan, double weight) {
        for (int ion = 0; ion < scans.ionCount(scan); ion++) {
            sums[scans.mass(scan, ion)] += weight * scans.intensity(scan, ion);
        }
    }

    private boolean isMixed(Spectrum spectrum, int[] main, int start, int end, double apart) {
        double[] centres = Arrays.stream(main)
                .mapToDouble(ion -> centre(spectrum.mass(ion), start, end))
                .toArray();
        double[] weights = Arrays.stream(main).mapToDouble(spectrum::intensity).toArray();
        double usual = main.length == 0 ? 0 : centres[Stats.order(weights)[main.length - 1]];
        return IntStream.range(0, main.length)
                        .filter(i -> Math.abs(centres[i] - usual) > apart)
                        .mapToDouble(i -> weights[i])
                        .sum()
                > MIXED_SHARE * Arrays.stream(weights).sum();
    }

    /** Of the ion's upper half, in scans. */
    private double centre(int mass, int start, int end) {
        double[] own = IntStream.rangeClosed(start, end)
                .mapToDouble(scan -> Trace.intensity(scans, scan, mass))
                .toArray();
        double half = (Arrays.stream(own).max().orElseThrow() + Math.max(own[0], own[own.length - 1])) / 2;
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < own.length; i++) {
            sum += Math.max(0, own[i] - half);
            moment += i * Math.max(0, own[i] - half);
        }
        return moment / sum;
    }
}
