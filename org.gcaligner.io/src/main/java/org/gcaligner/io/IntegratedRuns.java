package org.gcaligner.io;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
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
        List<Run> runs = files.map(
                (trace, file) -> {
                    Integration integration = integrator.integrate(trace);
                    return new Run(
                            TraceTables.sample(integration),
                            withReport ? List.of(TraceSketch.of(trace, integration)) : List.of());
                },
                progress);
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
