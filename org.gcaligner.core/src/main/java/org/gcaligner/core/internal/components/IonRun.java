package org.gcaligner.core.internal.components;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.IonScans;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/**
 * A GC-MS run as a trace per ion, less its background, and with all ions brought to the same moment of each scan.
 *
 * <p>The variance of a point is that of the ion's background, plus a gain times the signal, as for counted ions.
 */
public final class IonRun {
    /** A block of background is so many peak widths long, and a peak ends within so many either way. */
    private static final double BLOCK_WIDTHS = 5;

    private static final double PEAK_WIDTHS = 12;

    public final double[] times;
    /** The masses that occur, rising. */
    final int[] masses;

    final float[][] ions;
    final UsualWidths widths;
    final List<IonApex> apexes;
    private final IonBackground[] backgrounds;
    /** Instruments drop what is below a threshold, so an ion near it flickers by that much. */
    private final double leastVariance;

    private final double gain;

    /** Takes a trace that has scans, and the peaks of its total ion current. */
    public IonRun(Trace trace, List<TracePeak> peaks) {
        IonScans scans = trace.scans().orElseThrow();
        times = IntStream.range(0, trace.size()).mapToDouble(trace::rt).toArray();
        widths = new UsualWidths(peaks, step());
        float[][] byMass = new float[Spectrum.HIGHEST_MASS + 1][];
        double[] weakest = new double[times.length];
        for (int scan = 0; scan < times.length; scan++) {
            weakest[scan] = Double.NaN;
            for (int ion = 0, count = scans.ionCount(scan); ion < count; ion++) {
                int mass = scans.mass(scan, ion);
                double intensity = scans.intensity(scan, ion);
                if (intensity > 0 && mass < byMass.length) {
                    byMass[mass] = byMass[mass] == null ? new float[times.length] : byMass[mass];
                    byMass[mass][scan] += (float) intensity;
                    weakest[scan] = weakest[scan] < intensity ? weakest[scan] : intensity;
                }
            }
        }
        masses = IntStream.range(0, byMass.length)
                .filter(mass -> byMass[mass] != null)
                .toArray();
        ions = Arrays.stream(masses).mapToObj(mass -> byMass[mass]).toArray(float[][]::new);
        leastVariance = Math.pow(Stats.orElse(Stats.median(weakest), 1), 2) / 2;
        gain = measureGain();
        double width = widths.at(times[times.length / 2]) / step();
        int block = (int) Math.max(1, Math.min(times.length / 8.0, Math.max(12, BLOCK_WIDTHS * width)));
        backgrounds = new IonBackground[ions.length];
        for (int ion = 0; ion < ions.length; ion++) {
            backgrounds[ion] = new IonBackground(ions[ion], block, (int) Math.ceil(PEAK_WIDTHS * width / block));
            backgrounds[ion].subtractFrom(ions[ion]);
        }
        List<IonApex> measured = IonApex.allIn(this);
        double skew = ScanSkew.of(measured, peaks, this);
        double middle =
                Stats.median(measured.stream().mapToDouble(IonApex::mass).toArray());
        apexes = measured.stream()
                .map(apex -> apex.movedBy(-skew * (apex.mass() - middle)))
                .sorted(Comparator.comparingDouble(IonApex::time))
                .toList();
        for (int ion = 0; ion < ions.length && skew != 0; ion++) {
            ScanSkew.resample(ions[ion], skew * (masses[ion] - middle) / step());
        }
    }

    /** From scan to scan, in minutes. */
    double step() {
        return (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    /** The second difference of three points has six times their variance, and the median of its square is 0.455 of that. */
    private double measureGain() {
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (float[] ion : ions) {
            for (int scan = 1; scan + 1 < ion.length; scan += 1 + ion.length / 200) {
                if (ion[scan - 1] > 0 && ion[scan] > 0 && ion[scan + 1] > 0) {
                    double bend = ion[scan - 1] - 2.0 * ion[scan] + ion[scan + 1];
                    ratios.add(bend * bend / (6 * 0.455 * ion[scan]));
                }
            }
        }
        return Stats.orElse(Stats.median(ratios.build().toArray()), 0);
    }

    double variance(int ion, int scan, double signal) {
        double noise = backgrounds[ion].noiseAt(scan);
        return Math.max(leastVariance, noise * noise) + gain * Math.max(0, signal);
    }

    /** Of a usual peak there, with a bell's shape. */
    public Shape usualAt(double time) {
        return new Shape(time, widths.at(time) / Shape.WIDTH, 0);
    }

    public boolean covers(double time) {
        return time >= times[0] && time <= times[times.length - 1];
    }
}
