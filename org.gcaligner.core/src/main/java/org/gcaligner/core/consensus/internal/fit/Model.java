package org.gcaligner.core.consensus.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.batches.Locator;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.ModeSearch;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.features.PriorLearning;
import org.gcaligner.core.consensus.internal.matching.Membership;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Modes;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/** The features and priors as they stand, and one round of improving them. */
final class Model {
    private static final int DRIFT_TIMES = 12;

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

    private List<DriftCurve> curves = List.of();

    Model(SampleEstimates estimates, Priors priors, DriftPrior driftPrior, int samples) {
        this.estimates = estimates;
        this.priors = priors;
        this.samples = samples;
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
        keep(FeatureRevision.apply(proposed, estimates, priors, kinds, progress));
        priors = PriorLearning.learn(features, estimates, priors, samples);
    }

    private void keep(List<FittedFeature> standing) {
        features = standing;
        tallies = features.stream().map(feature -> kinds.tally(feature, peaks)).toList();
        Arrays.fill(featureOf, StudyPeaks.NO_FEATURE);
        for (int index = 0; index < features.size(); index++) {
            FittedFeature feature = features.get(index);
            for (int i = 0; i < feature.size(); i++) {
                featureOf[feature.members[i]] = index;
                weightOf[feature.members[i]] = feature.weights[i];
            }
        }
    }

    /** The same model for more samples, which its next matching takes in. */
    Model widenedTo(List<SamplePeaks> all) {
        Set<Integer> present =
                peaks.samples.stream().map(sample -> sample.index).collect(Collectors.toSet());
        StudyPeaks study = new StudyPeaks(Stream.concat(
                        peaks.samples.stream(),
                        all.stream()
                                .filter(sample -> !present.contains(sample.index))
                                .sorted(SamplePeaks.RICHEST_FIRST))
                .toList());
        Model wider = new Model(estimates.copyFor(study), priors, driftPrior, samples);
        wider.kinds = kinds;
        wider.curves = curves;
        wider.keep(features);
        return wider;
    }

    Locator locator(double landmarkSpread) {
        Template template = template();
        return new Locator(template.with(seenBy(samples)), driftPrior, landmarkSpread);
    }

    boolean sparse() {
        return peaks.sparse();
    }

    /** Matches each sample again, starting from its last matches, and refits. Returns the share of the peaks that moved. */
    double rematch(Progress progress) {
        return improve(this::refine, progress);
    }

    /** Like {@link #rematch}, but each sample also tries a fresh start, which frees one that is locked to the wrong neighbours. */
    double searchAfresh(Progress progress) {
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

    private double improve(Matching matching, Progress progress) {
        Template template = template();
        List<SampleFit> fits = Parallel.map(
                peaks.samples.size(),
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
        estimates.setModes(findModes(members));
        adopt(
                Parallel.map(
                        members.size(),
                        progress.part(0.8, 0.9),
                        i -> new FittedFeature(members.get(i), estimates, priors, samples)),
                progress.part(0.9, 1));
        return (double) moved / peaks.time.length;
    }

    private Modes findModes(List<int[]> members) {
        double[] deviation = new double[peaks.time.length];
        Arrays.setAll(deviation, peak -> estimates.time(peak) - priors.slope() * peaks.load[peak]);
        double[] times = IntStream.range(0, DRIFT_TIMES)
                .mapToDouble(i -> features.isEmpty()
                        ? 0
                        : features.get((2 * i + 1) * features.size() / (2 * DRIFT_TIMES))
                                .estimate
                                .position())
                .toArray();
        Spline spline = new Spline(times, priors.scales());
        double[][] drift = new double[samples][];
        Arrays.setAll(
                drift,
                sample -> DoubleStream.concat(
                                Arrays.stream(spline.values(curves.get(sample).coefficients)),
                                Arrays.stream(times).map(peaks.of(sample)::moveAt))
                        .map(value -> Math.sqrt(2) * value)
                        .toArray());
        return ModeSearch.find(drift, members, peaks, deviation, priors);
    }

    /** Matches once more, and gives every peak a feature. Samples that it was only widened to are matched too, and have no say. */
    Solution finish(Progress progress) {
        Template template = template();
        int all = peaks.samples.size();
        double[][] confidences = new double[all][];
        List<SampleFit> fits = Parallel.map(all, progress, sample -> {
            SampleMatcher matcher = matcher(sample, template);
            SampleFit fit = sample < samples ? refine(sample, matcher) : matcher.stayPut(estimates.level[sample]);
            confidences[sample] = matcher.confidences(fit);
            return fit;
        });
        int[] matches = commit(fits.subList(0, samples));
        Solution solution = new Solution();
        for (int sample = 0; sample < all; sample++) {
            if (sample >= samples) {
                fits.get(sample).applyTo(estimates, sample, 1);
                System.arraycopy(fits.get(sample).matches, 0, matches, peaks.start[sample], peaks.size(sample));
            }
            solution.addSample(estimates, sample, confidences[sample]);
        }
        List<int[]> members =
                Membership.of(estimates, matches, all, template, true).filled();
        Parallel.map(members.size(), Progress.NONE, i -> new FittedFeature(members.get(i), estimates, priors, all))
                .forEach(feature -> solution.addFitted(FeatureDraft.unnamed(), feature, peaks));
        return solution;
    }

    private Template template() {
        return Template.of(features, priors);
    }

    private FeatureEstimate[] seenBy(int sample) {
        FeatureEstimate[] seen = new FeatureEstimate[features.size()];
        if (sample < samples) {
            for (int peak = peaks.start[sample]; peak < peaks.start[sample + 1]; peak++) {
                if (featureOf[peak] != StudyPeaks.NO_FEATURE) {
                    FittedFeature own = features.get(featureOf[peak]);
                    seen[featureOf[peak]] = own.without(
                            peak, weightOf[peak], estimates, FittedFeature.frequency(own.size() - 1, samples - 1));
                }
            }
        }
        for (int j = 0; j < seen.length; j++) {
            if (seen[j] == null) {
                seen[j] = features.get(j)
                        .seenBy(sample, FittedFeature.frequency(features.get(j).size(), samples));
            }
        }
        return seen;
    }

    /** The sample sees the features as the other samples make them. */
    private SampleMatcher matcher(int sample, Template template) {
        FeatureEstimate[] seen = seenBy(sample);
        if (kinds.count() > 1 && sample < samples) {
            useFrequenciesOfKind(sample, seen);
        }
        return new SampleMatcher(peaks.of(sample), template.with(seen), driftPrior);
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
            estimates.addDrift(sample, new Spline(peaks.of(sample).time, priors.scales()).values(back));
        }
        return matches;
    }
}
