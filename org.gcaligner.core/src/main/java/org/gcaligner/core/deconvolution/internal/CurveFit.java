package org.gcaligner.core.deconvolution.internal;

import java.util.Arrays;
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

    /** Wings are lost in the noise below this signal to noise. */
    private static final double CLEAR = 20;

    /** The standard deviation of the prior on a wing, as a share of the height. */
    private static final double USUAL_WING = 0.1;

    private final List<Compound> compounds;
    private final int run;
    private final double[] times;
    private final double[][] projected;
    /** The weighted products of the spectra. */
    private final double[][] likeness;

    /** Per compound, at the run's times: its shape, its wings, and their sum. */
    private final double[][] cores;

    private final double[][] wings;
    private final double[][] curves;

    CurveFit(Mixture mixture, int run) {
        this.run = run;
        compounds = mixture.compounds;
        Slice slice = mixture.slices.get(run);
        times = slice.times;
        projected = new double[compounds.size()][];
        likeness = new double[compounds.size()][compounds.size()];
        curves = new double[compounds.size()][times.length];
        cores = new double[compounds.size()][times.length];
        wings = new double[compounds.size()][times.length];
        double[] weighted = new double[mixture.masses.length];
        for (int k = 0; k < projected.length; k++) {
            for (int m = 0; m < weighted.length; m++) {
                weighted[m] = slice.weights[m] * compounds.get(k).spectrum[m];
            }
            projected[k] = slice.projectedOn(weighted);
            for (int l = 0; l <= k; l++) {
                likeness[k][l] = Cholesky.dot(weighted, compounds.get(l).spectrum, 0, weighted.length);
                likeness[l][k] = likeness[k][l];
            }
            Elution elution = compounds.get(k).elution(run);
            Arrays.setAll(wings[k], t -> elution.wingsAt(times[t]));
            draw(k);
        }
    }

    private void draw(int k) {
        Shape shape = compounds.get(k).shapes[run];
        for (int t = 0; t < times.length; t++) {
            cores[k][t] = shape.at(times[t]);
            curves[k][t] = cores[k][t] + wings[k][t];
        }
    }

    /** What all compounds leave of one's trace. */
    private double[] residual(int k) {
        double[] left = projected[k].clone();
        for (int l = 0; l < curves.length; l++) {
            double factor = likeness[k][l] * compounds.get(l).heights[run];
            for (int t = 0; t < left.length && factor > 0; t++) {
                left[t] -= factor * curves[l][t];
            }
        }
        return left;
    }

    /** Fits the wings together with the height, which they trade against. Without them, a tail would pass into its neighbour's spectrum. */
    private void fitWings(int k) {
        Compound compound = compounds.get(k);
        double height = compound.heights[run];
        double[] left = residual(k);
        double[][] parts = new double[Elution.WINGS + 1][times.length];
        parts[Elution.WINGS] = cores[k];
        double[] sizes = new double[parts.length];
        sizes[Elution.WINGS] = height;
        for (int wing = 0; wing < Elution.WINGS; wing++) {
            sizes[wing] = height * compound.wings[run][wing];
            for (int t = 0; t < times.length; t++) {
                parts[wing][t] = Elution.wing(compound.shapes[run], wing, times[t]);
            }
        }
        for (int t = 0; t < times.length; t++) {
            left[t] += likeness[k][k] * height * curves[k][t];
        }
        double[][] matrix = new double[parts.length][parts.length];
        double[] target = new double[parts.length];
        for (int a = 0; a < parts.length; a++) {
            target[a] = Cholesky.dot(parts[a], left, 0, times.length);
            for (int b = 0; b < parts.length; b++) {
                matrix[a][b] = likeness[k][k] * Cholesky.dot(parts[a], parts[b], 0, times.length);
            }
            matrix[a][a] += a < Elution.WINGS ? Math.pow(USUAL_WING * height, -2) : 0;
        }
        Mixture.descend(matrix, target, sizes);
        if (sizes[Elution.WINGS] > height / 2) {
            compound.heights[run] = sizes[Elution.WINGS];
            Arrays.fill(wings[k], 0);
            for (int wing = 0; wing < Elution.WINGS; wing++) {
                compound.wings[run][wing] = sizes[wing] / sizes[Elution.WINGS];
                for (int t = 0; t < times.length; t++) {
                    wings[k][t] += compound.wings[run][wing] * parts[wing][t];
                }
            }
            draw(k);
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
        for (int k = 0; k < curves.length; k++) {
            if (compounds.get(k).support[run] > CLEAR * CLEAR && compounds.get(k).heights[run] > 0) {
                fitWings(k);
            }
        }
        double[] variances = Mixture.variances(fitHeights());
        for (int k = 0; k < curves.length; k++) {
            compounds.get(k).errors[run] = Math.sqrt(variances[k]);
            compounds.get(k).support[run] = Math.pow(compounds.get(k).heights[run], 2) / variances[k];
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
        double[] left = residual(k);
        for (int t = 0; t < times.length; t++) {
            if (curves[k][t] > 0 && height > 0) {
                shape.slopes(times[t], cores[k][t], slopes);
                slopes[3] = curves[k][t];
                for (int a = 0; a < 4; a++) {
                    vector[a] += height * slopes[a] * left[t];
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
