package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Members;
import org.gcaligner.core.consensus.internal.matching.Chances;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.AreaPrior;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Founds the features by taking in the samples one after another, as a progressive alignment does. */
final class Seeding {
    /** A peak with less chance of being new founds no feature. */
    private static final double LEAST_NEW = 0.2;

    /** While features are being founded, at least this share of a sample's peaks is expected to be new. */
    private static final double NEW_SHARE = 0.15;

    /** The trend takes over this share of each sample's departure from it, which averages out a single injection's. */
    private static final double TREND_GAIN = 0.5;

    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final int[] order;
    private final double trendGain;
    private final List<FittedFeature> features = new ArrayList<>();

    /** @param tracking whether the order is that of the drift. Each sample then searches around the drift of those before it, so that small steps bridge a wide drift. */
    Seeding(SampleEstimates estimates, int[] order, boolean tracking) {
        this.estimates = estimates;
        this.order = order;
        trendGain = tracking ? TREND_GAIN : 0;
        peaks = estimates.peaks;
    }

    /** Priors from nothing but the peaks and a guess of their spread. */
    static Priors guess(StudyPeaks peaks, Scales scales, double spread) {
        SampleEstimates rough = new SampleEstimates(peaks);
        double[] areas = IntStream.range(0, peaks.time.length)
                .mapToDouble(rough::relativeArea)
                .toArray();
        return Priors.vague(
                scales,
                Math.max(scales.leastSpread(), spread),
                NEW_SHARE * peaks.time.length / peaks.samples.size() / scales.span(),
                AreaPrior.vague(Stats.median(rough.level), areas));
    }

    /** The first sample keeps its drift, and so fixes the time scale. */
    List<FittedFeature> found(Priors priors, DriftPrior driftPrior, Progress progress) {

        IntStream.range(peaks.start[order[0]], peaks.start[order[0] + 1])
                .forEach(peak -> features.add(new FittedFeature(Members.certain(peak), estimates, priors)));
        double[] trend = new double[Spline.SIZE];
        for (int taken = 1; taken < order.length; taken++) {
            progress.report((double) taken / order.length);
            int sample = order[taken];
            double[] expected = new Spline(peaks.of(sample).time(), priors.scales()).values(trend);
            SampleFit fit = new SampleMatcher(peaks.of(sample).less(expected), template(priors, taken), driftPrior)
                    .search(estimates.level[sample]);
            fit.applyTo(estimates, sample, 1);
            estimates.addDrift(sample, expected);
            Arrays.setAll(trend, i -> trend[i] + trendGain * fit.curve().coefficients()[i]);
            takeIn(sample, fit.chances(), priors);
        }
        return features;
    }

    private Template template(Priors priors, int taken) {
        return new Template(
                features.stream()
                        .map(feature -> feature.seenBy(order[taken], taken))
                        .toArray(FeatureEstimate[]::new),
                priors);
    }

    private void takeIn(int sample, Chances chances, Priors priors) {
        List<Members> joining = Chances.members(List.of(chances), peaks.start[sample], features.size());
        for (int j = 0; j < joining.size(); j++) {
            if (joining.get(j).size() > 0) {
                features.set(j, new FittedFeature(features.get(j).members.plus(joining.get(j)), estimates, priors));
            }
        }
        double[] none = chances.unmatched();
        for (int i = 0; i < none.length; i++) {
            if (none[i] > LEAST_NEW) {
                features.add(new FittedFeature(
                        new Members(new int[] {peaks.start[sample] + i}, new double[] {none[i]}), estimates, priors));
            }
        }
        FeatureRevision.putInElutionOrder(features, peaks);
    }
}
