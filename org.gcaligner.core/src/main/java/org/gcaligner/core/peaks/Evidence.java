package org.gcaligner.core.peaks;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.Annotations;

/** The columns that say what the peaks are, as the aligner and the identifier will take them. Each is empty text where there is none. */
public record Evidence(String names, String spectra, String indices) {
    public static Evidence in(PeakTable peaks) {
        List<String> found = Arrays.stream(Annotations.of(
                                peaks.columns(),
                                peaks.samples().stream().map(Sample::peaks).toList())
                        .columns())
                .mapToObj(column ->
                        column < 0 ? "" : peaks.columns().attributeNames().get(column))
                .toList();
        return new Evidence(found.get(0), found.get(1), peaks.columns().indexed() ? Axis.RI.column() : found.get(2));
    }
}
