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
    final double absorbedScatter;

    private final Posterior posterior;

    /** The coefficients under one prior, and what its responses cost in natural log units. */
    private static final class Posterior {
        double[] coefficients = new double[0];
        double[][] covariance = new double[0][];
        double variance;
        double scatter;
        double freedom;
        double cost;
    }

    /** Takes a guess of the variance that is left, against which the coefficients are shrunk. */
    TimeFit(Members members, double[] weights, double variance, SampleEstimates estimates, Priors priors) {
        this.priors = priors;
        modes = estimates.modes();
        count = Math.max(1, members.size());
        boolean lone = members.peaks.length == 1;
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
                products[a][b] = lone ? 0 : products[a][b] - total * means[a] * means[b];
                products[b][a] = products[a][b];
            }
            products[a][a] = Math.max(0, products[a][a]);
        }
        weight = total;
        meanTime = origin + means[terms];
        absorbedScatter = absorbed * (count - 1) / count;
        posterior = lone ? ofOnePeak() : likelier(variance);
    }

    /** One peak says nothing about the coefficients, so they are the prior's. */
    private Posterior ofOnePeak() {
        Posterior fit = new Posterior();
        fit.coefficients = new double[terms];
        fit.coefficients[0] = priors.slope();
        fit.covariance = new double[terms][terms];
        for (int a = 0; a < terms; a++) {
            fit.covariance[a][a] = a == 0 ? priors.slopeVariance() : Math.pow(modes.response(a - 1, priors, false), 2);
        }
        fit.variance = shrunkVariance(0, 0);
        return fit;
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

    private double misfit(Posterior fit) {
        return fit.cost
                + (Priors.STRENGTH + degreesOfFreedom())
                        / 2
                        * Math.log(Priors.STRENGTH * priors.timeVariance() + fit.scatter + absorbedScatter);
    }

    private Posterior solve(boolean strong, double variance) {
        double slopeFactor = strong ? STRONG_SLOPE : 1;
        Posterior fit = new Posterior();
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
        fit.covariance = factor.inverse();
        fit.coefficients = factor.solve(vector);

        double used = 0;
        fit.scatter = products[terms][terms];
        // The Occam factor, less that of the usual slope, which every feature has.
        fit.cost = (factor.logDeterminant() - Math.log(products[0][0] / variance + 1 / priors.slopeVariance())) / 2
                + Math.log(slopeFactor);
        for (int a = 0; a < terms; a++) {
            double own = fit.coefficients[a];
            used += 1 - precision[a] * fit.covariance[a][a];
            fit.scatter += own * (Cholesky.dot(products[a], fit.coefficients, 0, terms) - 2 * products[a][terms]);
            fit.cost += a == 0
                    ? Math.pow(own - priors.slope(), 2) * precision[0] / 2
                    : (own * own * precision[a] - Math.log(precision[a])) / 2;
        }
        fit.scatter = Math.max(0, fit.scatter);
        fit.freedom = Math.max(0, degreesOfFreedom() - used);
        fit.variance = shrunkVariance(fit.scatter, fit.freedom);
        return fit;
    }

    private double shrunkVariance(double scatter, double freedom) {
        return Math.max(
                priors.scales().leastSpread() * priors.scales().leastSpread(),
                (Priors.STRENGTH * priors.timeVariance() + scatter + absorbedScatter) / (Priors.STRENGTH + freedom));
    }

    double degreesOfFreedom() {
        return weight * (count - 1) / count;
    }

    /** The degrees of freedom that the slope and the responses leave. */
    double freedom() {
        return posterior.freedom;
    }

    /** The sum of squared deviations that is left. */
    double scatter() {
        return posterior.scatter;
    }

    double variance() {
        return posterior.variance;
    }

    /** What the slope and the responses cost, in natural log units. */
    double cost() {
        return posterior.cost;
    }

    /** The feature's own evidence on the slope, as the spread of its loads. */
    double loadScatter() {
        return products[0][0];
    }

    double ownSlope() {
        return (products[0][terms] - Cholesky.dot(products[0], posterior.coefficients, 1, terms)) / products[0][0];
    }

    /** Its response to a mode, hardly shrunk. NaN if its samples differ too little in that mode. */
    double ownResponse(int mode) {
        double scatter = products[1 + mode][1 + mode] + 1;
        return scatter < weight / 4
                ? Double.NaN
                : (products[1 + mode][terms] - Cholesky.dot(products[1 + mode], posterior.coefficients, 0, 1 + mode))
                        / scatter;
    }

    /** How much later than on average it elutes in a sample. */
    double response(int sample) {
        double[] scores = modes.of(sample);
        double sum = 0;
        for (int a = 1; a < terms; a++) {
            sum += posterior.coefficients[a] * (scores[a - 1] - means[a]);
        }
        return sum;
    }

    double timeAt(int sample, double load) {
        return meanTime + posterior.coefficients[0] * (load - means[0]) + response(sample);
    }

    /** How far apart a strong response could put one compound, between this feature's samples and the other's. */
    double strongResponseTo(TimeFit other) {
        double variance = 0;
        for (int a = 1; a < terms; a++) {
            variance += Math.pow(modes.response(a - 1, priors, true) * (means[a] - other.means[a]), 2);
        }
        return Math.sqrt(variance);
    }

    /** At the average of its own samples. */
    ExpectedTime average() {
        return new ExpectedTime(
                meanTime,
                means[0],
                posterior.coefficients[0],
                posterior.variance,
                posterior.variance / Math.max(1, weight),
                posterior.covariance[0][0]);
    }

    /** In a sample that does not hold it. */
    ExpectedTime in(int sample) {
        if (!modes.knows(sample)) {
            return average().widenedBy(Cholesky.dot(posterior.coefficients, posterior.coefficients, 1, terms));
        }
        return in(sample, 0, meanTime, 0);
    }

    /** In a sample as the others make it, so that a peak is never judged by itself. Takes that peak's load, time and weight. */
    ExpectedTime in(int sample, double load, double time, double peakWeight) {
        double[] scores = modes.of(sample);
        double[][] covariance = posterior.covariance;
        double cross = 0;
        double constant = posterior.variance / (peakWeight > 0 ? weight : Math.max(1, weight));
        double position = meanTime;
        for (int a = 1; a < terms; a++) {
            double own = scores[a - 1] - means[a];
            position += posterior.coefficients[a] * own;
            cross += covariance[0][a] * own;
            double[] row = covariance[a];
            double before = row[a] * own / 2;
            for (int b = 1; b < a; b++) {
                before += row[b] * (scores[b - 1] - means[b]);
            }
            constant += 2 * own * before;
        }
        double square = covariance[0][0];
        double slope = posterior.coefficients[0];
        double variance = posterior.variance;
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
                    Math.max(0, posterior.scatter - pull * variance * miss * miss),
                    Math.max(0, posterior.freedom - peakWeight));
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
