package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;

/**
 * An alignment against known identities. A labelled peak is misaligned when it is not in the feature that holds most peaks of its compound.
 *
 * @param f1 over pairs of labelled peaks, so it also falls when two compounds share a feature
 * @param wrong the confidences of the misaligned peaks
 * @param right those of the other labelled peaks
 */
record Score(double f1, List<Double> wrong, List<Double> right) {

    private record Placed(String compound, String feature, double confidence) {}

    /** The parts hold the study's samples in order; features of the same name are the same. */
    static Score of(LabelledStudy study, List<Alignment> parts) {
        List<Placed> all = new ArrayList<>();
        Iterator<List<String>> compounds = study.compounds().iterator();
        for (Alignment part : parts) {
            for (AlignedSample sample : part.samples()) {
                Iterator<String> own = compounds.next().iterator();
                sample.peaks()
                        .forEach(peak -> all.add(new Placed(
                                own.next(), part.features().get(peak.feature()).name(), peak.confidence())));
            }
        }
        List<Placed> labelled =
                all.stream().filter(peak -> !peak.compound.isEmpty()).toList();
        Map<String, Map<String, Long>> homes = labelled.stream()
                .collect(Collectors.groupingBy(
                        Placed::compound, Collectors.groupingBy(Placed::feature, Collectors.counting())));
        Map<String, String> home = new HashMap<>();
        homes.forEach((compound, counts) -> home.put(
                compound,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
        Map<Boolean, List<Double>> atHome = labelled.stream()
                .collect(Collectors.partitioningBy(
                        peak -> peak.feature.equals(home.get(peak.compound)),
                        Collectors.mapping(Placed::confidence, Collectors.toList())));
        double agreed = pairs(homes.values().stream().flatMap(counts -> counts.values().stream()));
        return new Score(
                2 * agreed / (pairsSharing(labelled, Placed::compound) + pairsSharing(labelled, Placed::feature)),
                atHome.getOrDefault(false, List.of()),
                atHome.getOrDefault(true, List.of()));
    }

    private static double pairsSharing(List<Placed> peaks, Function<Placed, String> key) {
        return pairs(peaks.stream().collect(Collectors.groupingBy(key, Collectors.counting())).values().stream());
    }

    private static double pairs(Stream<Long> counts) {
        return counts.mapToDouble(n -> n * (n - 1) / 2.0).sum();
    }

    /** The totals, with the mean F1. */
    static Score pooled(List<Score> scores) {
        return new Score(
                scores.stream().mapToDouble(Score::f1).average().orElse(Double.NaN),
                scores.stream().flatMap(score -> score.wrong.stream()).toList(),
                scores.stream().flatMap(score -> score.right.stream()).toList());
    }

    /** The peaks whose confidence lies in a band: how many, their mean confidence, and the share that is right. */
    record Band(int peaks, double stated, double right) {}

    Band band(double from, double to) {
        List<Double> good =
                right.stream().filter(value -> value >= from && value < to).toList();
        DoubleSummaryStatistics all = Stream.concat(
                        good.stream(), wrong.stream().filter(value -> value >= from && value < to))
                .mapToDouble(value -> value)
                .summaryStatistics();
        return new Band((int) all.getCount(), all.getAverage(), (double) good.size() / all.getCount());
    }

    int misaligned() {
        return wrong.size();
    }

    int labelled() {
        return wrong.size() + right.size();
    }

    double percent() {
        return 100.0 * misaligned() / labelled();
    }

    /** The chance that a misaligned peak has less confidence than a rightly placed one. Ties count half. */
    double ranking() {
        double[] others = right.stream().mapToDouble(value -> value).toArray();
        double sum = 0;
        for (double low : wrong) {
            sum += Arrays.stream(others)
                    .map(high -> low < high ? 1 : low == high ? 0.5 : 0)
                    .sum();
        }
        return sum / wrong.size() / right.size();
    }

    @Override
    public String toString() {
        return misaligned() + " of " + labelled() + " misaligned, F1 " + Text.round(f1, 4);
    }
}
