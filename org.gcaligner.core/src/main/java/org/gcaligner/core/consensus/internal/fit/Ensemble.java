package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Parallel;

/**
 * Fits a study several times from different foundings, and lets the fits vote.
 *
 * <p>One fit ends in the local optimum that its founding samples lead to. The errors of several are mostly their own, so the vote has fewer, and depends less on luck.
 */
final class Ensemble {
    /** Three fits leave a fifth more errors in a long real study, and more than five take too long. */
    private static final int FITS = 5;
    /** Where the first two fits differ in no more than this share of the peaks, further ones would only agree. */
    private static final double UNANIMOUS = 0.002;
    /** The fits see at most so many samples, which bounds their cost. The others join the voted model. */
    private static final int PANEL = 200;
    /** Further rounds than these only move peaks to and fro. */
    private static final int MOST_ROUNDS = 5;
    /** A fit has settled when a round moves no more than this share of the peaks. */
    private static final double SETTLED = 0.003;

    // It is never compared.
    @SuppressWarnings("ArrayRecordComponent")
    private record Fit(Model model, int[] features) {}

    private final List<SamplePeaks> samples;
    private final StudyPeaks panel;
    private final Options options;
    private final List<Fit> fits = new ArrayList<>();

    Ensemble(List<SamplePeaks> samples, Options options) {
        this.samples = samples;
        this.options = options;
        panel = new StudyPeaks(
                samples.stream().sorted(SamplePeaks.BY_LOT).limit(PANEL).toList());
    }

    /** The voted model of all samples. */
    Model fit(Progress progress) {
        double voted = (double) FITS * PANEL / (FITS * PANEL + (samples.size() > PANEL ? samples.size() : 0));

        addFits(2, progress.part(0, voted / 2));
        if (Vote.moved(fits.get(0).features, fits.get(1).features) > UNANIMOUS) {
            addFits(FITS - 2, progress.part(voted / 2, voted));
        }
        Model model = fits.get(0).model;
        if (fits.size() > 2) {
            Vote vote = Vote.of(ballots(), panel.start);
            model = fits.get(vote.central()).model;
            int[] places = model.estimates.peaks.placesOf(panel);
            model.impose(IntStream.range(0, places.length)
                    .boxed()
                    .collect(Collectors.groupingBy(peak -> vote.features()[peak], TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(own ->
                            own.stream().mapToInt(peak -> places[peak]).sorted().toArray())
                    .toList());
        }
        return samples.size() > PANEL ? settled(model, samples, progress.part(voted, 1)) : model;
    }

    private List<int[]> ballots() {
        return fits.stream().map(Fit::features).toList();
    }

    private void addFits(int count, Progress progress) {
        int first = fits.size();
        fits.addAll(Parallel.mapLong(count, progress, (i, own) -> {
            Model model = settled(
                    Founding.found(panel.samples, options, first + i, own.part(0, 0.3)),
                    panel.samples,
                    own.part(0.3, 1));
            int[] featureOf = new int[panel.time.length];
            List<int[]> members = model.partition();
            for (int feature = 0; feature < members.size(); feature++) {
                for (int peak : members.get(feature)) {
                    featureOf[peak] = feature;
                }
            }
            return new Fit(
                    model,
                    Arrays.stream(model.estimates.peaks.placesOf(panel))
                            .map(peak -> featureOf[peak])
                            .toArray());
        }));
    }

    private static Model settled(Model founded, List<SamplePeaks> all, Progress progress) {
        Model model = founded.takingIn(all, progress.step(0, MOST_ROUNDS));
        model.rematch(model.estimates.peaks.sparse(), progress.step(1, MOST_ROUNDS));
        model.registerKinds();
        double moved = model.rematch(true, progress.step(2, MOST_ROUNDS));
        for (int round = 3; round < MOST_ROUNDS && moved > SETTLED; round++) {
            moved = model.rematch(false, progress.step(round, MOST_ROUNDS));
        }
        return model;
    }

    /** Lowers the confidence of the peaks that the fits disagree on. A sample outside the panel takes the agreement on each of its features. */
    void weigh(Solution solution) {
        int[] result = panel.samples.stream()
                .flatMapToInt(sample -> Arrays.stream(solution.featuresOf(sample.index)))
                .toArray();
        double[] agreement = Vote.agreement(ballots(), result);
        Map<Integer, Double> byFeature = IntStream.range(0, result.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        peak -> result[peak], Collectors.averagingDouble(peak -> agreement[peak])));
        Map<Integer, Integer> starts = IntStream.range(0, panel.samples.size())
                .boxed()
                .collect(Collectors.toMap(sample -> panel.of(sample).index, sample -> panel.start[sample]));
        for (SamplePeaks sample : samples) {
            int[] features = solution.featuresOf(sample.index);
            Integer start = starts.get(sample.index);
            solution.agreeOn(
                    sample.index,
                    peak -> start == null ? byFeature.getOrDefault(features[peak], 1.0) : agreement[start + peak]);
        }
    }
}
