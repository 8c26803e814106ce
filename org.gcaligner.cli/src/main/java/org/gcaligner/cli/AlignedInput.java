package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.internal.steps.SideTables;
import org.gcaligner.io.table.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The aligned peaks that a later step reads. */
final class AlignedInput {
    @Mixin
    final TextOptions text = new TextOptions();

    @Mixin
    private final NameColumn names = new NameColumn();

    @Parameters(
            paramLabel = "ALIGNED",
            arity = "1..*",
            description = "Aligned peaks, as 'align --layout long' writes them.")
    private List<Path> inputs = new ArrayList<>();

    Alignment read(Job job) {
        return AlignedPeaks.read(peaks(job));
    }

    PeakTable peaks(Job job) {
        return PeakFiles.read(
                inputs, text.options().withNameColumn(names.header()), job.progress("reading"), job::summarise);
    }

    SideTables tables(@Nullable Path metadata, @Nullable Path compounds, Job job) {
        return new SideTables(grid(metadata, job), grid(compounds, job), text.options());
    }

    Optional<Grid> grid(@Nullable Path file, Job job) {
        return Optional.ofNullable(file).map(path -> text.grid(path, job));
    }
}
