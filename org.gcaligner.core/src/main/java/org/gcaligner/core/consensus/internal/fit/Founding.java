package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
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

/** Founds the features on a few samples, drawn from the whole study. */
final class Founding {
    static final int SEEDS = 40;

    private static final int SEED_ROUNDS = 3;
    private static final int SPARSE_REFOUNDINGS = 3;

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
        return new Founding(samples, options).bestStart(progress);
    }

    /** Tries several starts and keeps the one that predicts each sample best from the others; then starts again with what it learned. */
    private Model bestStart(Progress progress) {
        boolean sparse = peaks.sparse();
        Seeding pilot = new Seeding(new SampleEstimates(peaks), seeds);
        List<Priors> starts = new ArrayList<>(List.of(pilot.likeliestStart(scales)));
        if (sparse) {
            for (double narrowing : new double[] {2, 5, 12}) {
                starts.add(pilot.start(scales.withWindow(scales.window() / narrowing), scales.gap() / 80));
                starts.add(pilot.start(scales.withWindow(scales.window() / narrowing), scales.gap() / 25));
            }
        }
        Comparator<Model> byScore = Comparator.comparingDouble(Model::predictiveScore);
        int foundings = starts.size() + (sparse ? SPARSE_REFOUNDINGS : 1);
        Model best = IntStream.range(0, starts.size())
                .mapToObj(i -> settle(
                        new SampleEstimates(peaks),
                        starts.get(i),
                        DriftPrior.vague(starts.get(i)),
                        progress.step(i, foundings)))
                .max(byScore)
                .orElseThrow();
        Model latest = best;
        for (int i = starts.size(); i < foundings; i++) {
            latest = settle(
                    latest.sampleEstimates().copyFor(peaks),
                    latest.priorsForSearch(),
                    latest.driftPrior(),
                    progress.step(i, foundings));
            best = byScore.compare(latest, best) > 0 ? latest : best;
        }
        return best;
    }

    private Model settle(SampleEstimates estimates, Priors priors, DriftPrior driftPrior, Progress progress) {
        Model model = new Model(estimates, priors.withScales(scales), driftPrior, seeds);
        model.adopt(new Seeding(estimates, seeds).found(priors, driftPrior, progress.part(0, 0.5)));
        model.rematch(progress.part(0.5, 1).step(0, SEED_ROUNDS));
        model.registerKinds();
        for (int round = 1; round < SEED_ROUNDS; round++) {
            model.rematch(progress.part(0.5, 1).step(round, SEED_ROUNDS));
        }
        return model;
    }
}
