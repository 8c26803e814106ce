package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftCurve;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.drift.Spline;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.features.Kinds;
import org.gcaligner.core.consensus.internal.features.Separation;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * Lines up kinds of samples with each other as wholes.
 *
 * <p>Samples of one kind agree among themselves, so matching them one by one never undoes a wrong offset between two kinds. Here each kind's features are averaged into one precise sample, which is matched to the features of the kinds before it.
 */
final class KindRegistration {
    /** The share of a kind's features that is expected to be its own. */
    private static final double OWN_SHARE = 0.6;

    /** An average varies by this share of a peak's variance. It falls no further with more samples, since kinds differ a little. */
    private static final double AVERAGED = 0.3;

    private final SampleEstimates estimates;
    private final StudyPeaks peaks;
    private final Kinds kinds;
    private final Priors priors;

    private final double[][] meanDrift;
    private final DriftPrior offsets;

    KindRegistration(SampleEstimates estimates, Kinds kinds, List<DriftCurve> curves, Priors priors) {
        this.estimates = estimates;
        this.kinds = kinds;
        this.priors = priors;
        peaks = estimates.peaks;

        meanDrift = IntStream.range(0, kinds.count())
                .mapToObj(kind ->
                        DriftCurve.mean(samplesOf(kind).mapToObj(curves::get).toList()))
                .toArray(double[][]::new);
        offsets = DriftPrior.betweenKinds(curves, sample -> meanDrift[kinds.of[sample]], priors);
    }

    /** Takes the features and the mean that the drift was centred by; returns the new features. */
    List<FittedFeature> apply(List<FittedFeature> features, double[] studyMean) {
        for (int kind = 0; kind < kinds.count(); kind++) {
            double[] offset = meanDrift[kind].clone();
            Arrays.setAll(offset, i -> studyMean[i] - offset[i]);
            shift(kind, offset);
        }
        List<FittedFeature> placed = partsOf(features, 0);

        for (int kind = 1; kind < kinds.count(); kind++) {
            place(kind, partsOf(features, kind), placed);
        }
        return placed;
    }

    /** What a feature predicts for another kind's average. */
    private static FeatureEstimate asAverage(FittedFeature feature) {

        return new FeatureEstimate(
                feature.estimate.time().scaled(AVERAGED),
                feature.estimate.area().scaled(AVERAGED),
                feature.estimate.profile(),
                (1 - OWN_SHARE) * feature.size() / (feature.size() + 1));
    }

    private static double[] column(List<FittedFeature> features, ToDoubleFunction<FeatureEstimate> value) {
        return features.stream()
                .map(feature -> feature.estimate)
                .mapToDouble(value)
                .toArray();
    }

    private IntStream samplesOf(int kind) {
        return IntStream.range(0, kinds.of.length).filter(sample -> kinds.of[sample] == kind);
    }

    private void shift(int kind, double[] coefficients) {
        samplesOf(kind)
                .forEach(sample -> estimates.addDrift(
                        sample, new Spline(peaks.of(sample).time(), priors.scales()).values(coefficients)));
    }

    private List<FittedFeature> partsOf(List<FittedFeature> features, int kind) {
        return features.stream()
                .map(feature -> feature.members.where(peak -> kinds.of[peaks.sample[peak]] == kind))
                .filter(members -> members.size() > 0.5)
                .map(members -> new FittedFeature(members, estimates, priors))
                .sorted(FittedFeature.BY_POSITION)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void place(int kind, List<FittedFeature> parts, List<FittedFeature> placed) {
        List<FittedFeature> firm =
                parts.stream().filter(part -> part.size() > FittedFeature.LONE).toList();
        int[] matches = new int[firm.size()];
        if (!firm.isEmpty()) {
            SamplePeaks average = SamplePeaks.ofFeatures(
                    column(firm, FeatureEstimate::position),
                    column(firm, own -> own.time().meanLoad()),
                    column(firm, own -> own.area().centre()));
            Priors between = priors.withStrayRate(
                    OWN_SHARE * firm.size() / priors.scales().span());
            Template template = new Template(
                    placed.stream().map(KindRegistration::asAverage).toArray(FeatureEstimate[]::new), between);
            SampleFit fit = new SampleMatcher(average, template, offsets).searchWidely(0);
            matches = fit.matches();
            shift(kind, fit.curve().coefficients());
        }
        for (FittedFeature part : parts) {
            int match = part.size() > FittedFeature.LONE ? matches[firm.indexOf(part)] : StudyPeaks.NO_FEATURE;
            if (match == StudyPeaks.NO_FEATURE
                    || new Separation(estimates, priors, kinds).isClear(placed.get(match), part)) {
                placed.add(new FittedFeature(part.members, estimates, priors));
            } else {
                placed.set(match, new FittedFeature(placed.get(match).members.plus(part.members), estimates, priors));
            }
        }
        placed.sort(FittedFeature.BY_POSITION);
    }
}
