package org.gcaligner.knime.nodes.matrix;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.References;
import org.gcaligner.io.internal.steps.MatrixStep;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class MatrixNodeModel extends TableNodeModel<MatrixParameters> {
    MatrixNodeModel(NodeSetup<MatrixParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(MatrixParameters settings, InputTables inputs, Results results) {
        settings.step(AlignedInput.read(inputs));
    }

    @Override
    protected void compute(MatrixParameters settings, InputTables inputs, Results results, Progress progress) {
        Alignment alignment = AlignedInput.read(inputs);
        results.warnings().addAll(alignment.warnings());
        Optional<List<Feature>> reference = inputs.optional(2)
                .map(grid -> References.read(grid, ReadOptions.DEFAULT).features());
        MatrixStep.Result result = settings.step(alignment)
                .run(alignment, AlignedInput.sideTables(inputs, 3), reference, results.wants(1), results.messages());
        List<String> metadata =
                result.metadata().columns().stream().map(Attribute::name).toList();
        results.set(
                0,
                OutputTable.ofSamples(result.matrix(), alignment.peaks(), AlignedInput.peaks(inputs), metadata.size())
                        .with(AlignedInput.metadata(inputs), metadata)
                        .withFeaturesAfter(metadata.size())
                        .withNamedRows(settings.sampleRowIds.get()));
        if (results.wants(1)) {
            results.set(1, result.classes().get());
        }
    }
}
