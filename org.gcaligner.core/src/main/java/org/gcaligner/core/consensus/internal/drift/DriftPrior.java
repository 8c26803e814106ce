package org.gcaligner.core.consensus.internal.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.internal.Cholesky;

/**
 * What drift curves look like: a few Gaussian priors on the spline's coefficients, of which each sample takes the likeliest.
 *
 * <p>Learning the covariance from the study lets a sample with few peaks borrow the shape of the others' drift.
 *
 * @param wanders how far drift may wander across the chromatogram, for the search of a sample's shift
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DriftPrior(List<Shape> shapes, double... wanders) {
    /** The general shape counts as much as this many samples. */
    private static final double STRENGTH = 8;

    /** The length of the slow wave, as a share of the chromatogram: a change of flow or ramp. */
    private static final double SMOOTH_LENGTH = 0.5;

    /** That of the short wave, the least that the knots resolve. */
    private static final double ROUGH_LENGTH = 0.1;

    /** The log odds against a drift unlike the study's. */
    private static final double UNUSUAL_COST = 3;

    /** Likewise against a wide offset between kinds, which could otherwise buy a few chance matches. */
    private static final double BLOCKS_COST = 6;

    /** One prior, with the inverse of its covariance, the logarithm of its normalising constant, and the log odds against it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Shape(double[][] precision, double logWeight, double penalty) {
        static Shape of(double[][] covariance, double penalty) {
            Cholesky factor = new Cholesky(covariance);
            return new Shape(factor.inverse(), -factor.logDeterminant() / 2 - penalty, penalty);
        }
    }

    /** From hardly any drift up to the whole window. */
    public static DriftPrior vague(Priors priors) {
        double least = 2 * priors.timeSpread();
        double most = Math.max(least, priors.scales().window() / 3);
        List<Shape> shapes = new ArrayList<>();
        for (double size : new double[] {least, Math.sqrt(least * most), most}) {
            shapes.add(Shape.of(kernel(size * size, 0.0003 * size * size + priors.timeVariance() / 4), 0));
            shapes.add(Shape.of(kernel(size * size, 0.02 * size * size + priors.timeVariance()), 1));
        }
        return new DriftPrior(shapes, least, Math.sqrt(least * most), most);
    }

    /** From the samples' curves, which are taken relative to their mean. */
    public static DriftPrior learned(List<DriftCurve> curves, double[] mean, Priors priors) {
        double[][] usual = covariance(curves, sample -> mean, priors);
        return new DriftPrior(List.of(Shape.of(usual, 0), unusual(usual, priors)), 2 * wander(usual, priors));
    }

    /** The offset between two kinds of sample: slight if they were injected in turn, like that between two samples if in blocks. */
    public static DriftPrior betweenKinds(List<DriftCurve> curves, IntFunction<double[]> meanOfKind, Priors priors) {
        double[][] usual = covariance(curves, meanOfKind, priors);
        double wander = wander(usual, priors);
        return new DriftPrior(
                List.of(
                        Shape.of(Cholesky.mix(0.1, usual, 0, usual), 0),
                        Shape.of(Cholesky.mix(4, usual, 0, usual), BLOCKS_COST),
                        unusual(usual, priors)),
                wander / 4,
                wander,
                3 * wander);
    }

    private static Shape unusual(double[][] usual, Priors priors) {
        return Shape.of(
                Cholesky.mix(6, usual, Math.pow(priors.scales().window() / 3, 2), kernel(1, 0.001)), UNUSUAL_COST);
    }

    private static double[][] covariance(List<DriftCurve> curves, IntFunction<double[]> means, Priors priors) {
        double[][] moments = new double[Spline.SIZE][Spline.SIZE];
        for (int sample = 0; sample < curves.size(); sample++) {
            DriftCurve curve = curves.get(sample);
            double[] mean = means.apply(sample);
            for (int i = 0; i < Spline.SIZE; i++) {
                for (int j = 0; j < Spline.SIZE; j++) {
                    moments[i][j] += ((curve.coefficients()[i] - mean[i]) * (curve.coefficients()[j] - mean[j])
                                    + curve.covariance()[i][j])
                            / curves.size();
                }
            }
        }
        double own = curves.size() / (curves.size() + STRENGTH);
        return Cholesky.mix(
                1,
                Cholesky.mix(own, moments, 1 - own, likeliestKernel(moments)),
                priors.timeVariance(),
                kernel(0.1, 0.02));
    }

    private static double wander(double[][] covariance, Priors priors) {
        double steps = 0;
        for (int i = 2; i < Spline.SIZE; i++) {
            steps += (covariance[i][i] + covariance[i - 2][i - 2] - 2 * covariance[i][i - 2]) / 2;
        }
        return Math.sqrt(steps) + priors.timeSpread();
    }

    private static double[][] likeliestKernel(double[][] moments) {
        double[][] best = moments;
        double lowest = Double.POSITIVE_INFINITY;
        for (double roughness = 1e-4; roughness < 2; roughness *= 6) {
            Cholesky factor = new Cholesky(kernel(1, roughness));
            double[][] precision = factor.inverse();
            double scale = IntStream.range(0, Spline.SIZE)
                            .mapToDouble(i -> Cholesky.dot(precision[i], moments[i], 0, Spline.SIZE))
                            .sum()
                    / Spline.SIZE;
            double cost = factor.logDeterminant() + Spline.SIZE * Math.log(scale);
            if (cost < lowest) {
                lowest = cost;
                best = kernel(scale, scale * roughness);
            }
        }
        return best;
    }

    /** An offset and a slow wave, plus a short one: Matern kernels of order 5/2 and 3/2. */
    private static double[][] kernel(double smoothVariance, double roughVariance) {
        double[] byDistance = new double[Spline.SIZE];
        for (int i = 0; i < Spline.SIZE; i++) {
            double slow = Math.sqrt(5) * i / Spline.SIZE / SMOOTH_LENGTH;
            double fast = Math.sqrt(3) * i / Spline.SIZE / ROUGH_LENGTH;
            byDistance[i] = smoothVariance * (0.5 + (1 + slow + slow * slow / 3) * Math.exp(-slow))
                    + roughVariance * (1 + fast) * Math.exp(-fast);
        }
        double[][] kernel = new double[Spline.SIZE][Spline.SIZE];
        for (int i = 0; i < Spline.SIZE; i++) {
            for (int j = 0; j < Spline.SIZE; j++) {
                kernel[i][j] = byDistance[Math.abs(i - j)];
            }
        }
        return kernel;
    }

    /**
     * The posterior curve, given each peak's shift y from its feature and that shift's precision W. This is Gaussian process regression in a spline basis B: the coefficients are (B'WB + K^-1)^-1 B'Wy, under the covariance K with the highest marginal likelihood.
     */
    public DriftCurve fit(Spline spline, double[] shifts, double[] weights) {
        double[][] matrix = new double[Spline.SIZE][Spline.SIZE];
        double[] vector = new double[Spline.SIZE];
        for (int i = 0; i < shifts.length; i++) {
            if (weights[i] > 0) {
                spline.observe(i, shifts[i], weights[i], matrix, vector);
            }
        }
        List<Cholesky> factors = new ArrayList<>();
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (Shape shape : shapes) {
            Cholesky factor = new Cholesky(Cholesky.mix(1, matrix, 1, shape.precision));
            double evidence = shape.logWeight
                    + (Cholesky.dot(factor.solve(vector), vector, 0, Spline.SIZE) - factor.logDeterminant()) / 2;
            if (evidence > highest) {
                highest = evidence;
                best = factors.size();
            }
            factors.add(factor);
        }
        double[] coefficients = factors.get(best).solve(vector);
        double strain = shapes.get(best).penalty;

        for (int i = 0; i < Spline.SIZE; i++) {
            strain += coefficients[i] * Cholesky.dot(shapes.get(best).precision[i], coefficients, 0, Spline.SIZE) / 2;
        }
        return DriftCurve.posterior(
                spline, shifts, weights, coefficients, factors.get(best).inverse(), strain);
    }
}
