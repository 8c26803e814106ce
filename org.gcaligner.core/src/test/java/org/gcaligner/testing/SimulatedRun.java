package org.gcaligner.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;

/** A GC-MS run with known compounds, whose peaks do not have the shapes that deconvolution fits. Times are in seconds. */
public final class SimulatedRun {
    public static final int MASSES = 200;

    private final double[] times;
    private final double[][] scans;
    private double background = 30;
    private double threshold = 20;
    private double gain = 4;
    private double jitter;

    public SimulatedRun(double from, double to, double step) {
        times = new double[(int) ((to - from) / step)];
        Arrays.setAll(times, scan -> from + scan * step);
        scans = new double[times.length][MASSES];
    }

    /** So many ions among the masses from 40 on, as shares of the ion current. */
    public static double[] spectrum(Random random, int ions, int endMass) {
        double[] spectrum = new double[MASSES];
        for (int mass : random.ints(40, endMass).distinct().limit(ions).toArray()) {
            spectrum[mass] = Math.pow(random.nextExponential(), 2) + 0.02;
        }
        return blend(1, spectrum, 0, spectrum);
    }

    public static double[] spectrum(Random random, int ions) {
        return spectrum(random, ions, MASSES);
    }

    /** From pairs of mass and share. */
    public static double[] ions(double... pairs) {
        double[] spectrum = new double[MASSES];
        for (int i = 0; i < pairs.length; i += 2) {
            spectrum[(int) pairs[i]] = pairs[i + 1];
        }
        return spectrum;
    }

    /** Two spectra in the given proportions, with a sum of 1. */
    public static double[] blend(double firstShare, double[] first, double secondShare, double[] second) {
        double[] spectrum = new double[MASSES];
        Arrays.setAll(spectrum, mass -> firstShare * first[mass] + secondShare * second[mass]);
        double total = Arrays.stream(spectrum).sum();
        return Arrays.stream(spectrum).map(share -> share / total).toArray();
    }

    public static DoubleUnaryOperator bell(double apex, double spread) {
        return time -> Math.exp(-Math.pow((time - apex) / spread, 2) / 2) / (spread * Math.sqrt(2 * Math.PI));
    }

    /** A bell curve convolved with an exponential decay, which fronts if that is negative. */
    public static DoubleUnaryOperator tailing(double apex, double spread, double decay) {
        return time -> {
            double z = Math.signum(decay) * (time - apex) / spread;
            double rate = spread / Math.abs(decay);
            return z < -6 ? 0 : Math.exp(rate * rate / 2 - rate * z) * normalIntegral(z - rate) / Math.abs(decay);
        };
    }

    /** Abramowitz and Stegun 26.2.16. */
    private static double normalIntegral(double z) {
        double t = 1 / (1 + 0.33267 * Math.abs(z));
        double beyond = bell(0, 1).applyAsDouble(z) * t * (0.4361836 + t * (-0.1201676 + t * 0.937298));
        return z < 0 ? beyond : 1 - beyond;
    }

    /** A share of the compound is held back by active sites, and leaves them slowly. */
    public static DoubleUnaryOperator twoParts(double apex, double spread, double slowShare, double slowDecay) {
        DoubleUnaryOperator fast = tailing(apex, spread, 0.6 * spread);
        DoubleUnaryOperator slow = tailing(apex, spread, slowDecay);
        return time -> (1 - slowShare) * fast.applyAsDouble(time) + slowShare * slow.applyAsDouble(time);
    }

    /** An overloaded column's triangle, which rises for so long and then drops. */
    public static DoubleUnaryOperator overloaded(double apex, double spread, double rise) {
        return time -> Math.max(0, 1 + (time - apex) / rise) * normalIntegral((apex - time) / spread);
    }

    /** The curve is scaled to the area. */
    public SimulatedRun add(double area, double[] spectrum, DoubleUnaryOperator curve) {
        double[] values = Arrays.stream(times).map(curve).toArray();
        double scale = area / (Arrays.stream(values).sum() * (times[1] - times[0]));
        for (int scan = 0; scan < times.length; scan++) {
            for (int mass = 0; mass < MASSES && values[scan] > 1e-12; mass++) {
                scans[scan][mass] += scale * values[scan] * spectrum[mass];
            }
        }
        return this;
    }

    /** Each ion has the background, a variance of the gain times its signal, and a jitter in proportion to it. What is below the threshold is dropped. */
    public SimulatedRun detector(double level, double cutOff, double countGain, double relativeNoise) {
        background = level;
        threshold = cutOff;
        gain = countGain;
        jitter = relativeNoise;
        return this;
    }

    public Trace trace(String name, Random random) {
        RawRun.Builder run = RawRun.builder(name, Binning.ROUND);
        double[] masses = IntStream.range(0, MASSES).asDoubleStream().toArray();
        for (int scan = 0; scan < times.length; scan++) {
            double[] intensities = new double[MASSES];
            for (int mass = 40; mass < MASSES; mass++) {
                double signal = scans[scan][mass] + background;
                double noisy = signal + random.nextGaussian() * Math.sqrt(gain * signal + Math.pow(jitter * signal, 2));
                intensities[mass] = noisy > threshold ? noisy : 0;
            }
            run.add(times[scan] / 60, masses, intensities);
        }
        return run.build().trace();
    }
}
