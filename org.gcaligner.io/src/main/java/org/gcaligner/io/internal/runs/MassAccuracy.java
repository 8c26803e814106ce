package org.gcaligner.io.internal.runs;

/** Hears a run's scans, and tells whether their masses are accurate. Those of a unit-resolution instrument lie on a coarse grid, or scatter from scan to scan. */
public final class MassAccuracy implements Scans.Listener {
    /** In Da. */
    private static final double STEADY = 0.003;

    private static final double GRID = 0.05;

    private double lastBasePeak = Double.NaN;
    private int repeated;
    private int accurate;

    @Override
    public void scan(double seconds, boolean sim, double[] mz, double[] intensities) {
        int base = 0;
        for (int i = 1; i < mz.length; i++) {
            base = intensities[i] > intensities[base] ? i : base;
        }
        double basePeak = mz.length == 0 ? Double.NaN : mz[base];
        double change = Math.abs(basePeak - lastBasePeak);
        if (change < 0.5) {
            boolean offGrid = Math.abs(Math.IEEEremainder(basePeak, GRID)) > 1e-4;
            repeated++;
            accurate += change < STEADY && offGrid ? 1 : 0;
        }
        lastBasePeak = basePeak;
    }

    public boolean isAccurate() {
        return 2 * accurate > repeated;
    }
}
