package org.gcaligner.core.peaks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.BadInputException;

/**
 * The samples of a study, whose names are distinct.
 *
 * @param warnings what the user should know about how this table came to be
 */
public record PeakTable(List<Sample> samples, PeakColumns columns, List<String> warnings) {
    public PeakTable {
        samples = List.copyOf(samples);
        warnings = List.copyOf(warnings);
        Set<String> names = new HashSet<>();
        for (Sample sample : samples) {
            if (!names.add(sample.name())) {
                throw new BadInputException("Two samples are named '" + sample.name() + "'. Rename one of them.");
            }
        }
    }

    /** Samples whose peaks have a time and an area only. */
    public static PeakTable of(List<Sample> samples) {
        return new PeakTable(samples, PeakColumns.TIME_AND_AREA, List.of());
    }

    public int peakCount() {
        return samples.stream().mapToInt(sample -> sample.peaks().size()).sum();
    }

    /** Takes the compounds' names from this column, whatever its header. Empty text finds it by its header. */
    public PeakTable withNameColumn(String name) {
        String exact = name.isEmpty() ? "" : columns.attributeNames().get(columns.position(name));
        return new PeakTable(
                samples,
                new PeakColumns(columns.attributes(), columns.areaPosition(), columns.indexed(), exact),
                warnings);
    }
}
