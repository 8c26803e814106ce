package org.gcaligner.knime.nodes.filter;

import java.util.List;
import java.util.Set;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.filter.Blanks;
import org.gcaligner.core.filter.FilterResult;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.io.internal.steps.FilterStep;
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
        FilterResult result =
                FilterStep.run(settings.filter(), alignment, AlignedInput.sideTables(inputs, 2), results.messages());
        results.summaries().addAll(result.account());
        set(alignment, result, settings, inputs, results);
    }

    private static void set(
            Alignment read, FilterResult result, FilterParameters settings, InputTables inputs, Results results) {
        results.set(
                0,
                AlignedInput.write(
                        read,
                        result.alignment(),
                        inputs,
                        settings.blankTreatment.get() == Blanks.Treatment.SUBTRACT ? Step.FILTER.changes() : Set.of()));
        results.set(1, FeatureLayouts.removed(result.removed()));
        results.set(2, FeatureLayouts.features(result.alignment()));
    }
}
