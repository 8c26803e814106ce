package org.gcaligner.core.trace;

import java.util.stream.DoubleStream;
import org.gcaligner.core.internal.Stats;

/** Tells whether a spectrometer has smoothed its scans. The single ions show that even where peaks crowd the total ion current. */
final class ScanSmoothing {
    private static final int SAMPLED_SCANS = 100;
    private static final int SAMPLED_IONS = 20;

    /** In scans: further than a filter reaches. */
    private static final int LAG = 4;

    /** Unsmoothed noise gives a ratio of 1, and peaks on some of the ions raise it a little. */
    private static final double SMOOTHED = 3;

    private ScanSmoothing() {}

    /** Compares each ion's bend over several scans with its roughness from scan to scan, both as standard deviations of white noise. */
    static boolean isSmoothed(IonScans scans, int count) {
        DoubleStream.Builder ratios = DoubleStream.builder();
        double[] y = new double[2 * LAG + 1];
        for (int scan = LAG; scan + LAG < count; scan += 1 + count / SAMPLED_SCANS) {
            for (int ion = 0; ion < scans.ionCount(scan); ion += 1 + scans.ionCount(scan) / SAMPLED_IONS) {
                for (int i = 0; i < y.length; i++) {
                    y[i] = Trace.intensity(scans, scan - LAG + i, scans.mass(scan, ion));
                }
                double bend = Math.abs(y[0] - 2 * y[LAG] + y[2 * LAG]) / Math.sqrt(6);
                ratios.add(bend / (PointNoise.roughness(y, LAG) / Math.sqrt(70)));
            }
        }
        return Stats.median(ratios.build().toArray()) > SMOOTHED;
    }
}
