package org.gcaligner.knime.nodes.tracker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gcaligner.core.Progress;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.track.Tracking;
import org.gcaligner.io.BlobFiles;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.TrackLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class TrackerNodeModel extends TableNodeModel<TrackerParameters> {
    TrackerNodeModel(NodeSetup<TrackerParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(TrackerParameters settings, InputTables inputs, Results results) {
        settings.tracker();
        if (settings.source.get() == TrackerParameters.Source.FILES) {
            settings.reference.check();
            settings.samples.check(inputs);
        } else {
            samplesAtPort(settings, inputs);
            referenceAtPort(settings, inputs);
        }
        results.set(0, TrackLayouts.peaks(List.of(), Tracking.Fill.MISSING));
        results.set(2, TrackLayouts.summary(List.of()));
    }

    @Override
    protected void compute(TrackerParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        boolean files = settings.source.get() == TrackerParameters.Source.FILES;
        Function<List<Path>, List<BlobTable>> reader = paths -> BlobFiles.read(
                paths,
                settings.columns(),
                settings.text.options().withSheet(settings.sheet.get().strip()),
                results.warnings(),
                progress.part(0, 0.5),
                results.summaries()::add);
        BlobTable reference =
                BlobFiles.single(files ? settings.reference.read(inputs, reader) : referenceAtPort(settings, inputs));
        PeakTracker tracker = settings.tracker();
        List<Tracking> trackings = tracker.track(
                reference,
                files ? settings.samples.read(inputs, reader) : samplesAtPort(settings, inputs),
                progress.part(0.5, 1));
        results.methods().add(Methods.tracking(tracker, reference, trackings.size()));
        Tracking.Fill fill = settings.fill.get();
        results.set(0, TrackLayouts.peaks(trackings, fill));
        results.set(1, TrackLayouts.matrix(reference, trackings, fill, settings.keepPartial.get()));
        results.set(2, TrackLayouts.summary(trackings));
        trackings.forEach(tracking -> results.warnings().addAll(tracking.warnings()));
        results.setReport(() -> Reports.tracking(tracker, reference, trackings));
    }

    private static List<BlobTable> samplesAtPort(TrackerParameters settings, InputTables inputs) {
        return BlobFiles.read(
                inputs.grid(0),
                "sample",
                settings.columns(),
                settings.text.options().withColumns(settings.sampleColumn.get(), "", ""));
    }

    private static List<BlobTable> referenceAtPort(TrackerParameters settings, InputTables inputs) {
        return BlobFiles.read(inputs.grid(1), "reference", settings.columns(), settings.text.options());
    }
}
