package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.internal.Stats;

/** Estimates the study's priors from its current features. */
public final class PriorLearning {
    /** A feature's say in a study-wide estimate stops growing at this many peaks. */
    private static final double FULL_SAY = 10;

    /** Areas are taken to vary by 20% at least, even between replicates. */
    private static final double LEAST_AREA_VARIANCE = 0.04;

    /** So many of a feature's peaks show what its names and spectra are worth. */
    private static final int MOST_COMPARED = 100;

    private PriorLearning() {}

    public static Priors learn(List<FittedFeature> features, SampleEstimates estimates, Priors before, int samples) {
        List<FittedFeature> repeated =
                features.stream().filter(feature -> feature.size() > 1).toList();
        if (repeated.isEmpty()) {
            return before;
        }
        Scales scales = before.scales();
        double timeVariance = Math.max(
                scales.leastSpread() * scales.leastSpread(),
                typicalVariance(
                        repeated,
                        feature -> feature.times.scatter(),
                        feature -> Math.max(
                                feature.times.degreesOfFreedom() / 4,
                                feature.times.freedom()
                                        - feature.times.absorbedScatter
                                                / (feature.times.variance()
                                                        + feature.estimate
                                                                .time()
                                                                .positionVariance())),
                        before.timeVariance()));
        double areaVariance = Math.max(
                LEAST_AREA_VARIANCE,
                typicalVariance(
                        repeated,
                        feature -> feature.areas.scatter(),
                        feature -> feature.areas.count() - 1,
                        before.areaVariance()));
        double slope = Math.max(
                0,
                weightedMedian(
                        repeated,
                        feature -> feature.times.ownSlope(),
                        feature -> feature.times.loadScatter() > 0
                                ? 1 / (feature.times.variance() / feature.times.loadScatter() + before.slopeVariance())
                                : 0,
                        0));

        int peakCount = estimates.peaks.start[samples];
        boolean[] settled = new boolean[peakCount];
        double outliers = 0;
        int members = 0;
        for (FittedFeature feature : repeated) {
            for (int peak : feature.members) {
                // Pairs may be chance, and counting them as compounds would make ever more of them.
                settled[peak] = feature.size() > 2 || samples < 8;
                double deviation = feature.deviation(estimates, peak);
                outliers += before.outlierDensity(deviation)
                        / before.timeDensity(
                                deviation,
                                feature.times.variance() + estimates.driftVariance[peak],
                                estimates.peaks.push[peak]);
                members++;
            }
        }
        double[] strayAreas = IntStream.range(0, peakCount)
                .filter(peak -> !settled[peak])
                .mapToDouble(estimates::relativeArea)
                .toArray();
        double strayRate = (strayAreas.length + 1.0) / samples / scales.span();
        double outlierShare = Math.min(0.05, (outliers + 1) / (members + 200));
        return new Priors(
                scales,
                timeVariance,
                slope,
                Priors.slopeVariance(slope, timeVariance, scales),
                areaVariance,
                strayRate,
                outlierShare,
                before.usualLevel(),
                before.allAreas(),
                shrunk(strayAreas, before.allAreas()),
                estimates.peaks.annotated ? trust(repeated, estimates.peaks.identities) : before.trust());
    }

    private static Trust trust(List<FittedFeature> features, PeakIdentity[] identities) {
        List<Profile> profiles =
                features.stream().map(feature -> feature.estimate.profile()).toList();
        Trust.Lesson lesson = new Trust.Lesson();
        for (int j = 0; j < features.size(); j++) {
            int[] members = features.get(j).members;
            for (int i = 0; i < members.length; i += 1 + members.length / MOST_COMPARED) {
                PeakIdentity identity = identities[members[i]];
                lesson.add(identity, profiles.get(j).without(identity), profiles, j);
            }
        }
        return lesson.learned();
    }

    private static double typicalVariance(
            List<FittedFeature> features,
            ToDoubleFunction<FittedFeature> scatter,
            ToDoubleFunction<FittedFeature> freedom,
            double fallback) {
        return weightedMedian(
                features,
                feature -> {
                    double degrees = freedom.applyAsDouble(feature);
                    // The median of a chi-squared variable lies below its mean.
                    return scatter.applyAsDouble(feature) / degrees / Math.pow(1 - 2 / (9 * Math.max(1, degrees)), 3);
                },
                feature -> Math.min(FULL_SAY, freedom.applyAsDouble(feature)),
                fallback);
    }

    private static double weightedMedian(
            List<FittedFeature> features,
            ToDoubleFunction<FittedFeature> value,
            ToDoubleFunction<FittedFeature> weight,
            double fallback) {
        List<FittedFeature> counted = features.stream()
                .filter(feature -> weight.applyAsDouble(feature) > 0)
                .toList();
        double[] values = counted.stream().mapToDouble(value).toArray();
        double remaining = counted.stream().mapToDouble(weight).sum() / 2;
        for (int i : Stats.order(values)) {
            remaining -= weight.applyAsDouble(counted.get(i));
            if (remaining <= 0) {
                return values[i];
            }
        }
        return fallback;
    }

    private static Student shrunk(double[] values, Student toward) {
        long count = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        if (count < 2) {
            return toward;
        }
        double own = count / (count + FULL_SAY);
        return new Student(
                own * Stats.mean(values) + (1 - own) * toward.centre(),
                own * Math.pow(Stats.spread(values), 2) + (1 - own) * toward.variance());
    }
}
