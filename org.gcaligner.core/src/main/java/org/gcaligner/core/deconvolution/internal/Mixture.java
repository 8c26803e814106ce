package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.internal.Cholesky;

/**
 * A few neighbouring compounds in one run or several: signal(run, time, ion) = the sum over compounds of height(run) x shape(run, time) x spectrum(ion).
 *
 * <p>It is fitted by alternating non-negative least squares, as in multivariate curve resolution: the spectra given the curves, and then the curves given the spectra.
 */
final class Mixture {
    /** Of coordinate descent, which goes on from where the last round left off. */
    private static final int SWEEPS = 12;
    /** An ion's certainty is at most so many times its best signal to noise in one scan. */
    private static final double MOST_GAIN = 2.5;

    final int[] masses;
    final List<Slice> slices;
    final List<Compound> compounds;

    Mixture(int[] masses, List<Slice> slices, List<Compound> compounds) {
        this.masses = masses;
        this.slices = slices;
        this.compounds = new ArrayList<>(compounds);
    }

    Mixture copy() {
        return new Mixture(
                masses, slices, compounds.stream().map(Compound::copy).toList());
    }

    void improve(int rounds) {
        for (int round = 0; round < rounds; round++) {
            fitSpectra(false);
            fitCurves();
        }
    }

    void fitCurves() {
        for (int run = 0; run < slices.size(); run++) {
            new CurveFit(this, run).improve(slices.size() > 1);
        }
        if (slices.size() > 1) {
            compounds.forEach(Mixture::learnUsualShape);
        }
    }

    /**
     * Takes out of each spectrum as much of its neighbours' as leaves no ion negative, and fits the curves again.
     *
     * <p>Compounds that elute closely fit almost as well with any blend of their spectra, and least squares is slow to leave a blend. Where a compound has an ion of its own, the pure spectra are the ones furthest apart.
     */
    void unblendSpectra() {
        boolean changed = false;
        for (Compound compound : compounds) {
            for (Compound neighbour : compounds) {
                if (!neighbour.equals(compound)) {
                    changed |= compound.removeBlendOf(neighbour);
                }
            }
        }
        if (changed) {
            fitCurves();
        }
    }

    static void learnUsualShape(Compound compound) {
        double total = 0;
        double[] sums = new double[3];
        for (int run = 0; run < compound.shapes.length; run++) {
            // Any clear run counts alike, so that an overloaded one does not set the shape.
            double weight = compound.support[run] / (compound.support[run] + 400);
            total += weight;
            sums[0] += weight * (compound.shapes[run].apex() - compound.expected[run].apex());
            sums[1] += weight * compound.shapes[run].spread();
            sums[2] += weight * compound.shapes[run].tail();
        }
        if (total > 0.05) {
            compound.usual = new Shape(sums[0] / total, sums[1] / total, sums[2] / total);
        }
    }

    /** Each compound's curve at the run's times, with its height. */
    double[][] curves(int run) {
        double[] times = slices.get(run).times;
        double[][] curves = new double[compounds.size()][times.length];
        for (int k = 0; k < curves.length; k++) {
            double height = compounds.get(k).heights[run];
            Elution elution = compounds.get(k).elution(run);
            for (int t = 0; t < times.length && height > 0; t++) {
                curves[k][t] = height * elution.at(times[t]);
            }
        }
        return curves;
    }

    /** Ion by ion, from the normal equations of all runs. When weighing, each intensity also gets its certainty, which allows for what the other compounds could take over. */
    void fitSpectra(boolean weighing) {
        int count = compounds.size();
        // The ions run along the last index, where the sums are quickest.
        double[][][] products = new double[count][][];
        Arrays.setAll(products, k -> new double[k + 1][masses.length]);
        double[][] targets = new double[masses.length][count];
        for (int run = 0; run < slices.size(); run++) {
            gather(run, products, targets);
        }
        double[][] matrix = new double[count][count];
        double[] values = new double[count];
        double[] variances = new double[count];
        for (int m = 0; m < masses.length; m++) {
            for (int k = 0; k < count; k++) {
                values[k] = compounds.get(k).spectrum[m];
                for (int l = 0; l <= k; l++) {
                    matrix[k][l] = products[k][l][m];
                    matrix[l][k] = matrix[k][l];
                }
            }
            descend(matrix, targets[m], values);
            // In one run the ions' equations differ only by their weights.
            boolean inProportion = slices.size() == 1 && m > 0;
            if (weighing && !inProportion) {
                variances = variances(matrix);
            }
            double precision = inProportion ? slices.get(0).weights[m] / slices.get(0).weights[0] : 1;
            for (int k = 0; k < count; k++) {
                compounds.get(k).spectrum[m] = values[k];
                if (weighing) {
                    compounds.get(k).certainty[m] = values[k] * Math.sqrt(precision / variances[k]);
                }
            }
        }
        if (weighing && slices.size() > 1) {
            compounds.forEach(this::capCertainty);
        }
    }

    /** An error of the background is the same in every run, so many runs make no ion certain that is lost in the noise of each. */
    private void capCertainty(Compound compound) {
        for (int m = 0; m < masses.length; m++) {
            double best = 0;
            for (int run = 0; run < slices.size(); run++) {
                best = Math.max(best, compound.heights[run] * compound.heights[run] * slices.get(run).weights[m]);
            }
            compound.certainty[m] = Math.min(compound.certainty[m], MOST_GAIN * compound.spectrum[m] * Math.sqrt(best));
        }
    }

    /** Adds one run to each ion's normal equations. */
    private void gather(int run, double[][][] products, double[][] targets) {
        double[][] curves = curves(run);
        Slice slice = slices.get(run);
        for (int k = 0; k < curves.length; k++) {
            double[] curve = curves[k];
            double height = compounds.get(k).heights[run];
            float[] sums = new float[masses.length];
            for (int t = 0; t < curve.length; t++) {
                if (curve[t] > 0) {
                    addMultiple(sums, (float) (curve[t] / height), slice.scans[t]);
                }
            }
            for (int m = 0; m < masses.length; m++) {
                targets[m][k] += slice.weights[m] * height * sums[m];
            }
            for (int l = 0; l <= k; l++) {
                addMultiple(products[k][l], Cholesky.dot(curve, curves[l], 0, curve.length), slice.weights);
            }
        }
    }

    private static void addMultiple(float[] sums, float factor, float[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    private static void addMultiple(double[] sums, double factor, double[] values) {
        if (factor != 0) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += factor * values[i];
            }
        }
    }

    /** The diagonal of the inverse. A compound without any signal gets a variance that is practically infinite. */
    static double[] variances(double[][] matrix) {
        double[][] ridged = new double[matrix.length][];
        for (int k = 0; k < ridged.length; k++) {
            ridged[k] = matrix[k].clone();
            ridged[k][k] = ridged[k][k] * (1 + 1e-6) + 1e-100;
        }
        return new Cholesky(ridged).inverseDiagonal();
    }

    /** Non-negative least squares by coordinate descent, from the given values. */
    static void descend(double[][] matrix, double[] target, double[] values) {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean moved = false;
            for (int k = 0; k < values.length; k++) {
                double next = matrix[k][k] > 0
                        ? values[k] + (target[k] - Cholesky.dot(matrix[k], values, 0, values.length)) / matrix[k][k]
                        : 0;
                next = next > 0 ? next : 0;
                // A change of a tenth of a standard error is none.
                moved |= (next - values[k]) * (next - values[k]) * matrix[k][k] > 0.01;
                values[k] = next;
            }
            if (!moved) {
                return;
            }
        }
    }

    /** What the compounds leave unexplained of one ion. */
    void residual(int run, double[][] curves, int ion, double[] left) {
        float[] measured = slices.get(run).ions[ion];
        for (int t = 0; t < left.length; t++) {
            left[t] = measured[t];
        }
        for (int k = 0; k < curves.length; k++) {
            double intensity = compounds.get(k).spectrum[ion];
            for (int t = 0; t < left.length && intensity > 0; t++) {
                left[t] -= intensity * curves[k][t];
            }
        }
    }
}
