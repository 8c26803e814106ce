package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.consensus.internal.batches.Locator;
import org.gcaligner.core.consensus.internal.batches.Survey;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/** Fits a study on its own: finds its batches, founds features on a few samples, then matches all and refits until nothing moves. */
public final class StudyFit {
    private static final int MOST_ROUNDS = 8;
    /** The fit has settled when a round moves no more than this share of the peaks. */
    private static final double SETTLED = 0.003;
    /** A survey that recognises less than this share of the samples had too little to go by. */
    private static final double LEAST_RECOGNISED = 0.2;
    /** Features are founded again when more than this share of the samples had no say in the first founding. */
    private static final double MOST_UNHEARD = 0.2;

    /** Related samples with so many peaks recognise each other. */
    private static final int RECOGNISABLE = 25;

    private final Options options;
    private final List<SamplePeaks> fitting = new ArrayList<>();
    /** Families that are fitted apart. */
    private final List<List<SamplePeaks>> unrelated = new ArrayList<>();
    /** Families that are fitted with the rest, though what they share may be chance. */
    private final List<List<SamplePeaks>> distant = new ArrayList<>();
    /** They are matched at the end, and have no say. */
    private final List<SamplePeaks> odd = new ArrayList<>();
    /** They are fitted for want of anything better, though none resembles another. */
    private final List<SamplePeaks> strangers = new ArrayList<>();

    private StudyFit(Options options) {
        this.options = options;
    }

    /** Takes samples that have peaks. */
    public static Solution solve(List<SamplePeaks> samples, Options options, Progress progress) {
        return samples.isEmpty() ? new Solution() : new StudyFit(options).fit(samples, progress);
    }

    private Solution fit(List<SamplePeaks> samples, Progress progress) {
        Survey survey = Survey.of(samples, options.maxShift(), progress.part(0, 0.05));
        double founded = 0.05 + 0.9 * Founding.SEEDS / (Founding.SEEDS + Math.max(Founding.SEEDS, samples.size()));
        Model model = survey.recognised().size() >= LEAST_RECOGNISED * samples.size()
                ? foundOnRecognised(survey, progress.part(0.05, founded))
                : foundOnAll(samples, survey, progress.part(0.05, founded));
        model = model.widenedTo(fitting);
        settle(model, progress.part(founded, 0.85));
        Solution solution = (odd.isEmpty() ? model : model.widenedTo(odd)).finish(progress.part(0.85, 0.95));
        odd.forEach(sample -> solution.flag(sample.index, AlignedSample.Flag.POOR_FIT));
        strangers.forEach(sample -> solution.flag(sample.index, AlignedSample.Flag.POOR_FIT));
        survey.ambiguous().forEach(sample -> solution.flag(sample, AlignedSample.Flag.AMBIGUOUS));
        double spread = model.priors().timeSpread();
        distant.removeIf(family -> solution.relates(family, spread));
        for (int i = 0; i < unrelated.size(); i++) {
            solution.interleave(
                    solve(unrelated.get(i), options, progress.part(0.95, 1).step(i, unrelated.size())));
        }
        Stream.concat(distant.stream(), unrelated.stream()).forEach(solution::flagUnrelated);
        progress.report(1);
        return solution;
    }

    /** For samples with too few peaks to be recognised. Only one that is far too long can be told to be odd. */
    private Model foundOnAll(List<SamplePeaks> samples, Survey survey, Progress progress) {
        Scales scales = Scales.of(samples, options);
        samples.forEach(sample -> (scales.covers(sample) ? fitting : odd).add(sample));
        if (areRich(fitting)) {
            survey.unrecognised().stream()
                    .filter(sample -> sample.size() >= RECOGNISABLE)
                    .forEach(strangers::add);
        }
        return Founding.found(fitting, options, progress);
    }

    private static boolean areRich(List<SamplePeaks> samples) {
        return Stats.median(samples.stream().mapToDouble(SamplePeaks::size).toArray()) >= RECOGNISABLE;
    }

    /** The features of the recognised samples then decide where the others belong. */
    private Model foundOnRecognised(Survey survey, Progress progress) {
        fitting.addAll(survey.recognised());
        Model model = Founding.found(fitting, options, progress.part(0, 0.7));
        if (survey.otherFamilies().isEmpty() && survey.unrecognised().isEmpty()) {
            return model;
        }
        Locator locator = model.locator(survey.spread());
        for (List<SamplePeaks> family : survey.otherFamilies()) {
            List<Locator.Relative> placed = Parallel.map(
                    family.size(), progress.part(0.7, 0.7), i -> locator.placeRelative(family.get(i), survey.scales()));
            // A few shared compounds cannot show in a sample with few peaks.
            if (areRich(family)
                    && 2 * placed.stream().filter(Locator.Relative::plausible).count() < family.size()) {
                unrelated.add(family);
                continue;
            }
            placed.forEach(relative -> fitting.add(relative.sample()));
            if (2 * placed.stream().filter(Locator.Relative::sure).count() < family.size()) {
                distant.add(family);
            }
        }
        List<SamplePeaks> lone = survey.unrecognised();
        for (Locator.Placement placement :
                Parallel.map(lone.size(), progress.part(0.7, 0.75), i -> locator.place(lone.get(i), survey.scales()))) {
            (placement.fits() ? fitting : odd).add(placement.sample());
        }
        return survey.recognised().size() < (1 - MOST_UNHEARD) * fitting.size()
                ? Founding.found(fitting, options, progress.part(0.75, 1))
                : model;
    }

    private static void settle(Model model, Progress progress) {
        int steps = MOST_ROUNDS;
        if (model.sparse()) {
            model.searchAfresh(progress.step(0, steps));
        } else {
            model.rematch(progress.step(0, steps));
        }
        model.rematch(progress.step(1, steps));
        model.registerKinds();
        model.searchAfresh(progress.step(2, steps));
        int round = 3;
        while (round < MOST_ROUNDS && model.rematch(progress.step(round, steps)) > SETTLED) {
            round++;
        }
    }
}
