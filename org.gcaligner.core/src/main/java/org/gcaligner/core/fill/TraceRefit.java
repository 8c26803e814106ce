package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.deconvolution.internal.ClusterShape;
import org.gcaligner.core.deconvolution.internal.Components;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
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

    /** A cluster in one run: where it is expected, its top, its baseline, the area of the trace's peaks, and the factor to the table's unit. */
    private record Cut(ClusterShape.Piece piece, double origin, double top, double level, double area, double scale) {}

    private final Alignment alignment;
    private final BitSet open;
    private final List<Cluster> clusters = new ArrayList<>();

    /** In an order that their names do not change. */
    private final List<AlignedSample> samples;

    private final Map<String, Map<Integer, Cut>> cuts = new ConcurrentHashMap<>();

    /** Takes the usual width of a peak at a time. */
    TraceRefit(Alignment alignment, DoubleUnaryOperator widths) {
        this.alignment = alignment;
        open = Refitted.openFeatures(alignment);
        samples = LearningRuns.byContent(alignment.samples());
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
        if (!chain.isEmpty() && chain.size() <= MOST_FEATURES && chain.stream().allMatch(open::get)) {
            clusters.add(new Cluster(List.copyOf(chain), widths.applyAsDouble(time(chain.get(0)))));
        }
        chain.clear();
    }

    /** Keeps a few dozen points of each cluster. */
    private void take(AlignedSample sample, Trace trace) {
        List<TracePeak> peaks = SampleFill.SENSITIVE.integrate(trace).peaks();
        double scale = new TableMatch(sample, peaks).scale;
        Expectations expected = new Expectations(alignment, sample);
        Map<Integer, Cut> byCluster = new TreeMap<>();
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            int first = cluster.features.get(0);
            double origin = expected.time(alignment.features().get(first));
            double last = origin + time(cluster.features.get(cluster.features.size() - 1)) - time(first);
            double reach = APEX_REACH * cluster.width;
            List<TracePeak> under = peaks.stream()
                    .filter(peak -> peak.rt() > origin - reach && peak.rt() < last + reach)
                    .toList();
            boolean clear = under.stream().anyMatch(peak -> peak.signalToNoise() > CLEAR);
            boolean saturated = under.stream().anyMatch(peak -> peak.flags().contains(TracePeak.Flag.SATURATED));
            if (clear && !saturated && !peaksOf(sample, cluster).isEmpty()) {
                byCluster.put(i, cut(trace, under, origin, last, cluster.width, scale));
            }
        }
        cuts.put(sample.name(), byCluster);
    }

    private static List<AlignedPeak> peaksOf(AlignedSample sample, Cluster cluster) {
        return sample.peaks().stream()
                .filter(peak -> cluster.features.contains(peak.feature()))
                .toList();
    }

    private static Cut cut(Trace trace, List<TracePeak> under, double origin, double last, double width, double scale) {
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
                    (trace.signal(from + point) - Components.baseline(main, time)) / (bunch * main.height());
        }
        return new Cut(
                new ClusterShape.Piece(times, signal, 1 / main.signalToNoise()),
                origin,
                main.height(),
                Components.baseline(main, main.rt()),
                under.stream().mapToDouble(TracePeak::area).sum(),
                scale);
    }

    /** By sample. Takes the filler that has checked the runs. */
    Map<String, Refitted> results(Refit.Runs runs, GapFiller filler, Progress progress) {
        Map<String, AlignedSample> byName = new HashMap<>();
        samples.forEach(sample -> byName.put(sample.name(), sample));
        runs.each(
                (trace, file) -> filler.fitting(trace, file).map(byName::get).ifPresent(sample -> take(sample, trace)),
                progress.part(0, 0.7));
        List<Map<String, List<Reallocation.Found>>> compounds =
                Parallel.map(clusters.size(), progress.part(0.7, 1), this::compoundsOf);
        Map<String, Reallocation> results = new HashMap<>();
        for (AlignedSample sample : samples) {
            List<Reallocation.Listed> listed = new ArrayList<>();
            List<Reallocation.Found> found = new ArrayList<>();
            double scale = 1;
            for (int i = 0; i < clusters.size(); i++) {
                List<Reallocation.Found> inCluster = compounds.get(i).get(sample.name());
                if (inCluster != null) {
                    found.addAll(inCluster);
                    scale = cutOf(sample, i).orElseThrow().scale;
                    for (AlignedPeak peak : peaksOf(sample, clusters.get(i))) {
                        listed.add(new Reallocation.Listed(
                                peak,
                                i,
                                inCluster.stream().map(Reallocation.Found::slot).findFirst(),
                                true));
                    }
                }
            }
            for (AlignedPeak peak : sample.peaks()) {
                if (!peak.assigned()) {
                    listed.add(new Reallocation.Listed(peak, -1, Optional.empty(), true));
                }
            }
            results.put(sample.name(), new Reallocation(alignment, open, listed, found, scale, Map.of()));
        }
        return Reallocation.results(results);
    }

    private Optional<Cut> cutOf(AlignedSample sample, int cluster) {
        return Optional.ofNullable(cuts.getOrDefault(sample.name(), Map.of()).get(cluster));
    }

    /** By sample, for those whose signal the cluster's shapes fit. */
    private Map<String, List<Reallocation.Found>> compoundsOf(int number) {
        Cluster cluster = clusters.get(number);
        List<String> names = new ArrayList<>();
        List<Cut> runs = new ArrayList<>();
        List<AlignedPeak> mostPeaks = List.of();
        for (AlignedSample sample : samples) {
            cutOf(sample, number).ifPresent(cut -> {
                names.add(sample.name());
                runs.add(cut);
            });
            List<AlignedPeak> peaks = peaksOf(sample, cluster);
            mostPeaks = peaks.size() > mostPeaks.size() ? peaks : mostPeaks;
        }
        double first = time(cluster.features.get(0));
        double[] apexes = mostPeaks.stream()
                .mapToDouble(peak -> time(peak.feature()) - first)
                .sorted()
                .toArray();
        Optional<ClusterShape> shape = runs.size() > 1
                ? ClusterShape.learn(runs.stream().map(Cut::piece).toList(), apexes, cluster.width)
                : Optional.empty();
        Map<String, List<Reallocation.Found>> compounds = new HashMap<>();
        if (shape.isPresent()) {
            List<Refitted.Slot> slots = slots(cluster, shape.get());
            for (int run = 0; run < runs.size(); run++) {
                if (shape.get().fits(run)) {
                    compounds.put(names.get(run), compounds(shape.get(), run, runs.get(run), slots, number));
                }
            }
        }
        return compounds;
    }

    /** The closest pairs of feature and compound go together, the commoner features first. */
    private List<Refitted.Slot> slots(Cluster cluster, ClusterShape shape) {
        int first = cluster.features.get(0);
        int features = cluster.features.size();
        List<Refitted.Slot> slots = new ArrayList<>();
        double[] costs = new double[features * shape.count()];
        for (int k = 0; k < shape.count(); k++) {
            slots.add(new Refitted.Slot(first, shape.apex(k) == 0 ? Double.MIN_NORMAL : shape.apex(k)));
            for (int i = 0; i < features; i++) {
                Feature feature = alignment.features().get(cluster.features.get(i));
                double apart = Math.abs(feature.rt() - time(first) - shape.apex(k));
                costs[k * features + i] = (apart + cluster.width / 4) / Math.cbrt(feature.samples());
            }
        }
        for (int pair : Stats.order(costs)) {
            Refitted.Slot slot = new Refitted.Slot(cluster.features.get(pair % features), 0);
            if (slots.get(pair / features).isAdded() && !slots.contains(slot)) {
                slots.set(pair / features, slot);
            }
        }
        return slots;
    }

    /** They share the area of the trace's peaks. */
    private static List<Reallocation.Found> compounds(
            ClusterShape shape, int run, Cut cut, List<Refitted.Slot> slots, int cluster) {
        int[] present = IntStream.range(0, shape.count())
                .filter(k -> shape.height(run, k) > PRESENT * cut.piece.noise() + 0.01)
                .toArray();
        double total =
                Arrays.stream(present).mapToDouble(k -> shape.share(run, k)).sum();
        List<Reallocation.Found> found = new ArrayList<>();
        for (int k : present) {
            Component component = Components.ofShape(
                    shape.shape(run, k).movedBy(cut.origin),
                    cut.area * shape.share(run, k) / total,
                    cut.top * shape.height(run, k),
                    shape.height(run, k) / cut.piece.noise(),
                    cut.level,
                    present.length > 1);
            found.add(new Reallocation.Found(slots.get(k), component, cluster));
        }
        return found;
    }
}
