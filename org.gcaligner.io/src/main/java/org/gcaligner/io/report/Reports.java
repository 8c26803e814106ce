package org.gcaligner.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Contribution;
import org.gcaligner.core.compare.GroupTest;
import org.gcaligner.core.compare.Ordination;
import org.gcaligner.core.compare.TermFeatures;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.internal.WarpQuality;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.Quantifier;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.track.Tracking;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.table.Table;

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
        return Times.areLacking(alignment)
                ? withoutTimes(alignment)
                : review(new ReviewData(alignment).all(metadata, traces, false));
    }

    /** For a host that takes the corrections from the page and applies them, as the editor node's view does. */
    public static String editableAlignment(Alignment alignment) {
        return Times.areLacking(alignment)
                ? withoutTimes(alignment)
                : review(new ReviewData(alignment).all(SampleMetadata.NONE, List.of(), true));
    }

    /** The page with a methods section, ready to copy. */
    public static String withMethods(String page, String methods) {
        return methods.isBlank() ? page : embedding(page, "methods", methods);
    }

    /** The review of a corrected alignment, which then saves these corrections before any new ones. */
    public static String withEarlierCorrections(String page, List<Correction> corrections) {
        return embedding(
                page,
                "earlier",
                Corrections.table(corrections)
                        .rows()
                        .get()
                        .map(row -> row.stream().map(Table::text).toList())
                        .toList());
    }

    private static String embedding(String page, String id, Object value) {
        int scripts = page.indexOf("<script");
        StringBuilder html = new StringBuilder(page.length())
                .append(page, 0, scripts)
                .append("<script type=\"application/json\" id=\"" + id + "\">");
        Json.write(value, html);
        return html.append("</script>\n").append(page, scripts, page.length()).toString();
    }

    private static String withoutTimes(Alignment alignment) {
        return page(
                "Alignment report",
                Map.of(
                        "warnings",
                        alignment.warnings(),
                        "features",
                        alignment.features().stream()
                                .map(feature -> List.of(feature.name(), feature.samples()))
                                .toList()),
                "named");
    }

    private static String review(Map<String, Object> data) {
        return page(
                "Alignment report",
                data,
                "alignment",
                "host",
                "traces",
                "scatter",
                "study",
                "corrections",
                "close-up",
                "queue",
                "overview",
                "verdict");
    }

    public static String comparison(
            Comparison comparison, List<GroupTest> tests, Ordination ordination, List<Contribution> contributions) {
        return comparison(
                comparison,
                tests,
                List.of(new TermFeatures("", comparison.profiles().groups(), List.of(), contributions)),
                ordination);
    }

    /** With a test for each feature, and its values by group. */
    public static String comparison(
            Comparison comparison, List<GroupTest> tests, List<TermFeatures> terms, Ordination ordination) {
        return page(
                "Comparison report",
                ComparisonData.of(comparison, tests, terms, ordination),
                "comparison",
                "host",
                "scatter",
                "compounds");
    }

    public static String calibration(Quantifier.Result amounts) {
        return page(
                "Amounts report",
                Map.of(
                        "warnings",
                        amounts.alignment().warnings(),
                        "summary",
                        amounts.summary(),
                        "lines",
                        amounts.lines().stream()
                                .map(line -> Map.of(
                                        "feature",
                                        line.feature(),
                                        "intercept",
                                        line.intercept(),
                                        "slope",
                                        line.slope(),
                                        "r2",
                                        line.r2(),
                                        "from",
                                        line.from(),
                                        "to",
                                        line.to(),
                                        "limit",
                                        line.detectionLimit(),
                                        "points",
                                        line.points().stream()
                                                .map(point -> List.of(
                                                        point.amount(),
                                                        point.response(),
                                                        point.sample(),
                                                        line.amountOf(point.response()),
                                                        line.misread().contains(point)))
                                                .toList(),
                                        "samples",
                                        amounts.readings().stream()
                                                .filter(reading ->
                                                        reading.line().equals(line.feature()))
                                                .map(reading -> List.of(
                                                        Text.round(reading.amount(), 5),
                                                        Text.round(reading.response(), 5),
                                                        reading.sample(),
                                                        reading.feature()))
                                                .toList()))
                                .toList()),
                "calibration");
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
                                    WarpQuality quality = WarpQuality.of(warp);
                                    return Map.of(
                                            "trace",
                                            trace(warp.run()),
                                            "warped",
                                            warp.warpedIonCurrent(),
                                            "scores",
                                            List.of(warp.score(), warp.meanScore()),
                                            "quality",
                                            List.of(quality.likeness(), quality.atLimit(), quality.fault()),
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
        Stream.of(Stream.of("page", "svg", "plot"), Stream.of(helpers), Stream.of(script))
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
