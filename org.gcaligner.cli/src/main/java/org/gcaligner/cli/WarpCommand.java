package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.LocalFunction;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.AnchorTables;
import org.gcaligner.io.Grids;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.RunFiles;
import org.gcaligner.io.WarpedRuns;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.WarpLayouts;
import org.gcaligner.io.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Aligns raw runs by dynamic time warping (ChromA).")
final class WarpCommand extends Job {
    private enum Layout {
        PATH,
        TIC,
        SCORES
    }

    @Mixin
    private final TraceOptions traces = new TraceOptions();

    @Mixin
    private final TextOptions text = new TextOptions();

    @Parameters(
            paramLabel = "RUN",
            arity = "1..*",
            description = "The reference, then the other runs: scans or single traces, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--function",
            paramLabel = "cosine|correlation|euclidean|hamming|tic",
            order = 1,
            description =
                    "How scans are compared. Default: cosine; single traces go by their peaks, unless you choose tic.")
    private LocalFunction function = Warper.DEFAULT.function();

    @Option(
            names = "--anchors",
            paramLabel = "FILE",
            order = 2,
            description =
                    "A ChromA anchor file, a table of sample, name and scan, or a list of scans. Repeat for each run.")
    private List<Path> anchorFiles = new ArrayList<>();

    @Option(
            names = "--anchor-scans",
            paramLabel = "LIST",
            order = 3,
            description = "Scan numbers such as \"40 84 163\". Repeat for each run, in order.")
    private List<String> anchorLists = new ArrayList<>();

    @Option(
            names = "--radius",
            paramLabel = "R",
            order = 4,
            description = "How many scans a path may stray from an anchor. Default: 0.")
    private int radius = Warper.DEFAULT.radius();

    @Option(
            names = "--max-lag",
            paramLabel = "F",
            order = 5,
            description = "The width of the band around the diagonal, as a share of the scans. Default: no band.")
    private double maxLag = Warper.DEFAULT.maxLag();

    @Option(
            names = "--mass-filter",
            paramLabel = "LIST",
            order = 6,
            description = "The m/z bins to leave out, such as \"73 147 207-209\".")
    private String massFilter = "";

    @Option(
            names = "--binning",
            paramLabel = "round|floor",
            order = 7,
            description = "How m/z becomes a bin. Default: round.")
    private Binning binning = Binning.ROUND;

    @Option(
            names = "--best-reference",
            order = 8,
            description = "Take the run most like the others as the reference, instead of the first.")
    private boolean bestReference;

    @Option(
            names = "--layout",
            paramLabel = "path|tic|scores",
            order = 9,
            description = "Default: path, the scan-to-scan map.")
    private Layout layout = Layout.PATH;

    @Option(
            names = "--peaks",
            paramLabel = "INPUT",
            order = 10,
            description = "A peak table of the same runs. The result is then those peaks at the reference's times.")
    private List<Path> peaks = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 11,
            description = "Also write a page with the traces and the paths.")
    private @Nullable Path report;

    @Option(
            names = "--warped",
            paramLabel = "FOLDER",
            order = 12,
            description = "Also write each run at the reference's times: scans as mzML, traces as tables.")
    private @Nullable Path warped;

    @Override
    void work() {
        Warper warper = Warper.DEFAULT
                .withFunction(function)
                .withMassFilter(massFilter)
                .withRadius(radius)
                .withMaxLag(maxLag);
        List<RunFiles.Located> located =
                RunFiles.locate(inputs, binning, traces.options(text), warnings, progress("reading"));
        List<RawRun> runs = located.stream().map(RunFiles.Located::run).toList();
        summarise(RunFiles.summary(runs));
        Anchors anchors = AnchorTables.read(
                Stream.concat(
                                anchorFiles.stream().map(file -> text.grid(file, this)),
                                anchorLists.stream().map(list -> Grids.parse("--anchor-scans", list)))
                        .toList(),
                runs);
        Warping warping = bestReference
                ? warper.warpToBest(runs, anchors, progress("warping"))
                : warper.warpTo(runs.get(0).name(), runs, anchors, progress("warping"));
        warnings.addAll(warping.warnings());
        methods.add(Methods.warping(warper, warping));
        if (peaks.isEmpty()) {
            result(
                    switch (layout) {
                        case PATH -> WarpLayouts.paths(warping.warps());
                        case TIC -> WarpLayouts.ionCurrents(warping.warps());
                        case SCORES -> WarpLayouts.scores(warping.warps());
                    });
        } else {
            PeakLayout.LONG.write(
                    warping.correct(
                            PeakFiles.read(peaks, text.options(), Progress.NONE, this::summarise),
                            RunFiles.runsBySample(located)),
                    this);
        }
        if (warped != null) {
            folder(warped, WarpedRuns.of(warping, located));
        }
        page(report, () -> Reports.warping(warping));
        warping.warps()
                .forEach(warp -> note(warp.run().name() + " to "
                        + warping.reference().name() + ": score " + Text.number(Text.round(warp.score(), 10)) + "."));
    }
}
