package org.gcaligner.core.consensus.internal.fit;

import java.util.List;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;

/**
 * The order of the rounds, from coarse to fine, as in deterministic annealing.
 *
 * <p>A founding depends on the luck of its first samples. So only its drift is kept, and the features are founded anew on all samples at once: first blurred, so that a compound which drifts unlike its
 * neighbours holds together while its responses are learned, and then sharp.
 */
final class Annealing {
    /** The rounds see so many samples, which bounds their cost. The others join at the end. */
    private static final int PANEL = 200;

    /** The blur at first, in usual gaps between peaks: as much as keeps most neighbours apart. */
    private static final double BLUR = 0.3;

    /** The smoothing of the density then, likewise. */
    private static final double COARSE_WIDTH = 0.25;

    /** What each round leaves of the blur. */
    private static final double COOLING = 0.7;

    /** After so many, the blur is about the fine width. */
    private static final int COARSE_ROUNDS = 4;

    /** The smoothing at the second founding, in usual gaps. It parts all but fused peaks, which the revision then splits. */
    private static final double FINE_WIDTH = 0.1;

    /** Further rounds gain no accuracy. */
    private static final int FINE_ROUNDS = 7;

    /** Samples that join a settled model add only rare features, which take fewer. */
    private static final int JOINING_ROUNDS = 3;

    /** A fit has settled when a round moves no more than this share of the peaks. */
    private static final double SETTLED = 0.003;

    private Annealing() {}

    private static List<SamplePeaks> panel(List<SamplePeaks> samples) {
        return samples.stream().sorted(SamplePeaks.BY_LOT).limit(PANEL).toList();
    }

    /** Finds the drift of the panel's samples. */
    static Model coarse(Model founded, List<SamplePeaks> samples, Progress progress) {
        Model model = founded.takingIn(panel(samples), progress.step(0, COARSE_ROUNDS + 1));
        if (model.estimates.peaks.ample()) {
            Scales scales = model.priors().scales();
            double blur = BLUR * scales.gap();
            for (int round = 0; round < COARSE_ROUNDS; round++, blur *= COOLING) {
                model.blur(Math.max(scales.leastSpread(), Math.min(scales.maxShift(), blur)));
                if (round == 0) {
                    model.refound(COARSE_WIDTH * scales.gap());
                }
                model.rematch(round == 0, progress.step(round + 1, COARSE_ROUNDS + 1));
            }
            model.blur(scales.leastSpread());
        }
        return model;
    }

    /** The settled model of all samples. */
    static Model fine(Model coarse, List<SamplePeaks> samples, Progress progress) {
        double share = samples.size() > PANEL ? (double) PANEL / samples.size() : 1;
        StudyPeaks known = coarse.estimates.peaks;
        Model model =
                known.samples.size() < samples.size() ? coarse.takingIn(panel(samples), progress.part(0, 0)) : coarse;
        if (model.estimates.peaks.ample()) {
            model.refound(FINE_WIDTH * model.priors().scales().gap());
        }
        model.rematch(true, progress.part(0, share / 4));
        model.registerKinds();
        settle(model, FINE_ROUNDS - 1, progress.part(share / 4, share));
        if (samples.size() > PANEL) {
            model = model.takingIn(samples, progress.part(share, (1 + share) / 2));
            settle(model, JOINING_ROUNDS, progress.part((1 + share) / 2, 1));
        }
        return model;
    }

    private static void settle(Model model, int rounds, Progress progress) {
        double moved = 1;
        for (int round = 0; round < rounds && moved > SETTLED; round++) {
            moved = model.rematch(false, progress.step(round, rounds));
        }
    }
}
