package org.gcaligner.core.internal.components;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Cholesky;

/** Decides how many compounds a mixture holds: it drops those that the data do not need, and adds those that the residuals show. */
final class Selection {
    /** A compound needs so many ions of so many standard errors each. Noise gives one or two. */
    private static final int LEAST_IONS = 3;

    private static final double CERTAIN = 3.5;
    /** Neighbours whose spectra have this cosine are one compound with an odd shape, such as a tailing or saturated one. */
    private static final double SAME_SPECTRUM = 0.9;
    /** Unless the total ion current has a valley between them, that holds over so many widths. */
    private static final double TAIL_WIDTHS = 4;
    /** Any neighbours are one when they are closer than so many widths and as alike as this. */
    private static final double SAME_PLACE = 0.8;
    /** The weighted squares of one scan's residuals from which a further compound is tried. */
    private static final double WORTH_TRYING = 40;
    /** Misfit leaves residuals too, so a compound that only they show needs clearer ions. */
    private static final double CERTAIN_IF_ADDED = 6;
    /** An ion is a compound's own if it has this much of it, against all of its neighbours. Less could be their misfit. */
    private static final double OWN = 0.5;
    /** Likewise, for one that only the residuals show. */
    private static final double OWN_IF_ADDED = 1.5;
    /** A lower cosine is enough for two whose heights are in proportion, if one was added or they are within so many widths. */
    private static final double SIMILAR = 0.7;

    private static final double NEAR = 0.6;
    /** The cosine of their heights over the runs, which allows about 15% of scatter. */
    private static final double PROPORTIONAL = 0.985;
    /** Per window. More have not stood up to pruning. */
    private static final int MOST_ADDED = 3;
    /** For a trial to settle. */
    private static final int ROUNDS = 6;

    private Selection() {}

    /** Drops the least needed compound, and fits again, until all are needed. */
    static void prune(Mixture mixture) {
        while (true) {
            mixture.fitSpectra(true);
            Optional<Compound> needless = mixture.compounds.stream()
                    .filter(compound -> !compound.anchored
                            && evidence(compound, mixture) < (compound.added ? CERTAIN_IF_ADDED : CERTAIN))
                    .min(Comparator.comparingDouble(compound -> evidence(compound, mixture)))
                    .or(() -> duplicate(mixture));
            if (needless.isEmpty()) {
                return;
            }
            mixture.compounds.remove(needless.get());
            if (Arrays.stream(needless.get().support).sum() > CERTAIN * CERTAIN) {
                mixture.improve(1);
            }
        }
    }

    /** The certainty of its third best ion, among those that are not mostly a neighbour's. */
    private static double evidence(Compound compound, Mixture mixture) {
        int run = IntStream.range(0, compound.support.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> compound.support[i]))
                .orElseThrow();
        double[] foreign = new double[compound.spectrum.length];
        for (Compound other : mixture.compounds) {
            if (!other.equals(compound)
                    && Math.abs(other.shapes[run].apex() - compound.shapes[run].apex())
                            < Window.REACH * other.shapes[run].width()) {
                for (int m = 0; m < foreign.length; m++) {
                    foreign[m] += other.heights[run] * other.spectrum[m];
                }
            }
        }
        double least = compound.added ? OWN_IF_ADDED : OWN;
        double[] sorted = IntStream.range(0, foreign.length)
                .filter(m ->
                        compound.certainty[m] > 1 && compound.heights[run] * compound.spectrum[m] > least * foreign[m])
                .mapToDouble(m -> compound.certainty[m])
                .sorted()
                .toArray();
        return sorted.length < LEAST_IONS ? sorted.length / (double) LEAST_IONS : sorted[sorted.length - LEAST_IONS];
    }

    private static Optional<Compound> duplicate(Mixture mixture) {
        List<Compound> bySize = mixture.compounds.stream()
                .sorted(Comparator.comparingDouble(Compound::size))
                .toList();
        for (int small = 0; small < bySize.size(); small++) {
            Compound own = bySize.get(small);
            for (Compound larger : bySize.subList(small + 1, bySize.size())) {
                double apart = Math.abs(own.place() - larger.place())
                        / Math.max(larger.usual.width(), larger.shapes[0].width());
                if (apart
                                < (own.anchored || (mixture.slices.size() > 1 && !own.added && !larger.added)
                                        ? SAME_PLACE
                                        : TAIL_WIDTHS)
                        && !(own.anchored && larger.anchored && mixture.slices.size() == 1)
                        && cosine(own, larger, mixture.masses)
                                > ((mixture.slices.size() > 1
                                                ? inProportion(own, larger)
                                                        && (own.added || larger.added || apart < NEAR)
                                                : own.added || larger.added)
                                        ? SIMILAR
                                        : SAME_SPECTRUM)) {
                    larger.anchored |= own.anchored;
                    return Optional.of(own);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether their heights rise and fall together from run to run, as those of two pieces of one peak do. */
    private static boolean inProportion(Compound first, Compound second) {
        int runs = first.heights.length;
        return Cholesky.dot(first.heights, second.heights, 0, runs)
                > PROPORTIONAL
                        * Math.sqrt(Cholesky.dot(first.heights, first.heights, 0, runs)
                                * Cholesky.dot(second.heights, second.heights, 0, runs));
    }

    /** Ions count by their mass and the root of their intensity, as in a library search. Those that are noise in the smaller are left out of both. */
    private static double cosine(Compound small, Compound large, int[] masses) {
        double shared = 0;
        double first = 0;
        double second = 0;
        for (int m = 0; m < masses.length; m++) {
            double weight = (double) masses[m] * masses[m];
            double own = small.certainty[m] > 1 ? small.spectrum[m] : 0;
            double other = large.certainty[m] > 1 ? large.spectrum[m] : 0;
            shared += weight * Math.sqrt(own * other);
            first += weight * own;
            second += weight * other;
        }
        return shared / Math.sqrt(first * second);
    }

    static boolean isTail(Resolved small, Resolved large) {
        return small.height() < large.height()
                && Math.abs(small.shape().apex() - large.shape().apex())
                        < TAIL_WIDTHS * large.shape().width()
                && small.spectrum().cosine(large.spectrum()) > SAME_SPECTRUM;
    }

    /** With the further compounds that stand up to pruning. */
    static Mixture completed(Mixture mixture) {
        Mixture best = mixture;
        for (int added = 0; added < MOST_ADDED && !best.compounds.isEmpty(); added++) {
            Optional<Compound> candidate = fromResiduals(best);
            if (candidate.isEmpty()) {
                break;
            }
            Mixture trial = best.copy();
            trial.compounds.add(candidate.get());
            trial.fitCurves();
            trial.improve(ROUNDS);
            prune(trial);
            if (trial.compounds.size() <= best.compounds.size()) {
                break;
            }
            best = trial;
        }
        return best;
    }

    /** At the scan where most signal is left over, with that as its spectrum. */
    private static Optional<Compound> fromResiduals(Mixture mixture) {
        double highest = WORTH_TRYING;
        int bestRun = -1;
        int bestScan = 0;
        for (int run = 0; run < mixture.slices.size(); run++) {
            Slice slice = mixture.slices.get(run);
            double[][] curves = mixture.curves(run);
            double[] left = new double[slice.times.length];
            double[] squares = new double[left.length];
            for (int m = 0; m < mixture.masses.length; m++) {
                mixture.residual(run, curves, m, left);
                // Noise alone adds a half on average, and one odd ion makes no compound.
                for (int t = 0; t < left.length; t++) {
                    squares[t] +=
                            (left[t] > 0 ? Math.min(WORTH_TRYING / 2, slice.weights[m] * left[t] * left[t]) : 0) - 0.25;
                }
            }
            for (int t = 1; t + 1 < left.length; t++) {
                if (squares[t] > highest) {
                    highest = squares[t];
                    bestRun = run;
                    bestScan = t;
                }
            }
        }
        return bestRun < 0 ? Optional.empty() : Optional.of(at(mixture, bestRun, bestScan));
    }

    private static Compound at(Mixture mixture, int run, int scan) {
        double time = mixture.slices.get(run).times[scan];
        double[][] curves = mixture.curves(run);
        double[] left = new double[mixture.slices.get(run).times.length];
        double[] spectrum = new double[mixture.masses.length];
        for (int m = 0; m < spectrum.length; m++) {
            mixture.residual(run, curves, m, left);
            spectrum[m] = Math.max(0, left[scan]);
        }
        Compound nearest = Collections.min(
                mixture.compounds,
                Comparator.comparingDouble(compound -> Math.abs(compound.shapes[run].apex() - time)));
        double offset = time - nearest.expected[run].apex();
        return new Compound(
                nearest.origin,
                true,
                Arrays.stream(nearest.expected)
                        .map(shape -> shape.movedBy(offset))
                        .toArray(Shape[]::new),
                spectrum);
    }
}
