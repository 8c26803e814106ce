package org.gcaligner.knime.nodes.warper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warp;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.AnchorTables;
import org.gcaligner.io.Grids;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.RunFiles;
import org.gcaligner.io.WarpedRuns;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.layout.WarpLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.knime.nodes.common.InputPeaks;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.files.Locations;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class WarperNodeModel extends TableNodeModel<WarperParameters> {
    WarperNodeModel(NodeSetup<WarperParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(WarperParameters settings, InputTables inputs, Results results) {
        settings.warper();
        settings.files.check(inputs);
        set(List.of(), results);
    }

    @Override
    protected void compute(WarperParameters settings, InputTables inputs, Results results, Progress progress)
            throws IOException {
        Map<String, String> runsBySample = new HashMap<>();
        Warping warping =
                settings.files.read(inputs, paths -> warp(settings, inputs, results, progress, paths, runsBySample));
        set(warping.warps(), results);

        PeakTable peaks = PeakTable.of(List.of());
        results.set(3, PeakLayouts.longPeaks(peaks));
        if (inputs.connected(2)) {
            InputPeaks from = new InputPeaks(inputs, 2, ReadOptions.DEFAULT);
            peaks = warping.correct(from.read(), runsBySample);
            results.set(3, OutputTable.ofPeaks(PeakLayouts.longPeaks(peaks), peaks, from, "rt", "original_rt"));
        }
        results.warnings().addAll(warping.warnings());
        results.methods().add(Methods.warping(settings.warper(), warping));
        results.warnings().addAll(peaks.warnings());
        // Made now, so that the node need not hold on to the spectra.
        String report = Reports.warping(warping);
        results.setReport(() -> report);
    }

    /** The paths are valid only in here, and the runs are read again to be written. */
    private static Warping warp(
            WarperParameters settings,
            InputTables inputs,
            Results results,
            Progress progress,
            List<Path> paths,
            Map<String, String> runsBySample) {
        List<RunFiles.Located> located = RunFiles.locate(
                paths, settings.binning.get(), settings.traces.options(), results.warnings(), progress.part(0, 0.4));
        List<RawRun> runs = located.stream().map(RunFiles.Located::run).toList();
        results.summaries().add(RunFiles.summary(runs));
        runsBySample.putAll(RunFiles.runsBySample(located));
        try {
            Anchors anchors = AnchorTables.read(anchorGrids(settings, inputs, results), runs);
            Warping warping =
                    switch (settings.reference.get()) {
                        case FIRST ->
                            settings.warper().warpTo(runs.get(0).name(), runs, anchors, progress.part(0.4, 1));
                        case NAMED ->
                            settings.warper()
                                    .warpTo(settings.referenceName.get().strip(), runs, anchors, progress.part(0.4, 1));
                        case BEST -> settings.warper().warpToBest(runs, anchors, progress.part(0.4, 1));
                    };
            results.warnings().addAll(Locations.readLines(settings.warpedFolder.get(), inputs, folders -> {
                try (OutputFiles files = new OutputFiles()) {
                    folders.forEach(folder -> files.prepare(folder, WarpedRuns.of(warping, located)));
                    return files.commit(paths);
                }
            }));
            return warping;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Grid> anchorGrids(WarperParameters settings, InputTables inputs, Results results)
            throws IOException {
        List<Grid> grids = new ArrayList<>(inputs.optional(1).stream().toList());
        settings.anchorScans
                .get()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> grids.add(Grids.parse("The anchor scans in the dialog", line)));
        grids.addAll(Locations.readLines(
                settings.anchorFiles.get(),
                inputs,
                paths -> paths.stream()
                        .map(path -> Grids.read(path, ReadOptions.DEFAULT, results.warnings()))
                        .toList()));
        return grids;
    }

    private static void set(List<Warp> warps, Results results) {
        results.set(0, WarpLayouts.paths(warps));
        results.set(1, WarpLayouts.ionCurrents(warps));
        results.set(2, WarpLayouts.scores(warps));
    }
}
