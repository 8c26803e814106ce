package org.gcaligner.core.deconvolution.internal;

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

    /** A run with at most so many ions in a scan monitors selected ones (SIM), often two for each compound. */
    private static final int MOST_SELECTED_IONS = 40;

    /** A SIM group lasts for at least so many peak widths. */
    private static final double GROUP_WIDTHS = 8;

    final double[] times;
    /** The masses that occur, rising. */
    final int[] masses;

    final float[][] ions;
    final UsualWidths widths;
    final List<IonApex> apexes;
    private final IonBackground[] backgrounds;
    /** Instruments drop what is below a threshold, so an ion near it flickers by that much. */
    private final double leastNoise;

    private final double gain;

    /** How many ions a compound must show. */
    final int leastIons;

    /** Of its first scan in the whole run. */
    private final int offset;

    /** Takes a trace that has scans, and the peaks of its total ion current. */
    IonRun(Trace trace, List<TracePeak> peaks) {
        IonScans scans = trace.scans().orElseThrow();
        times = IntStream.range(0, trace.size()).mapToDouble(trace::rt).toArray();
        widths = new UsualWidths(peaks, step());
        float[][] byMass = new float[Spectrum.HIGHEST_MASS + 1][];
        double[] weakest = new double[times.length];
        int mostIons = 0;
        for (int scan = 0; scan < times.length; scan++) {
            weakest[scan] = Double.NaN;
            mostIons = Math.max(mostIons, scans.ionCount(scan));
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
        // Among the hundreds of ions of a full scan, two coincide by chance.
        leastIons = mostIons > MOST_SELECTED_IONS ? 3 : mostIons > 3 ? 2 : 1;
        offset = 0;
        masses = IntStream.range(0, byMass.length)
                .filter(mass -> byMass[mass] != null)
                .toArray();
        ions = Arrays.stream(masses).mapToObj(mass -> byMass[mass]).toArray(float[][]::new);
        // In SIM the weakest ion of a scan shows its background, and no threshold.
        leastNoise = Stats.orElse(Stats.median(weakest), 1) / (mostIons > MOST_SELECTED_IONS ? Math.sqrt(2) : 10);
        gain = measureGain();
        double width = widths.at(times[times.length / 2]) / step();
        int block = (int) Math.max(1, Math.min(times.length / 8.0, Math.max(12, BLOCK_WIDTHS * width)));
        backgrounds = new IonBackground[ions.length];
        for (int ion = 0; ion < ions.length; ion++) {
            if (mostIons <= MOST_SELECTED_IONS) {
                IonBackground.bridgeUnmonitored(ions[ion], (int) (GROUP_WIDTHS * width));
            }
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

    private IonRun(IonRun whole, double from, double to) {
        offset = Stats.lowerBound(whole.times, from);
        int end = Stats.lowerBound(whole.times, to);
        times = Arrays.copyOfRange(whole.times, offset, end);
        masses = Slice.visible(whole, from, to).toArray();
        ions = new float[masses.length][];
        backgrounds = new IonBackground[masses.length];
        for (int m = 0; m < masses.length; m++) {
            int ion = Arrays.binarySearch(whole.masses, masses[m]);
            ions[m] = Arrays.copyOfRange(whole.ions[ion], offset, end);
            backgrounds[m] = whole.backgrounds[ion];
        }
        widths = whole.widths;
        apexes = List.of();
        leastNoise = whole.leastNoise;
        gain = whole.gain;
        leastIons = whole.leastIons;
    }

    /** The ions that show between two times, which take little memory. */
    public IonRun excerpt(double from, double to) {
        return new IonRun(this, from, to);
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

    /** The standard deviation of an ion's background. The ion is -1 for a mass that the run lacks. */
    double noise(int ion, int scan) {
        return Math.max(leastNoise, ion < 0 ? 0 : backgrounds[ion].noiseAt(offset + scan));
    }

    double variance(int ion, int scan, double signal) {
        double noise = noise(ion, scan);
        return noise * noise + gain * Math.max(0, signal);
    }

    /** The nearest scan. */
    int scanAt(double time) {
        return Math.min(times.length - 1, Stats.lowerBound(times, time - step() / 2));
    }

    /** A scan's ion current above the background. */
    double totalAt(int scan) {
        double total = 0;
        for (float[] ion : ions) {
            total += ion[scan];
        }
        return total;
    }

    Spectrum spectrumAt(double time) {
        int scan = scanAt(time);
        double[] mz = new double[masses.length];
        double[] intensities = new double[masses.length];
        for (int ion = 0; ion < masses.length; ion++) {
            mz[ion] = masses[ion];
            intensities[ion] = ions[ion][scan] > 2 * noise(ion, scan) ? ions[ion][scan] : 0;
        }
        return Spectrum.of(mz, intensities, mz.length);
    }

    /** A scan's projection onto a spectrum, in no particular unit. */
    double signalOf(Spectrum spectrum, int scan) {
        double sum = 0;
        int ion = 0;
        for (int i = 0; i < spectrum.size(); i++) {
            while (ion < masses.length && masses[ion] < spectrum.mass(i)) {
                ion++;
            }
            if (ion < masses.length && masses[ion] == spectrum.mass(i)) {
                sum += spectrum.intensity(i) * ions[ion][scan];
            }
        }
        return sum;
    }

    /** Of a usual peak there, with a bell's shape. */
    public Shape usualAt(double time) {
        return new Shape(time, widths.at(time) / Shape.WIDTH, 0);
    }

    public boolean covers(double time) {
        return time >= times[0] && time <= times[times.length - 1];
    }
}
