package org.gcaligner.knime.nodes.filter;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class FilterNodeModel extends TableNodeModel<FilterParameters> {
    FilterNodeModel(NodeSetup<FilterParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(FilterParameters settings, InputTables inputs, Results results) {
        settings.filter();
        settings.checkColumns(inputs);
        Alignment empty = AlignedInput.read(inputs);
        set(empty, new FilterResult(empty, List.of()), settings, inputs, results);
    }

    @Override
    protected void compute(FilterParameters settings, InputTables inputs, Results results, Progress progress) {
        Alignment alignment = AlignedInput.read(inputs);
        FilterResult result = settings.filter()
                .apply(
                        alignment,
                        AlignedInput.metadata(inputs)
                                .read(alignment, settings.filter().samplesNamed()));
        results.summaries().addAll(result.account());
        set(alignment, result, settings, inputs, results);
        results.warnings().addAll(result.alignment().warnings());
    }

    private static void set(
            Alignment read, FilterResult result, FilterParameters settings, InputTables inputs, Results results) {
        results.set(
                0,
                AlignedInput.write(
                        read,
                        result.alignment(),
                        inputs,
                        settings.blankTreatment.get() == Blanks.Treatment.SUBTRACT
                                ? new String[] {"area"}
                                : new String[0]));
        results.set(1, FeatureLayouts.removed(result.removed()));
        results.set(2, FeatureLayouts.features(result.alignment()));
    }
}
