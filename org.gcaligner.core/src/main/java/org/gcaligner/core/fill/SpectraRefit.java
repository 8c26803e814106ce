package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.deconvolution.internal.AreaShares;
import org.gcaligner.core.deconvolution.internal.IntegratedRun;
import org.gcaligner.core.deconvolution.internal.JointFit;
import org.gcaligner.core.deconvolution.internal.Shape;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** Refits the runs of a GC-MS study, with one spectrum per feature. */
final class SpectraRefit {
    /** A rare feature is learned from so many widths on each side of it. */
    private static final double EXCERPT_WIDTHS = 4;

    /** A peak with its feature's spectrum is sought where the table has it, if that is so many widths from where the drift puts it. */
    private static final double DISPLACED = 0.6;

    private static final double SAME_SPECTRUM = 0.9;

    /** A sample's run as the fit needs it. */
    private record Run(AlignedSample sample, IntegratedRun integrated, JointFit.Placed placed, double scale) {}

    private final Alignment alignment;
    private final Annotations annotations;

    /** The features that have a spectrum, in time order. */
    private final int[] fitted;

    private final BitSet open;
    private final LearningRuns learning;
    private final Map<String, Run> held = new ConcurrentHashMap<>();
    private final Map<Integer, JointFit.Placed> excerpts = new ConcurrentHashMap<>();

    /** The samples whose runs are read again, once the compounds are learned. */
    private final Map<String, AlignedSample> waiting = new ConcurrentHashMap<>();

    SpectraRefit(Alignment alignment) {
        this.alignment = alignment;
        List<Feature> features = alignment.features();
        annotations = Annotations.of(
                alignment.columns(),
                alignment.peaks().samples().stream().map(Sample::peaks).toList());
        fitted = Arrays.stream(Stats.order(
                        features.stream().mapToDouble(Feature::position).toArray()))
                .filter(i -> !features.get(i).identity().spectrum().isEmpty()
                        && !features.get(i).flags().contains(Feature.Flag.UNALIGNED))
                .toArray();
        open = Refitted.openFeatures(alignment);
        learning = new LearningRuns(alignment.samples(), features.size());
    }

    boolean appliesTo(Trace trace) {
        return trace.scans().isPresent()
                && 2 * fitted.length > alignment.features().size();
    }

    /** Keeps what there is to learn from a run. Returns whether the sample's peaks are in it. */
    boolean take(AlignedSample sample, Trace trace) {
        if (!new TableMatch(
                        sample, SampleFill.SENSITIVE.integrate(totalOf(trace)).peaks())
                .fits()) {
            return false;
        }
        if (learning.panel.contains(sample.name())) {
            held.put(sample.name(), prepare(sample, trace));
            return true;
        }
        waiting.put(sample.name(), sample);
        if (learning.rareFeatures.containsKey(sample.name())) {
            keepExcerpts(prepare(sample, trace).placed, learning.rareFeatures.get(sample.name()));
        }
        return true;
    }

    /** Without its scans, which spares the integrator the peaks' spectra. */
    private static Trace totalOf(Trace trace) {
        double[] times = new double[trace.size()];
        double[] signal = new double[trace.size()];
        Arrays.setAll(times, trace::rt);
        Arrays.setAll(signal, trace::signal);
        return Trace.of(trace.name(), times, signal);
    }

    private void keepExcerpts(JointFit.Placed placed, List<Integer> features) {
        for (int i = 0; i < fitted.length; i++) {
            if (features.contains(fitted[i])) {
                double time = placed.times()[i];
                double reach = EXCERPT_WIDTHS
                        * Math.max(placed.run().usualAt(time).width(), Stats.orElse(placed.widths()[i], 0));
                excerpts.put(
                        i,
                        new JointFit.Placed(
                                placed.run().excerpt(time - reach, time + reach), placed.times(), placed.widths()));
            }
        }
    }

    private Run prepare(AlignedSample sample, Trace trace) {
        Integration integration = Integrator.DEFAULT.integrate(trace);
        IntegratedRun run = new IntegratedRun(trace, integration);
        Expectations expected = new Expectations(alignment, sample);
        Map<Integer, Peak> peaks = new HashMap<>();
        sample.peaks().stream().filter(peak -> !peak.summed()).forEach(peak -> peaks.put(peak.feature(), peak.peak()));
        double[] times = new double[fitted.length];
        double[] widths = new double[fitted.length];
        for (int i = 0; i < fitted.length; i++) {
            Feature feature = alignment.features().get(fitted[i]);
            double usual = expected.time(feature);
            Peak listed = peaks.get(fitted[i]);
            double time = listed != null && isDisplaced(listed, feature, run.ions.usualAt(usual)) ? listed.rt() : usual;
            times[i] = time;
            widths[i] = run.peakAt(time)
                    .filter(peak -> Math.abs(peak.rt() - time) < peak.width() / 3)
                    .map(TracePeak::width)
                    .orElse(Double.NaN);
        }
        return new Run(
                sample,
                run,
                new JointFit.Placed(run.ions, times, widths),
                new TableMatch(sample, integration.peaks()).scale);
    }

    /** As an overloaded or a polar compound is. */
    private boolean isDisplaced(Peak peak, Feature feature, Shape usual) {
        return Math.abs(peak.rt() - usual.apex()) > DISPLACED * usual.width()
                && annotations
                                .spectrum(peak)
                                .orElse(Spectrum.NONE)
                                .cosine(feature.identity().spectrum())
                        > SAME_SPECTRUM;
    }

    boolean hasRuns() {
        return !held.isEmpty();
    }

    /** By sample. The runs outside the panel are read a second time, one by one. */
    Map<String, Refitted> results(Refit.Runs runs, Progress progress) {
        List<Run> panel = learning.panel.stream()
                .filter(held::containsKey)
                .map(held::get)
                .collect(Collectors.toCollection(ArrayList::new));
        held.clear();
        List<Feature> features =
                Arrays.stream(fitted).mapToObj(alignment.features()::get).toList();
        JointFit fit = new JointFit(
                panel.stream().map(Run::placed).toList(),
                excerpts,
                features.stream().mapToDouble(Feature::rt).toArray(),
                features.stream().map(feature -> feature.identity().spectrum()).toList(),
                progress.part(0, 0.3));
        excerpts.clear();
        Map<String, Reallocation> results = new ConcurrentHashMap<>();
        Parallel.map(panel.size(), progress.part(0.3, 0.4), i -> measure(fit, panel.get(i)))
                .forEach(result -> results.put(panel.remove(0).sample.name(), result));
        if (!waiting.isEmpty()) {
            runs.each(
                    (trace, file) -> GapFiller.sampleOf(waiting.keySet(), trace.name(), file)
                            .map(waiting::get)
                            .ifPresent(sample -> results.put(sample.name(), measure(fit, prepare(sample, trace)))),
                    progress.part(0.4, 1));
        }
        return Reallocation.results(results);
    }

    private Reallocation measure(JointFit fit, Run run) {
        List<JointFit.Measured> present = new ArrayList<>();
        Map<Integer, Double> limits = new TreeMap<>();
        for (JointFit.Measured measured : fit.measure(run.placed)) {
            if (measured.present()) {
                present.add(measured);
            }
            int feature = fitted[measured.identity().feature()];
            if (!measured.identity().added()
                    && Refitted.isOpen(alignment.features().get(feature))) {
                // A compound that is present and yet gets no peak is hidden in another, so no limit holds.
                boolean bounded = !measured.present()
                        && run.placed.run().covers(measured.compound().apex());
                limits.put(feature, bounded ? run.scale * measured.limit() : Double.NaN);
            }
        }
        AreaShares shares = new AreaShares(
                run.integrated,
                present.stream().map(JointFit.Measured::compound).toList());
        Map<Integer, Reallocation.Found> found = new TreeMap<>();
        for (int k = 0; k < present.size(); k++) {
            JointFit.Identity identity = present.get(k).identity();
            Refitted.Slot slot =
                    new Refitted.Slot(fitted[identity.feature()], identity.added() ? identity.offset() : 0);
            Optional<Component> component = shares.component(k);
            if (component.isPresent()) {
                found.put(
                        k,
                        new Reallocation.Found(
                                slot,
                                component.get(),
                                shares.clusterAt(component.get().peak().rt())));
            }
        }
        return new Reallocation(
                alignment, open, listed(run, shares, found), List.copyOf(found.values()), run.scale, limits);
    }

    /** Takes the compounds by their numbers in the shares. */
    private static List<Reallocation.Listed> listed(
            Run run, AreaShares shares, Map<Integer, Reallocation.Found> found) {
        Map<Refitted.Slot, TracePeak> compounds = new HashMap<>();
        found.values()
                .forEach(compound ->
                        compounds.put(compound.slot(), compound.component().peak()));
        List<Reallocation.Listed> listed = new ArrayList<>();
        for (AlignedPeak peak : run.sample.peaks()) {
            double rt = peak.peak().rt();
            // A peak at the edge of a cluster goes where its compound does.
            TracePeak compound = compounds.get(new Refitted.Slot(peak.feature(), 0));
            double time = compound != null && Math.abs(compound.rt() - rt) < compound.width() / 2 ? compound.rt() : rt;
            Optional<Refitted.Slot> host = shares.hostAt(rt).map(found::get).map(Reallocation.Found::slot);
            listed.add(new Reallocation.Listed(peak, shares.clusterAt(time), host, shares.explains(time)));
        }
        return listed;
    }
}
