package org.gcaligner.core.consensus.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/**
 * Founds a first model on a few samples, drawn from the whole study.
 *
 * <p>Tracking the drift from sample to sample is what places sparse studies.
 */
final class Founding {
    /** So many samples found the features. Twice as many are no better. */
    private static final int SEEDS = 40;

    /** An ample study keeps only the founding's drift, which is known after so many rounds. */
    private static final int ROUNDS_FOR_DRIFT = 2;

    /** After so many the spreads have settled, so that starts can be compared. */
    private static final int ROUNDS_TO_COMPARE = 5;

    /** A first spread, in usual gaps between peaks. Between batches, compounds drift unlike each other, and only so wide a spread links them. */
    private static final double WIDE = 1.0 / 6;

    /** Likewise for tracking. A few samples do not narrow a wide spread by themselves, and among a few peaks it finds chance matches. */
    private static final List<Double> NARROW = List.of(0.01, 0.025);

    private final StudyPeaks peaks;
    private final Scales scales;

    private Founding(List<SamplePeaks> samples, Options options) {
        peaks = new StudyPeaks(samples.stream()
                .sorted(SamplePeaks.BY_LOT)
                .limit(SEEDS)
                .sorted(SamplePeaks.RICHEST_FIRST)
                .toList());
        scales = Scales.of(samples, options);
    }

    static Model found(List<SamplePeaks> samples, Options options, Progress progress) {
        Founding founding = new Founding(samples, options);
        int[] richestFirst = IntStream.range(0, founding.peaks.samples.size()).toArray();
        if (founding.peaks.ample()) {
            return founding.start(WIDE, richestFirst, false, progress);
        }
        // A first start puts the samples in order of drift, and further ones track that drift.
        Model best = founding.start(WIDE, richestFirst, false, progress.part(0, 0.2));
        for (int i = 0; i < NARROW.size(); i++) {
            best = founding.trackFromEitherEnd(
                    best, NARROW.get(i), progress.part(0.2, 1).step(i, NARROW.size()));
        }
        return best;
    }

    /** Keeps the start that predicts each sample best from the others. */
    private Model trackFromEitherEnd(Model earlier, double spreadInGaps, Progress progress) {
        List<int[]> orders = List.of(byDrift(earlier, 1), byDrift(earlier, -1));
        return Parallel.mapLong(orders.size(), progress, (end, own) -> start(spreadInGaps, orders.get(end), true, own))
                .stream()
                .reduce(earlier, Model::orBetter);
    }

    private int[] byDrift(Model model, int sign) {
        return Stats.order(IntStream.range(0, peaks.samples.size())
                .mapToDouble(sample -> sign * Stats.mean(model.estimates.driftOf(sample)))
                .toArray());
    }

    private Model start(double spreadInGaps, int[] order, boolean tracking, Progress progress) {
        Priors priors = Seeding.guess(peaks, scales, spreadInGaps * scales.gap());
        DriftPrior driftPrior = DriftPrior.vague(priors);
        SampleEstimates estimates = new SampleEstimates(peaks);
        Model model = new Model(estimates, priors, driftPrior);
        int rounds = peaks.ample() ? ROUNDS_FOR_DRIFT : ROUNDS_TO_COMPARE;
        model.adopt(new Seeding(estimates, order, tracking).found(priors, driftPrior, progress.part(0, 0.5)));
        model.rematch(false, progress.part(0.5, 1).step(0, rounds));
        model.registerKinds();
        for (int round = 1; round < rounds; round++) {
            model.rematch(false, progress.part(0.5, 1).step(round, rounds));
        }
        return model;
    }
}
