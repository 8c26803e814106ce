package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.SampleMetadata;
import org.jspecify.annotations.Nullable;

/** Gives a peak that was measured in a trace the other cells of its row. */
final class NewPeakCells {
    private final SampleMetadata metadata;

    /** Per attribute: its place among the metadata or -1, and whether the integrator measures it. */
    private final int[] ofSample;

    private final boolean[] measured;

    NewPeakCells(Alignment alignment) {
        metadata = SampleMetadata.foundIn(alignment.peaks());
        List<Attribute> attributes = alignment.columns().attributes();
        ofSample = attributes.stream().mapToInt(metadata.columns()::indexOf).toArray();
        measured = new boolean[attributes.size()];
        for (int i = 0; i < measured.length; i++) {
            measured[i] = Refit.COLUMNS.contains(attributes.get(i).name());
        }
    }

    /** What describes the sample holds for a new peak too. What is neither that nor measured comes from the peak that it replaces, if any. */
    Peak completed(Peak peak, AlignedSample sample, @Nullable Peak replaced) {
        List<String> cells = new ArrayList<>(peak.attributes());
        for (int i = 0; i < cells.size(); i++) {
            if (ofSample[i] >= 0) {
                cells.set(i, metadata.of(sample.name()).get(ofSample[i]));
            } else if (!measured[i] && replaced != null) {
                cells.set(i, replaced.attributes().get(i));
            }
        }
        return peak.withAttributes(cells);
    }
}
