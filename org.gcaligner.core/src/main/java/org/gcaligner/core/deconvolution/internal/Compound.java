package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;

/** One compound of a {@link Mixture}: a spectrum for all runs, and in each an elution curve and a height. */
final class Compound {
    /** In standard errors: the ions of one compound that show how much of it another's spectrum holds. */
    private static final double CLEAR_ION = 4;

    /** As shares of a spectrum. Less is noise, and with more the two are isomers. */
    private static final double LEAST_BLEND = 0.005;

    private static final double MOST_BLEND = 0.7;

    /** The caller's number for it. One that the residuals showed has that of a neighbour. */
    final int origin;

    final boolean added;
    /** Whether it stays whatever the evidence. */
    boolean anchored;
    /** Per run: the shape that is expected before any is fitted. */
    final Shape[] expected;

    final Shape[] shapes;
    final double[] heights;

    /** Per run: as in {@link Elution}. */
    final double[][] wings;
    /** Per run: how well the data fix its height, as the square of its signal to noise. */
    final double[] support;
    /** Per run: the standard error of its height. */
    final double[] errors;

    final double[] spectrum;
    /** Per ion: its intensity in standard errors. */
    final double[] certainty;
    /** How its apex departs from the expected one in all runs, with its usual spread and tail. */
    Shape usual;

    Compound(int origin, boolean added, Shape[] expected, double[] spectrum) {
        this.origin = origin;
        this.added = added;
        this.expected = expected;
        this.spectrum = spectrum;
        shapes = expected.clone();
        heights = new double[expected.length];
        Arrays.fill(heights, 1);
        wings = new double[expected.length][Elution.WINGS];
        support = new double[expected.length];
        errors = new double[expected.length];
        certainty = new double[spectrum.length];
        usual = new Shape(0, expected[0].spread(), expected[0].tail());
    }

    Compound copy() {
        Compound copy = new Compound(origin, added, expected, spectrum.clone());
        copy.anchored = anchored;
        copy.usual = usual;
        System.arraycopy(shapes, 0, copy.shapes, 0, shapes.length);
        System.arraycopy(heights, 0, copy.heights, 0, heights.length);
        System.arraycopy(support, 0, copy.support, 0, support.length);
        System.arraycopy(certainty, 0, copy.certainty, 0, certainty.length);
        Arrays.setAll(copy.wings, run -> wings[run].clone());
        return copy;
    }

    Elution elution(int run) {
        return new Elution(shapes[run], wings[run]);
    }

    /** Its usual apex, on the time of the first run. */
    double place() {
        return expected[0].apex() + usual.apex();
    }

    /** Returns whether its spectrum held a notable share of the other's. */
    boolean removeBlendOf(Compound other) {
        double blend = Double.POSITIVE_INFINITY;
        double total = 0;
        double otherTotal = 0;
        for (int m = 0; m < spectrum.length; m++) {
            blend = other.certainty[m] > CLEAR_ION && other.spectrum[m] > 0
                    ? Math.min(blend, spectrum[m] / other.spectrum[m])
                    : blend;
            total += spectrum[m];
            otherTotal += other.spectrum[m];
        }
        double share = blend * otherTotal / total;
        if (!(share > LEAST_BLEND && share < MOST_BLEND)) {
            return false;
        }
        for (int m = 0; m < spectrum.length; m++) {
            spectrum[m] = Math.max(0, spectrum[m] - blend * other.spectrum[m]);
        }
        return true;
    }

    int clearestRun() {
        int clearest = 0;
        for (int run = 1; run < support.length; run++) {
            clearest = support[run] > support[clearest] ? run : clearest;
        }
        return clearest;
    }

    double size() {
        return Arrays.stream(heights).sum() * Arrays.stream(spectrum).sum() * usual.spread();
    }
}
