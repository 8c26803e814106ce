package org.gcaligner.core.fill;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Trace;

/**
 * Fits all runs of a study together, which separates compounds that co-elute and fills the gaps. It only moves area between the peaks of a cluster: the unit stays the table's, and what was filtered out or corrected stays so.
 *
 * <p>GC-MS runs get one spectrum per feature. The clusters of a single detector get one set of places and shapes. docs/integration.md gives the method.
 *
 * @param components by sample: the compounds that were fitted, to draw under its trace
 */
public record Refit(
        Alignment alignment,
        List<GapFiller.Absence> absences,
        Map<String, List<Component>> components,
        String summary) {
    /** The columns that a refit writes anew, where the table has them. */
    public static final List<String> COLUMNS = Stream.concat(
                    OwnColumn.madeBy(Step.INTEGRATE).stream(), Stream.of(OwnColumn.FLAGS))
            .map(OwnColumn::header)
            .toList();
    /** A study's runs, which may be asked for twice. */
    @FunctionalInterface
    public interface Runs {
        /** Gives each trace and the name of its file to the work, on any thread. */
        void each(BiConsumer<Trace, String> work, Progress progress);
    }

    public static Refit of(Alignment aligned, Runs runs, Progress progress) {
        GapFiller filler = new GapFiller(aligned);
        SpectraRefit spectra = new SpectraRefit(aligned);
        UsualWidthSurvey widths = new UsualWidthSurvey(aligned);
        runs.each(
                (trace, file) -> {
                    if (spectra.appliesTo(trace)) {
                        filler.claim(trace, file)
                                .ifPresent(sample -> filler.noteRun(sample, spectra.take(sample, trace)));
                    } else {
                        filler.take(trace, file);
                        filler.fitting(trace, file).ifPresent(sample -> widths.take(sample, trace));
                    }
                },
                progress.part(0, 0.4));
        Alignment filled = filler.withFilledPeaks();
        Map<String, Refitted> results = Map.of();
        if (spectra.hasRuns()) {
            results = spectra.results(runs, progress.part(0.4, 1));
        } else if (widths.hasRuns()) {
            results = new TraceRefit(filled, widths::at).results(runs, filler, progress.part(0.4, 1));
        }
        return new RefitOutcome(aligned, filled, results).refit(filler.absences());
    }
}
