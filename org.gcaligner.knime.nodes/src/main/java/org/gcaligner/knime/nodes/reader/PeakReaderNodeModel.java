package org.gcaligner.knime.nodes.reader;

import java.io.IOException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class PeakReaderNodeModel extends TableNodeModel<PeakReaderParameters> {
    PeakReaderNodeModel(NodeSetup<PeakReaderParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(PeakReaderParameters settings, InputTables inputs, Results results) {
        settings.options();
        settings.files.check(inputs);
    }

    @Override
    protected void compute(PeakReaderParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        PeakTable peaks = settings.files.read(
                inputs, paths -> PeakFiles.read(paths, settings.options(), progress, results.summaries()::add));
        results.set(0, PeakLayouts.longPeaks(peaks));
        results.warnings().addAll(peaks.warnings());
    }
}
