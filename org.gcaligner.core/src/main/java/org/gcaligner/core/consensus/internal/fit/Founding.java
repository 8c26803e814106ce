package org.gcaligner.core.consensus.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/** Founds a first model on a few samples, drawn from the whole study. */
final class Founding {
    /** So many samples found the features. Twice as many are no better. */
    private static final int SEEDS = 40;

    /** Enough to learn the spreads. The features settle later, with all samples. */
    private static final int SEED_ROUNDS = 3;

    /**
     * A first guess.
     *
     * @param narrowing by how many times the window for the drift is narrowed
     * @param sharpness how many spreads fit into the usual gap between peaks
     */
    private record Start(double narrowing, double sharpness) {}

    /** Between batches, compounds drift unlike each other, and only so wide a spread links them. */
    private static final Start WIDE = new Start(1, 6);

    /** A few samples do not narrow the spread by themselves. */
    private static final List<Start> FOR_FEW = List.of(WIDE, new Start(1, 40));

    /** In a sparse study a wide search finds chance matches. */
    private static final List<Start> FOR_SPARSE =
            List.of(new Start(1, 10), new Start(1, 40), new Start(3, 25), new Start(8, 60));

    private final StudyPeaks peaks;
    private final Scales scales;
    private final int seeds;

    private Founding(List<SamplePeaks> samples, Options options) {
        peaks = new StudyPeaks(samples.stream()
                .sorted(SamplePeaks.BY_LOT)
                .limit(SEEDS)
                .sorted(SamplePeaks.RICHEST_FIRST)
                .toList());
        scales = Scales.of(samples, options);
        seeds = peaks.samples.size();
    }

    static Model found(List<SamplePeaks> samples, Options options, Progress progress) {
        Founding founding = new Founding(samples, options);
        return founding.peaks.ample()
                ? founding.settle(WIDE, progress)
                : founding.bestOf(founding.peaks.sparse() ? FOR_SPARSE : FOR_FEW, progress);
    }

    /** Keeps the start that predicts each sample best from the others, and starts once more with what that learned. */
    private Model bestOf(List<Start> starts, Progress progress) {
        Comparator<Model> byScore = Comparator.comparingDouble(Model::predictiveScore);
        Model best = Collections.max(
                Parallel.mapLong(starts.size(), progress.part(0, 0.8), (i, own) -> settle(starts.get(i), own)),
                byScore);
        Model again =
                settle(best.estimates.copyFor(peaks), best.priorsForSearch(), best.driftPrior(), progress.part(0.8, 1));
        return byScore.compare(again, best) > 0 ? again : best;
    }

    private Model settle(Start start, Progress progress) {
        SampleEstimates estimates = new SampleEstimates(peaks);
        Priors priors = new Seeding(estimates, seeds)
                .start(scales.withWindow(scales.window() / start.narrowing), scales.gap() / start.sharpness);
        return settle(estimates, priors, DriftPrior.vague(priors), progress);
    }

    private Model settle(SampleEstimates estimates, Priors priors, DriftPrior driftPrior, Progress progress) {
        Model model = new Model(estimates, priors.withScales(scales), driftPrior);
        // An ample study keeps only the drift, which is known sooner.
        int rounds = peaks.ample() ? SEED_ROUNDS - 1 : SEED_ROUNDS;
        model.adopt(new Seeding(estimates, seeds).found(priors, driftPrior, progress.part(0, 0.5)));
        model.rematch(false, progress.part(0.5, 1).step(0, rounds));
        model.registerKinds();
        for (int round = 1; round < rounds; round++) {
            model.rematch(false, progress.part(0.5, 1).step(round, rounds));
        }
        return model;
    }
}
