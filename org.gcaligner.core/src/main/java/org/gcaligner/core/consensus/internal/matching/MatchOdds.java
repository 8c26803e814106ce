package org.gcaligner.core.consensus.internal.matching;

import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.features.ExpectedTime;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/**
 * The odds that peak i belongs to feature j rather than being a stray, as a product of likelihood ratios:
 *
 * <pre>f / (1 - f) x p(time | j) / stray rate x p(area | j) / p(area | stray) x odds(name, spectrum)</pre>
 *
 * f is the feature's frequency. The time is taken less the drift that the sample's other peaks give.
 */
final class MatchOdds {
    private final SamplePeaks peaks;
    private final FeatureEstimate[] features;
    private final Priors priors;
    private final Likeness likeness;

    private final double[] relativeArea;
    private final double[] amongAll;
    private final double[] strayRate;

    /** Takes each peak's log area relative to the amount injected, or NaN. */
    MatchOdds(SamplePeaks peaks, Template template, Likeness likeness, double[] relativeArea) {
        this.peaks = peaks;
        this.likeness = likeness;
        this.relativeArea = relativeArea;
        features = template.features;
        priors = template.priors;

        amongAll = new double[relativeArea.length];
        strayRate = new double[relativeArea.length];
        for (int i = 0; i < relativeArea.length; i++) {
            amongAll[i] = priors.areas().all().at(relativeArea[i]);
            strayRate[i] =
                    priors.strayRate() * AreaPrior.roughOdds(priors.areas().strays(), relativeArea[i], amongAll[i]);
        }
    }

    /** The feature's variance is multiplied by the widening. */
    double of(int i, int j, DriftCurve curve, double widening) {
        FeatureEstimate feature = features[j];
        ExpectedTime time = feature.time();
        double load = peaks.load()[i];
        double density = priors.timeDensity(
                peaks.time()[i] - curve.heldOut()[i] - time.at(load),
                widening * time.varianceAt(load) + curve.heldOutVariance()[i],
                peaks.push()[i]);
        return feature.frequency()
                * density
                * AreaPrior.odds(feature.area(), relativeArea[i], amongAll[i])
                * likeness.of(i, j)
                / ((1 - feature.frequency()) * strayRate[i]);
    }

    /** The log likelihood of the sample if all its peaks were strays, a Poisson process, and it lacked every feature. */
    double ofNoMatch() {
        double sum = -priors.strayRate() * priors.scales().span();
        // A logarithm for each factor would take longer than the matching.
        double product = 1;
        for (FeatureEstimate feature : features) {
            product *= 1 - feature.frequency();
            if (product < 1e-200) {
                sum += Math.log(product);
                product = 1;
            }
        }
        for (double rate : strayRate) {
            sum += Math.log(rate);
        }
        return sum + Math.log(product);
    }
}
