package org.gcaligner.core.consensus.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.features.ExpectedTime;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.identity.IdentityCoding;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.matching.ShiftSearch;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.internal.Stats;

/** Turns saved features into the template for one sample. What the table does not say is estimated from that sample alone. */
final class ReferenceTemplate {

    /** For a plain list of compounds, which names those that are usually there. */
    private static final double UNKNOWN_FREQUENCY = 0.7;

    /** Any compound may be missing, so that no stray is forced into its place. */
    private static final double HIGHEST_FREQUENCY = 0.97;
    /** Rarer features do not widen the chromatogram, or one long run in the reference would coarsen every search. */
    private static final double USUAL_FREQUENCY = 0.2;

    private final List<Feature> features;
    private final List<Profile> profiles;
    private final double spread;
    private final double slope;
    private final double areaSpread;
    private final double level;
    private final double expectedPeaks;
    private final double loneShare;

    ReferenceTemplate(List<Feature> features, IdentityCoding coding) {
        this.features = features;
        profiles = features.stream().map(coding::ofSaved).toList();
        spread = Stats.median(features.stream()
                .mapToDouble(Feature::spread)
                .filter(value -> value > 0)
                .toArray());
        double[] slopesOfLargest = features.stream()
                .filter(feature -> !Double.isNaN(feature.overload()) && feature.area() > 0)
                .sorted(Comparator.comparingDouble(Feature::area).reversed())
                .limit(1 + features.size() / 10)
                .mapToDouble(feature -> feature.overload() / typicalLoad(feature))
                .toArray();
        slope = Math.max(0, Stats.median(slopesOfLargest));
        double[] areaSpreads =
                features.stream().mapToDouble(Feature::areaSpread).toArray();
        areaSpread = Math.max(0.2, Stats.orElse(Stats.median(areaSpreads), 1));
        level = 2
                * Math.log(features.stream()
                        .filter(feature -> feature.area() > 0)
                        .mapToDouble(feature -> frequency(feature) * Math.sqrt(feature.area()))
                        .sum());
        expectedPeaks =
                features.stream().mapToDouble(ReferenceTemplate::frequency).sum();
        loneShare = features.stream()
                .filter(feature -> Double.isNaN(feature.spread()) && !Double.isNaN(feature.frequency()))
                .mapToDouble(Feature::frequency)
                .sum();
    }

    Template forSample(SamplePeaks sample, Options options) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        features.stream()
                                .filter(feature -> frequency(feature) >= USUAL_FREQUENCY)
                                .mapToDouble(Feature::position),
                        Arrays.stream(sample.time()))
                .summaryStatistics();
        Scales scales = Scales.of(List.of(sample), range, options);
        double ownLevel = sample.roughLevel();
        double[] areas =
                Arrays.stream(sample.logArea()).map(area -> area - ownLevel).toArray();
        double strayRate =
                Math.max(Math.max(loneShare, 0.02 * areas.length), areas.length - expectedPeaks) / scales.span();
        AreaPrior own = AreaPrior.vague(Double.isFinite(level) ? level : ownLevel, areas);
        AreaPrior prior = new AreaPrior(areaSpread * areaSpread, own.usualLevel(), own.all(), own.strays());
        if (!Double.isNaN(spread)) {
            return template(Priors.vague(scales, spread, strayRate, prior));
        }
        // A plain list gives no spread, so the likeliest of some fractions of the gap between peaks is taken.
        return DoubleStream.of(60, 25, 10, 4)
                .mapToObj(parts -> template(Priors.vague(scales, scales.gap() / parts, strayRate, prior)))
                .map(trial -> Map.entry(
                        trial,
                        new ShiftSearch(sample, ownLevel, trial, scales.window())
                                .evidence(DriftPrior.vague(trial.priors).wanders()[1])))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private Template template(Priors vague) {
        Priors priors = !Double.isNaN(slope) && vague.scales().heavyLoad() > 0 ? vague.withSlope(slope) : vague;
        FeatureEstimate[] estimates = new FeatureEstimate[features.size()];
        Arrays.setAll(estimates, i -> estimate(features.get(i), profiles.get(i), priors));
        return new Template(estimates, priors);
    }

    /** A feature's own spreads may come from a few peaks, so they are blended with the usual ones. */
    private FeatureEstimate estimate(Feature feature, Profile profile, Priors priors) {
        boolean loaded = priors.scales().heavyLoad() > 0 && feature.area() > 0;
        boolean ownSlope = loaded && !Double.isNaN(feature.overload());
        double usualVariance = priors.timeVariance();
        double variance = Stats.orElse((feature.spread() * feature.spread() + usualVariance) / 2, usualVariance);
        double areaVariance = Stats.orElse(
                (feature.areaSpread() * feature.areaSpread() + priors.areas().variance()) / 2,
                2 * priors.areas().variance());
        return new FeatureEstimate(
                new ExpectedTime(
                        feature.position(),
                        loaded ? typicalLoad(feature) : 0,
                        slope(feature),
                        variance,
                        Double.isNaN(feature.spread()) ? usualVariance : 0,
                        ownSlope ? priors.slopeVariance() / 4 : priors.slopeVariance()),
                Student.withMoments(feature.area() > 0 ? Math.log(feature.area()) - level : Double.NaN, areaVariance),
                profile,
                frequency(feature));
    }

    /** The overload shift per unit of load: the feature's own, else the usual one, else none. */
    double slope(Feature feature) {
        return feature.area() > 0 ? Stats.orElse(feature.overload() / typicalLoad(feature), Stats.orElse(slope, 0)) : 0;
    }

    static double typicalLoad(Feature feature) {
        return feature.area() > 0 ? Math.pow(feature.area(), Feature.OVERLOAD_EXPONENT) : 0;
    }

    private static double frequency(Feature feature) {
        return feature.flags().contains(Feature.Flag.UNALIGNED)
                ? 0
                : Math.max(0.001, Math.min(HIGHEST_FREQUENCY, Stats.orElse(feature.frequency(), UNKNOWN_FREQUENCY)));
    }
}
