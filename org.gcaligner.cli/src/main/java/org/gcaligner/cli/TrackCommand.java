package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.core.track.Tracking;
import org.gcaligner.io.BlobFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.TrackLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.OutputFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Tracks peaks from one GCxGC table into others (Arey-Gros).")
final class TrackCommand extends Job {
    private enum Layout {
        TABLE,
        MATLAB,
        MATRIX,
        SUMMARY
    }

    @Mixin
    private final TextOptions text = new TextOptions();

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "The reference peak table.")
    private @Nullable Path referenceFile;

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "TARGET",
            description = "Peak tables, or folders of them. Default: the reference's further sheets or samples.")
    private List<Path> targets = new ArrayList<>();

    @Option(
            names = "--search-dist",
            paramLabel = "D",
            order = 1,
            description = "The oval's half axis along the first dimension, in minutes. Default: 0.15.")
    private double distance = PeakTracker.DEFAULT.searchDistance();

    @Option(
            names = "--ratio",
            paramLabel = "R",
            order = 2,
            description = "That half axis over the second, in minutes per second. Default: 2.")
    private double ratio = PeakTracker.DEFAULT.ratio();

    @Option(
            names = "--rules",
            paramLabel = "documented|matlab",
            order = 3,
            description = "The manual's rules (default), or those of the authors' program.")
    private PeakTracker.Rules rules = PeakTracker.DEFAULT.rules();

    @Option(
            names = "--no-disappeared",
            order = 4,
            description = "Reject reference peaks with an empty oval, instead of calling them disappeared.")
    private boolean noDisappeared;

    @Option(
            names = "--fill",
            paramLabel = "missing|zero|half-smallest",
            order = 5,
            description = "The volume of a disappeared peak. Default: missing.")
    private Tracking.Fill fill = Tracking.Fill.MISSING;

    @Option(
            names = "--layout",
            paramLabel = "table|matlab|matrix|summary",
            order = 6,
            description = "Default: table, with every peak's status.")
    private Layout layout = Layout.TABLE;

    @Option(
            names = "--keep-partial",
            order = 7,
            description = "Keep peaks in the matrix that were rejected in some targets.")
    private boolean partial;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 8,
            description = "Also write a page with the peaks, ovals and links.")
    private @Nullable Path report;

    @Option(
            names = "--t1-column",
            paramLabel = "NAME",
            order = 9,
            description = "The first time's column, if its header is unusual.")
    private String first = "";

    @Option(names = "--t2-column", paramLabel = "NAME", order = 10, description = "Likewise, the second time's.")
    private String second = "";

    @Option(names = "--volume-column", paramLabel = "NAME", order = 11, description = "Likewise, the volume's.")
    private String volume = "";

    @Option(
            names = "--t1-unit",
            paramLabel = "minutes|seconds",
            order = 12,
            description = "Default: as the header states, else minutes.")
    private ReadOptions.TimeUnit firstUnit = BlobFiles.Columns.DETECT.firstUnit();

    @Option(
            names = "--t2-unit",
            paramLabel = "seconds|minutes",
            order = 13,
            description = "Default: as the header states, else seconds.")
    private ReadOptions.TimeUnit secondUnit = BlobFiles.Columns.DETECT.secondUnit();

    @Option(
            names = "--sheet",
            paramLabel = "NAME|N",
            order = 86,
            description = "The one sheet of each workbook to read. Default: all with peaks.")
    private String sheet = "";

    @Override
    void work() {
        PeakTracker tracker = new PeakTracker(distance, ratio, rules, !noDisappeared);
        List<BlobTable> first = read(List.of(Objects.requireNonNull(referenceFile)));
        if (targets.isEmpty() && first.size() < 2) {
            throw new BadSettingException("There is nothing to compare with the reference. Give a TARGET.");
        }
        BlobTable reference = targets.isEmpty() ? first.get(0) : BlobFiles.single(first);
        List<Tracking> trackings = tracker.track(
                reference, targets.isEmpty() ? first.subList(1, first.size()) : read(targets), progress("tracking"));
        if (layout == Layout.MATLAB && trackings.size() > 1) {
            throw new BadSettingException("The matlab layout holds one target, but there are " + trackings.size()
                    + ". Give one, or use --layout matrix.");
        }
        methods.add(Methods.tracking(tracker, reference, trackings.size()));
        trackings.forEach(tracking -> warnings.addAll(tracking.warnings()));
        switch (layout) {
            case TABLE -> result(TrackLayouts.peaks(trackings, fill));
            case MATLAB -> result(OutputFiles.text(TrackLayouts.matlab(trackings.get(0))));
            case MATRIX -> result(TrackLayouts.matrix(reference, trackings, fill, partial));
            case SUMMARY -> result(TrackLayouts.summary(trackings));
        }
        page(report, () -> Reports.tracking(tracker, reference, trackings));
        Stream.concat(Stream.of(reference), trackings.stream().map(Tracking::target))
                .forEach(table -> note("Smallest volume in " + table.name() + ": "
                        + (Double.isNaN(table.smallestVolume()) ? "none" : Text.number(table.smallestVolume())) + "."));
    }

    private List<BlobTable> read(List<Path> inputs) {
        return BlobFiles.read(
                inputs,
                new BlobFiles.Columns(first, second, volume, firstUnit, secondUnit),
                text.options().withSheet(sheet),
                warnings,
                progress("reading"),
                this::summarise);
    }
}
