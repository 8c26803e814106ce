package org.gcaligner.knime.nodes.quantifier;

import java.util.List;
import java.util.stream.Collectors;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.KnownAmount;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.AmountLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class QuantifierNodeModel extends TableNodeModel<QuantifierParameters> {
    QuantifierNodeModel(NodeSetup<QuantifierParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(QuantifierParameters settings, InputTables inputs, Results results) {
        settings.quantifier(inputs);
        Alignment empty = AlignedInput.read(inputs);
        set(
                empty,
                new Quantifier("", "", List.of(), "", CalibrationLine.Weight.NONE)
                        .quantify(empty, SampleMetadata.NONE, CompoundTable.NONE, List.of()),
                inputs,
                results);
    }

    @Override
    protected void compute(QuantifierParameters settings, InputTables inputs, Results results, Progress progress) {
        Alignment read = AlignedInput.read(inputs);
        List<KnownAmount> known = inputs.optional(3)
                .map(grid -> CompoundTables.knownAmounts(grid, ReadOptions.DEFAULT))
                .orElse(List.of());
        Quantifier.Result amounts = settings.quantifier(inputs)
                .quantify(
                        read,
                        SampleMetadata.foundIn(read.peaks())
                                .with(AlignedInput.metadata(inputs)
                                        .read(
                                                read,
                                                known.stream()
                                                        .map(KnownAmount::sample)
                                                        .collect(Collectors.toSet()))),
                        inputs.optional(2)
                                .map(grid -> CompoundTables.read(grid, ReadOptions.DEFAULT))
                                .orElse(CompoundTable.NONE),
                        known);
        set(read, amounts, inputs, results);
        results.summaries().add(amounts.summary());
        results.warnings().addAll(amounts.alignment().warnings());
        results.setReport(() -> Reports.calibration(amounts));
    }

    private static void set(Alignment read, Quantifier.Result amounts, InputTables inputs, Results results) {
        results.set(
                0, AlignedInput.write(read, amounts.alignment(), inputs, Quantifier.COLUMNS.toArray(String[]::new)));
        results.set(1, AmountLayouts.calibrations(amounts.lines()));
    }
}
