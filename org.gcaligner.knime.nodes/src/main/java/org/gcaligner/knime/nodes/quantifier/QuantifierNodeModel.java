package org.gcaligner.knime.nodes.quantifier;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.CalibrationLine;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.io.internal.steps.QuantifyStep;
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
        Quantifier.Result amounts = QuantifyStep.run(
                settings.quantifier(inputs),
                read,
                settings.described(AlignedInput.sideTables(inputs, 2)),
                inputs.optional(3).map(settings::described),
                results.messages());
        set(read, amounts, inputs, results);
        results.setReport(() -> Reports.calibration(amounts));
    }

    private static void set(Alignment read, Quantifier.Result amounts, InputTables inputs, Results results) {
        results.set(0, AlignedInput.write(read, amounts.alignment(), inputs, Step.QUANTIFY.changes()));
        results.set(1, AmountLayouts.calibrations(amounts.lines()));
    }
}
