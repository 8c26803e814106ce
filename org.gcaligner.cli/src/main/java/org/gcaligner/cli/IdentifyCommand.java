package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.NamingLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Names features, or the peaks of a single run, from a library of spectra or retention indices.")
final class IdentifyCommand extends Job {
    private enum Layout {
        FEATURES,
        LONG,
        MATRIX
    }

    @Mixin
    private final AlignedInput input = new AlignedInput();

    @Mixin
    private final AlignmentOutput output = new AlignmentOutput();

    @Option(
            names = "--library",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description = "An MSP, MassBank or JCAMP-DX file, or a table of names and indices.")
    private @Nullable Path library;

    @Option(
            names = "--layout",
            paramLabel = "features|long|matrix",
            order = 2,
            description = "Default: a row per feature. The others are the peaks and the matrix, with the names.")
    private Layout layout = Layout.FEATURES;

    @Option(
            names = "--min-score",
            paramLabel = "S",
            order = 3,
            description = "The least score that gives a name, from 0 to 1. Default: 0.7.")
    private double leastScore = Identifier.DEFAULT.leastScore();

    @Option(
            names = "--index-tolerance",
            paramLabel = "RI",
            order = 4,
            description = "How far an index may be off; twice that with a good spectrum. Default: 15.")
    private double tolerance = Identifier.DEFAULT.indexTolerance();

    @Option(
            names = "--column-type",
            paramLabel = "slightly-polar|non-polar|polar",
            order = 4,
            description = "Whose indices to take where a library lists several: DB-5's (default), DB-1's or wax's.")
    private ReadOptions.ColumnType columnType = ReadOptions.ColumnType.UNSTATED;

    @Option(
            names = "--peaks",
            paramLabel = "FILE",
            order = 5,
            description = "Also write the aligned peaks, with the names.")
    private @Nullable Path peaks;

    @Override
    void work() {
        Identifier identifier = new Identifier(leastScore, tolerance);
        Alignment alignment = AlignedPeaks.readOrSingleRun(input.peaks(this));
        List<LibraryEntry> entries = Libraries.read(
                Objects.requireNonNull(library),
                input.text.options().withColumnType(columnType),
                warnings,
                progress("reading the library"));
        summarise(Libraries.summary(entries));
        List<Identification> found = identifier.identify(alignment, entries, progress("searching"));
        methods.add(Methods.identification(identifier, entries.size(), found));
        warnings.addAll(identifier.warnings(alignment, entries, found));
        Alignment named = output.named(Identifier.named(alignment, found), input.text, this);
        AlignmentOutput.warnOfIdleMatrixOptions(layout == Layout.MATRIX, this);
        extra(peaks, () -> PeakLayouts.longAligned(named));
        output.write(
                named,
                layout == Layout.FEATURES
                        ? NamingLayouts.identifications(found)
                        : output.table(named, AlignmentOutput.Layout.valueOf(layout.name()), this),
                this);
    }
}
