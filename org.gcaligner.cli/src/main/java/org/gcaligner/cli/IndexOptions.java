package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.retention.Calibration;
import org.gcaligner.core.retention.RetentionIndexer;
import org.gcaligner.io.Ladders;
import org.gcaligner.io.internal.steps.Methods;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How retention indices are computed. */
final class IndexOptions {
    @Option(
            names = "--dead-time",
            paramLabel = "MIN",
            order = 40,
            description = "Compute isothermal indices, with this dead time. Default: linear indices.")
    private @Nullable Double deadTime;

    @Option(
            names = "--out-of-range",
            paramLabel = "missing|extrapolate|fail",
            order = 41,
            description = "What a peak outside the ladder gets. Default: missing; for aligning, extrapolate.")
    private RetentionIndexer.@Nullable OutOfRange outOfRange;

    PeakTable index(PeakInput input, Path alkanes, RetentionIndexer.OutOfRange usual, Job job) {
        RetentionIndexer indexer = (deadTime == null
                        ? RetentionIndexer.linear()
                        : RetentionIndexer.isothermal(deadTime))
                .withOutOfRange(Objects.requireNonNullElse(outOfRange, usual));
        job.methods.add(Methods.indices(indexer));
        Calibration calibration = Ladders.read(alkanes, input.options(), job.warnings);
        return indexer.index(input.read(job), calibration);
    }
}
