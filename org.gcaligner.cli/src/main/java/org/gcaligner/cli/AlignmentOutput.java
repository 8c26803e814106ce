package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureNames;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.LastingNames;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.review.ReviewItem;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.EarlierNames;
import org.gcaligner.io.Libraries;
import org.gcaligner.io.internal.steps.MatrixStep;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.report.TraceSketch;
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

    @Option(
            names = "--name-features",
            order = 25,
            description = "Name features by their peaks' commonest compound name, where the vote is clear.")
    private boolean nameFeatures;

    @Option(
            names = "--spectra",
            paramLabel = "FILE.msp",
            order = 26,
            description = "Also write the features' spectra, for NIST MS Search or as a library.")
    private @Nullable Path spectra;

    @Option(
            names = "--names-from",
            paramLabel = "FILE",
            order = 25,
            description = "An earlier matrix or features table. A feature that is the same keeps its name from there.")
    private @Nullable Path earlier;

    @Option(
            names = "--suggestions",
            paramLabel = "FILE",
            order = 23,
            description = "Also write the corrections that the review recommends, for 'edit'.")
    private @Nullable Path suggestions;

    /** With the names that the user asked for. */
    Alignment named(Alignment alignment, TextOptions text, Job job) {
        boolean anyName = alignment.features().stream()
                .anyMatch(feature -> !feature.identity().name().isEmpty());
        job.warnOfIdle(anyName, "because the peaks have no compound names", "--name-features");
        Alignment voted = alignment.renamed(names(alignment.features()));
        return earlier == null
                ? voted
                : LastingNames.keep(
                        voted,
                        EarlierNames.read(text.grid(earlier, job), voted, text.options()),
                        feature -> !referenced || feature.flags().contains(Feature.Flag.NEW));
    }

    private boolean referenced;

    /** The features of a reference have their names already. */
    void keepReferenceNames() {
        referenced = true;
    }

    /** The features' new names by the old, if the user asked for them. */
    private Map<String, String> names(List<Feature> all) {
        return !nameFeatures ? Map.of() : referenced ? FeatureNames.ofNewByVote(all) : FeatureNames.byVote(all);
    }

    private List<TraceSketch> sketches = List.of();
    private SampleMetadata metadata = SampleMetadata.NONE;

    private List<Correction> corrections = List.of();

    /** With these saved again by the report, before any new ones. */
    AlignmentOutput after(List<Correction> applied) {
        corrections = applied;
        return this;
    }

    boolean hasReport() {
        return report != null;
    }

    /** With the traces in the report. */
    AlignmentOutput showing(List<TraceSketch> traces) {
        sketches = traces;
        return this;
    }

    /** With these to colour the report's samples by. */
    AlignmentOutput showing(SampleMetadata about) {
        metadata = about;
        return this;
    }

    MatrixOptions matrixOptions() {
        return MatrixOptions.of(values, absent);
    }

    void write(Alignment unnamed, Layout layout, TextOptions text, Job job) {
        Alignment alignment = named(unnamed, text, job);
        write(alignment, table(alignment, layout, job), job);
    }

    Table table(Alignment alignment, Layout layout, Job job) {
        warnOfIdleMatrixOptions(layout == Layout.MATRIX, job);
        return switch (layout) {
            case LONG -> PeakLayouts.longAligned(alignment);
            case WIDE -> PeakLayouts.wideAligned(alignment);
            case MATRIX ->
                new MatrixStep(matrixOptions(), job.has("--values"), "", false, 0).plain(alignment, job.messages());
        };
    }

    static void warnOfIdleMatrixOptions(boolean isMatrix, Job job) {
        job.warnOfIdle(isMatrix, "without --layout matrix", "--values", "--absent");
    }

    void write(Alignment alignment, Table result, Job job) {
        job.warnings.addAll(0, alignment.warnings());
        job.result(result);
        job.extra(features, () -> FeatureLayouts.features(alignment));
        job.extra(suggestions, () -> Corrections.table(ReviewItem.recommended(alignment)));
        job.extra(samples, () -> FeatureLayouts.samples(alignment));
        job.page(
                report,
                () -> Reports.withEarlierCorrections(Reports.alignment(alignment, metadata, sketches), corrections));
        job.text(spectra, () -> String.join("\r\n", Libraries.msp(alignment)) + "\r\n");
    }
}
