package org.gcaligner.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.io.report.TraceSketch;

/**
 * An alignment after going back to its raw runs.
 *
 * @param sketches of the traces, if they were asked for
 * @param summaries what was read and what was done, a line each
 */
public record FilledRuns(
        Alignment alignment, List<GapFiller.Absence> absences, List<TraceSketch> sketches, List<String> summaries) {
    /** Fills the gaps, or fits all runs together. The files' warnings join the alignment's. */
    public static FilledRuns of(
            Alignment aligned,
            List<Path> runs,
            ReadOptions options,
            boolean refit,
            boolean withSketches,
            Progress progress) {
        TraceFiles first = new TraceFiles(runs, options);
        List<List<TraceSketch>> readings = new ArrayList<>();
        Refit.Runs source = (work, own) -> {
            boolean again = !readings.isEmpty();
            readings.add((again ? new TraceFiles(runs, options) : first)
                            .map(
                                    (trace, file) -> {
                                        work.accept(trace, file);
                                        return withSketches && !again
                                                ? List.of(TraceSketch.of(trace, file))
                                                : List.<TraceSketch>of();
                                    },
                                    own)
                            .stream()
                            .flatMap(List::stream)
                            .toList());
        };
        if (refit) {
            Refit fit = Refit.of(aligned, source, progress);
            return new FilledRuns(
                    fit.alignment().withWarnings(first.warnings()),
                    fit.absences(),
                    readings.get(0).stream()
                            .map(sketch -> sketch.over(fit.components()))
                            .toList(),
                    List.of(first.summary(), fit.summary()));
        }
        GapFiller filler = new GapFiller(aligned);
        source.each(filler::take, progress);
        return new FilledRuns(
                filler.alignment().withWarnings(first.warnings()),
                filler.absences(),
                readings.get(0),
                List.of(first.summary(), filler.summary()));
    }
}
