package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.io.References;
import org.gcaligner.io.internal.steps.MatrixStep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Turns aligned peaks into a scaled matrix, with the samples' metadata.")
final class MatrixCommand extends Job {
    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(
            names = "--scale",
            paramLabel = "area|relative|ratio|presence|log|clr",
            order = 1,
            description = "Default: area, or ratio with --standard. Logarithms are natural.")
    private MatrixOptions.@Nullable Scale scale;

    @Option(
            names = "--standard",
            paramLabel = "FEATURE",
            order = 2,
            description = "The internal standard: its feature's name or position.")
    private String standard = "";

    @Option(
            names = "--zeros",
            paramLabel = "half-minimum|pseudocount|missing",
            order = 3,
            description = "How log and clr treat zeros. Default: half the sample's smallest value.")
    private MatrixOptions.Zeros zeros = MatrixOptions.DEFAULT.zeros();

    @Option(
            names = "--pseudocount",
            paramLabel = "C",
            order = 4,
            description = "What --zeros pseudocount adds to every value. Default: 1.")
    private double pseudocount = MatrixOptions.DEFAULT.pseudocount();

    @Option(
            names = "--metadata",
            paramLabel = "FILE",
            order = 5,
            description = "A table with a row per sample, whose columns are added.")
    private @Nullable Path metadata;

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            order = 6,
            description = "Give the matrix exactly this features table's columns.")
    private @Nullable Path reference;

    @Option(
            names = "--sum-by",
            paramLabel = "COLUMN",
            order = 7,
            description =
                    "Sum the features by a column of --compounds, or by what their names say: class, chain_length, double_bonds or branches.")
    private String sumBy = "";

    @Option(names = "--compounds", paramLabel = "FILE", order = 8, description = "A table with a row per compound.")
    private @Nullable Path compounds;

    @Option(
            names = "--mean-chain-length",
            order = 9,
            description = "Add each sample's mean chain length, weighted by the values.")
    private boolean meanChainLength;

    @Option(
            names = "--classes",
            paramLabel = "FILE",
            order = 10,
            description = "Also write each feature's class, chain length, double bonds, branches and share.")
    private @Nullable Path classes;

    @Option(
            names = "--common-limit",
            paramLabel = "PERCENT",
            order = 11,
            description =
                    "Count a peak as absent if it is below this percentage of its sample's area, so that samples of which more was injected have no more peaks.")
    private double commonLimit;

    @Override
    void work() {
        MatrixOptions options = (standard.isEmpty()
                        ? output.matrixOptions()
                        : output.matrixOptions().withRatioTo(standard))
                .withZeros(zeros, pseudocount);
        options = scale == null ? options : options.withScale(scale);
        boolean logarithmic = options.scale() == MatrixOptions.Scale.LOG || options.scale() == MatrixOptions.Scale.CLR;
        warnOfIdle(logarithmic, "without --scale log or clr", "--zeros");
        warnOfIdle(
                logarithmic && zeros == MatrixOptions.Zeros.PSEUDOCOUNT,
                "without --zeros pseudocount and --scale log or clr",
                "--pseudocount");
        warnOfIdle(
                !logarithmic && options.scale() != MatrixOptions.Scale.PRESENCE,
                "on logarithms or on presence",
                "--absent");
        warnOfIdle(reference == null, "with --reference, whose names stay", "--names-from", "--name-features");
        Alignment unnamed = input.read(this);
        Optional<List<Feature>> features = input.grid(reference, this)
                .map(grid -> References.read(grid, input.text.options()).features());
        Alignment alignment = features.isPresent() ? unnamed : output.named(unnamed, input.text, this);
        MatrixStep.Result result = new MatrixStep(options, has("--values"), sumBy, meanChainLength, commonLimit)
                .run(alignment, input.tables(metadata, compounds, this), features, classes != null, messages());

        output.showing(result.metadata()).write(alignment, result.matrix(), this);
        extra(classes, result.classes());
    }
}
