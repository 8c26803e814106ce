package org.gcaligner.knime.nodes.kovats;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.retention.Calibration;
import org.gcaligner.io.Grids;
import org.gcaligner.io.Ladders;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.knime.nodes.common.InputPeaks;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.PeakLayout;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class KovatsNodeModel extends TableNodeModel<KovatsParameters> {
    KovatsNodeModel(NodeSetup<KovatsParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(KovatsParameters settings, InputTables inputs, Results results) {
        settings.indexer();
        if (!inputs.connected(1)) {
            calibration(settings, inputs);
        }
        settings.input
                .preview(inputs)
                .filter(peaks -> settings.outputLayout.get() == PeakLayout.LONG)
                .ifPresent(peaks -> results.set(
                        0,
                        longPeaks(
                                new PeakTable(List.of(), peaks.columns().withIndices(), List.of()),
                                settings.input.at(inputs))));
    }

    @Override
    protected void compute(KovatsParameters settings, InputTables inputs, Results results, Progress progress) {
        InputPeaks from = settings.input.at(inputs);
        boolean wide = settings.outputLayout.get() == PeakLayout.WIDE;
        PeakTable peaks = settings.indexer().index(from.read(), calibration(settings, inputs));
        results.set(
                0,
                wide ? OutputTable.ofBlocks(PeakLayouts.widePeaks(peaks), peaks, from, "ri") : longPeaks(peaks, from));
        results.warnings().addAll(peaks.warnings());
        results.methods().add(Methods.indices(settings.indexer()));
    }

    private static OutputTable longPeaks(PeakTable peaks, InputPeaks from) {
        return OutputTable.ofPeaks(PeakLayouts.longPeaks(peaks), peaks, from, "ri");
    }

    private static Calibration calibration(KovatsParameters settings, InputTables inputs) {
        return Ladders.read(
                inputs.optional(1).orElseGet(() -> Grids.parse("The ladder in the dialog", settings.ladder.get())),
                settings.input.options());
    }
}
