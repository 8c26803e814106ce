package org.gcaligner.core.consensus.internal.fit;

import java.util.List;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.matching.Chances;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** The features as each sample sees them: made from the other samples alone, so that no peak vouches for itself. */
final class LeaveOneOut {
    final Template template;
    private final List<FittedFeature> features;
    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final Kinds kinds;
    private final int samples;
    private final List<Chances> chances;

    /** Per feature: how many samples of each kind hold it. */
    private final List<double[]> tallies;

    LeaveOneOut(List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.features = features;
        this.estimates = estimates;
        this.kinds = kinds;
        peaks = estimates.peaks;
        samples = peaks.samples.size();
        template = new Template(
                features.stream().map(feature -> feature.estimate).toArray(FeatureEstimate[]::new), priors);
        tallies = features.stream().map(feature -> kinds.tally(feature, peaks)).toList();
        chances =
                peaks.samples.stream().map(sample -> new Chances(sample.size())).toList();
        for (int j = 0; j < features.size(); j++) {
            Members members = features.get(j).members;
            for (int i = 0; i < members.peaks.length; i++) {
                int sample = peaks.sample[members.peaks[i]];
                chances.get(sample).add(members.peaks[i] - peaks.start[sample], j, members.shares[i]);
            }
        }
    }

    Chances chancesOf(int sample) {
        return chances.get(sample);
    }

    /** For a sample that had no part in the features. */
    Template forNewcomer() {
        return template.with(features.stream()
                .map(feature -> feature.seenBy(samples, samples))
                .toArray(FeatureEstimate[]::new));
    }

    Template forMember(int sample) {
        double[] held = chances.get(sample).byFeature(features.size());
        FeatureEstimate[] seen = new FeatureEstimate[held.length];
        int kind = kinds.of[sample];
        for (int j = 0; j < seen.length; j++) {
            seen[j] = held[j] > 0
                    ? features.get(j).without(sample, estimates)
                    : features.get(j).seenBy(sample, samples);
            if (kinds.count() > 1) {
                double others = Math.max(0, Math.min(kinds.sizes[kind] - 1, tallies.get(j)[kind] - held[j]));
                // The whole study counts as one more sample of the kind.
                seen[j] = seen[j].withFrequency((others + seen[j].frequency()) / kinds.sizes[kind]);
            }
        }
        return template.with(seen);
    }
}
