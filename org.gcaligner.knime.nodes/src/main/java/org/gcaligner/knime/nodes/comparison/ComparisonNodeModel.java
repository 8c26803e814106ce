package org.gcaligner.knime.nodes.comparison;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.Progress;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Contribution;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.ComparisonLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputMetadata;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class ComparisonNodeModel extends TableNodeModel<ComparisonParameters> {
    ComparisonNodeModel(NodeSetup<ComparisonParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(ComparisonParameters settings, InputTables inputs, Results results) {
        settings.settings();
        settings.matrices(inputs);
        results.set(0, ComparisonLayouts.tests(List.of()));
        results.set(2, ComparisonLayouts.contributions(List.of()));
    }

    @Override
    protected void compute(ComparisonParameters settings, InputTables inputs, Results results, Progress progress) {
        InputMetadata matrix = new InputMetadata(inputs, 0);
        InputMetadata metadata = AlignedInput.metadata(inputs);
        Profiles profiles = settings.matrices(inputs)
                .read(
                        matrix.grid(),
                        inputs.connected(1) ? Optional.of(metadata.grid()) : Optional.empty(),
                        ReadOptions.DEFAULT,
                        results.summaries(),
                        results.warnings());
        Comparison comparison = new Comparison(profiles, settings.settings(), progress.part(0, 0.1));
        List<GroupTest> tests = comparison.tests(progress.part(0.1, 0.4));
        List<Contribution> contributions = comparison.contributions(progress.part(0.4, 0.5));
        Ordination ordination = comparison.ordination(settings.ordination.get(), progress.part(0.5, 1));
        results.set(0, ComparisonLayouts.tests(tests));
        results.set(
                1,
                OutputTable.ofRows(
                                ComparisonLayouts.ordination(
                                        comparison.profiles(), ordination, settings.groupColumn.get()),
                                matrix,
                                2)
                        .with(metadata, List.of(settings.groupColumn.get())));
        results.set(2, ComparisonLayouts.contributions(contributions));
        results.set(3, OutputTable.ofRows(ComparisonLayouts.distances(comparison), matrix, 1));
        results.warnings().addAll(comparison.warnings());
        results.showSamples(matrix);
        // Made now, so that the node need not hold on to the distances.
        String report = Reports.comparison(comparison, tests, ordination, contributions);
        results.setReport(() -> report);
    }
}
