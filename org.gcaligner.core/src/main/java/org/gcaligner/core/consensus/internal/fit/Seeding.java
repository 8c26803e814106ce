package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.features.FeatureRevision;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.ShiftSearch;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/** Founds the features by taking in the first samples one after another, richest first. */
final class Seeding {

    /** So many pairs of samples choose the first spread, so that one odd pair does not. */
    private static final int PILOT_PAIRS = 4;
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

    /** Finds the spread at which pairs of samples match best. */
    Priors likeliestStart(Scales scales) {
        List<Priors> trials = DoubleStream.of(100, 40, 16, 6)
                .mapToObj(parts -> start(scales, scales.gap() / parts))
                .distinct()
                .toList();
        List<Double> evidence = Parallel.map(trials.size(), Progress.NONE, i -> pilotEvidence(trials.get(i)));
        return trials.get(evidence.indexOf(Collections.max(evidence)));
    }

    private double pilotEvidence(Priors priors) {
        double total = 0;
        int pairs = Math.min(PILOT_PAIRS, samples - 1);
        double wander = DriftPrior.vague(priors).wanders[1];
        for (int pair = 0; pair < pairs; pair++) {
            int sample = 1 + pair * (samples - 1) / pairs;
            total += new ShiftSearch(
                            peaks.of(sample),
                            estimates.level[sample],
                            Template.of(lonePeaks(sample - 1, priors), priors),
                            priors.scales().window())
                    .evidence(wander);
        }
        return total;
    }

    private double newRate(Scales scales) {
        return NEW_SHARE * peaks.start[samples] / samples / scales.span();
    }

    private List<FittedFeature> lonePeaks(int sample, Priors priors) {
        return IntStream.range(peaks.start[sample], peaks.start[sample + 1])
                .mapToObj(peak -> new FittedFeature(new int[] {peak}, estimates, priors, 1))
                .toList();
    }

    /** The first sample keeps its drift, and so fixes the time scale. */
    List<FittedFeature> found(Priors known, DriftPrior driftPrior, Progress progress) {
        Priors priors = known.withStrayRate(Math.max(known.strayRate(), newRate(known.scales())));
        List<FittedFeature> features = new ArrayList<>(lonePeaks(0, priors));
        for (int sample = 1; sample < samples; sample++) {
            progress.report((double) sample / samples);
            int taken = sample;
            Template template = new Template(
                    features.stream()
                            .map(feature -> feature.seenBy(taken, FittedFeature.frequency(feature.size(), taken)))
                            .toArray(FeatureEstimate[]::new),
                    priors);
            SampleFit fit = new SampleMatcher(peaks.of(sample), template, driftPrior).search(estimates.level[sample]);
            fit.applyTo(estimates, sample, 1);
            for (int i = 0; i < fit.matches.length; i++) {
                int peak = peaks.start[sample] + i;
                if (fit.matches[i] == StudyPeaks.NO_FEATURE) {
                    features.add(new FittedFeature(new int[] {peak}, estimates, priors, sample + 1));
                } else {
                    int[] earlier = features.get(fit.matches[i]).members;
                    int[] members = Arrays.copyOf(earlier, earlier.length + 1);
                    members[earlier.length] = peak;
                    features.set(fit.matches[i], new FittedFeature(members, estimates, priors, sample + 1));
                }
            }
            FeatureRevision.putInElutionOrder(features, peaks);
        }
        return features;
    }
}
