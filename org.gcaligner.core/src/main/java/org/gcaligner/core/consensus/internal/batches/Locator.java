package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.consensus.internal.drift.DriftPrior;
import org.gcaligner.core.consensus.internal.matching.SampleFit;
import org.gcaligner.core.consensus.internal.matching.SampleMatcher;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;

/** Places a sample whose landmarks were not enough, by matching all of its peaks to the features. */
public final class Locator {
    /** With fewer peaks, fitting and not fitting look alike. */
    private static final int LEAST_TO_JUDGE = 10;

    /** A fit must beat chance by this much per root of the number of peaks. */
    private static final double MARGIN = 2;

    /** With so many margins, it does not matter how few of the peaks match. */
    private static final double AMPLE = 3;

    /** So many scales from each kind of search are matched in full, which is the slow part. */
    private static final int PROPOSALS = 3;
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

    private final Template template;
    private final DriftPrior driftPrior;
    private final ChainSearch search;

    /** The spread is that of a landmark's time. */
    public Locator(Template template, DriftPrior driftPrior, double spread) {
        this.template = template;
        this.driftPrior = driftPrior;
        search = new ChainSearch(Landmarks.of(template), spread);
    }

    /** Where its landmarks alone put it, if they are enough. */
    public Optional<Recognition> recognise(SamplePeaks sample) {
        return Recognition.of(
                Landmarks.of(sample),
                search,
                List.of(TimeScale.SAME),
                Double.NaN,
                template.priors.scales().maxShift());
    }

    /** Tries the scales of the batches, the first being the likeliest, and then any other. */
    public Placement place(SamplePeaks sample, List<TimeScale> batches) {
        SamplePeaks near = onBestOf(sample, batches);
        if (sample.size() < LEAST_TO_JUDGE) {
            return new Placement(near, true);
        }
        SampleMatcher matcher = new SampleMatcher(near, template, driftPrior);
        SampleFit fit = matcher.search(sample.roughLevel());
        double gain = fit.gain();
        double chance = gainByChance(near) + margin(sample);
        Placement best = new Placement(near, gain > chance && matcher.mostlyMatches(fit));
        // A stretched run fits well until its drift leaves the window, and no longer after that.
        boolean within = Arrays.stream(fit.curve().drift)
                .allMatch(drift -> Math.abs(drift) < template.priors.scales().window() / 3);
        if (best.fits && within && gain > chance + (AMPLE - 1) * margin(sample)) {
            return best;
        }
        double highest = Math.max(Math.max(gain, chance) + NEW_SCALE_COST, gain + margin(sample));
        for (SamplePeaks moved : proposals(sample)) {
            double far = gain(moved);
            if (far > highest && far > gainByChance(moved) + margin(sample) + NEW_SCALE_COST && mostlyMatches(moved)) {
                best = new Placement(moved, true);
                highest = far;
            }
        }
        return best;
    }

    private List<SamplePeaks> proposals(SamplePeaks sample) {
        Scales scales = template.priors.scales();
        return Stream.concat(
                        search.rivals(Landmarks.of(sample), PROPOSALS, scales.window() / 2).stream()
                                .filter(chain -> chain.own.length > 2)
                                .map(Chain::scale),
                        StretchScan.proposals(sample, template, PROPOSALS).stream())
                .map(sample::on)
                .filter(moved -> Math.abs(moved.moveAt(moved.time[moved.size() / 2])) <= scales.maxShift())
                .toList();
    }

    /** For a member of another family, which may well share only a few compounds. Its family's landmarks have looked further already. */
    public Relative placeRelative(SamplePeaks sample, List<TimeScale> batches) {
        SamplePeaks near = onBestOf(sample, batches);
        double lead = (gain(near) - gainByChance(near)) / margin(sample);
        boolean sure = sample.size() < LEAST_TO_JUDGE || lead > AMPLE || (lead > 1 && mostlyMatches(near));
        return new Relative(near, sure || lead > 0.5, sure);
    }

    /** The first scale is the likeliest. */
    private SamplePeaks onBestOf(SamplePeaks sample, List<TimeScale> batches) {
        SamplePeaks best = sample.on(batches.get(0));
        double highest = batches.size() > 1 ? gain(best) + 1 : 0;
        for (TimeScale scale : batches.subList(1, batches.size())) {
            SamplePeaks moved = sample.on(scale);
            double gain = gain(moved);
            best = gain > highest ? moved : best;
            highest = Math.max(highest, gain);
        }
        return best;
    }

    private static double margin(SamplePeaks sample) {
        return MARGIN * Math.sqrt(sample.size());
    }

    private boolean mostlyMatches(SamplePeaks sample) {
        SampleMatcher matcher = new SampleMatcher(sample, template, driftPrior);
        return matcher.mostlyMatches(matcher.search(sample.roughLevel()));
    }

    private double gain(SamplePeaks sample) {
        return new SampleMatcher(sample, template, driftPrior)
                .search(sample.roughLevel())
                .gain();
    }

    /** Mirroring stretches of the sample keeps how dense and large its peaks are, and destroys their pattern. */
    private double gainByChance(SamplePeaks sample) {
        return IntStream.of(3, 5, 7)
                .mapToDouble(stretches -> gain(sample.mirrored(stretches)))
                .average()
                .orElseThrow();
    }
}
