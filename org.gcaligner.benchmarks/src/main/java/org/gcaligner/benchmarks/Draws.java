package org.gcaligner.benchmarks;

import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;

/** A study aligned several times, each with its own slight noise on the areas. */
record Draws(List<Alignment> alignments, List<Score> scores) {
    static final int USUAL = 5;

    static Draws of(LabelledStudy study, Aligner aligner, int count) {
        List<Alignment> alignments = IntStream.range(0, count)
                .mapToObj(draw -> aligner.align(study.drawn(1000 + draw).peaks()))
                .toList();
        return new Draws(
                alignments,
                alignments.stream()
                        .map(alignment -> Score.of(study, List.of(alignment)))
                        .toList());
    }

    IntSummaryStatistics misaligned() {
        return scores.stream().mapToInt(Score::misaligned).summaryStatistics();
    }

    Score pooled() {
        return Score.pooled(scores);
    }

    /** The mean percentage of all peaks that change their feature from one draw to the next. */
    double moved() {
        return IntStream.range(1, alignments.size())
                .mapToDouble(i -> moved(features(alignments.get(i - 1)), features(alignments.get(i))))
                .average()
                .orElse(0);
    }

    private static int[] features(Alignment alignment) {
        return alignment.samples().stream()
                .flatMap(sample -> sample.peaks().stream())
                .mapToInt(AlignedPeak::feature)
                .toArray();
    }

    /** Features are paired one to one, the largest overlaps first. */
    private static double moved(int[] first, int[] second) {
        Map<List<Integer>, Long> overlaps = IntStream.range(0, first.length)
                .mapToObj(peak -> List.of(first[peak], second[peak]))
                .collect(Collectors.groupingBy(pair -> pair, LinkedHashMap::new, Collectors.counting()));
        BitSet inFirst = new BitSet();
        BitSet inSecond = new BitSet();
        long stayed = 0;
        for (Map.Entry<List<Integer>, Long> overlap : overlaps.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            if (!inFirst.get(overlap.getKey().get(0))
                    && !inSecond.get(overlap.getKey().get(1))) {
                inFirst.set(overlap.getKey().get(0));
                inSecond.set(overlap.getKey().get(1));
                stayed += overlap.getValue();
            }
        }
        return 100.0 * (first.length - stayed) / first.length;
    }
}
