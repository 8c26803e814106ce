package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.components.ClusterShape;
import org.gcaligner.core.internal.components.Resolved;
import org.gcaligner.core.internal.components.Shape;
import org.gcaligner.core.internal.components.Surroundings;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;

/** Parts the clusters of a single detector's traces in the same way in every run. Peaks that stand alone stay as they are. */
final class TraceRefit {
    /** In usual widths: features closer than this are one cluster, its peaks lie so far beyond them at most, and its signal so far. */
    private static final double FUSED = 2;

    private static final double APEX_REACH = 1;
    private static final double SIGNAL_REACH = 3;
    /** A longer chain of features is a hump, whose parts no shape decides. */
    private static final int MOST_FEATURES = 5;

    private static final int POINTS_PER_WIDTH = 8;
    /** A cluster is learned from the runs in which it has this signal to noise. A part of it counts from the second on. */
    private static final double CLEAR = 15;

    private static final double PRESENT = 3;

    /** Neighbouring features, and the usual width there. */
    private record Cluster(List<Integer> features, double width) {}

    /** A cluster in one run: where it is expected, its top, its baseline, and the area of its peaks in the table's unit. */
    private record Cut(ClusterShape.Piece piece, double origin, double top, double level, double area) {}

    private final Alignment alignment;
    private final List<Cluster> clusters = new ArrayList<>();
    private final Map<String, Map<Integer, Cut>> cuts = new ConcurrentSkipListMap<>();

    /** Takes the usual width of a peak at a time. */
    TraceRefit(Alignment alignment, DoubleUnaryOperator widths) {
        this.alignment = alignment;
        List<Integer> chain = new ArrayList<>();
        for (int number : Stats.order(
                alignment.features().stream().mapToDouble(Feature::rt).toArray())) {
            if (!chain.isEmpty()
                    && time(number) - time(chain.get(chain.size() - 1)) > FUSED * widths.applyAsDouble(time(number))) {
                close(chain, widths);
            }
            chain.add(number);
        }
        close(chain, widths);
    }

    private double time(int feature) {
        return alignment.features().get(feature).rt();
    }

    private void close(List<Integer> chain, DoubleUnaryOperator widths) {
        if (!chain.isEmpty()
                && chain.size() <= MOST_FEATURES
                && chain.stream().map(alignment.features()::get).allMatch(Refitted::isOpen)) {
            clusters.add(new Cluster(List.copyOf(chain), widths.applyAsDouble(time(chain.get(0)))));
        }
        chain.clear();
    }

    /** Keeps a few dozen points of each cluster. */
    void take(AlignedSample sample, Trace trace) {
        List<TracePeak> peaks = SampleFill.SENSITIVE.integrate(trace).peaks();
        Expectations expected = new Expectations(alignment, sample);
        Map<Integer, Cut> own = new TreeMap<>();
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            double origin = expected.time(alignment.features().get(cluster.features.get(0)));
            double last =
                    origin + time(cluster.features.get(cluster.features.size() - 1)) - time(cluster.features.get(0));
            List<TracePeak> under = peaks.stream()
                    .filter(peak -> peak.rt() > origin - APEX_REACH * cluster.width
                            && peak.rt() < last + APEX_REACH * cluster.width)
                    .toList();
            double area = sample.peaks().stream()
                    .filter(peak -> cluster.features.contains(peak.feature()))
                    .mapToDouble(peak -> peak.peak().area())
                    .sum();
            if (area > 0
                    && under.stream().anyMatch(peak -> peak.signalToNoise() > CLEAR)
                    && under.stream().noneMatch(peak -> peak.flags().contains(TracePeak.Flag.SATURATED))) {
                own.put(i, cut(trace, under, origin, last, cluster.width, area));
            }
        }
        cuts.put(sample.name(), own);
    }

    private static Cut cut(Trace trace, List<TracePeak> under, double origin, double last, double width, double area) {
        TracePeak main = Collections.max(under, Comparator.comparingDouble(TracePeak::height));
        int from = trace.pointAt(Math.max(under.get(0).start(), origin - SIGNAL_REACH * width));
        int to = trace.pointAt(Math.min(under.get(under.size() - 1).end(), last + SIGNAL_REACH * width));
        int bunch = Math.max(
                1, Math.min(to - from, trace.pointAt(origin + width) - trace.pointAt(origin)) / POINTS_PER_WIDTH);
        double[] times = new double[Math.max(1, (to + 1 - from) / bunch)];
        double[] signal = new double[times.length];
        for (int point = 0; point < times.length * bunch; point++) {
            double time = trace.rt(from + point);
            times[point / bunch] += (time - origin) / bunch;
            signal[point / bunch] +=
                    (trace.signal(from + point) - Surroundings.baseline(main, time)) / (bunch * main.height());
        }
        return new Cut(
                new ClusterShape.Piece(times, signal, 1 / main.signalToNoise()),
                origin,
                main.height(),
                Surroundings.baseline(main, main.rt()),
                area);
    }

    /** By sample. */
    Map<String, Refitted> results(Progress progress) {
        Map<String, List<Refitted.Part>> parts = new TreeMap<>();
        Map<String, BitSet> replaced = new TreeMap<>();
        List<Map<String, List<Refitted.Part>>> parted = Parallel.map(clusters.size(), progress, this::part);
        for (int i = 0; i < parted.size(); i++) {
            List<Integer> features = clusters.get(i).features;
            parted.get(i).forEach((sample, own) -> {
                parts.computeIfAbsent(sample, any -> new ArrayList<>()).addAll(own);
                features.forEach(replaced.computeIfAbsent(sample, any -> new BitSet())::set);
            });
        }
        Map<String, Refitted> results = new TreeMap<>();
        replaced.forEach((sample, features) -> results.put(
                sample,
                new Refitted(
                        parts.getOrDefault(sample, List.of()),
                        peak -> peak.assigned() && features.get(peak.feature()),
                        Map.of())));
        return results;
    }

    private Map<String, List<Refitted.Part>> part(int number) {
        Cluster cluster = clusters.get(number);
        Map<String, Cut> runs = new TreeMap<>();
        cuts.forEach((sample, own) -> Optional.ofNullable(own.get(number)).ifPresent(cut -> runs.put(sample, cut)));
        double first = time(cluster.features.get(0));
        double[] apexes = alignment.samples().stream()
                .map(sample -> sample.peaks().stream()
                        .filter(peak -> !peak.summed() && cluster.features.contains(peak.feature()))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow()
                .stream()
                .mapToDouble(peak -> time(peak.feature()) - first)
                .sorted()
                .toArray();
        Map<String, List<Refitted.Part>> parts = new TreeMap<>();
        if (runs.size() > 1) {
            ClusterShape.learn(runs.values().stream().map(Cut::piece).toList(), apexes, cluster.width)
                    .ifPresent(shape -> {
                        List<Refitted.Slot> slots = slots(cluster, shape);
                        List<Map.Entry<String, Cut>> entries = List.copyOf(runs.entrySet());
                        IntStream.range(0, entries.size())
                                .filter(shape::fits)
                                .forEach(run -> parts.put(
                                        entries.get(run).getKey(),
                                        parts(shape, run, entries.get(run).getValue(), slots)));
                    });
        }
        return parts;
    }

    /** The closest pairs of feature and compound go together, the commoner features first. */
    private List<Refitted.Slot> slots(Cluster cluster, ClusterShape shape) {
        int first = cluster.features.get(0);
        List<Refitted.Slot> slots = IntStream.range(0, shape.count())
                .mapToObj(k -> new Refitted.Slot(first, shape.apex(k) == 0 ? Double.MIN_NORMAL : shape.apex(k)))
                .collect(Collectors.toCollection(ArrayList::new));
        int features = cluster.features.size();
        double[] costs = IntStream.range(0, features * shape.count())
                .mapToDouble(pair -> (Math.abs(time(cluster.features.get(pair % features))
                                        - time(first)
                                        - shape.apex(pair / features))
                                + cluster.width / 4)
                        / Math.cbrt(alignment
                                .features()
                                .get(cluster.features.get(pair % features))
                                .samples()))
                .toArray();
        for (int pair : Stats.order(costs)) {
            Refitted.Slot slot = new Refitted.Slot(cluster.features.get(pair % features), 0);
            if (slots.get(pair / features).isAdded() && !slots.contains(slot)) {
                slots.set(pair / features, slot);
            }
        }
        return slots;
    }

    /** The parts share out the area that the cluster had. */
    private static List<Refitted.Part> parts(ClusterShape shape, int run, Cut cut, List<Refitted.Slot> slots) {
        int[] present = IntStream.range(0, shape.count())
                .filter(k -> shape.height(run, k) > PRESENT * cut.piece.noise() + 0.01)
                .toArray();
        double total =
                Arrays.stream(present).mapToDouble(k -> shape.share(run, k)).sum();
        return Arrays.stream(present)
                .mapToObj(k -> {
                    Shape own = shape.shape(run, k);
                    double height = cut.top * shape.height(run, k);
                    Resolved compound = new Resolved(
                            new Shape(cut.origin + own.apex(), own.spread(), own.tail()),
                            height,
                            shape.height(run, k) / cut.piece.noise(),
                            Spectrum.NONE,
                            0,
                            present.length > 1);
                    return new Refitted.Part(
                            slots.get(k),
                            Component.of(
                                    compound.peak(cut.level, Set.of()),
                                    0,
                                    time -> height * compound.shape().at(time)),
                            cut.area * shape.share(run, k) / total / compound.area());
                })
                .toList();
    }
}
