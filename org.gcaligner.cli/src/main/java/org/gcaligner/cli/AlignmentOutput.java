package org.gcaligner.cli;

import java.nio.file.Path;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The results that go with any alignment. */
final class AlignmentOutput {
    enum Layout {
        MATRIX,
        LONG,
        WIDE
    }

    @Option(
            names = "--values",
            paramLabel = "COLUMN",
            order = 20,
            description = "The column that fills the matrix. Default: area.")
    private String values = MatrixOptions.DEFAULT.column();

    @Option(
            names = "--absent",
            paramLabel = "zero|missing",
            order = 21,
            description = "What the matrix holds where a sample lacks a feature. Default: zero.")
    private MatrixOptions.Absent absent = MatrixOptions.DEFAULT.absent();

    @Option(
            names = "--features",
            paramLabel = "FILE",
            order = 22,
            description = "Also write the features table, which can serve as a reference.")
    private @Nullable Path features;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 23,
            description = "Also write a page for checking the alignment.")
    private @Nullable Path report;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            order = 24,
            description = "Also write how each sample fared: peaks, share matched, shift, batch and flags.")
    private @Nullable Path samples;

    MatrixOptions matrixOptions() {
        return MatrixOptions.of(values, absent);
    }

    void write(Alignment alignment, Layout layout, Job job) {
        write(
                alignment,
                switch (layout) {
                    case LONG -> PeakLayouts.longAligned(alignment);
                    case WIDE -> PeakLayouts.wideAligned(alignment);
                    case MATRIX -> matrix(FeatureMatrix.of(alignment, matrixOptions()), SampleMetadata.NONE, job);
                },
                job);
    }

    static Table matrix(FeatureMatrix matrix, SampleMetadata metadata, Job job) {
        job.warnings.addAll(matrix.warnings());
        return FeatureLayouts.matrix(matrix, metadata);
    }

    void write(Alignment alignment, Table result, Job job) {
        job.warnings.addAll(0, alignment.warnings());
        job.result(result);
        job.extra(features, () -> FeatureLayouts.features(alignment));
        job.extra(samples, () -> FeatureLayouts.samples(alignment));
        job.report(report, () -> Reports.alignment(alignment));
    }
}
