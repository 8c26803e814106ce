package org.gcaligner.knime.nodes.matrix;

import java.util.stream.Stream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.io.internal.steps.MatrixStep;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Condition;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class MatrixParameters extends Parameters {
    private static final String BEST_VALUES = "<amount, or else area>";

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
                    BEST_VALUES,
                    "Source column",
                    "The area, the GC Quantifier's amount, or any other numeric column of the peaks.",
                    inputs -> Offers.with(BEST_VALUES, Offers.values(inputs)))
            .releasedAs(MatrixOptions.AREA_COLUMN);

    /** Not empty in a node from a release in which the area was the default, and so may not have been chosen. */
    private final Field<String> areaByDefault = hidden("areaByDefault").releasedAs("yes");

    final Field<Double> commonLimit = number(
                    "commonLimit",
                    0,
                    "Common limit (%)",
                    "A peak below this percentage of its sample's area counts as absent. Use it if less was injected of some samples, which therefore lost their small peaks.")
            .advanced();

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

    MatrixStep step(Alignment alignment) {
        MatrixOptions options = new MatrixOptions(
                values.get().equals(BEST_VALUES) ? MatrixStep.bestValues(alignment, scale.get()) : values.get(),
                scale.get(),
                absent.get(),
                scale.get() == MatrixOptions.Scale.RATIO ? standard.get().strip() : "",
                zeros.get(),
                pseudocount.get());
        return new MatrixStep(
                options, areaByDefault.get().isEmpty(), Offers.chosen(sumBy), meanChainLength.get(), commonLimit.get());
    }
}
