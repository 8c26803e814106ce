package org.gcaligner.knime.nodes.matrix;

import java.util.List;
import java.util.Set;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.matrix.ClassSums;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.References;
import org.gcaligner.io.layout.AmountLayouts;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputMetadata;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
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
        settings.options();
        AlignedInput.read(inputs);
    }

    @Override
    protected void compute(MatrixParameters settings, InputTables inputs, Results results, Progress progress) {
        Alignment alignment = AlignedInput.read(inputs);
        List<Feature> features = inputs.optional(2)
                .map(grid -> References.read(grid, ReadOptions.DEFAULT).features())
                .orElse(alignment.features());
        Compounds compounds = new Compounds(
                alignment,
                inputs.optional(3)
                        .map(grid -> CompoundTables.read(grid, ReadOptions.DEFAULT))
                        .orElse(CompoundTable.NONE));
        ClassSums sums = new ClassSums(alignment, settings.options(), compounds);
        String sumBy = Offers.chosen(settings.sumBy);
        FeatureMatrix matrix = sumBy.isEmpty()
                ? FeatureMatrix.of(
                        alignment,
                        settings.options(),
                        features.stream().map(Feature::name).toList())
                : sums.by(sumBy);
        PeakTable peaks = alignment.peaks();
        InputMetadata listed = AlignedInput.metadata(inputs);
        SampleMetadata given = SampleMetadata.foundIn(peaks).with(listed.read(alignment, Set.of()));
        SampleMetadata metadata =
                settings.meanChainLength.get() ? sums.meanChainLength().with(given) : given;
        results.set(
                0,
                OutputTable.ofSamples(
                                FeatureLayouts.matrix(matrix, metadata),
                                peaks,
                                AlignedInput.peaks(inputs),
                                metadata.columns().size())
                        .with(
                                listed,
                                metadata.columns().stream().map(Attribute::name).toList())
                        .withFeaturesAfter(metadata.columns().size())
                        .withNamedRows(settings.sampleRowIds.get()));
        results.warnings().addAll(alignment.warnings());
        results.warnings().addAll(matrix.warnings());
        if (!sumBy.isEmpty() || settings.meanChainLength.get()) {
            results.warnings().addAll(sums.warnings(sumBy.isEmpty() ? Compounds.CHAIN_LENGTH : sumBy));
        }
        if (results.wants(1)) {
            results.set(1, AmountLayouts.classes(alignment, compounds, sums.featureShares()));
        }
    }
}
