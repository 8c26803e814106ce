package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;

/** Places a sample whose landmarks were not enough, by matching all of its peaks to the features. */
public record Locator(Template template, DriftPrior driftPrior) {
    /** With fewer peaks, fitting and not fitting look alike. */
    private static final int LEAST_TO_JUDGE = 10;

    /** A margin is so much gain, in natural log units, per root of the number of peaks. */
    private static final double MARGIN = 2;
    /** A fit must beat chance by so many margins. A dense run that fits nowhere reaches up to two by luck. */
    private static final double SURE = 2;
    /** With so many margins, it does not matter how few of the peaks match. */
    private static final double AMPLE = 3;

    /** What a time scale that no batch has must gain over one that a batch has. */
    private static final double NEW_SCALE_COST = 8;

    /**
     * A sample on the scale that suits it best.
     *
     * @param fits false if it matches no better than chance
     */
    public record Placement(SamplePeaks sample, boolean fits) {}

    /**
     * A member of another family, on the scale that suits it best.
     *
     * @param plausible whether it matches better than chance at all
     * @param sure whether by more than an unrelated sample now and then does
     */
    public record Relative(SamplePeaks sample, boolean plausible, boolean sure) {}

    private record Trial(SamplePeaks sample, SampleFit fit, boolean mostlyMatches) {}

    /** Tries the scales of the batches, the first being the likeliest, and then any other. */
    public Placement place(SamplePeaks sample, List<DoubleUnaryOperator> batches) {
        Trial near = onBestOf(sample, batches);
        if (sample.size() < LEAST_TO_JUDGE) {
            return new Placement(near.sample, true);
        }
        double gain = near.fit.gain();
        double chance = gainByChance(near.sample);
        double margin = margin(sample);
        Placement best = new Placement(near.sample, gain > chance + SURE * margin && near.mostlyMatches);
        if (best.fits && isLevel(near.fit) && gain > chance + AMPLE * margin) {
            return best;
        }
        double highest = Math.max(gain, chance + margin) + NEW_SCALE_COST;
        for (SamplePeaks moved : StretchScan.proposals(sample, template)) {
            Trial far = trial(moved);
            if (far.mostlyMatches
                    && far.fit.gain() > highest
                    && far.fit.gain() > gainByChance(moved) + SURE * margin + NEW_SCALE_COST) {
                best = new Placement(moved, true);
                highest = far.fit.gain();
            }
        }
        return best;
    }

    /** Whether a fit's drift rules out a stretch. A stretched run fits well at first, until the search of its shift falls behind or reaches the window's edge. */
    private boolean isLevel(SampleFit fit) {
        DoubleSummaryStatistics drift = Arrays.stream(fit.curve().drift()).summaryStatistics();
        Scales scales = template.priors.scales();
        return drift.getMax() - drift.getMin() < scales.gap()
                && Math.max(drift.getMax(), -drift.getMin()) < scales.window() / 3;
    }

    /** For a member of another family, which may well share only a few compounds. Its family's landmarks have looked further already. */
    public Relative placeRelative(SamplePeaks sample, List<DoubleUnaryOperator> batches) {
        Trial near = onBestOf(sample, batches);
        double lead = (near.fit.gain() - gainByChance(near.sample)) / margin(sample);
        boolean sure = sample.size() < LEAST_TO_JUDGE || lead > AMPLE || (lead > 1 && near.mostlyMatches);
        return new Relative(near.sample, sure || lead > 0.5, sure);
    }

    /** The first scale is the likeliest, and has a head start. */
    private Trial onBestOf(SamplePeaks sample, List<DoubleUnaryOperator> batches) {
        List<Trial> trials =
                batches.stream().map(scale -> trial(sample.on(scale))).toList();
        Trial best = Collections.max(trials, Comparator.comparingDouble(trial -> trial.fit.gain()));
        return best.fit.gain() > trials.get(0).fit.gain() + 1 ? best : trials.get(0);
    }

    private static double margin(SamplePeaks sample) {
        return MARGIN * Math.sqrt(sample.size());
    }

    private Trial trial(SamplePeaks sample) {
        SampleMatcher matcher = new SampleMatcher(sample, template, driftPrior);
        SampleFit fit = matcher.search(sample.roughLevel());
        return new Trial(sample, fit, matcher.mostlyMatches(fit));
    }

    /** Mirroring stretches of the sample keeps how dense and large its peaks are, and destroys their pattern. */
    private double gainByChance(SamplePeaks sample) {
        return IntStream.of(3, 5, 7)
                .mapToDouble(stretches -> trial(sample.mirrored(stretches)).fit.gain())
                .average()
                .orElseThrow();
    }
}
