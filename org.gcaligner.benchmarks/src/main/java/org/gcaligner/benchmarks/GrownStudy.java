package org.gcaligner.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.edit.KnownFeature;
import org.gcaligner.core.edit.LastingNames;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.EarlierNames;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.table.Table;

/** A study that was aligned with five eighths of its samples, and then with all. */
record GrownStudy(LabelledStudy study, Alignment first, Alignment whole) {
    GrownStudy(LabelledStudy study) {
        this(
                study,
                Aligner.consensus().align(study.part(0, 5 * study.compounds().size() / 8)),
                Aligner.consensus().align(study.peaks()));
    }

    Table firstMatrix() {
        return FeatureLayouts.matrix(
                FeatureMatrix.of(first, MatrixOptions.DEFAULT.withScale(MatrixOptions.Scale.RELATIVE)),
                SampleMetadata.NONE);
    }

    Alignment namedFrom(Table earlier) {
        return LastingNames.keep(
                whole, EarlierNames.read(WholeStudyBenchmark.asText(earlier), whole, ReadOptions.DEFAULT));
    }

    /** As from a features table of an earlier release, which lists no peaks. */
    Alignment namedFromPositions() {
        return LastingNames.keep(
                whole,
                first.features().stream()
                        .map(feature -> new KnownFeature(feature, first.axis(), List.of()))
                        .toList());
    }

    /** The first features that are in five or more samples. */
    List<String> common() {
        return first.features().stream()
                .filter(feature -> feature.samples() >= 5)
                .map(Feature::name)
                .toList();
    }

    long lasting(Alignment named) {
        return named.features().stream()
                .map(Feature::name)
                .filter(Set.copyOf(common())::contains)
                .count();
    }

    /** The common names that now stand for a feature that holds less than a third of their peaks, or mostly another labelled compound. */
    long passedOn(Alignment named) {
        List<String> before = first.features().stream().map(Feature::name).toList();
        return IntStream.range(0, named.features().size())
                .filter(now -> {
                    int then = before.indexOf(named.features().get(now).name());
                    if (then < 0 || first.members(then).size() < 5) {
                        return false;
                    }
                    Set<List<Object>> held =
                            named.members(now).stream().map(GrownStudy::key).collect(Collectors.toSet());
                    long stayed = first.members(then).stream()
                            .map(GrownStudy::key)
                            .filter(held::contains)
                            .count();
                    String was = compound(first, then);
                    String is = compound(named, now);
                    return 3 * stayed < first.members(then).size()
                            || (!was.isEmpty() && !is.isEmpty() && !was.equals(is));
                })
                .count();
    }

    private static List<Object> key(Member member) {
        return List.of(member.sample(), member.peak().peak());
    }

    /** The label of most of its peaks; empty if that is none. */
    private String compound(Alignment alignment, int feature) {
        return Collections.max(
                        alignment.members(feature).stream()
                                .collect(Collectors.groupingBy(
                                        member -> study.compounds()
                                                .get(member.sample())
                                                .get(alignment
                                                        .samples()
                                                        .get(member.sample())
                                                        .peaks()
                                                        .indexOf(member.peak())),
                                        TreeMap::new,
                                        Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
    }
}
