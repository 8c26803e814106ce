package org.gcaligner.knime.nodes.alphas;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.classic.AlphaSurvey;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class AlphaSurveyNodeModel extends TableNodeModel<AlphaSurveyParameters> {
    AlphaSurveyNodeModel(NodeSetup<AlphaSurveyParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(AlphaSurveyParameters settings, InputTables inputs, Results results) {
        settings.input.preview(inputs);
        results.set(0, FeatureLayouts.alphas(List.of()));
    }

    @Override
    protected void compute(AlphaSurveyParameters settings, InputTables inputs, Results results, Progress progress) {
        PeakTable peaks = settings.input.at(inputs).read();
        results.set(
                0,
                FeatureLayouts.alphas(AlphaSurvey.run(
                        Aligner.classic().withLastPeaksAligned(settings.alignLastPeaks.get()),
                        peaks,
                        settings.alignOn.get().axis(peaks),
                        progress)));
        results.warnings().addAll(peaks.warnings());
    }
}
