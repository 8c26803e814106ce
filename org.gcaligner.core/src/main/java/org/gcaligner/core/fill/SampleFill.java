package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;
import org.gcaligner.core.trace.TraceTables;

/** Fills the gaps of one sample from its trace. */
final class SampleFill {
    /** Knowing where to look makes a weaker peak credible. */
    static final Integrator SENSITIVE = Integrator.DEFAULT.withLeastSignalToNoise(4);
    /** A peak is sought within so many of the feature's spreads, or this share of a peak's width if that is more. */
    private static final double SPREADS = 4;

    private static final double WIDTHS = 0.5;

    final List<AlignedPeak> filled = new ArrayList<>();
    final List<GapFiller.Absence> absences = new ArrayList<>();

    private final Alignment alignment;
    private final AlignedSample sample;
    private final Trace trace;
    private final Integration integration;
    private final Expectations expected;
    private final double[] apexes;
    /** The trace's peaks that the sample has, in the table or by now. */
    private final BitSet taken;

    private final double scale;

    SampleFill(Alignment alignment, AlignedSample sample, Trace trace, Integration integration, TableMatch match) {
        this.alignment = alignment;
        this.sample = sample;
        this.trace = trace;
        this.integration = integration;
        expected = new Expectations(alignment, sample);
        apexes = integration.peaks().stream().mapToDouble(TracePeak::rt).toArray();
        taken = (BitSet) match.held.clone();
        scale = match.scale;
    }

    private IntStream near(double time) {
        int next = Stats.lowerBound(apexes, time);
        return IntStream.range(Math.max(0, next - 1), Math.min(apexes.length, next + 1));
    }

    void fill() {
        BitSet held = new BitSet();
        sample.peaks().stream().filter(AlignedPeak::assigned).forEach(peak -> held.set(peak.feature()));
        List<Feature> features = alignment.features();
        int[] lacking = IntStream.range(0, features.size())
                .filter(feature -> !held.get(feature) && Refitted.isOpen(features.get(feature)))
                .toArray();
        // The likeliest go first, so that of two features a peak joins the nearer and commoner.
        double[] costs = Arrays.stream(lacking)
                .mapToDouble(feature -> cost(features.get(feature)))
                .toArray();
        for (int i : Stats.order(costs)) {
            fill(lacking[i], features.get(lacking[i]));
        }
        absences.sort(Comparator.comparingDouble(GapFiller.Absence::rt));
    }

    private double reach(Feature feature) {
        return Math.max(SPREADS * expected.spread(feature), WIDTHS * integration.widthAt(expected.time(feature)));
    }

    private OptionalInt candidate(Feature feature) {
        double time = expected.time(feature);
        return near(time)
                .filter(i -> !taken.get(i)
                        && Math.abs(apexes[i] - time)
                                <= Math.max(
                                        reach(feature),
                                        WIDTHS
                                                * Math.min(
                                                        integration
                                                                .peaks()
                                                                .get(i)
                                                                .width(),
                                                        4 * integration.widthAt(time))))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(apexes[i] - time)))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private double cost(Feature feature) {
        return candidate(feature).stream()
                        .mapToDouble(i -> Math.pow(2 * (apexes[i] - expected.time(feature)) / reach(feature), 2))
                        .findFirst()
                        .orElse(Double.MAX_VALUE / 2)
                - Math.log(feature.samples() + 1.0);
    }

    private void fill(int number, Feature feature) {
        double time = expected.time(feature);
        OptionalInt candidate = candidate(feature);
        if (time < trace.rt(0) || time > trace.rt(trace.size() - 1)) {
            absent(feature, time, Double.NaN);
        } else if (trace.scans().isPresent() && !feature.identity().spectrum().isEmpty()) {
            fillOnIons(number, feature, candidate);
        } else if (candidate.isPresent()) {
            taken.set(candidate.getAsInt());
            add(number, feature, integration.peaks().get(candidate.getAsInt()), 1);
        } else {
            absent(
                    feature,
                    time,
                    Math.max(SENSITIVE.leastSignalToNoise() * integration.noiseAreaAt(time), hidden(time)));
        }
    }

    /** Under another peak, one shows only if it is about as high as that is there. */
    private double hidden(double time) {
        return near(time)
                .mapToObj(integration.peaks()::get)
                .filter(peak -> time > peak.start() && time < peak.end())
                .mapToDouble(peak -> 60
                        * integration.widthAt(time)
                        * (trace.signal(trace.pointAt(time))
                                - peak.baseline().get((int) Math.round((time - peak.start())
                                        / (peak.end() - peak.start())
                                        * (peak.baseline().size() - 1)))))
                .max()
                .orElse(0);
    }

    private void fillOnIons(int number, Feature feature, OptionalInt candidate) {
        double time = expected.time(feature);
        double width = integration.widthAt(time);
        OwnIons ions = new OwnIons(
                feature.identity().spectrum(),
                near(time)
                        .filter(i -> taken.get(i) && Math.abs(apexes[i] - time) < 4 * width)
                        .mapToObj(integration.peaks()::get)
                        .toList());
        Optional<TracePeak> whole = candidate.stream()
                .mapToObj(integration.peaks()::get)
                .filter(ions::explains)
                .findFirst();
        if (whole.isPresent()) {
            taken.set(candidate.getAsInt());
            add(number, feature, whole.get(), 1);
            return;
        }
        Integration own = ions.integrate(
                trace,
                time,
                width,
                new Integrator(SENSITIVE.leastSignalToNoise(), time - reach(feature), time + reach(feature), 1));
        // What peaks with one of the sample's own peaks is already in that peak's area.
        Optional<TracePeak> found = own.peaks().stream()
                .filter(ions::confirms)
                .filter(peak -> Stream.concat(sample.peaks().stream(), filled.stream())
                        .noneMatch(other -> Math.abs(other.peak().rt() - peak.rt()) < Math.max(width, peak.width())))
                .min(Comparator.comparingDouble(peak -> Math.abs(peak.rt() - time)));
        if (found.isPresent()) {
            candidate.ifPresent(taken::set);
            add(number, feature, found.get(), 1 / ions.share());
        } else {
            absent(
                    feature,
                    time,
                    Math.max(
                                    SENSITIVE.leastSignalToNoise() * own.noiseAreaAt(time),
                                    own.peaks().stream()
                                            .mapToDouble(TracePeak::area)
                                            .max()
                                            .orElse(0))
                            / ions.share());
        }
    }

    private void absent(Feature feature, double time, double limit) {
        absences.add(new GapFiller.Absence(
                sample.name(), feature.name(), Text.round(time, 6), Text.round(scale * limit, 3)));
    }

    private void add(int number, Feature feature, TracePeak found, double factor) {
        Peak peak = TraceTables.peak(found, scale * factor, alignment.columns().attributeNames());
        double position = Text.round(expected.position(feature, peak.rt()), 7);
        double drift = expected.isModelled() ? Text.round(expected.drift(feature), 5) : 0;
        double nearness = 1 / (1 + Math.pow((peak.rt() - expected.time(feature)) / reach(feature), 2));
        filled.add(new AlignedPeak(
                alignment.axis() == Axis.RI ? peak.withIndex(position) : peak,
                number,
                Text.round(position - drift, 7),
                drift,
                expected.isModelled() ? Text.round(nearness, 3) : Double.NaN,
                AlignedPeak.Origin.FILLED));
    }
}
