package org.gcaligner.core.internal.components;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.TracePeak;

/** Finds the compounds of one GC-MS run: where several ions peak together, and wherever the total ion current has a peak. */
public final class RunDeconvolution {
    /** Apexes within so many standard deviations of each other coincide. */
    private static final double COINCIDE = 2;
    /** Two ions coincide by chance. */
    private static final int LEAST_IONS = 3;
    /** Before and after pruning. More change next to nothing in one run. */
    private static final int ROUNDS = 3;

    /** A compound, with the number of the total ion current's peak that it stands for, or -1. */
    public record Found(Resolved compound, int peak) {}

    private record Candidate(Shape shape, double strength, int peak) {}

    private RunDeconvolution() {}

    /** A peak of the total ion current may be left without a compound, if none of its ions shows. */
    public static List<Found> of(IonRun run, List<TracePeak> peaks) {
        List<Candidate> candidates = anchored(coincidences(run), peaks, run);
        List<Window> windows =
                Window.over(candidates.stream().map(Candidate::shape).toList());
        return Parallel.map(windows.size(), Progress.NONE, i -> fit(run, candidates, windows.get(i))).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The clearest apexes go first, and each gathers those that coincide with it. */
    private static List<Candidate> coincidences(IonRun run) {
        List<IonApex> apexes = run.apexes;
        double[] times = apexes.stream().mapToDouble(IonApex::time).toArray();
        BitSet taken = new BitSet();
        List<Candidate> found = new ArrayList<>();
        for (int seed : Stats.order(
                apexes.stream().mapToDouble(apex -> -apex.signalToNoise()).toArray())) {
            if (taken.get(seed)) {
                continue;
            }
            IonApex first = apexes.get(seed);
            double reach = run.widths.at(first.time()) / 2;
            List<IonApex> group = new ArrayList<>();
            for (int i = Stats.lowerBound(times, first.time() - reach);
                    i < times.length && times[i] < first.time() + reach;
                    i++) {
                if (!taken.get(i)
                        && Math.abs(times[i] - first.time())
                                < COINCIDE
                                        * Math.hypot(
                                                first.doubt(), apexes.get(i).doubt())) {
                    group.add(apexes.get(i));
                    taken.set(i);
                }
            }
            if (group.size() >= LEAST_IONS) {
                double total = group.stream()
                        .mapToDouble(apex -> Math.pow(apex.doubt(), -2))
                        .sum();
                found.add(new Candidate(
                        run.usualAt(group.stream()
                                        .mapToDouble(apex -> apex.time() * Math.pow(apex.doubt(), -2))
                                        .sum()
                                / total),
                        total,
                        -1));
            }
        }
        found.sort(Comparator.comparingDouble(candidate -> candidate.shape.apex()));
        return found;
    }

    /** Each peak takes the strongest candidate under its top, or becomes one. */
    private static List<Candidate> anchored(List<Candidate> found, List<TracePeak> peaks, IonRun run) {
        List<Candidate> all = new ArrayList<>(found);
        double[] times =
                found.stream().mapToDouble(candidate -> candidate.shape.apex()).toArray();
        for (int number = 0; number < peaks.size(); number++) {
            TracePeak peak = peaks.get(number);
            Optional<Integer> own = IntStream.range(
                            Stats.lowerBound(times, peak.rt() - peak.width() / 2),
                            Stats.lowerBound(times, peak.rt() + peak.width() / 2))
                    .filter(i -> all.get(i).peak < 0)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> all.get(i).strength));
            Shape usual = run.usualAt(own.map(i -> times[i]).orElse(peak.rt()));
            // A pair is at most twice as wide as one compound. A wider peak is overloaded or tails.
            Candidate candidate = new Candidate(
                    peak.width() > 2 * usual.width() ? new Shape(usual.apex(), peak.width() / Shape.WIDTH, 0) : usual,
                    0,
                    number);
            own.ifPresentOrElse(i -> all.set(i, candidate), () -> all.add(candidate));
        }
        all.sort(Comparator.comparingDouble(candidate -> candidate.shape.apex()));
        return all;
    }

    private static List<Found> fit(IonRun run, List<Candidate> candidates, Window window) {
        double from = window.start(i -> candidates.get(i).shape);
        double to = window.stop(i -> candidates.get(i).shape, candidates.size());
        int[] masses = Slice.visible(run, from, to).toArray();
        List<Compound> compounds = new ArrayList<>();
        for (int i = window.first(); i < window.end(); i++) {
            Compound compound =
                    new Compound(i, false, new Shape[] {candidates.get(i).shape}, new double[masses.length]);
            double apex = candidates.get(i).shape.apex();
            // A neighbour outside the stretch shows too little of itself to be judged.
            compound.anchored = candidates.get(i).peak >= 0 || (!window.owns(i) && (apex <= from || apex >= to));
            compounds.add(compound);
        }
        Mixture mixture = new Mixture(masses, List.of(new Slice(run, from, to, masses)), compounds);
        mixture.improve(ROUNDS);
        Selection.prune(mixture);
        mixture.improve(ROUNDS);
        Selection.prune(mixture);
        return mixture.compounds.stream()
                .filter(compound -> window.owns(compound.origin))
                .map(compound -> new Found(Resolved.of(mixture, compound, 0), candidates.get(compound.origin).peak))
                .filter(found -> !found.compound.spectrum().isEmpty())
                .toList();
    }
}
