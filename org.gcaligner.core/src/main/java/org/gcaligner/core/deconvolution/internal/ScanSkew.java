package org.gcaligner.core.deconvolution.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.TracePeak;

/** A scanning spectrometer measures its masses one after another, so that a compound's ions seem to peak at different times. */
final class ScanSkew {
    /** Apexes with this signal to noise and so many masses apart give a slope. */
    private static final double CLEAR = 10;

    private static final int LEAST_APART = 25;
    private static final int LEAST_PAIRS = 30;

    private ScanSkew() {}

    /** In minutes per mass: the median slope between ions of one peak. A scan's masses cannot lie more than a scan apart. */
    static double of(List<IonApex> apexes, List<TracePeak> peaks, IonRun run) {
        List<IonApex> clear = apexes.stream()
                .filter(apex -> apex.signalToNoise() > CLEAR)
                .sorted(Comparator.comparingDouble(IonApex::time))
                .toList();
        double[] times = clear.stream().mapToDouble(IonApex::time).toArray();
        DoubleStream.Builder found = DoubleStream.builder();
        for (TracePeak peak : peaks) {
            double reach = Math.max(run.step(), run.widths.at(peak.rt()) / 3);
            List<IonApex> own = clear
                    .subList(Stats.lowerBound(times, peak.rt() - reach), Stats.lowerBound(times, peak.rt() + reach))
                    .stream()
                    .sorted(Comparator.comparingInt(IonApex::mass))
                    .toList();
            for (int i = own.size() / 2; i < own.size(); i++) {
                IonApex light = own.get(i - own.size() / 2);
                if (own.get(i).mass() - light.mass() >= LEAST_APART) {
                    found.add((own.get(i).time() - light.time()) / (own.get(i).mass() - light.mass()));
                }
            }
        }
        double[] slopes = found.build().toArray();
        if (slopes.length < LEAST_PAIRS) {
            return 0;
        }
        double most = run.step() / (run.masses[run.masses.length - 1] - run.masses[0]);
        return Math.max(-2 * most, Math.min(2 * most, Stats.median(slopes)));
    }

    /** Takes the values so many scans later, by a Catmull-Rom spline through their roots, which follows a peak that is only two scans wide. */
    static void resample(float[] ion, double later) {
        int whole = (int) Math.floor(later);
        float u = (float) (later - whole);
        float[] weights = {
            ((2 - u) * u - 1) * u / 2, ((3 * u - 5) * u * u + 2) / 2, ((4 - 3 * u) * u + 1) * u / 2, (u - 1) * u * u / 2
        };
        float[] roots = new float[ion.length];
        for (int i = 0; i < ion.length; i++) {
            roots[i] = ion[i] == 0 ? 0 : Math.copySign((float) Math.sqrt(Math.abs(ion[i])), ion[i]);
        }
        for (int i = 1 - Math.min(0, whole); i + Math.max(0, whole) + 2 < ion.length; i++) {
            int k = i + whole;
            float root = weights[0] * roots[k - 1]
                    + weights[1] * roots[k]
                    + weights[2] * roots[k + 1]
                    + weights[3] * roots[k + 2];
            ion[i] = root * Math.abs(root);
        }
    }
}
