package org.gcaligner.knime.nodes.comparison;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.Progress;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.TermFeatures;
import org.gcaligner.io.ComparedMatrix;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.ComparisonLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.Table;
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
        settings.request(inputs);
        results.set(0, ComparisonLayouts.tests(List.of()));
        results.set(2, features(settings, List.of()));
    }

    @Override
    protected void compute(ComparisonParameters settings, InputTables inputs, Results results, Progress progress) {
        InputMetadata matrix = new InputMetadata(inputs, 0);
        InputMetadata metadata = AlignedInput.metadata(inputs);
        ComparedMatrix compared = new ComparedMatrix(
                settings.request(inputs),
                matrix.grid(),
                inputs.connected(1) ? Optional.of(metadata.grid()) : Optional.empty(),
                ReadOptions.DEFAULT,
                results.summaries(),
                results.warnings(),
                progress.part(0, 0.1));
        Comparison comparison = compared.comparison();
        List<GroupTest> tests = compared.tests(progress.part(0.1, 0.4));
        List<TermFeatures> features = compared.features(progress.part(0.4, 0.5));
        Ordination ordination = comparison.ordination(settings.ordination.get(), progress.part(0.5, 1));
        results.set(0, ComparisonLayouts.tests(tests));
        results.set(
                1,
                OutputTable.ofRows(
                                ComparisonLayouts.ordination(comparison.profiles(), ordination, compared.group()),
                                matrix,
                                2)
                        .with(metadata, List.of(compared.group())));
        results.set(2, features(settings, features));
        results.set(3, OutputTable.ofRows(ComparisonLayouts.distances(comparison), matrix, 1));
        results.warnings().addAll(comparison.warnings());
        results.showSamples(matrix);
        results.methods().add(compared.methods());
        // Made now, so that the node need not hold on to the distances.
        String report = Reports.comparison(comparison, tests, features, ordination);
        results.setReport(() -> report);
    }

    private static Table features(ComparisonParameters settings, List<TermFeatures> terms) {
        return settings.testsFeatures()
                ? ComparisonLayouts.features(terms)
                : ComparisonLayouts.contributions(terms.stream()
                        .flatMap(term -> term.contributions().stream())
                        .toList());
    }
}
