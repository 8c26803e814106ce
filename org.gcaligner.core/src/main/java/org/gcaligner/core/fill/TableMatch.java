package org.gcaligner.core.fill;

import java.util.BitSet;
import java.util.List;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.TracePeak;

/** How a sample's peaks in the table relate to the peaks of its trace. */
final class TableMatch {
    /** Ratios this close to 1 are the same unit. */
    private static final double SAME_UNIT = 0.02;

    /** The trace's peaks that are, or hold, a peak of the sample. */
    final BitSet held = new BitSet();

    /** From our areas to the table's, which a vendor may give in other units. */
    final double scale;

    private final double recognised;

    TableMatch(AlignedSample sample, List<TracePeak> peaks) {
        double[] apexes = peaks.stream().mapToDouble(TracePeak::rt).toArray();
        // A deconvolved table has several peaks under one of the trace's.
        double[] tableAreas = new double[apexes.length];
        BitSet atApex = new BitSet();
        double[] weights = new double[apexes.length];
        double allWeights = 0;
        for (AlignedPeak listed : sample.peaks()) {
            double rt = listed.peak().rt();
            double weight = Math.sqrt(Math.abs(Stats.orElse(listed.peak().area(), 1)));
            allWeights += weight;
            int next = Stats.lowerBound(apexes, rt);
            for (int i = Math.max(0, next - 1); i < Math.min(apexes.length, next + 1); i++) {
                TracePeak peak = peaks.get(i);
                double widths = Math.abs(rt - peak.rt()) / peak.width();
                if (rt >= peak.start() && rt <= peak.end() && widths < 2) {
                    held.set(i);
                    tableAreas[i] += listed.peak().area();
                    weights[i] += weight;
                    atApex.set(i, atApex.get(i) || widths < 0.5);
                }
            }
        }
        double ratio = Stats.median(atApex.stream()
                .mapToDouble(i -> tableAreas[i] / peaks.get(i).area())
                .toArray());
        scale = ratio > 0 && Math.abs(ratio - 1) > SAME_UNIT ? ratio : 1;
        recognised = allWeights == 0
                ? 1
                : atApex.stream().mapToDouble(i -> weights[i]).sum() / allWeights;
    }

    /** False if the table's peaks are not in this trace, so that it is another run's. */
    boolean fits() {
        return recognised > 0.5;
    }
}
