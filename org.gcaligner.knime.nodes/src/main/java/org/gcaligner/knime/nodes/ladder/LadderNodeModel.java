package org.gcaligner.knime.nodes.ladder;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.NamingLayouts;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class LadderNodeModel extends TableNodeModel<LadderParameters> {
    LadderNodeModel(NodeSetup<LadderParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(LadderParameters settings, InputTables inputs, Results results) {
        settings.search();
        settings.input.preview(inputs);
        results.set(0, NamingLayouts.ladder(List.of()));
    }

    @Override
    protected void compute(LadderParameters settings, InputTables inputs, Results results, Progress progress) {
        PeakTable peaks = settings.input.at(inputs).read();
        results.warnings().addAll(peaks.warnings());
        results.methods().add(Methods.ladder());
        results.set(0, NamingLayouts.ladder(settings.search().find(peaks, results.warnings())));
    }
}
