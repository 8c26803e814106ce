package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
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

/** Founds the features on a few samples, drawn from the whole study. */
final class Founding {

    /** So many samples found the features. Twice as many are no better after the vote. */
    private static final int SEEDS = 40;

    /** Enough to learn the spreads. The features settle later, with all samples. */
    private static final int SEED_ROUNDS = 3;
    /** In a sparse study a wide search finds chance matches, so each fit also tries a window that is narrower by one of these factors. */
    private static final List<Double> NARROWINGS = List.of(5.0, 2.0, 12.0);

    private final StudyPeaks peaks;
    private final Scales scales;
    private final int seeds;
    private final int draw;
    private final int samples;

    private Founding(List<SamplePeaks> samples, Options options, int draw) {
        peaks = new StudyPeaks(samples.stream()
                .sorted(SamplePeaks.byLot(draw))
                .limit(SEEDS)
                .sorted(draw == 0 || samples.size() > SEEDS ? SamplePeaks.RICHEST_FIRST : SamplePeaks.byLot(draw))
                .toList());
        scales = Scales.of(samples, options);
        seeds = peaks.samples.size();
        this.samples = samples.size();
        this.draw = draw;
    }

    /** Each draw takes other samples, or the same ones in another order. */
    static Model found(List<SamplePeaks> samples, Options options, int draw, Progress progress) {
        return new Founding(samples, options, draw).bestStart(progress);
    }

    /** Tries several starts and keeps the one that predicts each sample best from the others; then starts again with what it learned, unless many further samples will correct it anyway. */
    private Model bestStart(Progress progress) {
        boolean sparse = peaks.sparse();
        Seeding pilot = new Seeding(new SampleEstimates(peaks), seeds);
        List<Priors> starts = new ArrayList<>(List.of(pilot.likeliestStart(scales)));
        if (sparse) {
            Scales narrow = scales.withWindow(scales.window() / NARROWINGS.get(draw % NARROWINGS.size()));
            starts.add(pilot.start(narrow, scales.gap() / 80));
            starts.add(pilot.start(narrow, scales.gap() / 25));
        }
        Comparator<Model> byScore = Comparator.comparingDouble(Model::predictiveScore);
        int foundings = starts.size() + (sparse || samples <= SEEDS ? 1 : 0);
        Model best = Parallel.mapLong(
                        starts.size(),
                        progress.part(0, (double) starts.size() / foundings),
                        (i, own) ->
                                settle(new SampleEstimates(peaks), starts.get(i), DriftPrior.vague(starts.get(i)), own))
                .stream()
                .max(byScore)
                .orElseThrow();
        if (foundings == starts.size()) {
            return best;
        }
        Model again = settle(
                best.estimates.copyFor(peaks),
                best.priorsForSearch(),
                best.driftPrior(),
                progress.step(starts.size(), foundings));
        return byScore.compare(again, best) > 0 ? again : best;
    }

    private Model settle(SampleEstimates estimates, Priors priors, DriftPrior driftPrior, Progress progress) {
        Model model = new Model(estimates, priors.withScales(scales), driftPrior);
        model.adopt(new Seeding(estimates, seeds).found(priors, driftPrior, progress.part(0, 0.5)));
        model.rematch(false, progress.part(0.5, 1).step(0, SEED_ROUNDS));
        model.registerKinds();
        for (int round = 1; round < SEED_ROUNDS; round++) {
            model.rematch(false, progress.part(0.5, 1).step(round, SEED_ROUNDS));
        }
        return model;
    }
}
