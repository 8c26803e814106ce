package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.internal.Cholesky;

/**
 * A feature's time as a weighted regression on its load and the study's modes, with every coefficient shrunk toward the study's.
 *
 * <p>This is Bayesian ridge regression: with X the centred terms, W the weights, s2 the variance and (m, P) the prior's mean and precision, the coefficients are (X'WX / s2 + P)^-1 (X'Wt / s2 + P m). Term 0 is the load; the others are the modes.
 */
final class TimeFit {
    /** The share of compounds that respond strongly. */
    private static final double STRONG_SHARE = 0.1;
    /** Their overload shift varies so many times more, too. */
    private static final double STRONG_SLOPE = 6;

    private final SampleEstimates estimates;
    private final Modes modes;
    private final Priors priors;
    private final double count;
    private final int terms;
    private final double weight;
    private final double meanTime;
    private final double[] means;
    /** Sums of products about the means. The last row and column are the time's. */
    private final double[][] products;
    /** The scatter that the drift curves took away by following these very peaks. */
    private final double absorbedScatter;

    final Posterior fit;

    /** The coefficients under one prior, and what its responses cost in natural log units. */
    static final class Posterior {
        double[] coefficients = new double[0];
        double[][] covariance = new double[0][];
        double variance;
        /** The sum of squared deviations that is left, and its degrees of freedom. */
        double scatter;

        double freedom;
        double cost;
    }

    /** Takes a guess of the variance that is left, against which the coefficients are shrunk. */
    TimeFit(Members members, double[] weights, double variance, SampleEstimates estimates, Priors priors) {
        this.priors = priors;
        this.estimates = estimates;
        modes = estimates.modes;
        count = Math.max(1, members.size());

        terms = 1 + modes.count();
        products = new double[terms + 1][terms + 1];
        means = new double[terms + 1];
        double origin = estimates.time(members.peaks[0]);
        double[] row = new double[terms + 1];
        double total = 0;
        double absorbed = 0;
        for (int i = 0; i < weights.length; i++) {
            int peak = members.peaks[i];
            row[0] = estimates.peaks.load[peak];
            System.arraycopy(modes.of(estimates.peaks.sample[peak]), 0, row, 1, terms - 1);
            row[terms] = estimates.time(peak) - origin;
            total += weights[i];
            absorbed += weights[i] * estimates.driftVariance[peak];
            for (int a = 0; a <= terms; a++) {
                double weighted = weights[i] * row[a];
                means[a] += weighted;
                double[] sums = products[a];
                for (int b = 0; b <= a; b++) {
                    sums[b] += weighted * row[b];
                }
            }
        }
        for (int a = 0; a <= terms; a++) {
            means[a] /= total;
            for (int b = 0; b <= a; b++) {
                products[a][b] = weights.length == 1 ? 0 : products[a][b] - total * means[a] * means[b];
                products[b][a] = products[a][b];
            }
            products[a][a] = Math.max(0, products[a][a]);
        }
        weight = total;
        meanTime = origin + means[terms];
        absorbedScatter = absorbed * (count - 1) / count;
        fit = likelier(variance);
    }

    private Posterior likelier(double variance) {
        Posterior usual = solve(false, variance);
        if (terms == 1 || count < 3) {
            return usual;
        }
        Posterior strong = solve(true, variance);
        strong.cost -= Math.log(STRONG_SHARE / (1 - STRONG_SHARE));
        return misfit(strong) < misfit(usual) ? strong : usual;
    }

    private double misfit(Posterior solved) {
        return solved.cost
                + (Priors.STRENGTH + degreesOfFreedom())
                        / 2
                        * Math.log(Priors.STRENGTH * priors.timeVariance() + solved.scatter + absorbedScatter);
    }

    private Posterior solve(boolean strong, double variance) {
        double slopeFactor = strong ? STRONG_SLOPE : 1;
        Posterior solved = new Posterior();
        double[][] matrix = new double[terms][terms];
        double[] vector = new double[terms];
        double[] precision = new double[terms];
        double slopeVariance = slopeFactor * slopeFactor * priors.slopeVariance();
        Arrays.setAll(
                precision, a -> 1 / (a == 0 ? slopeVariance : Math.pow(modes.response(a - 1, priors, strong), 2)));
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                matrix[a][b] = products[a][b] / variance;
            }
            matrix[a][a] += precision[a];
            vector[a] = products[a][terms] / variance;
        }
        vector[0] += priors.slope() * precision[0];
        Cholesky factor = new Cholesky(matrix);
        solved.covariance = factor.inverse();
        solved.coefficients = factor.solve(vector);

        double used = 0;
        solved.scatter = products[terms][terms];
        // The Occam factor, less that of the usual slope, which every feature has.
        solved.cost = (factor.logDeterminant() - Math.log(products[0][0] / variance + 1 / priors.slopeVariance())) / 2
                + Math.log(slopeFactor);
        for (int a = 0; a < terms; a++) {
            double own = solved.coefficients[a];
            used += 1 - precision[a] * solved.covariance[a][a];
            solved.scatter += own * (Cholesky.dot(products[a], solved.coefficients, 0, terms) - 2 * products[a][terms]);
            solved.cost += a == 0
                    ? Math.pow(own - priors.slope(), 2) * precision[0] / 2
                    : (own * own * precision[a] - Math.log(precision[a])) / 2;
        }
        solved.scatter = Math.max(0, solved.scatter);
        solved.freedom = Math.max(0, degreesOfFreedom() - used);
        solved.variance = shrunkVariance(solved.scatter, solved.freedom);
        return solved;
    }

    private double shrunkVariance(double scatter, double freedom) {
        return Math.max(
                priors.scales().leastSpread() * priors.scales().leastSpread(),
                (Priors.STRENGTH * priors.timeVariance() + scatter + absorbedScatter) / (Priors.STRENGTH + freedom));
    }

    private double degreesOfFreedom() {
        return weight * (count - 1) / count;
    }

    /** The degrees of freedom that the slope, the responses and the samples' drift curves leave. */
    double freedomAfterDrift() {
        return Math.max(
                degreesOfFreedom() / 4,
                fit.freedom - absorbedScatter / (fit.variance + fit.variance / Math.max(1, weight)));
    }

    double variance() {
        return fit.variance;
    }

    /** How much its own slope says about the study's. */
    double slopePrecision() {
        return products[0][0] > 0 ? 1 / (fit.variance / products[0][0] + priors.slopeVariance()) : 0;
    }

    double ownSlope() {
        return (products[0][terms] - Cholesky.dot(products[0], fit.coefficients, 1, terms)) / products[0][0];
    }

    /** Its response to a mode, hardly shrunk. NaN if its samples differ too little in that mode. */
    double ownResponse(int mode) {
        double scatter = products[1 + mode][1 + mode] + 1;
        return scatter < weight / 4
                ? Double.NaN
                : (products[1 + mode][terms] - Cholesky.dot(products[1 + mode], fit.coefficients, 0, 1 + mode))
                        / scatter;
    }

    /** How much later than expected a peak comes. */
    double deviation(int peak) {
        double[] scores = modes.of(estimates.peaks.sample[peak]);
        double expected = meanTime + fit.coefficients[0] * (estimates.peaks.load[peak] - means[0]);
        for (int a = 1; a < terms; a++) {
            expected += fit.coefficients[a] * (scores[a - 1] - means[a]);
        }
        return estimates.time(peak) - expected;
    }

    /** How far apart a strong response could put one compound, between this feature's samples and the other's. */
    double strongResponseTo(TimeFit other) {
        double variance = 0;
        for (int a = 1; a < terms; a++) {
            variance += Math.pow(modes.response(a - 1, priors, true) * (means[a] - other.means[a]), 2);
        }
        return Math.sqrt(variance);
    }

    /** At the average of its own samples, with a further variance of the position. */
    ExpectedTime atAverage(double moreDoubt) {
        double doubt = fit.variance / Math.max(1, weight) + moreDoubt;
        return new ExpectedTime(meanTime, means[0], fit.coefficients[0], fit.variance, doubt, fit.covariance[0][0]);
    }

    /** In a sample that does not hold it. */
    ExpectedTime in(int sample) {
        return modes.knows(sample)
                ? in(sample, 0, meanTime, 0)
                : atAverage(Cholesky.dot(fit.coefficients, fit.coefficients, 1, terms));
    }

    /** In a sample as the others make it, so that a peak is never judged by itself. Takes that peak's load, time and weight. */
    ExpectedTime in(int sample, double load, double time, double peakWeight) {
        double[] scores = modes.of(sample);
        double[][] covariance = fit.covariance;
        double cross = 0;
        double constant = fit.variance / (peakWeight > 0 ? weight : Math.max(1, weight));
        double position = meanTime;
        for (int a = 1; a < terms; a++) {
            double own = scores[a - 1] - means[a];
            position += fit.coefficients[a] * own;
            cross += covariance[0][a] * own;
            for (int b = 1; b < terms; b++) {
                constant += own * covariance[a][b] * (scores[b - 1] - means[b]);
            }
        }
        double square = covariance[0][0];
        double slope = fit.coefficients[0];
        double variance = fit.variance;
        if (peakWeight > 0) {
            // Sherman and Morrison's formula takes the peak out again.
            double excess = load - means[0];
            double onPosition = constant + cross * excess;
            double onSlope = cross + square * excess;
            double precision = peakWeight / variance;
            double pull = precision / Math.max(1e-4, 1 - precision * (onPosition + onSlope * excess));
            double miss = time - position - slope * excess;
            position -= pull * miss * onPosition;
            slope -= pull * miss * onSlope;
            constant += pull * onPosition * onPosition;
            cross += pull * onPosition * onSlope;
            square += pull * onSlope * onSlope;
            variance = shrunkVariance(
                    Math.max(0, fit.scatter - pull * variance * miss * miss), Math.max(0, fit.freedom - peakWeight));
        }
        double surest = -cross / square;
        return new ExpectedTime(
                position + slope * surest,
                means[0] + surest,
                slope,
                variance,
                Math.max(0, constant + cross * surest),
                square);
    }
}
