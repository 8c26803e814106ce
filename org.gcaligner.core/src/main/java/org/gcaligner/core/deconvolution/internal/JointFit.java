package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;

/** Learns the compounds of a study from several of its runs together, window by window, and then finds them in any run. */
public final class JointFit {
    /** Of alternating least squares. Close pairs take so many to separate. */
    private static final int ROUNDS = 8;

    /** A pair of compounds is seldom so many times wider than one. */
    private static final double WIDE = 2.2;

    /** A compound is present in a run from this signal to noise on. */
    private static final double PRESENT = 5;

    /** A gain in the spectra's cosines that is more than noise. */
    private static final double CLEARLY = 0.1;

    /** A run, with the time at which it should have each feature, and the width of the integrated peak there; NaN where it has none. */
    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    public record Placed(IonRun run, double[] times, double[] widths) {}

    /** A compound that was learned: a feature, or one that the residuals showed so many minutes after it. */
    public record Identity(int feature, boolean added, double offset) {}

    /** A compound in one run. The limit is the smallest area that would have been found. */
    public record Measured(Identity identity, Resolved compound, boolean present, double limit) {}

    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    private record Learned(Window window, int[] masses, List<Compound> compounds, List<Identity> identities) {}

    private final List<Spectrum> spectra;
    private final List<Learned> windows;

    /** Per feature: how many times wider than usual it is, as a tailing or overloaded compound is. */
    private final double[] widening;

    /**
     * Takes the features in time order.
     *
     * @param panel the runs that all features are learned from
     * @param excerpts by feature: stretches of further runs that hold it better than the panel does
     * @param places each feature's time without any run's drift
     */
    public JointFit(
            List<Placed> panel,
            Map<Integer, Placed> excerpts,
            double[] places,
            List<Spectrum> spectra,
            Progress progress) {
        this.spectra = spectra;
        widening = new double[spectra.size()];
        List<Shape> shapes = new ArrayList<>();
        for (int feature = 0; feature < widening.length; feature++) {
            double[] ratios = new double[panel.size()];
            double[] usual = new double[panel.size()];
            for (int run = 0; run < ratios.length; run++) {
                Placed placed = panel.get(run);
                usual[run] = placed.run.widths.at(placed.times[feature]);
                ratios[run] = placed.widths[feature] / usual[run];
            }
            widening[feature] = Stats.median(ratios) > WIDE ? Stats.median(ratios) : 1;
            shapes.add(new Shape(places[feature], widening[feature] * Stats.median(usual) / Shape.WIDTH, 0));
        }
        List<Window> all = Window.over(shapes);
        windows = Parallel.map(all.size(), progress, i -> learn(runsFor(all.get(i), panel, excerpts), all.get(i)));
    }

    private static List<Placed> runsFor(Window window, List<Placed> panel, Map<Integer, Placed> excerpts) {
        List<Placed> runs = new ArrayList<>(panel);
        for (int feature = window.first(); feature < window.end(); feature++) {
            if (excerpts.containsKey(feature)) {
                runs.add(excerpts.get(feature));
            }
        }
        return runs;
    }

    private IntFunction<Shape> expected(Placed placed) {
        return feature -> new Shape(
                placed.times[feature],
                widening[feature] * placed.run.usualAt(placed.times[feature]).spread(),
                0);
    }

    private Slice slice(Placed placed, Window window, int[] masses) {
        return new Slice(
                placed.run, window.start(expected(placed)), window.stop(expected(placed), spectra.size()), masses);
    }

    private Learned learn(List<Placed> runs, Window window) {
        BitSet visible = new BitSet();
        for (Placed placed : runs) {
            Slice.visible(placed.run, window.start(expected(placed)), window.stop(expected(placed), spectra.size()))
                    .forEach(visible::set);
        }
        int[] masses = visible.stream().toArray();
        List<Compound> compounds = new ArrayList<>();
        for (int feature = window.first(); feature < window.end(); feature++) {
            compounds.add(compound(feature, runs, masses));
        }
        Mixture first = new Mixture(
                masses,
                runs.stream().map(placed -> slice(placed, window, masses)).toList(),
                compounds);
        first.fitCurves();
        first.improve(ROUNDS / 2);
        Selection.prune(first);
        first.unblendSpectra();
        Mixture mixture = Selection.completed(first);
        mixture.unblendSpectra();
        mixture.improve(ROUNDS / 2);
        mixture.unblendSpectra();
        mixture.improve(ROUNDS / 2);
        Selection.prune(mixture);
        mixture.compounds.forEach(Mixture::learnUsualShape);
        return new Learned(window, masses, mixture.compounds, identities(mixture, window, runs.get(0)));
    }

    /** Close compounds may have traded places in the fit. Each feature goes to the one that has its spectrum. */
    private List<Identity> identities(Mixture mixture, Window window, Placed first) {
        List<Compound> compounds = mixture.compounds;
        List<Compound> roles = new ArrayList<>(compounds);
        double[] mz = Arrays.stream(mixture.masses).asDoubleStream().toArray();
        List<Spectrum> learned = compounds.stream()
                .map(compound -> Spectrum.of(mz, compound.spectrum, mz.length))
                .toList();
        for (int k = 0; k < roles.size(); k++) {
            for (int l = 0; l < k; l++) {
                double kept = likeness(learned.get(k), roles.get(k)) + likeness(learned.get(l), roles.get(l));
                double traded = likeness(learned.get(k), roles.get(l)) + likeness(learned.get(l), roles.get(k));
                boolean close =
                        Math.abs(compounds.get(k).place() - compounds.get(l).place())
                                < compounds.get(k).usual.width();
                if (close
                        && traded > kept + CLEARLY
                        && window.owns(roles.get(k).origin)
                        && window.owns(roles.get(l).origin)) {
                    Collections.swap(roles, k, l);
                }
            }
        }
        List<Identity> identities = new ArrayList<>();
        for (int k = 0; k < roles.size(); k++) {
            Compound role = roles.get(k);
            identities.add(
                    new Identity(role.origin, role.added, compounds.get(k).place() - first.times[role.origin]));
        }
        return identities;
    }

    private double likeness(Spectrum learned, Compound role) {
        return role.added ? 0 : learned.cosine(spectra.get(role.origin));
    }

    /** A feature as the fit starts it, with the spectrum that its peaks agree on. */
    private Compound compound(int feature, List<Placed> runs, int[] masses) {
        Spectrum spectrum = spectra.get(feature);
        double[] intensities = new double[masses.length];
        for (int ion = 0; ion < spectrum.size(); ion++) {
            int m = Arrays.binarySearch(masses, spectrum.mass(ion));
            if (m >= 0) {
                intensities[m] = spectrum.intensity(ion);
            }
        }
        Shape[] shapes =
                runs.stream().map(placed -> expected(placed).apply(feature)).toArray(Shape[]::new);
        return new Compound(feature, false, shapes, intensities);
    }

    /** Every compound that was learned. */
    public List<Measured> measure(Placed placed) {
        List<Measured> all = new ArrayList<>();
        Parallel.map(windows.size(), Progress.NONE, i -> measure(placed, windows.get(i)))
                .forEach(all::addAll);
        return all;
    }

    private List<Measured> measure(Placed placed, Learned learned) {
        List<Compound> compounds = new ArrayList<>();
        for (Compound known : learned.compounds) {
            Identity identity = learned.identities.get(compounds.size());
            double apex = placed.times[identity.feature] + identity.offset;
            Shape[] shape = {new Shape(apex, known.usual.spread(), known.usual.tail())};
            Compound compound = new Compound(identity.feature, identity.added, shape, known.spectrum);
            System.arraycopy(known.certainty, 0, compound.certainty, 0, known.certainty.length);
            compounds.add(compound);
        }
        Mixture mixture =
                new Mixture(learned.masses, List.of(slice(placed, learned.window, learned.masses)), compounds);
        CurveFit fit = new CurveFit(mixture, 0);
        for (int round = 0; round < ROUNDS / 2; round++) {
            fit.improve(true);
        }
        List<Measured> measured = new ArrayList<>();
        for (int k = 0; k < compounds.size(); k++) {
            Compound compound = compounds.get(k);
            if (learned.window.owns(compound.origin)) {
                Resolved found = new Resolved(mixture, compound);
                boolean present =
                        found.signalToNoise() > PRESENT && !found.spectrum().isEmpty();
                double areaOfOneError =
                        compound.errors[0] * Arrays.stream(compound.spectrum).sum() * compound.shapes[0].area();
                measured.add(new Measured(learned.identities.get(k), found, present, PRESENT * areaOfOneError));
            }
        }
        return measured;
    }
}
