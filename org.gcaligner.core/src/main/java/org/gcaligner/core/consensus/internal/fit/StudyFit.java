package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/** Fits the whole model: founds features on a few samples, then matches all samples and refits in turn until nothing moves. */
public final class StudyFit {
    private static final int SEED_ROUNDS = 3;
    private static final int MOST_ROUNDS = 8;
    /** The fit has settled when a round moves no more than this share of the peaks. */
    private static final double SETTLED = 0.003;
    /** With fewer peaks per sample than this, a wrong drift can match as many of them by chance as the right one. */
    private static final int SPARSE = 60;

    private static final int SPARSE_REFOUNDINGS = 3;

    private final StudyPeaks peaks;
    private final Options options;
    private final int seeds;
    private final boolean sparse;

    public StudyFit(StudyPeaks peaks, Options options) {
        this.peaks = peaks;
        this.options = options;
        seeds = Math.min(StudyPeaks.SEED_SAMPLES, peaks.filledSamples);
        sparse = peaks.start[seeds] < SPARSE * seeds;
    }

    public Solution solve(Progress progress) {
        if (peaks.filledSamples == 0) {
            return new Solution(new SampleEstimates(peaks));
        }
        double seedingShare = (double) seeds / (seeds + peaks.filledSamples);
        Model model = found(progress.part(0, seedingShare));
        Progress rounds = progress.part(seedingShare, 1);
        model.widenTo(peaks.filledSamples);
        if (sparse) {
            model.searchAfresh(rounds.step(0, MOST_ROUNDS + 1));
        } else {
            model.rematch(rounds.step(0, MOST_ROUNDS + 1));
        }
        model.rematch(rounds.step(1, MOST_ROUNDS + 1));
        model.registerKinds();
        model.searchAfresh(rounds.step(2, MOST_ROUNDS + 1));
        for (int round = 3; round < MOST_ROUNDS; round++) {
            if (model.rematch(rounds.step(round, MOST_ROUNDS + 1)) <= SETTLED * peaks.time.length) {
                break;
            }
        }
        return model.finish(rounds.step(MOST_ROUNDS, MOST_ROUNDS + 1));
    }

    /** Tries several starts and keeps the one that predicts each sample best from the others; then starts again with what it learned. */
    private Model found(Progress progress) {
        Scales scales = Scales.of(
                peaks, 0, peaks.filledSamples, Arrays.stream(peaks.time).summaryStatistics(), options);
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
                        scales,
                        progress.step(i, foundings)))
                .max(byScore)
                .orElseThrow();
        Model latest = best;
        for (int i = starts.size(); i < foundings; i++) {
            latest = settle(
                    latest.sampleEstimates().copy(),
                    latest.priorsForSearch(),
                    latest.driftPrior(),
                    scales,
                    progress.step(i, foundings));
            best = byScore.compare(latest, best) > 0 ? latest : best;
        }
        return best;
    }

    private Model settle(
            SampleEstimates estimates, Priors priors, DriftPrior driftPrior, Scales scales, Progress progress) {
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
