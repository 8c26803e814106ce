package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.components.IonRun;
import org.gcaligner.core.internal.components.JointFit;
import org.gcaligner.core.internal.components.Shape;
import org.gcaligner.core.internal.components.Surroundings;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** Refits the runs of a GC-MS study, with one spectrum per feature. */
final class SpectraRefit {
    /** A peak's signal has gone to a compound that lies within so many widths of it, or within one width if their spectra have this cosine. */
    private static final double SAME_PLACE = 0.5;

    private static final double ALIKE = 0.6;

    /** A run as the fit needs it. */
    record Run(JointFit.Placed placed, Surroundings surroundings) {}

    private final Alignment alignment;
    /** The features that have a spectrum, in time order. */
    private final int[] fitted;

    SpectraRefit(Alignment alignment) {
        this.alignment = alignment;
        List<Feature> features = alignment.features();
        fitted = Arrays.stream(Stats.order(
                        features.stream().mapToDouble(Feature::position).toArray()))
                .filter(i -> !features.get(i).identity().spectrum().isEmpty()
                        && !features.get(i).flags().contains(Feature.Flag.UNALIGNED))
                .toArray();
    }

    boolean applies() {
        return 2 * fitted.length > alignment.features().size();
    }

    Run prepare(AlignedSample sample, Trace trace) {
        Integration integration = Integrator.DEFAULT.integrate(trace);
        Expectations expected = new Expectations(alignment, sample);
        Surroundings surroundings = new Surroundings(trace, integration);
        double[] times = Arrays.stream(fitted)
                .mapToDouble(i -> expected.time(alignment.features().get(i)))
                .toArray();
        double[] widths = Arrays.stream(times)
                .map(time -> surroundings
                        .around(time)
                        .filter(peak -> Math.abs(peak.rt() - time) < peak.width() / 3)
                        .map(TracePeak::width)
                        .orElse(Double.NaN))
                .toArray();
        return new Run(new JointFit.Placed(new IonRun(trace, integration.peaks()), times, widths), surroundings);
    }

    JointFit learn(List<Run> panel, Progress progress) {
        return new JointFit(
                panel.stream().map(Run::placed).toList(),
                Arrays.stream(fitted)
                        .mapToObj(i -> alignment.features().get(i).identity().spectrum())
                        .toList(),
                progress);
    }

    /** Takes the features that the samples of the panel hold. The fit knows no other, so their peaks stay as they are. */
    Refitted apply(JointFit fit, AlignedSample sample, Run run, BitSet seen) {
        List<Refitted.Part> parts = new ArrayList<>();
        Map<Integer, Double> absent = new TreeMap<>();
        Predicate<AlignedPeak> open = peak -> peak.assigned()
                && seen.get(peak.feature())
                && Refitted.isOpen(alignment.features().get(peak.feature()))
                && !alignment
                        .features()
                        .get(peak.feature())
                        .identity()
                        .spectrum()
                        .isEmpty();
        double[] fixed = sample.peaks().stream()
                .filter(open.negate())
                .mapToDouble(peak -> peak.peak().rt())
                .toArray();
        for (JointFit.Measured measured : fit.measure(run.placed)) {
            Refitted.Slot slot = new Refitted.Slot(
                    fitted[measured.identity().feature()],
                    measured.identity().added() ? measured.identity().offset() : 0);
            Shape shape = measured.compound().shape();
            // A peak that stays, such as one that the user excluded, must not come back as another.
            boolean taken = Stats.lowerBound(fixed, shape.apex() - SAME_PLACE * shape.width())
                    < Stats.lowerBound(fixed, shape.apex() + SAME_PLACE * shape.width());
            boolean own = !slot.isAdded() && sample.peaks().stream().anyMatch(peak -> peak.feature() == slot.feature());
            if ((own && !seen.get(slot.feature()))
                    || (!slot.isAdded() && !Refitted.isOpen(alignment.features().get(slot.feature())))) {
                continue;
            }
            if (measured.present() && (own || !taken) && run.surroundings.holds(measured.compound())) {
                parts.add(new Refitted.Part(slot, run.surroundings.component(measured.compound()), 1));
            } else if (!slot.isAdded()) {
                absent.put(slot.feature(), run.placed.run().covers(shape.apex()) ? measured.limit() : Double.NaN);
            }
        }
        return new Refitted(parts, open.and(peak -> parts.stream().anyMatch(part -> takesOver(part, peak))), absent);
    }

    private boolean takesOver(Refitted.Part part, AlignedPeak peak) {
        TracePeak found = part.component().peak();
        double widths = Math.abs(found.rt() - peak.peak().rt()) / found.width();
        return (part.slot().feature() == peak.feature() && !part.slot().isAdded())
                || widths < SAME_PLACE
                || (widths < 1
                        && found.spectrum()
                                        .cosine(alignment
                                                .features()
                                                .get(peak.feature())
                                                .identity()
                                                .spectrum())
                                > ALIKE);
    }
}
