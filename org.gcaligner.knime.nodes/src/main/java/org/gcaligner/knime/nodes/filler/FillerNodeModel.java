package org.gcaligner.knime.nodes.filler;

import java.io.IOException;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.FilledRuns;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.FillLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class FillerNodeModel extends TableNodeModel<FillerParameters> {
    FillerNodeModel(NodeSetup<FillerParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(FillerParameters settings, InputTables inputs, Results results) {
        settings.files.check(inputs);
        Alignment empty = AlignedInput.read(inputs);
        results.set(0, peaks(empty, empty, inputs, settings));
        results.set(1, FillLayouts.limits(List.of()));
    }

    @Override
    protected void compute(FillerParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        Alignment read = AlignedInput.read(inputs);
        FilledRuns filled = settings.files.read(
                inputs,
                paths -> FilledRuns.of(read, paths, settings.traces.options(), settings.refit.get(), true, progress));
        results.methods().add(Methods.filling(settings.refit.get(), filled.alignment()));
        results.summaries().addAll(filled.summaries());
        results.set(0, peaks(read, filled.alignment(), inputs, settings));
        results.set(1, FillLayouts.limits(filled.absences()));
        results.warnings().addAll(filled.alignment().warnings());
        results.showSamples(read.peaks(), AlignedInput.peaks(inputs));
        results.setReport(() -> Reports.alignment(filled.alignment(), SampleMetadata.NONE, filled.sketches()));
    }

    private static OutputTable peaks(Alignment read, Alignment filled, InputTables inputs, FillerParameters settings) {
        // Filling leaves the peaks that were there as they are.
        return AlignedInput.write(
                        read, filled, inputs, settings.refit.get() ? Step.REFIT.changes() : Step.FILL.outdates())
                .withAddedRows(SampleMetadata.foundIn(read.peaks()).columns().stream()
                        .map(Attribute::name)
                        .toList());
    }
}
