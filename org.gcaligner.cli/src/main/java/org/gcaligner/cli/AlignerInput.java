package org.gcaligner.cli;

import java.nio.file.Path;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.retention.RetentionIndexer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The peaks that an aligner gets, and what it compares them by. */
final class AlignerInput {
    @Mixin
    final PeakInput input = new PeakInput();

    @Mixin
    private final IndexOptions indices = new IndexOptions();

    @Option(
            names = "--alkanes",
            paramLabel = "FILE",
            order = 38,
            description = "Compute retention indices from this ladder, and align on them.")
    private @Nullable Path alkanes;

    @Option(
            names = "--on",
            paramLabel = "rt|ri",
            order = 39,
            description = "Align on times or on indices. Default: indices if the peaks have them.")
    private @Nullable Axis axis;

    /** An aligner needs a position for every peak, so indices are extrapolated unless the user says otherwise. */
    PeakTable read(Job job) {
        job.warnOfIdle(alkanes != null, "without --alkanes", "--dead-time", "--out-of-range");
        return alkanes == null
                ? input.read(job)
                : indices.index(input, alkanes, RetentionIndexer.OutOfRange.EXTRAPOLATE, job);
    }

    Axis axis(PeakTable peaks) {
        return axis == null ? Axis.bestFor(peaks.columns()) : axis;
    }
}
