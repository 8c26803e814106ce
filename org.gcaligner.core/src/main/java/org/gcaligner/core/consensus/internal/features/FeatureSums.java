package org.gcaligner.core.consensus.internal.features;

import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;

/** Weighted sums over a feature's peaks. A peak can be taken out again, so that it is never judged by itself. */
public final class FeatureSums {
    private final double origin;
    private int count;
    private double weight;
    private double load;
    private double time;
    private double loadSquares;
    private double products;
    private double timeSquares;
    private double driftVariance;
    private int areaCount;
    private double area;
    private double areaSquares;

    /** The origin is any time near the feature; it keeps the squares small. */
    FeatureSums(double origin) {
        this.origin = origin;
    }

    public void add(SampleEstimates estimates, int peak, double peakWeight) {
        change(estimates, peak, peakWeight, 1);
    }

    public FeatureSums without(SampleEstimates estimates, int peak, double peakWeight) {
        FeatureSums rest = new FeatureSums(origin);
        rest.count = count;
        rest.weight = weight;
        rest.load = load;
        rest.time = time;
        rest.loadSquares = loadSquares;
        rest.products = products;
        rest.timeSquares = timeSquares;
        rest.driftVariance = driftVariance;
        rest.areaCount = areaCount;
        rest.area = area;
        rest.areaSquares = areaSquares;
        rest.change(estimates, peak, peakWeight, -1);
        return rest;
    }

    private void change(SampleEstimates estimates, int peak, double peakWeight, int sign) {
        double w = sign * peakWeight;
        double x = estimates.peaks.load[peak];
        double y = estimates.time(peak) - origin;
        count += sign;
        weight += w;
        load += w * x;
        time += w * y;
        loadSquares += w * x * x;
        products += w * x * y;
        timeSquares += w * y * y;
        driftVariance += w * estimates.driftVariance[peak];
        double relative = estimates.relativeArea(peak);
        if (!Double.isNaN(relative)) {
            areaCount += sign;
            area += sign * relative;
            areaSquares += sign * relative * relative;
        }
    }

    public boolean informative() {
        return count > 0 && weight > 1e-6;
    }

    /** The feature's own evidence on the slope, as the spread of its loads. */
    double loadScatter() {
        return Math.max(0, loadSquares - load * load / weight);
    }

    double ownSlope() {
        return covariation() / loadScatter();
    }

    private double covariation() {
        return products - load * time / weight;
    }

    /** The sum of squared deviations that is left at the given slope. */
    double scatter(double slope) {
        return Math.max(
                0, timeSquares - time * time / weight - 2 * slope * covariation() + slope * slope * loadScatter());
    }

    /** The scatter that the drift curves took away by following these very peaks. */
    double absorbedScatter() {
        return driftVariance * (count - 1) / count;
    }

    double areaScatter() {
        return areaCount == 0 ? 0 : Math.max(0, areaSquares - area * area / areaCount);
    }

    int areaCount() {
        return areaCount;
    }

    double degreesOfFreedom() {
        return weight * (count - 1) / count;
    }

    public FeatureEstimate estimate(Priors priors, int samples) {
        double least = priors.scales().leastSpread() * priors.scales().leastSpread();
        double variance = priors.timeVariance();
        double slope = priors.slope();
        double slopeVariance = priors.slopeVariance();
        for (int pass = 0; pass < 2; pass++) {
            slopeVariance = 1 / (loadScatter() / variance + 1 / priors.slopeVariance());
            slope = slopeVariance * (covariation() / variance + priors.slope() / priors.slopeVariance());
            // A slope far from the study's is no overload, but two compounds of different size.
            double leeway = 3 * Math.sqrt(priors.slopeVariance());
            slope = Math.max(priors.slope() - leeway, Math.min(priors.slope() + leeway, slope));
            double freedom = Math.max(0, degreesOfFreedom() - loadScatter() / variance * slopeVariance);
            variance = Math.max(
                    least,
                    (Priors.STRENGTH * priors.timeVariance() + scatter(slope) + absorbedScatter())
                            / (Priors.STRENGTH + freedom));
        }
        double areaVariance = (Priors.STRENGTH * priors.areaVariance() + areaScatter())
                / (Priors.STRENGTH + areaCount - 1)
                * (1 + 1.0 / Math.max(1, areaCount));
        return new FeatureEstimate(
                origin + time / weight,
                load / weight,
                slope,
                variance,
                variance / Math.max(1, weight),
                slopeVariance,
                areaCount == 0 ? Double.NaN : area / areaCount,
                areaVariance,
                (count + 0.5) / (samples + 1));
    }
}
