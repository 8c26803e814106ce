package org.gcaligner.core.internal.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;

/** Learns the compounds of a study from several of its runs together, window by window, and then measures them in any run. */
public final class JointFit {
    /** Of alternating least squares. Close pairs take so many to part. */
    private static final int ROUNDS = 8;
    /** A pair of compounds is seldom so many times wider than one. */
    private static final double WIDE = 2.2;
    /** A compound is present in a run from this signal to noise on. */
    private static final double PRESENT = 5;

    /** A run, with the time at which it should have each feature, and the width of the integrated peak there; NaN where it has none. */
    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    public record Placed(IonRun run, double[] times, double[] widths) {}

    /** A compound that was learned: a feature, or one that the residuals showed so many minutes after it. */
    public record Identity(int feature, boolean added, double offset) {}

    /** A compound in one run. The limit is the least area that would have been found. */
    public record Measured(Identity identity, Resolved compound, boolean present, double limit) {}

    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    private record Learned(Window window, int[] masses, List<Compound> compounds, List<Identity> identities) {}

    private final List<Learned> windows;
    /** Per feature: how many times wider than usual it is, as a tailing or overloaded compound is. */
    private final double[] widening;

    /** Takes the features' spectra, in time order. */
    public JointFit(List<Placed> panel, List<Spectrum> spectra, Progress progress) {

        widening = IntStream.range(0, spectra.size())
                .mapToDouble(feature -> Stats.median(panel.stream()
                        .mapToDouble(placed -> placed.widths[feature] / placed.run.widths.at(placed.times[feature]))
                        .toArray()))
                .map(ratio -> ratio > WIDE ? ratio : 1)
                .toArray();
        List<Window> all = Window.over(IntStream.range(0, spectra.size())
                .mapToObj(expected(panel.get(0)))
                .toList());
        windows = Parallel.map(all.size(), progress, i -> learn(panel, spectra, all.get(i)));
    }

    private IntFunction<Shape> expected(Placed placed) {
        return feature -> new Shape(
                placed.times[feature],
                widening[feature] * placed.run.usualAt(placed.times[feature]).spread(),
                0);
    }

    private Slice slice(Placed placed, Window window, int[] masses) {
        return new Slice(
                placed.run, window.start(expected(placed)), window.stop(expected(placed), placed.times.length), masses);
    }

    private Learned learn(List<Placed> panel, List<Spectrum> spectra, Window window) {
        int[] masses = panel.stream()
                .flatMapToInt(placed -> Slice.visible(
                        placed.run, window.start(expected(placed)), window.stop(expected(placed), spectra.size())))
                .distinct()
                .sorted()
                .toArray();
        List<Compound> compounds = new ArrayList<>();
        for (int feature = window.first(); feature < window.end(); feature++) {
            int own = feature;
            Spectrum spectrum = spectra.get(feature);
            double[] start = new double[masses.length];
            for (int ion = 0; ion < spectrum.size(); ion++) {
                int m = Arrays.binarySearch(masses, spectrum.mass(ion));
                if (m >= 0) {
                    start[m] = spectrum.intensity(ion);
                }
            }
            compounds.add(new Compound(
                    feature,
                    false,
                    panel.stream().map(placed -> expected(placed).apply(own)).toArray(Shape[]::new),
                    start));
        }
        Mixture first = new Mixture(
                masses,
                panel.stream().map(placed -> slice(placed, window, masses)).toList(),
                compounds);
        first.fitCurves();
        first.improve(ROUNDS / 2);
        Selection.prune(first);
        Mixture mixture = Selection.completed(first);
        mixture.improve(ROUNDS);
        Selection.prune(mixture);
        return new Learned(
                window,
                masses,
                mixture.compounds,
                mixture.compounds.stream()
                        .map(compound -> new Identity(
                                compound.origin,
                                compound.added,
                                compound.place() - panel.get(0).times[compound.origin]))
                        .toList());
    }

    /** Every compound that was learned. */
    public List<Measured> measure(Placed placed) {
        List<Measured> all = Parallel.map(windows.size(), Progress.NONE, i -> measure(placed, windows.get(i))).stream()
                .flatMap(List::stream)
                .toList();
        // A long tail reaches into windows that do not know its compound.
        return all.stream()
                .filter(own -> !own.identity.added
                        || all.stream()
                                .noneMatch(other -> other.present && Selection.isTail(own.compound, other.compound)))
                .toList();
    }

    private List<Measured> measure(Placed placed, Learned learned) {
        List<Compound> compounds = new ArrayList<>();
        for (Compound known : learned.compounds) {
            Identity identity = learned.identities.get(compounds.size());
            Compound compound = new Compound(
                    known.origin,
                    known.added,
                    new Shape[] {
                        new Shape(
                                placed.times[known.origin] + identity.offset, known.usual.spread(), known.usual.tail())
                    },
                    known.spectrum);
            System.arraycopy(known.certainty, 0, compound.certainty, 0, known.certainty.length);
            compounds.add(compound);
        }
        Mixture mixture =
                new Mixture(learned.masses, List.of(slice(placed, learned.window, learned.masses)), compounds);
        CurveFit fit = new CurveFit(mixture, 0);
        for (int round = 0; round < ROUNDS / 2; round++) {
            fit.improve(true);
        }
        return IntStream.range(0, compounds.size())
                .filter(k -> learned.window.owns(compounds.get(k).origin))
                .mapToObj(k -> {
                    Compound compound = compounds.get(k);
                    Resolved found = Resolved.of(mixture, compound, 0);
                    return new Measured(
                            learned.identities.get(k),
                            found,
                            found.signalToNoise() > PRESENT && !found.spectrum().isEmpty(),
                            PRESENT
                                    * compound.errors[0]
                                    * Arrays.stream(compound.spectrum).sum()
                                    * found.shape().area());
                })
                .toList();
    }
}
