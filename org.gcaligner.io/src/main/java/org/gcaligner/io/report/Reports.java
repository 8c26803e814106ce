package org.gcaligner.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.track.Tracking;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.internal.cells.FeatureColumns;

/** Builds the pages. Each holds its data, style and scripts, and its policy forbids it any use of the network. */
public final class Reports {
    private Reports() {}

    public static String alignment(Alignment alignment) {
        return alignment(alignment, SampleMetadata.NONE, List.of());
    }

    public static String integration(List<TraceSketch> traces, List<String> warnings) {
        return page(
                "Integration report",
                Map.of("warnings", warnings, "runs", (Iterable<Object>)
                        () -> traces.stream().map(TraceSketch::data).iterator()),
                "integration",
                "traces");
    }

    /** With metadata to colour the samples by, and their traces to show in the close-ups. */
    public static String alignment(Alignment alignment, SampleMetadata metadata, List<TraceSketch> traces) {
        return page(
                "Alignment report",
                Map.of(
                        "unit", alignment.axis() == Axis.RT ? "min" : "RI",
                        "corrected", alignment.corrected(),
                        "warnings", alignment.warnings(),
                        "features",
                                alignment.features().stream()
                                        .map(feature -> Map.of(
                                                "name",
                                                feature.name(),
                                                "position",
                                                feature.position(),
                                                "spread",
                                                feature.spread(),
                                                "samples",
                                                feature.samples()))
                                        .toList(),
                        "checks",
                                alignment.sampleChecks().stream()
                                        .map(Reports::describe)
                                        .toList(),
                        "suspects",
                                alignment.suspects().stream()
                                        .map(suspect -> Map.of(
                                                "kind",
                                                FeatureColumns.word(suspect.flag()),
                                                "feature",
                                                suspect.feature(),
                                                "partner",
                                                suspect.partner(),
                                                "distance",
                                                suspect.distance()))
                                        .toList(),
                        "samples",
                                (Iterable<Object>) () -> alignment.samples().stream()
                                        .map(sample -> describe(sample, alignment.axis()))
                                        .iterator()),
                "alignment",
                "peak-plots",
                "corrections");
    }

    private static Object describe(SampleCheck check) {
        return Map.of(
                "matched",
                check.matched(),
                "shift",
                check.shift(),
                "batch",
                check.batch(),
                "peaks",
                check.peaks(),
                "flags",
                FeatureColumns.words(check.flags()));
    }

    private static Object describe(AlignedSample sample, Axis axis) {
        List<AlignedPeak> peaks = sample.peaks().stream()
                .filter(peak -> !Double.isNaN(peak.corrected()))
                .toList();
        Function<ToDoubleFunction<AlignedPeak>, double[]> values =
                value -> peaks.stream().mapToDouble(value).toArray();
        return Map.of(
                "name",
                sample.name(),
                "poorFit",
                sample.poorFit(),
                "rt",
                values.apply(peak -> peak.peak().rt()),
                "index",
                axis == Axis.RT ? List.of() : values.apply(peak -> peak.peak().ri()),
                "area",
                values.apply(peak -> Text.round(peak.peak().area(), 4)),
                "feature",
                values.apply(AlignedPeak::feature),
                "corrected",
                values.apply(peak -> Text.round(peak.corrected(), 6)),
                "drift",
                values.apply(peak -> Text.round(peak.drift(), 3)),
                "confidence",
                values.apply(peak -> Text.round(peak.confidence(), 3)));
    }

    public static String warping(Warping warping) {
        return page(
                "Warping report",
                Map.of(
                        "warnings",
                        warping.warnings(),
                        "reference",
                        trace(warping.reference()),
                        "runs",
                        warping.warps().stream()
                                .map(warp -> {
                                    int rows = warp.reference().scanCount();
                                    return Map.of(
                                            "trace",
                                            trace(warp.run()),
                                            "warped",
                                            warp.warpedIonCurrent(),
                                            "score",
                                            warp.score(),
                                            "meanScore",
                                            warp.meanScore(),
                                            "cells",
                                            warp.region().cells(),
                                            "pathReference",
                                            IntStream.range(0, warp.steps())
                                                    .map(warp::referenceScan)
                                                    .toArray(),
                                            "pathRun",
                                            IntStream.range(0, warp.steps())
                                                    .map(warp::scan)
                                                    .toArray(),
                                            "from",
                                            IntStream.range(0, rows)
                                                    .map(warp.region()::from)
                                                    .toArray(),
                                            "to",
                                            IntStream.range(0, rows)
                                                    .map(warp.region()::to)
                                                    .toArray(),
                                            "anchors",
                                            warp.anchors().stream()
                                                    .map(anchor -> List.of(
                                                            anchor.referenceScan(), anchor.scan(), anchor.name()))
                                                    .toList());
                                })
                                .toList()),
                "warping");
    }

    private static Map<String, Object> trace(RawRun run) {
        return Map.of(
                "name",
                run.name(),
                "rt",
                IntStream.range(0, run.scanCount()).mapToDouble(run::rt).toArray(),
                "tic",
                IntStream.range(0, run.scanCount())
                        .mapToDouble(run::totalIonCurrent)
                        .toArray());
    }

    public static String tracking(PeakTracker tracker, BlobTable reference, List<Tracking> trackings) {
        return page(
                "Tracking report",
                Map.of(
                        "warnings",
                        trackings.stream()
                                .flatMap(tracking -> tracking.warnings().stream())
                                .distinct()
                                .toList(),
                        "distance",
                        tracker.searchDistance(),
                        "ratio",
                        tracker.ratio(),
                        "outcomes",
                        Arrays.stream(Outcome.values())
                                .map(outcome -> Map.of("status", outcome.status(), "reason", outcome.reason()))
                                .toList(),
                        "reference",
                        blobs(reference),
                        "targets",
                        trackings.stream()
                                .map(tracking -> Map.of(
                                        "table",
                                        blobs(tracking.target()),
                                        "partners",
                                        tracking.partners(),
                                        "referenceOutcomes",
                                        positions(tracking.referenceOutcomes()),
                                        "targetOutcomes",
                                        positions(tracking.targetOutcomes())))
                                .toList()),
                "tracking");
    }

    private static List<Integer> positions(List<Outcome> outcomes) {
        return outcomes.stream().map(List.of(Outcome.values())::indexOf).toList();
    }

    private static Map<String, Object> blobs(BlobTable table) {
        return Map.of(
                "name",
                table.name(),
                "smallest",
                table.smallestVolume(),
                "peaks",
                table.blobs().stream()
                        .map(blob -> List.of(blob.t1(), blob.t2(), blob.volume(), blob.name()))
                        .toList());
    }

    /** The page's own script is named first and runs last. */
    private static String page(String title, Map<String, Object> data, String script, String... helpers) {
        StringBuilder html = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
                """);
        html.append("<title>")
                .append(title)
                .append("</title>\n<style>\n")
                .append(resource("report.css"))
                .append("</style></head>\n<body><h1>")
                .append(title)
                .append(
                        "</h1>\n<noscript>This page needs JavaScript.</noscript>\n<script type=\"application/json\" id=\"data\">");
        Json.write(data, html);
        html.append("</script>\n<script>\n\"use strict\";\n");
        Stream.of(Stream.of("page", "plot"), Stream.of(helpers), Stream.of(script))
                .flatMap(names -> names)
                .forEach(name -> html.append(resource(name + ".js")));
        return html.append("</script>\n</body></html>\n").toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Reports.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
