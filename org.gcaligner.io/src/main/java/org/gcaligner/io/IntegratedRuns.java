package org.gcaligner.io;

import java.util.List;
import java.util.function.Function;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Deconvolver;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.report.TraceSketch;

/** The peaks of many raw runs, and a page that shows them. */
public final class IntegratedRuns {
    private record Run(Sample sample, List<TraceSketch> sketch) {}

    private final PeakTable peaks;
    private final List<TraceSketch> sketches;

    private IntegratedRuns(PeakTable peaks, List<TraceSketch> sketches) {
        this.peaks = peaks;
        this.sketches = sketches;
    }

    /** Works on all cores. Without a report, only the peaks are kept. */
    public static IntegratedRuns of(TraceFiles files, Integrator integrator, boolean withReport, Progress progress) {
        return of(
                files,
                trace -> {
                    Integration integration = integrator.integrate(trace);
                    return new Run(
                            TraceTables.sample(integration),
                            withReport ? List.of(TraceSketch.of(trace, integration)) : List.of());
                },
                progress);
    }

    /** With a row per compound. */
    public static IntegratedRuns of(TraceFiles files, Deconvolver deconvolver, boolean withReport, Progress progress) {
        return of(
                files,
                trace -> {
                    List<Component> components = deconvolver.components(trace);
                    return new Run(
                            TraceTables.sample(trace.name(), components),
                            withReport ? List.of(TraceSketch.of(trace, components)) : List.of());
                },
                progress);
    }

    private static IntegratedRuns of(TraceFiles files, Function<Trace, Run> work, Progress progress) {
        List<Run> runs = files.map((trace, file) -> work.apply(trace), progress);
        return new IntegratedRuns(
                TraceTables.table(runs.stream().map(Run::sample).toList(), files.warnings()),
                runs.stream().flatMap(run -> run.sketch.stream()).toList());
    }

    public PeakTable peaks() {
        return peaks;
    }

    public String report() {
        return Reports.integration(sketches, peaks.warnings());
    }
}
