package org.gcaligner.core.consensus.internal.fit;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;

/**
 * The rounds that lead from a founding to the settled model of all samples.
 *
 * <p>A founding's features depend on the luck of its first samples. Where the study is ample, only its drift is therefore kept, and the features are founded anew on all samples at once.
 */
final class Refinement {
    /** The rounds see so many samples, which bounds their cost. The others join at the end. */
    private static final int PANEL = 200;

    /** The smoothing of the density, in usual spreads. It leaves one maximum per compound. */
    private static final double WIDTH_SPREADS = 2;

    /** And at most, in usual gaps between peaks, so that all but fused peaks are parted. */
    private static final double WIDTH_GAPS = 0.1;

    /** With fewer samples, the peaks of a wide feature form several maxima. */
    private static final int LEAST_FOR_DENSITY = 12;

    /** These make the drift the same whichever samples founded it. */
    private static final int ROUGH_ROUNDS = 2;

    /** After the second search. Further rounds gain little. */
    private static final int LAST_ROUNDS = 5;

    /** One sharpens the features enough, and more are no steadier. */
    private static final int ROUNDS_BETWEEN_SEARCHES = 1;

    /** Samples that join a settled model add only rare features, which take fewer. */
    private static final int JOINING_ROUNDS = 2;

    private Refinement() {}

    /** A model of the panel, in which every sample has found its drift. */
    static Model rough(Model founded, List<SamplePeaks> samples, Progress progress) {
        Model model = founded.takingIn(
                samples.stream().sorted(SamplePeaks.BY_LOT).limit(PANEL).toList(), progress.part(0, 0.5));
        settle(model, model.estimates.peaks.ample() ? ROUGH_ROUNDS : 0, progress.part(0.5, 1));
        return model;
    }

    /** The settled model of all samples. */
    static Model settled(Model rough, List<SamplePeaks> samples, Progress progress) {
        double share = Math.min(1, (double) PANEL / samples.size());
        Model model = samples.size() <= PANEL && samples.size() > rough.estimates.peaks.samples.size()
                ? rough.takingIn(samples, progress.part(0, 0))
                : rough;
        if (model.estimates.peaks.ample() && samples.size() >= LEAST_FOR_DENSITY) {
            Priors priors = model.priors();
            model.refound(Math.min(
                    WIDTH_SPREADS * priors.timeSpread(),
                    WIDTH_GAPS * priors.scales().gap()));
        }
        // A batch that is locked to the wrong neighbours may only get free once the features are sharp, so the drift is
        // searched twice.
        search(model, ROUNDS_BETWEEN_SEARCHES, progress.part(0, share / 2));
        search(model, LAST_ROUNDS, progress.part(share / 2, share));
        if (samples.size() > PANEL) {
            model = model.takingIn(samples, progress.part(share, (1 + share) / 2));
            settle(model, JOINING_ROUNDS, progress.part((1 + share) / 2, 1));
        }
        if (model.estimates.peaks.annotated) {
            model.regroup();
        }
        return model;
    }

    private static void search(Model model, int rounds, Progress progress) {
        model.rematch(true, progress.part(0, 0.4));
        model.registerKinds();
        settle(model, rounds, progress.part(0.4, 1));
    }

    private static void settle(Model model, int rounds, Progress progress) {
        for (int round = 0; round < rounds; round++) {
            model.rematch(false, progress.step(round, rounds));
        }
    }
}
