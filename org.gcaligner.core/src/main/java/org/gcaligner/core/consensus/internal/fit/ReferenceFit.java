package org.gcaligner.core.consensus.internal.fit;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.matching.Membership;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/** Matches each sample to saved features. Nothing passes between samples, so a study can be aligned in any chunks. */
public final class ReferenceFit {
    /** A sample fits badly when it matches less than this share of what it could. */
    private static final double LEAST_MATCHED = 0.5;

    private final StudyPeaks peaks;
    private final List<Feature> features;
    private final Options options;
    private final SampleEstimates estimates;
    private final Solution solution;
    private final int[] matches;
    private final ReferenceTemplate reference;

    public ReferenceFit(StudyPeaks peaks, List<Feature> features, Options options) {
        this.peaks = peaks;
        this.features = features;
        this.options = options;
        estimates = new SampleEstimates(peaks);
        solution = new Solution(estimates);
        matches = new int[peaks.time.length];
        reference = new ReferenceTemplate(features);
    }

    public Solution solve(boolean newFeatures, Progress progress) {
        if (peaks.filledSamples == 0) {
            features.forEach(feature -> solution.add(FeatureDraft.from(feature), new int[0], 0, 0));
            return solution;
        }
        Template template = reference.forSample(estimates, 0, options);
        Parallel.map(peaks.filledSamples, progress, this::match);
        Membership membership = Membership.of(estimates, matches, peaks.filledSamples, template, newFeatures);
        for (int i = 0; i < membership.all().size(); i++) {
            int[] members = membership.all().get(i);
            int origin = membership.origins().get(i);
            if (origin == StudyPeaks.NO_FEATURE) {
                solution.addFitted(
                        FeatureDraft.unnamed(Feature.Flag.NEW),
                        new FittedFeature(members, estimates, template.priors, peaks.filledSamples));
            } else {
                solution.add(
                        FeatureDraft.from(features.get(origin)),
                        members,
                        reference.slope(features.get(origin)),
                        ReferenceTemplate.typicalLoad(features.get(origin)));
            }
        }
        return solution;
    }

    /** Writes to this sample's part of the arrays only. */
    private int match(int sample) {
        Template template = reference.forSample(estimates, sample, options);
        SampleMatcher matcher = new SampleMatcher(peaks, sample, template, DriftPrior.vague(template.priors));
        SampleFit first = matcher.search(estimates.level[sample]);
        // The amount injected is only known well once there are matches.
        SampleFit fit = first.orBetter(matcher.search(first.level()));
        fit.applyTo(estimates, sample, 1);
        System.arraycopy(fit.matches, 0, matches, peaks.start[sample], fit.matches.length);
        solution.setConfidences(sample, matcher.confidences(fit));
        if (matcher.closeMatches(fit) < LEAST_MATCHED * Math.min(peaks.size(sample), reference.expectedPeaks())) {
            solution.markPoorFit(sample);
        }
        return sample;
    }
}
