package org.gcaligner.core.fill;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.trace.Component;

/**
 * What a joint fit makes of one sample.
 *
 * @param replaced the sample's peaks that give way to the parts
 * @param absent per feature, the least area that would have been found
 */
record Refitted(List<Part> parts, Predicate<AlignedPeak> replaced, Map<Integer, Double> absent) {
    static final Refitted UNCHANGED = new Refitted(List.of(), peak -> false, Map.of());

    /** A feature, or if the offset is not 0, a further compound so many minutes after it. */
    record Slot(int feature, double offset) {
        boolean isAdded() {
            return offset != 0;
        }
    }

    /** The scale leads from the component's area to the table's unit. */
    record Part(Slot slot, Component component, double scale) {}

    /** Whether the trace can speak for a feature. It still holds what was subtracted, and an unaligned row is no compound. */
    static boolean isOpen(Feature feature) {
        return !feature.flags().contains(Feature.Flag.UNALIGNED)
                && !feature.flags().contains(Feature.Flag.SUBTRACTED);
    }
}
