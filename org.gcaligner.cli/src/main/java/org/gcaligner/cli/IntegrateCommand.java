package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.trace.Deconvolver;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.io.IntegratedRuns;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.PeakLayouts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Finds and integrates the peaks of raw runs.")
final class IntegrateCommand extends Job {
    @Mixin
    private final TextOptions text = new TextOptions();

    @Mixin
    private final TraceOptions traces = new TraceOptions();

    @Parameters(paramLabel = "RUN", arity = "1..*", description = "Traces or GC-MS runs, or folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--deconvolve",
            order = 0,
            description =
                    "Deconvolve the peaks of GC-MS runs into compounds, each with its spectrum and quantifier ion.")
    private boolean deconvolve;

    @Option(
            names = "--min-snr",
            paramLabel = "R",
            order = 1,
            description = "The least signal to noise of a peak. Default: 8.")
    private double leastSignalToNoise = Integrator.DEFAULT.leastSignalToNoise();

    @Option(
            names = "--from",
            paramLabel = "MIN",
            order = 2,
            description = "Leave out the peaks before this time, such as the solvent.")
    private double from = Integrator.DEFAULT.from();

    @Option(names = "--to", paramLabel = "MIN", order = 3, description = "Likewise, those after this time.")
    private double to = Integrator.DEFAULT.to();

    @Option(
            names = "--stiffness",
            paramLabel = "S",
            order = 4,
            description = "Above 1 the baseline passes under broader humps; below 1 it follows them. Default: 1.")
    private double stiffness = Integrator.DEFAULT.stiffness();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 5,
            description = "Also write a page with each trace, its baseline and its peaks.")
    private @Nullable Path report;

    @Option(
            names = "--skip-broken",
            order = 87,
            description = "Warn of a file that cannot be read, instead of failing.")
    private boolean skipBroken;

    @Override
    void work() {
        Integrator integrator = new Integrator(leastSignalToNoise, from, to, stiffness);
        TraceFiles files = new TraceFiles(inputs, traces.options(text).withBrokenSkipped(skipBroken));
        IntegratedRuns runs = deconvolve
                ? IntegratedRuns.of(files, new Deconvolver(integrator), report != null, progress("deconvolving"))
                : IntegratedRuns.of(files, integrator, report != null, progress("integrating"));
        summarise(files.summary());
        methods.add(Methods.integration(integrator, deconvolve, runs.peaks()));
        warnings.addAll(runs.peaks().warnings());
        result(PeakLayouts.longPeaks(runs.peaks()));
        page(report, runs::report);
    }
}
