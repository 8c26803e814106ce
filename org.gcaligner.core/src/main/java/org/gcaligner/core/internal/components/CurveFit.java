package org.gcaligner.core.internal.components;

import java.util.List;
import org.gcaligner.core.internal.Cholesky;

/**
 * Fits the heights and shapes of a mixture's compounds in one run, given their spectra.
 *
 * <p>The ions are first projected onto the spectra, which leaves one trace per compound. Each compound then takes a Gauss-Newton step on what the others leave of its trace, held by a normal prior to its usual shape.
 */
final class CurveFit {
    private static final int STEPS = 2;
    /** Standard deviations of the apex (in spreads), the logarithm of the spread, and the tail: before anything is known, and once other runs have shown them. */
    private static final List<Double> VAGUE = List.of(0.3, 0.15, 0.3);

    private static final List<Double> KNOWN = List.of(0.2, 0.07, 0.12);
    /** A step goes no further than so many spreads, which keeps the linearisation good. */
    private static final double LONGEST_STEP = 0.4;

    private static final double MOST_FRONTING = -1;
    private static final double MOST_TAILING = 2.5;

    private final List<Compound> compounds;
    private final int run;
    private final double[] times;
    private final double[][] projected;
    /** The weighted products of the spectra. */
    private final double[][] likeness;

    private final double[][] curves;

    CurveFit(Mixture mixture, int run) {
        this.run = run;
        compounds = mixture.compounds;
        Slice slice = mixture.slices.get(run);
        times = slice.times;
        projected = new double[compounds.size()][times.length];
        likeness = new double[compounds.size()][compounds.size()];
        curves = new double[compounds.size()][times.length];
        double[] weighted = new double[mixture.masses.length];
        for (int k = 0; k < projected.length; k++) {
            double[] own = projected[k];
            for (int m = 0; m < weighted.length; m++) {
                double factor = slice.weights[m] * compounds.get(k).spectrum[m];
                float[] ion = slice.ions[m];
                weighted[m] = factor;
                for (int t = 0; t < own.length && factor > 0; t++) {
                    own[t] += factor * ion[t];
                }
            }
            for (int l = 0; l <= k; l++) {
                likeness[k][l] = Cholesky.dot(weighted, compounds.get(l).spectrum, 0, weighted.length);
                likeness[l][k] = likeness[k][l];
            }
            draw(k);
        }
    }

    private void draw(int k) {
        Shape shape = compounds.get(k).shapes[run];
        for (int t = 0; t < times.length; t++) {
            curves[k][t] = shape.at(times[t]);
        }
    }

    void improve(boolean known) {
        for (int step = 0; step < STEPS; step++) {
            fitHeights();
            double shift = known ? commonShift() : 0;
            for (int k = 0; k < curves.length; k++) {
                fitShape(k, shift, known ? KNOWN : VAGUE);
            }
        }
        double[][] inverse = Mixture.inverted(fitHeights());
        for (int k = 0; k < curves.length; k++) {
            compounds.get(k).errors[run] = Math.sqrt(inverse[k][k]);
            compounds.get(k).support[run] = Math.pow(compounds.get(k).heights[run], 2) / inverse[k][k];
        }
    }

    /** What the alignment missed of this run's drift moves all compounds alike. */
    private double commonShift() {
        double total = 0.3;
        double sum = 0;
        for (Compound compound : compounds) {
            double weight = compound.support[run] / (compound.support[run] + 400);
            total += weight;
            sum += weight * (compound.shapes[run].apex() - compound.expected[run].apex() - compound.usual.apex());
        }
        return sum / total;
    }

    private double[][] fitHeights() {
        double[][] matrix = new double[curves.length][curves.length];
        double[] target = new double[curves.length];
        double[] heights = new double[curves.length];
        for (int k = 0; k < curves.length; k++) {
            target[k] = Cholesky.dot(curves[k], projected[k], 0, times.length);
            heights[k] = compounds.get(k).heights[run];
            for (int l = 0; l <= k; l++) {
                matrix[k][l] = likeness[k][l] * Cholesky.dot(curves[k], curves[l], 0, times.length);
                matrix[l][k] = matrix[k][l];
            }
        }
        Mixture.descend(matrix, target, heights);
        for (int k = 0; k < curves.length; k++) {
            compounds.get(k).heights[run] = heights[k];
        }
        return matrix;
    }

    private void fitShape(int k, double shift, List<Double> leeway) {
        Compound compound = compounds.get(k);
        Shape shape = compound.shapes[run];
        double height = compound.heights[run];
        Shape usual = compound.usual.movedBy(compound.expected[run].apex() + shift);
        // The unknowns are the apex, the logarithm of the spread, the tail and the height.
        double[][] matrix = new double[4][4];
        double[] vector = new double[4];
        double[] slopes = new double[4];
        for (int t = 0; t < times.length; t++) {
            if (curves[k][t] > 0 && height > 0) {
                double left = projected[k][t];
                for (int l = 0; l < curves.length; l++) {
                    left -= likeness[k][l] * compounds.get(l).heights[run] * curves[l][t];
                }
                shape.slopes(times[t], curves[k][t], slopes);
                slopes[3] = curves[k][t];
                for (int a = 0; a < 4; a++) {
                    vector[a] += height * slopes[a] * left;
                    for (int b = 0; b <= a; b++) {
                        matrix[a][b] += height * height * likeness[k][k] * slopes[a] * slopes[b];
                    }
                }
            }
        }
        double[] away = {
            usual.apex() - shape.apex(), Math.log(usual.spread() / shape.spread()), usual.tail() - shape.tail()
        };
        for (int a = 0; a < 3; a++) {
            double precision = Math.pow(leeway.get(a) * (a == 0 ? usual.spread() : 1), -2);
            matrix[a][a] += precision;
            vector[a] += precision * away[a];
        }
        matrix[3][3] += 1e-9;
        double[] change = new Cholesky(matrix).solve(vector);
        double part = Math.min(
                1,
                LONGEST_STEP
                        / Math.max(
                                Math.abs(change[0]) / shape.spread(),
                                Math.max(Math.abs(change[1]), Math.abs(change[2]) / 2)));
        double least = compound.expected[run].spread() / 2;
        compound.shapes[run] = new Shape(
                shape.apex() + part * change[0],
                Math.max(least, Math.min(8 * least, shape.spread() * Math.exp(part * change[1]))),
                Math.max(MOST_FRONTING, Math.min(MOST_TAILING, shape.tail() + part * change[2])));
        compound.heights[run] = height * Math.max(0, 1 + part * change[3]);
        draw(k);
    }
}
