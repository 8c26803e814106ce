package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.internal.AreaAccount;

/** Chooses the samples that a refit learns from by what they hold, so that their names and their order change nothing. */
final class LearningRuns {
    /** So many runs are held in memory at once. */
    private static final int PANEL = 12;

    /** The panel shows a feature well if one of its runs has this share of the feature's largest peak. */
    private static final double SHOWN = 0.25;

    /** The names of the samples that all features are learned from, in the order in which they were chosen. */
    final List<String> panel = new ArrayList<>();

    /** By sample outside the panel: the features that it must teach, because it holds them and the panel hardly does. */
    final Map<String, List<Integer>> rareFeatures = new HashMap<>();

    /** Takes the samples that may be chosen, and how many features there are. */
    LearningRuns(List<AlignedSample> samples, int features) {
        List<AlignedSample> others = byContent(samples);
        int[] holders = new int[features];
        double[] largestInPanel = new double[features];
        while (panel.size() < PANEL && !others.isEmpty()) {
            AlignedSample next = Collections.max(others, Comparator.comparingDouble(sample -> news(sample, holders)));
            others.removeIf(sample -> sample.name().equals(next.name()));
            panel.add(next.name());
            for (AlignedPeak peak : assigned(next)) {
                holders[peak.feature()]++;
                largestInPanel[peak.feature()] = Math.max(largestInPanel[peak.feature()], AreaAccount.area(peak));
            }
        }
        Map<Integer, String> teachers = new TreeMap<>();
        double[] largest = new double[features];
        for (AlignedSample sample : others) {
            for (AlignedPeak peak : assigned(sample)) {
                double area = AreaAccount.area(peak);
                if (area > largest[peak.feature()] && SHOWN * area > largestInPanel[peak.feature()]) {
                    largest[peak.feature()] = area;
                    teachers.put(peak.feature(), sample.name());
                }
            }
        }
        teachers.forEach((feature, sample) ->
                rareFeatures.computeIfAbsent(sample, any -> new ArrayList<>()).add(feature));
    }

    /** The largest first. */
    static List<AlignedSample> byContent(List<AlignedSample> samples) {
        List<AlignedSample> sorted = new ArrayList<>(samples);
        sorted.sort(Comparator.<AlignedSample>comparingDouble(sample -> -AreaAccount.total(sample))
                .thenComparingDouble(sample -> sample.peaks().stream()
                        .mapToDouble(peak -> peak.peak().rt())
                        .sum()));
        return sorted;
    }

    /** What a sample would add: each of its features counts the less, the more of the chosen runs hold it. */
    private static double news(AlignedSample sample, int[] holders) {
        double sum = 0;
        for (AlignedPeak peak : sample.peaks()) {
            sum += peak.assigned() ? 1.0 / (1 + holders[peak.feature()]) : 0;
        }
        return sum;
    }

    private static List<AlignedPeak> assigned(AlignedSample sample) {
        return sample.peaks().stream().filter(AlignedPeak::assigned).toList();
    }
}
