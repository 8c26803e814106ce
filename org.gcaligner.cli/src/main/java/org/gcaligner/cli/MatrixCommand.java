package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.References;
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
        output.showing(about).write(alignment, AlignmentOutput.matrix(matrix, about, this), this);
    }
}
