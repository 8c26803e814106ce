package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.ModeSearch;
import org.gcaligner.core.consensus.internal.drift.Spline;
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
import org.gcaligner.core.internal.Stats;

/**
 * The features, drifts and priors of a fixed set of samples, improved by hard expectation maximisation: a round matches every sample, and then refits all to those matches.
 *
 * <p>A fit has two phases, each with a model of its own. {@link Founding} makes one of a few samples, and {@link #takingIn} makes from that the model of all.
 */
final class Model {
    /** So many times, spread evenly over the features, describe a sample's drift to the search for modes. Half as many as the spline has knots. */
    private static final int DRIFT_TIMES = 12;

    final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final int samples;
    private List<FittedFeature> features = List.of();
    private Priors priors;
    private double predictiveScore;
    private double[] gainsPerPeak = new double[0];
    private DriftPrior driftPrior;
    private Kinds kinds;
    private List<DriftCurve> curves = List.of();

    Model(SampleEstimates estimates, Priors priors, DriftPrior driftPrior) {
        this.estimates = estimates;
        this.priors = priors;
        this.driftPrior = driftPrior;
        peaks = estimates.peaks;
        samples = peaks.samples.size();
        kinds = Kinds.find(features, peaks, samples);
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

    LeaveOneOut views() {
        return new LeaveOneOut(features, estimates, priors, kinds);
    }

    /** Learns from proposed features, and keeps the features that stand. */
    void adopt(List<FittedFeature> proposed) {
        kinds = Kinds.find(proposed, peaks, samples);
        features = FeatureRevision.apply(proposed, estimates, priors, kinds);
        priors = PriorLearning.learn(features, estimates, priors, samples);
    }

    /** The model of its own samples and these, after one round in which the newcomers search for their drift. */
    Model takingIn(List<SamplePeaks> all, Progress progress) {
        Model wider = new Model(estimates.copyFor(peaks.joinedBy(all)), priors, driftPrior);
        LeaveOneOut views = views();
        Template forNewcomer = views.forNewcomer();
        wider.refit(
                Parallel.map(
                        wider.samples,
                        progress,
                        sample -> sample < samples
                                ? refine(sample, views, matcher(sample, views))
                                : new SampleMatcher(wider.peaks.of(sample), forNewcomer, driftPrior)
                                        .search(wider.estimates.level[sample])),
                samples,
                views.template);
        return wider;
    }

    /**
     * One round. Returns the share of the peaks that moved.
     *
     * @param afresh whether the samples that fit worse than most also search for their drift anew, which frees those that are locked to the wrong neighbours
     */
    double rematch(boolean afresh, Progress progress) {
        LeaveOneOut views = views();
        double usual = Stats.median(gainsPerPeak);
        List<SampleFit> fits = Parallel.map(samples, progress, sample -> {
            SampleMatcher matcher = matcher(sample, views);
            SampleFit refined = refine(sample, views, matcher);
            return afresh && (peaks.sparse() || refined.gain() / peaks.size(sample) < usual)
                    ? refined.orBetter(matcher.search(estimates.level[sample]))
                    : refined;
        });
        refit(fits, samples, views.template);
        return (double) IntStream.range(0, samples)
                        .map(sample -> fits.get(sample).movedFrom(views.matchesOf(sample)))
                        .sum()
                / peaks.time.length;
    }

    /** Lines up the kinds of samples with each other, after a round. */
    void registerKinds() {
        if (kinds.count() > 1) {
            adopt(new KindRegistration(estimates, kinds, curves, priors).apply(features, DriftCurve.mean(curves)));
        }
    }

    /** Takes over features that were found elsewhere, given by their peaks, and fits the drift to them. */
    void impose(List<int[]> members) {
        for (int pass = 0; pass < 2; pass++) {
            hold(members);
            LeaveOneOut views = views();
            commit(
                    Parallel.map(
                            samples,
                            Progress.NONE,
                            sample -> matcher(sample, views).holding(views.matchesOf(sample), estimates.level[sample])),
                    samples);
            estimates.setModes(findModes(members));
        }
        hold(members);
    }

    private void hold(List<int[]> members) {
        features = new ArrayList<>(
                fitted(members.stream().filter(own -> own.length > 1).toList()));
        FeatureRevision.putInElutionOrder(features, peaks);
    }

    private List<FittedFeature> fitted(List<int[]> members) {
        return Parallel.map(
                members.size(), Progress.NONE, i -> new FittedFeature(members.get(i), estimates, priors, samples));
    }

    private void refit(List<SampleFit> fits, int known, Template template) {
        gainsPerPeak = IntStream.range(0, samples)
                .mapToDouble(sample -> fits.get(sample).gain() / peaks.size(sample))
                .toArray();
        predictiveScore = fits.stream().mapToDouble(SampleFit::score).sum();
        List<int[]> members = Membership.of(estimates, commit(fits, known), samples, template, true)
                .filled();
        estimates.setModes(findModes(members));
        adopt(fitted(members));
    }

    private Modes findModes(List<int[]> members) {
        double[] deviation = new double[peaks.time.length];
        Arrays.setAll(deviation, peak -> estimates.time(peak) - priors.slope() * peaks.load[peak]);
        double[] times = IntStream.range(0, DRIFT_TIMES)
                .mapToDouble(i -> estimates.time(members.get((2 * i + 1) * members.size() / (2 * DRIFT_TIMES))[0]))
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

    /** Matches once more, and returns the peaks of each feature. Every peak is in one. */
    List<int[]> partition() {
        LeaveOneOut views = views();
        int[] matches = commit(
                Parallel.map(samples, Progress.NONE, sample -> refine(sample, views, matcher(sample, views))), samples);
        return Membership.of(estimates, matches, samples, views.template, true).filled();
    }

    /**
     * Like {@link #partition}, with confidences.
     *
     * @param outliers samples that fit nothing. They are matched where they lie, and change no estimate.
     */
    Solution finish(List<SamplePeaks> outliers, Progress progress) {
        StudyPeaks all = peaks.joinedBy(outliers);
        int count = all.samples.size();
        LeaveOneOut views = views();
        double[][] chances = new double[count][];
        List<SampleFit> fits = Parallel.map(count, progress, sample -> {
            SampleMatcher matcher = sample < samples
                    ? matcher(sample, views)
                    : new SampleMatcher(all.of(sample), views.forNewcomer(), driftPrior);
            SampleFit fit = sample < samples
                    ? matcher.refine(views.matchesOf(sample), presentDrift(sample), estimates.level[sample])
                    : matcher.stayPut(all.of(sample).roughLevel());
            chances[sample] = matcher.chances(fit);
            return fit;
        });
        commit(fits.subList(0, samples), samples);
        SampleEstimates last = estimates.copyFor(all);
        IntStream.range(samples, count).forEach(sample -> fits.get(sample).applyTo(last, sample, 1));
        Solution solution = new Solution();
        IntStream.range(0, count).forEach(sample -> solution.addSample(last, sample, chances[sample]));
        List<int[]> members = Membership.of(last, SampleFit.joinedMatches(fits), count, views.template, true)
                .filled();
        Parallel.map(members.size(), Progress.NONE, i -> new FittedFeature(members.get(i), last, priors, count))
                .forEach(feature -> solution.addFitted(FeatureDraft.unnamed(), feature, all));
        return solution;
    }

    private SampleMatcher matcher(int sample, LeaveOneOut views) {
        return new SampleMatcher(peaks.of(sample), views.forMember(sample), driftPrior);
    }

    private DriftCurve presentDrift(int sample) {
        return new DriftCurve(
                Arrays.copyOfRange(estimates.drift, peaks.start[sample], peaks.start[sample + 1]),
                priors.timeVariance());
    }

    /** One turn is enough, since the rounds repeat it. */
    private SampleFit refine(int sample, LeaveOneOut views, SampleMatcher matcher) {
        return matcher.refine(views.matchesOf(sample), presentDrift(sample), estimates.level[sample], 1);
    }

    /** Takes over the samples' drift, centred so that features lie at the study's mean time, and returns each peak's match. So many first samples had a drift before. */
    private int[] commit(List<SampleFit> fits, int known) {
        for (int sample = 0; sample < samples; sample++) {
            // All samples move at once, so each goes only part of the way: two would otherwise trade places.
            fits.get(sample).applyTo(estimates, sample, sample >= known ? 1 : 1 - 1.0 / known);
        }
        curves = fits.stream().map(SampleFit::curve).toList();
        double[] mean = DriftCurve.mean(curves);
        driftPrior = DriftPrior.learned(curves, mean, priors);
        double[] back = Arrays.stream(mean).map(value -> -value).toArray();
        for (int sample = 0; sample < samples; sample++) {
            estimates.addDrift(sample, new Spline(peaks.of(sample).time, priors.scales()).values(back));
        }
        return SampleFit.joinedMatches(fits);
    }
}
