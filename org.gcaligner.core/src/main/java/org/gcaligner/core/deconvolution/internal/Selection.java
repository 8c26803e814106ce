package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gcaligner.core.internal.Cholesky;

/** Decides how many compounds a mixture holds: it drops those that the data do not need, and adds those that the residuals show. */
final class Selection {
    /** A compound needs a few ions of so many standard errors each. */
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
    /** A neighbour counts in full near its apex, and with this share of its height further off. */
    private static final double FAR_MISFIT = 0.3;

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
            Optional<Compound> needless = leastSupported(mixture).or(() -> duplicate(mixture));
            if (needless.isEmpty()) {
                return;
            }
            mixture.compounds.remove(needless.get());
            if (Arrays.stream(needless.get().support).sum() > CERTAIN * CERTAIN) {
                mixture.improve(1);
            }
        }
    }

    private static Optional<Compound> leastSupported(Mixture mixture) {
        Compound weakest = null;
        double lowest = Double.POSITIVE_INFINITY;
        for (Compound compound : mixture.compounds) {
            double evidence = compound.anchored ? Double.POSITIVE_INFINITY : evidence(compound, mixture);
            if (evidence < (compound.added ? CERTAIN_IF_ADDED : CERTAIN) && evidence < lowest) {
                weakest = compound;
                lowest = evidence;
            }
        }
        return Optional.ofNullable(weakest);
    }

    /** The certainty of the last of the ions that it needs, among those that are not mostly a neighbour's. */
    private static double evidence(Compound compound, Mixture mixture) {
        int run = compound.clearestRun();
        double[] foreign = new double[compound.spectrum.length];
        for (Compound other : mixture.compounds) {
            double apart = Math.abs(other.shapes[run].apex() - compound.shapes[run].apex());
            if (!other.equals(compound) && apart < Window.REACH * other.shapes[run].width()) {
                double overlap = FAR_MISFIT + 2 * other.elution(run).at(compound.shapes[run].apex());
                double level = other.heights[run] * (compound.added ? 1 : Math.min(1, overlap));
                for (int m = 0; m < foreign.length; m++) {
                    foreign[m] += level * other.spectrum[m];
                }
            }
        }
        double ownShare = compound.added ? OWN_IF_ADDED : OWN;
        double[] certainties = new double[foreign.length];
        int count = 0;
        for (int m = 0; m < foreign.length; m++) {
            if (compound.certainty[m] > 1 && compound.heights[run] * compound.spectrum[m] > ownShare * foreign[m]) {
                certainties[count++] = compound.certainty[m];
            }
        }
        Arrays.sort(certainties, 0, count);
        int needed = mixture.slices.get(run).leastIons;
        return count < needed ? (double) count / needed : certainties[count - needed];
    }

    /** The smallest compound that is only a piece of a larger one. */
    private static Optional<Compound> duplicate(Mixture mixture) {
        List<Compound> bySize = new ArrayList<>(mixture.compounds);
        bySize.sort(Comparator.comparingDouble(Compound::size));
        for (int i = 0; i < bySize.size(); i++) {
            Compound small = bySize.get(i);
            for (Compound large : bySize.subList(i + 1, bySize.size())) {
                if (isPieceOf(small, large, mixture)) {
                    large.anchored |= small.anchored;
                    return Optional.of(small);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isPieceOf(Compound small, Compound large, Mixture mixture) {
        boolean oneRun = mixture.slices.size() == 1;
        if (oneRun && small.anchored && large.anchored) {
            return false;
        }
        boolean fromResiduals = small.added || large.added;
        // A peak of the total ion current, or a feature of the alignment, has more for it than its spectrum.
        boolean seenApart = small.anchored || !(oneRun || fromResiduals);
        double widthsApart =
                Math.abs(small.place() - large.place()) / Math.max(large.usual.width(), large.shapes[0].width());
        if (widthsApart >= (seenApart ? SAME_PLACE : TAIL_WIDTHS)) {
            return false;
        }
        boolean suspect = oneRun ? fromResiduals : (fromResiduals || widthsApart < NEAR) && inProportion(small, large);
        return cosine(small, large, mixture.masses) > (suspect ? SIMILAR : SAME_SPECTRUM);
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
