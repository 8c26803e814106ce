package org.gcaligner.core.fill;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.components.JointFit;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;

/**
 * Fits all runs of a study together, which parts compounds that co-elute, fills the gaps, and adds compounds that no run showed alone.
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
    public static final List<String> COLUMNS = RefittedTable.MEASURED;
    /** Spectra are learned from so many runs, which bounds the memory. All others are then fitted one by one. */
    private static final int PANEL = 12;
    /** Parting moves area between features, so a gain or loss of this share of it means something else. */
    private static final double LARGE_CHANGE = 0.15;

    /** A study's runs, which may be asked for twice. */
    @FunctionalInterface
    public interface Runs {
        /** Gives each trace and the name of its file to the work, on any thread. */
        void each(BiConsumer<Trace, String> work, Progress progress);
    }

    public static Refit of(Alignment aligned, Runs runs, Progress progress) {
        SpectraRefit spectra = new SpectraRefit(aligned);
        Map<String, AlignedSample> samples = byName(aligned);
        List<String> names = List.copyOf(samples.keySet());
        Set<String> panel = IntStream.range(0, Math.min(PANEL, names.size()))
                .mapToObj(i -> names.get(i * names.size() / Math.min(PANEL, names.size())))
                .collect(Collectors.toSet());
        GapFiller filler = new GapFiller(
                aligned, trace -> !spectra.applies() || trace.scans().isEmpty());
        Map<String, SpectraRefit.Run> held = new ConcurrentSkipListMap<>();
        Map<String, Integration> integrated = new ConcurrentSkipListMap<>();
        runs.each(
                (trace, file) -> {
                    filler.take(trace, file);
                    filler.fitting(trace, file).filter(panel::contains).ifPresent(name -> {
                        if (spectra.applies() && trace.scans().isPresent()) {
                            held.put(name, spectra.prepare(Objects.requireNonNull(samples.get(name)), trace));
                        } else {
                            integrated.put(name, Integrator.DEFAULT.integrate(trace));
                        }
                    });
                },
                progress.part(0, 0.4));
        Alignment filled = filler.alignment();
        Map<String, Refitted> results = new ConcurrentSkipListMap<>();
        if (!held.isEmpty()) {
            JointFit fit = spectra.learn(List.copyOf(held.values()), progress.part(0.4, 0.6));
            BitSet seen = new BitSet();
            aligned.samples().stream()
                    .filter(sample -> held.containsKey(sample.name()))
                    .flatMap(sample -> sample.peaks().stream())
                    .filter(AlignedPeak::assigned)
                    .forEach(peak -> seen.set(peak.feature()));
            held.forEach((name, run) ->
                    results.put(name, spectra.apply(fit, Objects.requireNonNull(samples.get(name)), run, seen)));
            held.clear();
            if (names.size() > PANEL) {
                runs.each(
                        (trace, file) -> filler.fitting(trace, file)
                                .filter(name ->
                                        !panel.contains(name) && trace.scans().isPresent())
                                .map(samples::get)
                                .ifPresent(sample -> results.put(
                                        sample.name(),
                                        spectra.apply(fit, sample, spectra.prepare(sample, trace), seen))),
                        progress.part(0.6, 1));
            }
        } else if (!integrated.isEmpty()) {
            TraceRefit traces = new TraceRefit(
                    filled,
                    time -> Stats.median(integrated.values().stream()
                            .mapToDouble(own -> own.widthAt(time))
                            .toArray()));
            Map<String, AlignedSample> completed = byName(filled);
            runs.each(
                    (trace, file) -> filler.fitting(trace, file)
                            .map(completed::get)
                            .ifPresent(sample -> traces.take(sample, trace)),
                    progress.part(0.4, 0.8));
            results.putAll(traces.results(progress.part(0.8, 1)));
        }
        return outcome(aligned, filled, filler, results);
    }

    private static Map<String, AlignedSample> byName(Alignment alignment) {
        return new TreeMap<>(
                alignment.samples().stream().collect(Collectors.toMap(AlignedSample::name, sample -> sample)));
    }

    private static Refit outcome(Alignment aligned, Alignment filled, GapFiller filler, Map<String, Refitted> results) {
        RefittedTable table = new RefittedTable(filled);
        Alignment refitted = table.with(name -> results.getOrDefault(name, Refitted.UNCHANGED));
        double change = AreaAccount.total(refitted) / AreaAccount.total(aligned) - 1;
        String changed = Text.number(Text.round(100 * Stats.orElse(change, 0), 2)) + "%";
        return new Refit(
                Math.abs(change) > LARGE_CHANGE
                        ? refitted.withWarnings(
                                List.of(
                                        "The refit changed the total area by " + changed
                                                + ". It measures every compound in the runs anew, also those that were filtered out, and in signal x seconds. Refit before you filter."))
                        : refitted,
                absences(filled, refitted, filler, results),
                results.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                own -> own.getValue().parts().stream()
                                        .map(Refitted.Part::component)
                                        .toList())),
                "Refitted "
                        + Text.count(
                                results.values().stream()
                                        .mapToLong(own -> own.parts().size())
                                        .sum(),
                                "peak") + ", added " + Text.count(table.addedFeatures(), "feature") + " and merged "
                        + (filled.features().size()
                                + table.addedFeatures()
                                - refitted.features().size()) + " into their neighbours. The samples now have "
                        + refitted.peaks().peakCount() + " peaks, from "
                        + aligned.peaks().peakCount() + ", and the total area changed by " + changed + ".");
    }

    /** Of the features that remain, where the sample still has no peak. */
    private static List<GapFiller.Absence> absences(
            Alignment filled, Alignment refitted, GapFiller filler, Map<String, Refitted> results) {
        Set<String> remaining = refitted.features().stream().map(Feature::name).collect(Collectors.toSet());
        Map<String, List<GapFiller.Absence>> plain =
                filler.absences().stream().collect(Collectors.groupingBy(GapFiller.Absence::sample));
        return IntStream.range(0, filled.samples().size())
                .boxed()
                .flatMap(i -> {
                    AlignedSample sample = filled.samples().get(i);
                    Expectations expected = new Expectations(filled, sample);
                    Set<String> present = refitted.samples().get(i).peaks().stream()
                            .filter(AlignedPeak::assigned)
                            .map(peak -> refitted.features().get(peak.feature()).name())
                            .collect(Collectors.toSet());
                    return Stream.concat(
                                    plain.getOrDefault(sample.name(), List.of()).stream(),
                                    results.getOrDefault(sample.name(), Refitted.UNCHANGED).absent().entrySet().stream()
                                            .map(limit -> new GapFiller.Absence(
                                                    sample.name(),
                                                    filled.features()
                                                            .get(limit.getKey())
                                                            .name(),
                                                    Text.round(
                                                            expected.time(filled.features()
                                                                    .get(limit.getKey())),
                                                            6),
                                                    Text.round(limit.getValue(), 3))))
                            .filter(absence ->
                                    remaining.contains(absence.feature()) && !present.contains(absence.feature()));
                })
                .toList();
    }
}
