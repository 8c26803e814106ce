package org.gcaligner.knime.nodes.matrix;

import java.util.stream.Stream;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class MatrixParameters extends Parameters {
    final Field<MatrixOptions.Scale> scale = choice(
            "scale",
            MatrixOptions.Scale.AREA,
            "Values",
            "Relative amounts and centred log-ratios are taken over the matrix's features, within each sample.",
            "As they are",
            "Relative amount (%)",
            "Ratio to an internal standard",
            "Presence (1 or 0)",
            "Logarithm",
            "Centred log-ratio");

    private final Condition logarithmic = scale.is(MatrixOptions.Scale.LOG, MatrixOptions.Scale.CLR);

    final Field<String> standard = pick(
                    "standard",
                    "",
                    "Internal standard",
                    "Its feature. Every sample must hold it. A flow variable may also give its time or index.",
                    Offers::features)
            .shownIf(scale.is(MatrixOptions.Scale.RATIO));

    final Field<MatrixOptions.Absent> absent = choice(
                    "absent",
                    MatrixOptions.DEFAULT.absent(),
                    "Absent peaks",
                    "What stands where a sample lacks a feature.")
            .shownIf(scale.is(MatrixOptions.Scale.AREA, MatrixOptions.Scale.RELATIVE, MatrixOptions.Scale.RATIO));

    final Field<MatrixOptions.Zeros> zeros = choice(
                    "zeros",
                    MatrixOptions.DEFAULT.zeros(),
                    "Zeros before the logarithm",
                    "Replace them by half of that sample's smallest value, add a pseudocount to all values, or leave them missing.")
            .shownIf(logarithmic);

    final Field<Double> pseudocount = number(
                    "pseudocount", MatrixOptions.DEFAULT.pseudocount(), "Pseudocount", "What is added to every value.")
            .within(Field.Range.POSITIVE)
            .shownIf(logarithmic)
            .shownIf(zeros.is(MatrixOptions.Zeros.PSEUDOCOUNT));

    final Field<String> values = pick(
            "values",
            MatrixOptions.DEFAULT.column(),
            "Source column",
            "The area, the GC Quantifier's amount, or any other numeric column of the peaks.",
            Offers::values);

    final Field<String> sumBy = pick(
                    "sumBy",
                    Offers.NONE,
                    "Sum by",
                    "What the features' names say, or a column of the added input <i>Compounds</i>. The rest is summed as unclassified.",
                    inputs -> Offers.with(
                            Offers.NONE,
                            Stream.concat(
                                            Compounds.DERIVED.stream(),
                                            inputs.columnsIfAny(3).stream().skip(1))
                                    .distinct()
                                    .toList()))
            .under("Classes");

    final Field<Boolean> meanChainLength = flag(
            "meanChainLength", false, "Add the mean chain length", "For each sample, weighted by the source column.");

    final Field<Boolean> sampleRowIds = flag(
                    "sampleRowIds",
                    true,
                    "Sample names as row IDs",
                    "Labels plots and dendrograms of the matrix. The column <i>sample</i> stays.")
            .releasedAs(false)
            .advanced();

    MatrixOptions options() {
        return new MatrixOptions(
                values.get(), scale.get(), absent.get(), standard.get().strip(), zeros.get(), pseudocount.get());
    }
}
