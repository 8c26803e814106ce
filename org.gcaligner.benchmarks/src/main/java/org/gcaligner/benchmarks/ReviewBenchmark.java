package org.gcaligner.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.review.ReviewItem;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.layout.FeatureLayouts;

/** How much of what is really wrong the review's first items hold. */
final class ReviewBenchmark {
    private static final int ITEMS = 20;

    private ReviewBenchmark() {}

    /** The relative area of the misaligned peaks that lie in a feature of the first items or belong in one, and that of all misaligned peaks. */
    static double[] found(LabelledStudy study, Alignment alignment) {
        Set<Integer> shown = ReviewItem.queue(alignment).stream()
                .limit(ITEMS)
                .flatMap(item -> item.features().stream())
                .collect(Collectors.toSet());
        Map<String, Map<Integer, Integer>> counts = new HashMap<>();
        forEachLabelled(
                study,
                alignment,
                (compound, member) -> counts.computeIfAbsent(compound, any -> new TreeMap<>())
                        .merge(member.peak().feature(), 1, Integer::sum));
        double[] totals = alignment.samples().stream()
                .mapToDouble(sample -> sample.peaks().stream()
                        .mapToDouble(peak -> peak.peak().area())
                        .sum())
                .toArray();
        double[] sums = new double[2];
        forEachLabelled(study, alignment, (compound, member) -> {
            int home = Collections.max(counts.getOrDefault(compound, Map.of()).entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            double share = member.peak().feature() == home ? 0 : member.area() / totals[member.sample()];
            sums[0] += shown.contains(member.peak().feature()) || shown.contains(home) ? share : 0;
            sums[1] += share;
        });
        return sums;
    }

    private static void forEachLabelled(LabelledStudy study, Alignment alignment, BiConsumer<String, Member> visit) {
        for (int sample = 0; sample < alignment.samples().size(); sample++) {
            Iterator<String> compounds = study.compounds().get(sample).iterator();
            for (AlignedPeak peak : alignment.samples().get(sample).peaks()) {
                String compound = compounds.next();
                if (!compound.isEmpty()) {
                    visit.accept(compound, new Member(sample, peak));
                }
            }
        }
    }

    static void real(Path data) {
        Benchmarks.header("Set | Misplaced area, % of a sample | % of that in the first 20 items");
        double[] all = new double[2];
        for (String name : AccuracyBenchmark.LABELLED) {
            LabelledStudy study = AccuracyBenchmark.labelled(data, name);
            double[] sums = found(study, Aligner.consensus().align(study.peaks()));
            if (sums[1] > 0) {
                Benchmarks.row(
                        "%s | %.2f | %.0f",
                        name, 100 * sums[1] / study.compounds().size(), 100 * sums[0] / sums[1]);
            }
            Arrays.setAll(all, i -> all[i] + sums[i]);
        }
        Benchmarks.row("all | | %.0f", 100 * all[0] / all[1]);
    }

    /** The score after all recommended corrections. */
    static Score withSuggestions(LabelledStudy study, Alignment alignment) {
        return Score.of(study, List.of(AlignmentEditor.apply(alignment, ReviewItem.recommended(alignment))));
    }

    static void suggestions(Path data) {
        Benchmarks.header("Set | Recommended | Misaligned before | After | F1 before | After");
        for (String name : AccuracyBenchmark.LABELLED) {
            LabelledStudy study = AccuracyBenchmark.labelled(data, name);
            Alignment alignment = Aligner.consensus().align(study.peaks());
            Score before = Score.of(study, List.of(alignment));
            Score after = withSuggestions(study, alignment);
            Benchmarks.row(
                    "%s | %d | %d | %d | %.4f | %.4f",
                    name,
                    ReviewItem.recommended(alignment).size(),
                    before.misaligned(),
                    after.misaligned(),
                    before.f1(),
                    after.f1());
        }
    }

    static void lastingNames(Path data) {
        Benchmarks.header(
                "Set | Features in five or more samples | Names that last by chance | From a features table | From a matrix | From positions alone | Passed to another compound");
        Map<String, LabelledStudy> studies = new LinkedHashMap<>();
        AccuracyBenchmark.LABELLED.forEach(name -> studies.put(name, AccuracyBenchmark.labelled(data, name)));
        studies.put(
                "fur seals",
                LabelledStudy.unlabelled(PeakFiles.read(data.resolve("exports/wide/gcalignr-fur-seal.txt"))));
        studies.forEach((name, study) -> {
            GrownStudy grown = new GrownStudy(study);
            List<Alignment> ways = List.of(
                    grown.namedFrom(FeatureLayouts.features(grown.first())),
                    grown.namedFrom(grown.firstMatrix()),
                    grown.namedFromPositions());
            Benchmarks.row(
                    "%s | %d | %d | %d | %d | %d | %s",
                    name,
                    grown.common().size(),
                    grown.lasting(grown.whole()),
                    grown.lasting(ways.get(0)),
                    grown.lasting(ways.get(1)),
                    grown.lasting(ways.get(2)),
                    ways.stream()
                            .map(way -> String.valueOf(grown.passedOn(way)))
                            .collect(Collectors.joining(", ")));
        });
    }
}
