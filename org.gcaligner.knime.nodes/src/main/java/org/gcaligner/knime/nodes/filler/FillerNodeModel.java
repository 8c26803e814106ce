package org.gcaligner.knime.nodes.filler;

import java.io.IOException;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.layout.FillLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.report.TraceSketch;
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
        results.set(0, peaks(empty, empty, inputs));
        results.set(1, FillLayouts.limits(List.of()));
    }

    @Override
    protected void compute(FillerParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        Alignment read = AlignedInput.read(inputs);
        GapFiller filler = new GapFiller(read);
        List<TraceSketch> sketches = settings.files.read(inputs, paths -> {
            TraceFiles files = new TraceFiles(paths, settings.traces.options());
            List<TraceSketch> all = files.map(
                    (trace, file) -> {
                        filler.take(trace, file);
                        return TraceSketch.of(trace, file);
                    },
                    progress);
            results.summaries().addAll(List.of(files.summary(), filler.summary()));
            results.warnings().addAll(files.warnings());
            return all;
        });
        Alignment filled = filler.alignment();
        results.set(0, peaks(read, filled, inputs));
        results.set(1, FillLayouts.limits(filler.absences()));
        results.warnings().addAll(filled.warnings());
        results.showSamples(read.peaks(), AlignedInput.peaks(inputs));
        results.setReport(() -> Reports.alignment(filled, SampleMetadata.NONE, sketches));
    }

    private static OutputTable peaks(Alignment read, Alignment filled, InputTables inputs) {
        return AlignedInput.write(read, filled, inputs)
                .withAddedRows(SampleMetadata.foundIn(read.peaks()).columns().stream()
                        .map(Attribute::name)
                        .toList());
    }
}
