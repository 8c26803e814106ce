package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.io.Metadata;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.report.TraceSketch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What an alignment's page can show beside the peaks. */
final class ReportExtras {
    @Option(
            names = "--metadata",
            paramLabel = "FILE",
            order = 27,
            description = "For the report: a table with a row per sample, to colour the samples by.")
    private @Nullable Path metadata;

    @Option(
            names = "--runs",
            paramLabel = "RUN",
            order = 28,
            description = "For the report: a folder of the samples' raw runs, to show their traces.")
    private List<Path> runs = new ArrayList<>();

    AlignmentOutput addedTo(AlignmentOutput output, Alignment alignment, TextOptions text, Job job) {
        if (!output.hasReport() && (metadata != null || !runs.isEmpty())) {
            throw new BadSettingException(
                    "--metadata and --runs only serve the report here. Add --report, or leave them out.");
        }
        if (!runs.isEmpty()) {
            TraceFiles files = new TraceFiles(runs, text.options());
            output.showing(files.map(TraceSketch::of, job.progress("reading the runs")));
            job.warnings.addAll(files.warnings());
        }
        return metadata == null
                ? output
                : output.showing(Metadata.readForReport(text.grid(metadata, job), alignment, text.options()));
    }
}
