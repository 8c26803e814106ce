package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.compounds.Compounds;
import org.gcaligner.core.matrix.ClassSums;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.References;
import org.gcaligner.io.layout.AmountLayouts;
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

    @Override
    void work() {
        MatrixOptions options = (standard.isEmpty()
                        ? output.matrixOptions()
                        : output.matrixOptions().withRatioTo(standard))
                .withZeros(zeros, pseudocount);
        options = scale == null ? options : options.withScale(scale);
        Alignment unnamed = input.read(this);
        Alignment alignment;
        FeatureMatrix matrix;
        if (reference == null) {
            alignment = output.named(unnamed, input.text, this);
            matrix = FeatureMatrix.of(alignment, options);
        } else {
            List<Feature> features = References.read(input.text.grid(reference, this), input.text.options())
                    .features();
            Map<String, String> names = output.names(features);
            alignment = unnamed.renamed(names);
            matrix = FeatureMatrix.of(
                    alignment,
                    options,
                    features.stream()
                            .map(feature -> names.getOrDefault(feature.name(), feature.name()))
                            .toList());
        }
        SampleMetadata about =
                SampleMetadata.foundIn(alignment.peaks()).with(input.metadata(metadata, alignment, Set.of(), this));
        Compounds known = new Compounds(alignment, input.compounds(compounds, this));
        ClassSums sums = new ClassSums(alignment, options, known);
        if (!sumBy.isEmpty() || meanChainLength) {
            warnings.addAll(sums.warnings(sumBy.isEmpty() ? Compounds.CHAIN_LENGTH : sumBy));
        }
        output.showing(about)
                .write(
                        alignment,
                        AlignmentOutput.matrix(
                                sumBy.isEmpty() ? matrix : sums.by(sumBy),
                                meanChainLength ? sums.meanChainLength().with(about) : about,
                                this),
                        this);
        extra(classes, () -> AmountLayouts.classes(alignment, known, sums.featureShares()));
    }
}
