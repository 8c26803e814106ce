package org.gcaligner.core.consensus.internal.batches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.consensus.internal.features.FeatureEstimate;
import org.gcaligner.core.consensus.internal.matching.Template;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.internal.Stats;

/**
 * The peaks or features that stand out from their surroundings, in time order. They are enough to recognise a chromatogram.
 *
 * @param size the logarithm of the area, less that of the usual landmark; NaN without areas
 * @param share of the samples that have it as a landmark
 * @param name empty text where it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Landmarks(double[] time, double[] size, double[] share, String[] name) {

    /** Enough to tell chromatograms apart, and few enough to be the same in most samples. */
    static final int PER_SAMPLE = 60;

    /** A reference offers its commonest features, five for each landmark of a sample. */
    private static final int MOST_FEATURES = 300;
    /** The chance that a feature of no prominence is a landmark all the same, as it is in a weak sample. */
    private static final double MINOR_SHARE = 0.25;

    /** A peak stands out from so many on either side, which spans several landmarks. */
    private static final int NEIGHBOURS = 10;

    static Landmarks of(SamplePeaks sample) {
        int[] chosen = Arrays.stream(byProminence(sample.recorded(), sample.logArea()))
                .limit(PER_SAMPLE)
                .sorted()
                .toArray();
        double[] logArea = Stats.pick(sample.logArea(), chosen);
        double usual = Stats.mean(logArea);
        double[] share = new double[chosen.length];
        Arrays.fill(share, 1);
        Arrays.setAll(logArea, i -> logArea[i] - usual);
        return new Landmarks(
                Stats.pick(sample.recorded(), chosen),
                logArea,
                share,
                Arrays.stream(chosen)
                        .mapToObj(i -> sample.identities()[i].nameKey())
                        .toArray(String[]::new));
    }

    static Landmarks of(Template template) {
        List<FeatureEstimate> chosen = Arrays.stream(template.features)
                .filter(feature -> feature.frequency() > 0)
                .sorted(Comparator.comparingDouble(feature -> -feature.frequency()))
                .limit(MOST_FEATURES)
                .sorted(Comparator.comparingDouble(FeatureEstimate::position))
                .toList();
        double[] time = chosen.stream().mapToDouble(FeatureEstimate::position).toArray();
        double[] size =
                chosen.stream().mapToDouble(feature -> feature.area().centre()).toArray();
        double[] share = chosen.stream().mapToDouble(FeatureEstimate::frequency).toArray();
        double taken = 0;
        double sum = 0;
        double weight = 0;
        for (int i : byProminence(time, size)) {
            if (taken >= PER_SAMPLE) {
                share[i] *= MINOR_SHARE;
            } else if (!Double.isNaN(size[i])) {
                sum += share[i] * size[i];
                weight += share[i];
            }
            taken += share[i];
        }
        double usual = sum / weight;
        Arrays.setAll(size, i -> size[i] - usual);
        String[] names =
                chosen.stream().map(feature -> feature.profile().mainName()).toArray(String[]::new);
        return new Landmarks(time, size, share, names);
    }

    /** The most prominent first: by area against the neighbours', so that they spread over the chromatogram. Without areas, the loneliest come first. */
    private static int[] byProminence(double[] time, double[] logArea) {
        double[] rank = new double[time.length];
        boolean areas = !Double.isNaN(Stats.mean(logArea));
        for (int i = 0; i < rank.length; i++) {
            double around = Stats.mean(Arrays.copyOfRange(
                    logArea, Math.max(0, i - NEIGHBOURS), Math.min(rank.length, i + NEIGHBOURS + 1)));
            double room = Math.min(
                    i > 0 ? time[i] - time[i - 1] : Double.MAX_VALUE,
                    i + 1 < rank.length ? time[i + 1] - time[i] : Double.MAX_VALUE);
            rank[i] = areas ? Stats.orElse(0.75 * around - logArea[i], Double.MAX_VALUE) : -room;
        }
        return Stats.order(rank);
    }

    /** Whether each landmark lies where the other's of the same rank does. */
    boolean resembles(Landmarks other) {
        return count() == other.count()
                && IntStream.range(0, count()).allMatch(i -> Math.abs(time[i] - other.time[i]) <= span() / count() / 4);
    }

    int count() {
        return time.length;
    }

    double span() {
        return time.length == 0 ? 0 : time[time.length - 1] - time[0];
    }
}
