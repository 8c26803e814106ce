package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.trace.TraceTables;
import org.jspecify.annotations.Nullable;

/** Writes the parts of a joint fit into an alignment. */
final class RefittedTable {
    private final Alignment alignment;
    private final NewPeakCells cells;
    private final Map<Refitted.Slot, Integer> added = new LinkedHashMap<>();

    RefittedTable(Alignment alignment) {
        this.alignment = alignment;
        cells = new NewPeakCells(alignment);
    }

    /** Features keep their names. Those whose peaks all went to others are gone. */
    Alignment with(Function<String, Refitted> results) {
        List<AlignedSample> samples = alignment.samples().stream()
                .map(sample -> changed(sample, results.apply(sample.name())))
                .toList();
        return Alignment.tidied(
                samples,
                Stream.concat(
                                alignment.drafts().stream(),
                                Collections.nCopies(added.size(), FeatureDraft.unnamed()).stream())
                        .toList(),
                alignment.columns(),
                alignment.axis(),
                alignment.warnings());
    }

    int addedFeatures() {
        return added.size();
    }

    private AlignedSample changed(AlignedSample sample, Refitted refitted) {
        Expectations expected = new Expectations(alignment, sample);
        Map<Integer, AlignedPeak> before = new HashMap<>();
        List<AlignedPeak> peaks = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            if (refitted.replaced().contains(peak)) {
                before.put(peak.feature(), peak);
            } else if (refitted.unexplained().contains(peak) && !peak.filled()) {
                peaks.add(new AlignedPeak(
                        peak.peak(),
                        peak.feature(),
                        peak.corrected(),
                        peak.drift(),
                        peak.confidence(),
                        AlignedPeak.Origin.FIT_FAILED));
            } else {
                peaks.add(peak);
            }
        }
        for (Refitted.Part part : refitted.parts()) {
            peaks.add(peak(
                    sample,
                    part,
                    part.slot().isAdded() ? null : before.get(part.slot().feature()),
                    expected));
        }
        peaks.sort(Comparator.comparingDouble(peak -> peak.peak().rt()));
        return sample.withPeaks(peaks);
    }

    private AlignedPeak peak(
            AlignedSample sample, Refitted.Part part, @Nullable AlignedPeak before, Expectations expected) {
        Feature feature = alignment.features().get(part.slot().feature());
        Peak measured = TraceTables.peak(
                part.component(), part.scale(), alignment.columns().attributeNames());
        Peak peak = cells.completed(measured, sample, before == null ? null : before.peak());
        double position = Text.round(expected.position(feature, peak.rt()), 7);
        double drift = expected.isModelled() ? Text.round(expected.drift(feature), 5) : 0;
        double widths = (peak.rt() - expected.time(feature) - part.slot().offset())
                / part.component().peak().width();
        return new AlignedPeak(
                alignment.axis() == Axis.RI ? peak.withIndex(position) : peak,
                part.slot().isAdded()
                        ? added.computeIfAbsent(
                                part.slot(), any -> alignment.features().size() + added.size())
                        : part.slot().feature(),
                Text.round(position - drift, 7),
                drift,
                before != null
                        ? before.confidence()
                        : expected.isModelled() ? Text.round(1 / (1 + widths * widths / 4), 3) : Double.NaN,
                before == null || before.filled() ? AlignedPeak.Origin.FILLED : AlignedPeak.Origin.ALIGNED);
    }
}
