package org.gcaligner.core.consensus.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.identity.PeakIdentity;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.Student;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Estimates the study's priors from its current features. */
public final class PriorLearning {
    /** A feature's say in a study-wide estimate stops growing at this many peaks. */
    private static final double FULL_SAY = 10;

    /** Areas are taken to vary by 20% at least, even between replicates. */
    private static final double LEAST_AREA_VARIANCE = 0.04;

    /** So many of a feature's peaks show what its names and spectra are worth. */
    private static final int MOST_COMPARED = 100;

    /** The share of the features that a study-wide mean leaves out at either end. It is nearly as robust as a median, and does not jump. */
    private static final double TRIMMED = 0.3;

    private PriorLearning() {}

    public static Priors learn(List<FittedFeature> features, SampleEstimates estimates, Priors before) {
        int samples = estimates.peaks.samples.size();
        List<FittedFeature> repeated = features.stream()
                .filter(feature -> feature.size() > FittedFeature.LONE)
                .toList();
        if (repeated.isEmpty()) {
            return before;
        }
        Scales scales = before.scales();
        List<TimeFit> times = repeated.stream().map(feature -> feature.times).toList();
        List<AreaSums> sums = repeated.stream().map(feature -> feature.areas).toList();
        AreaPrior areas = before.areas();
        double ofTimes =
                typicalVariance(times, own -> own.fit.scatter, TimeFit::freedomAfterDrift, before.timeVariance());
        double timeVariance = Math.max(scales.leastSpread() * scales.leastSpread(), ofTimes);
        double ofAreas = typicalVariance(sums, AreaSums::scatter, own -> own.count() - 1, areas.variance());
        double areaVariance = Math.max(LEAST_AREA_VARIANCE, ofAreas);
        double slope = Math.max(0, trimmedMean(times, TimeFit::ownSlope, TimeFit::slopePrecision, 0));

        Members strays = strays(repeated, estimates.peaks);
        double strayRate = (strays.size() + 1) / samples / scales.span();
        Student strayAreas = shrunk(AreaSums.of(strays, estimates), areas.all());
        AreaPrior learned = new AreaPrior(areaVariance, areas.usualLevel(), areas.all(), strayAreas);
        List<Double> responses = IntStream.range(0, estimates.modes.count())
                .mapToObj(mode -> response(repeated, mode, samples))
                .toList();
        Trust trust = estimates.peaks.annotated ? trustWhileFitting(repeated, estimates.peaks) : before.trust();
        return new Priors(scales, timeVariance, 0, 0, responses, strayRate, learned, trust).withSlope(slope);
    }

    private static Members strays(List<FittedFeature> features, StudyPeaks peaks) {
        double[] stray = new double[peaks.time.length];
        Arrays.fill(stray, 1);
        for (FittedFeature feature : features) {
            // Pairs may be chance, and counting them as compounds would make ever more of them.
            double compound =
                    peaks.samples.size() < StudyPeaks.FEW ? 1 : Math.max(0, Math.min(1, feature.size() - 1.7));
            for (int i = 0; i < feature.members.peaks.length; i++) {
                int peak = feature.members.peaks[i];
                stray[peak] = Math.max(0, stray[peak] - compound * feature.members.shares[i]);
            }
        }
        return new Members(IntStream.range(0, stray.length).toArray(), stray);
    }

    /** An ample study is fitted without its names. Among crowded small peaks, features would gather whichever poor hits chance first gave them. */
    private static Trust trustWhileFitting(List<FittedFeature> features, StudyPeaks peaks) {
        Trust trust = trust(features, peaks.identities);
        return peaks.ample() ? trust.withoutNames() : trust;
    }

    /** What names and spectra are worth, from how they compare within the features and between neighbours. */
    public static Trust trust(List<FittedFeature> features, PeakIdentity[] identities) {
        List<Profile> profiles =
                features.stream().map(feature -> feature.estimate.profile()).toList();
        Trust.Lesson lesson = new Trust.Lesson();
        for (int j = 0; j < features.size(); j++) {
            int[] members = features.get(j).members.likely();
            for (int i = 0; i < members.length; i += 1 + members.length / MOST_COMPARED) {
                PeakIdentity identity = identities[members[i]];
                lesson.add(identity, profiles.get(j).without(identity), profiles, j);
            }
        }
        return lesson.learned();
    }

    /** From the median of the common features, so that a few which were wrongly merged cannot make a case for themselves. */
    private static double response(List<FittedFeature> features, int mode, int samples) {
        double[] sizes = features.stream()
                .filter(feature -> feature.size() > Math.max(3.5, samples / 10.0))
                .mapToDouble(feature -> Math.abs(feature.times.ownResponse(mode)))
                .toArray();
        // The median absolute value of a standard normal variable is 0.675.
        return Stats.orElse(Stats.median(sizes), 0) / 0.675;
    }

    private static <T> double typicalVariance(
            List<T> features, ToDoubleFunction<T> scatter, ToDoubleFunction<T> freedom, double fallback) {
        ToDoubleFunction<T> variance = feature -> {
            double degrees = freedom.applyAsDouble(feature);
            // The median of a chi-squared variable lies below its mean, as Wilson and Hilferty's formula gives it.
            return scatter.applyAsDouble(feature) / degrees / Math.pow(1 - 2 / (9 * Math.max(1, degrees)), 3);
        };
        return trimmedMean(features, variance, own -> Math.min(FULL_SAY, freedom.applyAsDouble(own)), fallback);
    }

    private static <T> double trimmedMean(
            List<T> features, ToDoubleFunction<T> value, ToDoubleFunction<T> weight, double fallback) {
        List<T> counted = features.stream()
                .filter(feature -> weight.applyAsDouble(feature) > 0)
                .toList();
        double[] values = counted.stream().mapToDouble(value).toArray();
        double[] weights = counted.stream().mapToDouble(weight).toArray();
        double total = Arrays.stream(weights).sum();
        double passed = 0;
        double sum = 0;
        for (int i : Stats.order(values)) {
            double next = passed + weights[i] / total;
            sum += values[i] * Math.max(0, Math.min(1 - TRIMMED, next) - Math.max(TRIMMED, passed));
            passed = next;
        }
        return counted.isEmpty() ? fallback : sum / (1 - 2 * TRIMMED);
    }

    private static Student shrunk(AreaSums areas, Student toward) {
        if (areas.count() < 2) {
            return toward.scaled(0.5);
        }
        double own = areas.count() / (areas.count() + FULL_SAY);
        return Student.withMoments(
                own * areas.sum() / areas.count() + (1 - own) * toward.centre(),
                own * areas.scatter() / (areas.count() - 1) + (1 - own) * toward.variance());
    }
}
