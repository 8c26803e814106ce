package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.batches.Locator;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.ModeSearch;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.DensityPeaks;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.features.PriorLearning;
import org.gcaligner.core.consensus.internal.features.Regrouping;
import org.gcaligner.core.consensus.internal.matching.Chances;
import org.gcaligner.core.consensus.internal.matching.Membership;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/**
 * The features, drifts and priors of a fixed set of samples, improved by expectation maximisation: a round works out the chances of every sample's matches, and then refits all to those.
 *
 * <p>A fit has two phases, each with a model of its own. {@link Founding} makes one of a few samples, and {@link #takingIn} makes from that the model of all.
 */
final class Model {
    /** With less than this many peaks, nothing is left of a feature. */
    private static final double VANISHED = 0.6;

    final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final int samples;
    private List<FittedFeature> features = List.of();
    private Priors priors;
    private double predictiveScore;

    private DriftPrior driftPrior;
    private Kinds kinds;
    private List<DriftCurve> curves = List.of();

    Model(SampleEstimates estimates, Priors priors, DriftPrior driftPrior) {
        this.estimates = estimates;
        this.priors = priors;
        this.driftPrior = driftPrior;
        peaks = estimates.peaks;
        samples = peaks.samples.size();
        kinds = Kinds.find(features, peaks);
    }

    /** Of two models of the same samples, the one that gave each sample the higher likelihood from the others, in its last round. */
    Model orBetter(Model other) {
        return other.predictiveScore > predictiveScore ? other : this;
    }

    Priors priors() {
        return priors;
    }

    Locator locator() {
        return new Locator(views().forNewcomer(), driftPrior);
    }

    LeaveOneOut views() {
        return new LeaveOneOut(features, estimates, priors, kinds);
    }

    /** Learns from proposed features, and keeps the features that stand. */
    void adopt(List<FittedFeature> proposed) {
        kinds = Kinds.find(proposed, peaks);
        features = FeatureRevision.apply(proposed, estimates, priors, kinds);
        priors = PriorLearning.learn(features, estimates, priors);
    }

    /** The model of its own samples and these, after one round in which the newcomers search for their drift. */
    Model takingIn(List<SamplePeaks> all, Progress progress) {
        Model wider = new Model(estimates.copyFor(peaks.joinedBy(all)), priors, driftPrior);
        LeaveOneOut views = views();
        Template forNewcomer = views.forNewcomer();
        List<SampleFit> fits = Parallel.map(wider.samples, progress, sample -> {
            if (sample < samples) {
                return refine(sample, views, matcher(sample, views));
            }
            return new SampleMatcher(wider.peaks.of(sample), forNewcomer, driftPrior)
                    .search(wider.estimates.level[sample]);
        });
        wider.refit(fits, samples, features.size());
        return wider;
    }

    /**
     * One round.
     *
     * @param afresh whether the samples also search for their drift anew
     */
    void rematch(boolean afresh, Progress progress) {
        LeaveOneOut views = views();
        List<SampleFit> fits = Parallel.map(samples, progress, sample -> {
            SampleMatcher matcher = matcher(sample, views);
            SampleFit refined = refine(sample, views, matcher);
            return afresh ? matcher.searchBeyond(refined, curves) : refined;
        });

        refit(fits, samples, features.size());
    }

    /** Forgets the features, and founds them anew on the density of all corrected times, smoothed by this much. */
    void refound(double width) {
        double[] all = new double[peaks.time.length];
        Arrays.fill(all, 1);
        features = fitted(DensityPeaks.find(all, width, estimates, priors), estimates).stream()
                .sorted(FittedFeature.BY_POSITION)
                .toList();
    }

    /** Learns what names and spectra are worth, and brings together the peaks that they show to be one compound. */
    void regroup() {
        priors = priors.withTrust(PriorLearning.trust(features, peaks.identities));
        features = Regrouping.apply(features, estimates, priors, kinds);
    }
    /** Lines up the kinds of samples with each other, after a round. */
    void registerKinds() {
        if (kinds.count() > 1) {
            adopt(new KindRegistration(estimates, kinds, curves, priors).apply(features, DriftCurve.mean(curves)));
        }
    }

    private List<FittedFeature> fitted(List<Members> members, SampleEstimates under) {
        return Parallel.map(members.size(), Progress.NONE, i -> new FittedFeature(members.get(i), under, priors));
    }

    /** Refits the drift and the features to the chances, and lets the peaks that no feature explains propose new ones. */
    private void refit(List<SampleFit> fits, int known, int featureCount) {
        predictiveScore = fits.stream().mapToDouble(SampleFit::score).sum();
        commit(fits, known);
        List<Chances> chances = fits.stream().map(SampleFit::chances).toList();
        double[] unexplained = chances.stream()
                .flatMapToDouble(own -> Arrays.stream(own.unmatched()))
                .toArray();
        List<Members> members = new ArrayList<>(Chances.members(chances, 0, featureCount));
        members.removeIf(own -> own.size() <= VANISHED);
        members.addAll(DensityPeaks.find(unexplained, priors.timeSpread(), estimates, priors));
        estimates.modes = ModeSearch.find(curves, peaks, priors);
        adopt(fitted(members, estimates));
    }

    /**
     * Matches once more, and puts every peak into one feature.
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
                    ? refine(sample, views, matcher)
                    : matcher.stayPut(all.of(sample).roughLevel());
            chances[sample] = matcher.chances(fit);
            return fit;
        });
        commit(fits.subList(0, samples), samples);
        SampleEstimates last = estimates.copyFor(all);
        IntStream.range(samples, count).forEach(sample -> fits.get(sample).applyTo(last, sample, 1));
        Solution solution = new Solution();
        IntStream.range(0, count).forEach(sample -> solution.addSample(last, sample, chances[sample]));
        int[] matches =
                fits.stream().flatMapToInt(fit -> Arrays.stream(fit.matches())).toArray();
        List<Members> members = Membership.of(last, matches, views.template, true).stream()
                .map(own -> Members.certain(own.peaks()))
                .filter(own -> own.size() > 0)
                .toList();
        fitted(members, last).forEach(feature -> solution.addFitted(FeatureDraft.unnamed(), feature, all));
        return solution;
    }

    private SampleMatcher matcher(int sample, LeaveOneOut views) {
        return new SampleMatcher(peaks.of(sample), views.forMember(sample), driftPrior);
    }

    private SampleFit refine(int sample, LeaveOneOut views, SampleMatcher matcher) {
        DriftCurve present = DriftCurve.guess(estimates.driftOf(sample), priors.timeVariance());
        return matcher.refine(views.chancesOf(sample), present, estimates.level[sample]);
    }

    /** Takes over the samples' drift, centred so that features lie at the study's mean time. So many first samples had a drift before. */
    private void commit(List<SampleFit> fits, int known) {
        for (int sample = 0; sample < samples; sample++) {
            // All samples move at once, so each goes only part of the way: two would otherwise trade places.
            fits.get(sample).applyTo(estimates, sample, sample >= known ? 1 : 1 - 1.0 / known);
        }
        curves = fits.stream().map(SampleFit::curve).toList();
        double[] mean = DriftCurve.mean(curves);
        driftPrior = DriftPrior.learned(curves, mean, priors);
        double[] back = Arrays.stream(mean).map(value -> -value).toArray();
        for (int sample = 0; sample < samples; sample++) {
            estimates.addDrift(sample, new Spline(peaks.of(sample).time(), priors.scales()).values(back));
        }
    }
}
