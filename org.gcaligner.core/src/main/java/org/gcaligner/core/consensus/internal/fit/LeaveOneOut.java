package org.gcaligner.core.consensus.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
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
    /** Per peak: its feature, and its weight there. */
    private final int[] featureOf;

    private final double[] weightOf;
    /** Per feature: how many samples of each kind hold it. */
    private final List<int[]> tallies;

    LeaveOneOut(List<FittedFeature> features, SampleEstimates estimates, Priors priors, Kinds kinds) {
        this.features = features;
        this.estimates = estimates;
        this.kinds = kinds;
        peaks = estimates.peaks;
        samples = peaks.samples.size();
        template = Template.of(features, priors);
        tallies = features.stream().map(feature -> kinds.tally(feature, peaks)).toList();
        featureOf = new int[peaks.time.length];
        weightOf = new double[featureOf.length];
        Arrays.fill(featureOf, StudyPeaks.NO_FEATURE);
        for (int index = 0; index < features.size(); index++) {
            FittedFeature feature = features.get(index);
            for (int i = 0; i < feature.size(); i++) {
                featureOf[feature.members[i]] = index;
                weightOf[feature.members[i]] = feature.weights[i];
            }
        }
    }

    int[] matchesOf(int sample) {
        return Arrays.copyOfRange(featureOf, peaks.start[sample], peaks.start[sample + 1]);
    }

    /** For a sample that had no part in the features. */
    Template forNewcomer() {
        return template.with(completed(samples, new FeatureEstimate[features.size()]));
    }

    Template forMember(int sample) {
        FeatureEstimate[] seen = new FeatureEstimate[features.size()];
        for (int peak = peaks.start[sample]; peak < peaks.start[sample + 1]; peak++) {
            if (featureOf[peak] != StudyPeaks.NO_FEATURE) {
                FittedFeature own = features.get(featureOf[peak]);
                seen[featureOf[peak]] = own.without(
                        peak, weightOf[peak], estimates, FittedFeature.frequency(own.size() - 1, samples - 1));
            }
        }
        completed(sample, seen);
        if (kinds.count() > 1) {
            useFrequenciesOfKind(sample, seen);
        }
        return template.with(seen);
    }

    private FeatureEstimate[] completed(int sample, FeatureEstimate[] seen) {
        for (int j = 0; j < seen.length; j++) {
            if (seen[j] == null) {
                seen[j] = features.get(j)
                        .seenBy(sample, FittedFeature.frequency(features.get(j).size(), samples));
            }
        }
        return seen;
    }

    private void useFrequenciesOfKind(int sample, FeatureEstimate[] seen) {
        int kind = kinds.of[sample];
        int[] holding = tallies.stream().mapToInt(tally -> tally[kind]).toArray();
        Arrays.stream(matchesOf(sample))
                .filter(own -> own != StudyPeaks.NO_FEATURE)
                .forEach(own -> holding[own]--);
        // The whole study counts as one more sample of the kind.
        Arrays.setAll(seen, j -> seen[j].withFrequency((holding[j] + seen[j].frequency()) / kinds.sizes[kind]));
    }
}
