package org.gcaligner.core.consensus.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FeatureSums;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.features.PriorLearning;
import org.gcaligner.core.consensus.internal.matching.Membership;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/** The features and priors as they stand, and one round of improving them. */
final class Model {
    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    /** Per peak: its feature, and its weight there. */
    private final int[] featureOf;

    private final double[] weightOf;
    private List<FittedFeature> features = List.of();
    private Priors priors;
    private double predictiveScore;
    private DriftPrior driftPrior;
    private Kinds kinds;
    /** Per feature: how many samples of each kind hold it. */
    private List<int[]> tallies = List.of();
    /** The samples that the features were made from. */
    private int samples;

    private int wanted;
    private List<DriftCurve> curves = List.of();

    Model(SampleEstimates estimates, Priors priors, DriftPrior driftPrior, int samples) {
        this.estimates = estimates;
        this.priors = priors;
        this.samples = samples;
        wanted = samples;
        peaks = estimates.peaks;
        this.driftPrior = driftPrior;
        kinds = Kinds.find(features, peaks, samples);
        featureOf = new int[peaks.time.length];
        weightOf = new double[peaks.time.length];
    }

    SampleEstimates sampleEstimates() {
        return estimates;
    }

    /** The log likelihood of each sample given the others, as of the last round. Models of the same samples compare by it. */
    double predictiveScore() {
        return predictiveScore;
    }

    Priors priors() {
        return priors;
    }

    /** With a window that is only as wide as the drift seen so far needs, which makes a search much quicker. */
    Priors priorsForSearch() {
        double largest = Arrays.stream(estimates.drift).map(Math::abs).max().orElse(0);
        return priors.withScales(priors.scales()
                .withWindow(Math.min(
                        priors.scales().window(), 2 * largest + priors.scales().gap())));
    }

    DriftPrior driftPrior() {
        return driftPrior;
    }

    /** Learns from proposed features, and keeps the features that stand. */
    void adopt(List<FittedFeature> proposed) {
        adopt(proposed, Progress.NONE);
    }

    private void adopt(List<FittedFeature> proposed, Progress progress) {
        kinds = Kinds.find(proposed, peaks, samples);
        features = FeatureRevision.apply(proposed, estimates, priors, kinds, progress);
        tallies = features.stream().map(feature -> kinds.tally(feature, peaks)).toList();
        priors = PriorLearning.learn(features, estimates, priors, samples);
        Arrays.fill(featureOf, StudyPeaks.NO_FEATURE);
        for (int index = 0; index < features.size(); index++) {
            FittedFeature feature = features.get(index);
            for (int i = 0; i < feature.size(); i++) {
                featureOf[feature.members[i]] = index;
                weightOf[feature.members[i]] = feature.weights[i];
            }
        }
    }

    /** Takes in all further samples up to this count with the next matching. */
    void widenTo(int sampleCount) {
        wanted = sampleCount;
    }

    /** Matches each sample again, starting from its last matches, and refits. Returns how many peaks moved. */
    int rematch(Progress progress) {
        return improve(this::refine, progress);
    }

    /** Like {@link #rematch}, but each sample also tries a fresh start, which frees one that is locked to the wrong neighbours. */
    int searchAfresh(Progress progress) {
        return improve(
                (sample, matcher) -> refine(sample, matcher).orBetter(matcher.search(estimates.level[sample])),
                progress);
    }

    /** Lines up the kinds of samples with each other, after a matching. */
    void registerKinds() {
        if (kinds.count() > 1) {
            adopt(new KindRegistration(estimates, kinds, curves, priors).apply(features, DriftCurve.mean(curves)));
        }
    }

    private interface Matching {
        SampleFit fit(int sample, SampleMatcher matcher);
    }

    private int improve(Matching matching, Progress progress) {
        Template template = template();
        List<SampleFit> fits = Parallel.map(
                wanted,
                progress.part(0, 0.8),
                sample -> sample < samples
                        ? matching.fit(sample, matcher(sample, template))
                        : matcher(sample, template).search(estimates.level[sample]));
        predictiveScore = fits.stream().mapToDouble(SampleFit::score).sum();
        int[] matches = commit(fits);
        int moved = (int) IntStream.range(0, peaks.start[samples])
                .filter(peak -> matches[peak] != featureOf[peak] && matches[peak] != StudyPeaks.NO_FEATURE)
                .count();
        List<int[]> members =
                Membership.of(estimates, matches, samples, template, true).filled();
        adopt(
                Parallel.map(
                        members.size(),
                        progress.part(0.8, 0.9),
                        i -> new FittedFeature(members.get(i), estimates, priors, samples)),
                progress.part(0.9, 1));
        return moved;
    }

    /** Matches once more, and gives every peak a feature. */
    Solution finish(Progress progress) {
        Template template = template();
        Solution solution = new Solution(estimates);
        List<SampleFit> fits = Parallel.map(samples, progress, sample -> {
            SampleMatcher matcher = matcher(sample, template);
            SampleFit fit = refine(sample, matcher);
            solution.setConfidences(sample, matcher.confidences(fit));
            return fit;
        });
        for (int[] members :
                Membership.of(estimates, commit(fits), samples, template, true).filled()) {
            solution.addFitted(FeatureDraft.unnamed(), new FittedFeature(members, estimates, priors, samples));
        }
        return solution;
    }

    private Template template() {
        return new Template(
                features.stream()
                        .map(feature -> feature.sums.estimate(priors, samples))
                        .toArray(FeatureEstimate[]::new),
                priors);
    }

    /** The sample sees the features as the other samples make them. */
    private SampleMatcher matcher(int sample, Template template) {
        FeatureEstimate[] seen = template.features.clone();
        for (int peak = peaks.start[sample]; peak < peaks.start[sample + 1]; peak++) {
            int own = featureOf[peak];
            if (own != StudyPeaks.NO_FEATURE) {
                FeatureSums rest = features.get(own).sums.without(estimates, peak, weightOf[peak]);
                seen[own] = rest.informative() ? rest.estimate(priors, samples - 1) : seen[own].withFrequency(0);
            }
        }
        if (kinds.count() > 1 && sample < samples) {
            useFrequenciesOfKind(sample, seen);
        }
        return new SampleMatcher(peaks, sample, template.with(seen), driftPrior);
    }

    private void useFrequenciesOfKind(int sample, FeatureEstimate[] seen) {
        int kind = kinds.of[sample];
        int[] holding = tallies.stream().mapToInt(tally -> tally[kind]).toArray();
        Arrays.stream(featureOf, peaks.start[sample], peaks.start[sample + 1])
                .filter(own -> own != StudyPeaks.NO_FEATURE)
                .forEach(own -> holding[own]--);
        // The whole study counts as one more sample of the kind.
        Arrays.setAll(seen, j -> seen[j].withFrequency((holding[j] + seen[j].frequency()) / kinds.sizes[kind]));
    }

    private SampleFit refine(int sample, SampleMatcher matcher) {
        int from = peaks.start[sample];
        int to = peaks.start[sample + 1];
        return matcher.refine(
                Arrays.copyOfRange(featureOf, from, to),
                new DriftCurve(Arrays.copyOfRange(estimates.drift, from, to), priors.timeVariance()),
                estimates.level[sample]);
    }

    /** Takes over the samples' drift, centred so that features lie at the study's mean time, and returns each peak's match. */
    private int[] commit(List<SampleFit> fits) {
        int[] matches = new int[peaks.time.length];
        for (int sample = 0; sample < fits.size(); sample++) {
            // All samples move at once, so each goes only part of the way: two would otherwise trade places.
            fits.get(sample).applyTo(estimates, sample, sample >= samples ? 1 : 1 - 1.0 / samples);
            System.arraycopy(fits.get(sample).matches, 0, matches, peaks.start[sample], peaks.size(sample));
        }
        samples = fits.size();
        curves = fits.stream().map(SampleFit::curve).toList();
        double[] mean = DriftCurve.mean(curves);
        driftPrior = DriftPrior.learned(curves, mean, priors);
        double[] back = Arrays.stream(mean).map(value -> -value).toArray();
        for (int sample = 0; sample < samples; sample++) {
            estimates.addDrift(sample, new Spline(peaks, sample, priors.scales()).values(back));
        }
        return matches;
    }
}
