package org.gcaligner.core.fill;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.trace.Component;

/**
 * What a joint fit makes of one sample.
 *
 * @param replaced the sample's peaks that give way to the parts
 * @param unexplained the sample's peaks that stay because the fit does not explain their signal
 * @param absent per feature, the smallest area that would have been found
 */
record Refitted(
        List<Part> parts, Set<AlignedPeak> replaced, Set<AlignedPeak> unexplained, Map<Integer, Double> absent) {
    static final Refitted UNCHANGED = new Refitted(List.of(), Set.of(), Set.of(), Map.of());

    /** A feature, or if the offset is not 0, a further compound so many minutes after it. */
    record Slot(int feature, double offset) {
        boolean isAdded() {
            return offset != 0;
        }
    }

    /**
     * A compound in the sample.
     *
     * @param scale leads from the component's area to the table's unit
     * @param gained whether its area is new to the table, and no share of a peak that the table had
     */
    record Part(Slot slot, Component component, double scale, boolean gained) {
        double area() {
            return scale * component.peak().area();
        }
    }

    /** Whether the trace can speak for a feature. It still holds what was subtracted, and an unaligned row is no compound. */
    static boolean isOpen(Feature feature) {
        return !feature.flags().contains(Feature.Flag.UNALIGNED)
                && !feature.flags().contains(Feature.Flag.SUBTRACTED);
    }

    /** The features whose peaks a refit may replace. What a user has merged, corrected or accepted is not among them. */
    static BitSet openFeatures(Alignment alignment) {
        BitSet open = new BitSet();
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            open.set(feature, isOpen(alignment.features().get(feature)));
        }
        for (AlignedSample sample : alignment.samples()) {
            for (AlignedPeak peak : sample.peaks()) {
                if (peak.assigned()
                        && (peak.settled() || peak.summed() || !(peak.peak().area() > 0))) {
                    open.clear(peak.feature());
                }
            }
        }
        return open;
    }
}
