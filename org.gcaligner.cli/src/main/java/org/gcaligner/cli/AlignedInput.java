package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.Metadata;
import org.gcaligner.io.PeakFiles;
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
        return names.in(PeakFiles.read(inputs, text.options(), job.progress("reading"), job::summarise));
    }

    SampleMetadata metadata(@Nullable Path file, Alignment alignment, Set<String> exempt, Job job) {
        return file == null
                ? SampleMetadata.NONE
                : Metadata.read(text.grid(file, job), alignment, exempt, text.options());
    }

    CompoundTable compounds(@Nullable Path file, Job job) {
        return file == null ? CompoundTable.NONE : CompoundTables.read(text.grid(file, job), text.options());
    }
}
