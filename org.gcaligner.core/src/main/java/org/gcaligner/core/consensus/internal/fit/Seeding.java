package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.matching.Chances;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Founds the features by taking in the first samples one after another, richest first. */
final class Seeding {

    /** A peak with less chance of being new founds no feature. */
    private static final double LEAST_NEW = 0.2;
    /** While features are being founded, at least this share of a sample's peaks is expected to be new. */
    private static final double NEW_SHARE = 0.15;

    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final int samples;

    Seeding(SampleEstimates estimates, int samples) {
        this.estimates = estimates;
        this.samples = samples;
        peaks = estimates.peaks;
    }

    Priors start(Scales scales, double spread) {
        return Priors.vague(
                scales,
                Math.max(scales.leastSpread(), spread),
                newRate(scales),
                Stats.median(Arrays.copyOf(estimates.level, samples)),
                IntStream.range(0, peaks.start[samples])
                        .mapToDouble(estimates::relativeArea)
                        .toArray());
    }

    private double newRate(Scales scales) {
        return NEW_SHARE * peaks.start[samples] / samples / scales.span();
    }

    /** The first sample keeps its drift, and so fixes the time scale. */
    List<FittedFeature> found(Priors known, DriftPrior driftPrior, Progress progress) {
        Priors priors = known.withStrayRate(Math.max(known.strayRate(), newRate(known.scales())));
        List<FittedFeature> features = new ArrayList<>();
        IntStream.range(0, peaks.size(0))
                .forEach(peak -> features.add(new FittedFeature(Members.certain(peak), estimates, priors, 1)));
        for (int sample = 1; sample < samples; sample++) {
            progress.report((double) sample / samples);
            int taken = sample;
            Template template = new Template(
                    features.stream()
                            .map(feature -> feature.seenBy(taken, taken))
                            .toArray(FeatureEstimate[]::new),
                    priors);
            SampleFit fit = new SampleMatcher(peaks.of(sample), template, driftPrior).search(estimates.level[sample]);
            fit.applyTo(estimates, sample, 1);
            List<Members> joining = Chances.members(List.of(fit.chances()), peaks.start[sample], features.size());
            for (int j = 0; j < joining.size(); j++) {
                if (joining.get(j).size() > 0) {
                    features.set(
                            j,
                            new FittedFeature(
                                    features.get(j).members.plus(joining.get(j)), estimates, priors, sample + 1));
                }
            }
            for (int i = 0; i < peaks.size(sample); i++) {
                double none = fit.chances().of(i, StudyPeaks.NO_FEATURE);
                if (none > LEAST_NEW) {
                    features.add(new FittedFeature(
                            new Members(new int[] {peaks.start[sample] + i}, new double[] {none}),
                            estimates,
                            priors,
                            sample + 1));
                }
            }
            FeatureRevision.putInElutionOrder(features, peaks);
        }
        return features;
    }
}
