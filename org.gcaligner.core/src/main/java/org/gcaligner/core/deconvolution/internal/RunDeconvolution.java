package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.TracePeak;

/** Finds the compounds of one GC-MS run: where several ions peak together, and wherever the total ion current has a peak. */
public final class RunDeconvolution {
    /** Apexes within so many standard deviations of each other coincide. */
    private static final double COINCIDE = 2;
    /** Before and after pruning. More change next to nothing in one run. */
    private static final int ROUNDS = 3;

    /** A compound that the fit tries. An anchored one stands for an integrated peak. */
    private record Candidate(Shape shape, double strength, boolean anchored) {}

    private RunDeconvolution() {}

    /** The run's compounds, and the integrated peaks that they do not explain. A compound without a peak of its own needs this signal to noise. */
    public static List<Component> of(IntegratedRun run, double leastSignalToNoise) {
        List<Candidate> candidates = anchored(coincidences(run.ions), run.distinctPeaks(), run.ions);
        List<Window> windows =
                Window.over(candidates.stream().map(Candidate::shape).toList());
        List<Resolved> compounds = new ArrayList<>();
        Parallel.map(windows.size(), Progress.NONE, i -> fit(run.ions, candidates, windows.get(i), leastSignalToNoise))
                .forEach(compounds::addAll);
        AreaShares shares = new AreaShares(run, compounds);
        List<Component> components = new ArrayList<>();
        for (int k = 0; k < compounds.size(); k++) {
            shares.component(k).ifPresent(components::add);
        }
        shares.unshared().forEach(peak -> components.add(Components.unexplained(peak)));
        return components;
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
            if (group.size() >= run.leastIons) {
                double total = group.stream()
                        .mapToDouble(apex -> Math.pow(apex.doubt(), -2))
                        .sum();
                found.add(new Candidate(
                        run.usualAt(group.stream()
                                        .mapToDouble(apex -> apex.time() * Math.pow(apex.doubt(), -2))
                                        .sum()
                                / total),
                        total,
                        false));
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
        for (TracePeak peak : peaks) {
            int strongest = -1;
            int end = Stats.lowerBound(times, Math.min(peak.end(), peak.rt() + peak.width() / 2));
            for (int i = Stats.lowerBound(times, Math.max(peak.start(), peak.rt() - peak.width() / 2)); i < end; i++) {
                if (!all.get(i).anchored && (strongest < 0 || all.get(i).strength > all.get(strongest).strength)) {
                    strongest = i;
                }
            }
            Shape usual = run.usualAt(strongest < 0 ? peak.rt() : times[strongest]);
            // A pair is at most twice as wide as one compound. A wider peak is overloaded or tails.
            boolean wide = peak.width() > 2 * usual.width();
            Candidate candidate =
                    new Candidate(wide ? new Shape(usual.apex(), peak.width() / Shape.WIDTH, 0) : usual, 0, true);
            if (strongest < 0) {
                all.add(candidate);
            } else {
                all.set(strongest, candidate);
            }
        }
        all.sort(Comparator.comparingDouble(candidate -> candidate.shape.apex()));
        return all;
    }

    private static List<Resolved> fit(
            IonRun run, List<Candidate> candidates, Window window, double leastSignalToNoise) {
        double from = window.start(i -> candidates.get(i).shape);
        double to = window.stop(i -> candidates.get(i).shape, candidates.size());
        int[] masses = Slice.visible(run, from, to).toArray();
        List<Compound> compounds = new ArrayList<>();
        for (int i = window.first(); i < window.end(); i++) {
            Compound compound =
                    new Compound(i, false, new Shape[] {candidates.get(i).shape}, new double[masses.length]);
            double apex = candidates.get(i).shape.apex();
            // A neighbour outside the stretch shows too little of itself to be judged.
            compound.anchored = candidates.get(i).anchored || (!window.owns(i) && (apex <= from || apex >= to));
            compounds.add(compound);
        }
        Mixture mixture = new Mixture(masses, List.of(new Slice(run, from, to, masses)), compounds);
        mixture.improve(ROUNDS);
        Selection.prune(mixture);
        mixture.unblendSpectra();
        mixture.improve(ROUNDS);
        Selection.prune(mixture);
        List<Resolved> found = new ArrayList<>();
        for (Compound compound : mixture.compounds) {
            boolean clear = compound.anchored || compound.support[0] >= leastSignalToNoise * leastSignalToNoise;
            if (window.owns(compound.origin) && clear) {
                found.add(new Resolved(mixture, compound));
            }
        }
        found.removeIf(compound -> compound.spectrum().isEmpty());
        return found;
    }
}
