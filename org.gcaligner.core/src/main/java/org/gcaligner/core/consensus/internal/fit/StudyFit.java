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

/** Fits a study on its own: finds its batches, sorts out the samples that belong to none, and fits the rest. */
public final class StudyFit {

    /** A survey that recognises less than this share of the samples had too little to go by. */
    private static final double LEAST_RECOGNISED = 0.2;

    /** Related samples with so many peaks recognise each other. */
    private static final int RECOGNISABLE = 25;

    private final Options options;
    private final List<SamplePeaks> fitting = new ArrayList<>();
    /** Families that are fitted apart. */
    private final List<List<SamplePeaks>> unrelated = new ArrayList<>();
    /** Families that are fitted with the rest, though what they share may be chance. */
    private final List<List<SamplePeaks>> distant = new ArrayList<>();
    /** Samples that fit no better than chance. They are matched last, and change no estimate. */
    private final List<SamplePeaks> outliers = new ArrayList<>();
    /** Samples that resemble no other, in a study where few do. They are fitted with the rest, and flagged. */
    private final List<SamplePeaks> unrecognised = new ArrayList<>();

    private StudyFit(Options options) {
        this.options = options;
    }

    /** Takes samples that have peaks. */
    public static Solution solve(List<SamplePeaks> samples, Options options, Progress progress) {
        return samples.isEmpty() ? new Solution() : new StudyFit(options).fit(samples, progress);
    }

    private Solution fit(List<SamplePeaks> samples, Progress progress) {

        Survey survey = Survey.of(samples, options.maxShift(), progress.part(0, 0.1));
        Model rough;
        if (survey.recognised().size() >= LEAST_RECOGNISED * samples.size()) {
            rough = placeAmongRecognised(survey, progress.part(0.1, 0.5));
        } else {
            takeAsRecorded(samples, survey);
            rough = Refinement.rough(
                    Founding.found(fitting, options, progress.part(0.1, 0.3)), fitting, progress.part(0.3, 0.5));
        }
        Model model = Refinement.settled(rough, fitting, progress.part(0.5, 0.9));
        Solution solution = model.finish(outliers, progress.part(0.9, 0.95));
        outliers.forEach(sample -> solution.flag(sample.index(), AlignedSample.Flag.POOR_FIT));
        unrecognised.forEach(sample -> solution.flag(sample.index(), AlignedSample.Flag.POOR_FIT));
        survey.ambiguous().forEach(sample -> solution.flag(sample, AlignedSample.Flag.AMBIGUOUS));
        double spread = model.priors().timeSpread();
        distant.removeIf(family -> solution.coincidences(family).beyondChance(spread));
        for (int i = 0; i < unrelated.size(); i++) {
            solution.interleave(
                    solve(unrelated.get(i), options, progress.part(0.95, 1).step(i, unrelated.size())));
        }
        Stream.concat(distant.stream(), unrelated.stream()).forEach(solution::flagUnrelated);
        progress.report(1);
        return solution;
    }

    /** For samples with too few peaks to be recognised. Only one that is far too long can be told to be an outlier. */
    private void takeAsRecorded(List<SamplePeaks> samples, Survey survey) {
        Scales scales = Scales.of(samples, options);
        samples.forEach(sample -> (scales.covers(sample) ? fitting : outliers).add(sample));
        if (areRich(fitting)) {
            survey.unrecognised().stream()
                    .filter(sample -> sample.size() >= RECOGNISABLE)
                    .forEach(unrecognised::add);
        }
    }

    private static boolean areRich(List<SamplePeaks> samples) {
        return Stats.median(samples.stream().mapToDouble(SamplePeaks::size).toArray()) >= RECOGNISABLE;
    }

    /** A founding on the recognised samples decides where the others belong. Returns the rough model. */
    private Model placeAmongRecognised(Survey survey, Progress progress) {
        fitting.addAll(survey.recognised());
        Model founded = Founding.found(fitting, options, progress.part(0, 0.2));
        placeFamilies(survey, founded, progress.part(0.2, 0.25));
        // An ample study's lone samples wait for the rough model, which judges them better. Elsewhere the founding
        // needs them.
        boolean ample = founded.estimates.peaks.ample();
        if (!ample) {
            placeLone(survey, founded, progress.part(0.25, 0.3));
        }
        if (fitting.size() > survey.recognised().size()) {
            founded = Founding.found(fitting, options, progress.part(0.3, 0.5));
        }
        Model rough = Refinement.rough(founded, fitting, progress.part(0.5, 0.9));
        if (ample) {
            placeLone(survey, rough, progress.part(0.9, 1));
        }
        return rough;
    }

    private void placeFamilies(Survey survey, Model model, Progress progress) {
        for (List<SamplePeaks> family : survey.otherFamilies()) {
            Locator locator = model.locator();
            List<Locator.Relative> placed = Parallel.map(
                    family.size(), progress.part(0, 0), i -> locator.placeRelative(family.get(i), survey.scales()));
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
    }

    private void placeLone(Survey survey, Model model, Progress progress) {
        List<SamplePeaks> lone = survey.unrecognised();
        if (lone.isEmpty()) {
            return;
        }
        Locator locator = model.locator();
        for (Locator.Placement placement :
                Parallel.map(lone.size(), progress, i -> locator.place(lone.get(i), survey.scales()))) {
            (placement.fits() ? fitting : outliers).add(placement.sample());
        }
    }
}
