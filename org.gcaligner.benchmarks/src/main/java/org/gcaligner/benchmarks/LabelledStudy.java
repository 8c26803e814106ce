package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/**
 * Peaks with the answer kept apart from them.
 *
 * @param compounds for each sample and peak; empty where the compound is unknown
 */
record LabelledStudy(PeakTable peaks, List<List<String>> compounds) {

    /** With the peaks' hits and spectra. The column {@code compound} is the answer, and is removed. */
    static LabelledStudy annotated(PeakTable labelled) {
        int answer = labelled.columns().position("compound");
        PeakColumns columns = new PeakColumns(without(answer, labelled.columns().attributes()), 0, false);
        return new LabelledStudy(
                new PeakTable(
                        labelled.samples().stream()
                                .map(sample -> sample.withPeaks(sample.peaks().stream()
                                        .map(peak -> peak.withAttributes(without(answer, peak.attributes())))
                                        .toList()))
                                .toList(),
                        columns,
                        List.of()),
                of(labelled).compounds);
    }

    private static <T> List<T> without(int place, List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i != place)
                .mapToObj(all::get)
                .toList();
    }

    /** Changes each peak's further cells, given those and its compound. */
    LabelledStudy withCells(BiFunction<List<String>, String, List<String>> change) {
        List<Sample> samples = new ArrayList<>();
        for (Sample sample : peaks.samples()) {
            Iterator<String> own = compounds.get(samples.size()).iterator();
            samples.add(sample.withPeaks(sample.peaks().stream()
                    .map(peak -> peak.withAttributes(change.apply(peak.attributes(), own.next())))
                    .toList()));
        }
        return new LabelledStudy(new PeakTable(samples, peaks.columns(), List.of()), compounds);
    }

    /** With the labels of these compounds alone. */
    LabelledStudy labelling(Set<String> kept) {
        return new LabelledStudy(
                peaks,
                compounds.stream()
                        .map(own -> own.stream()
                                .map(compound -> kept.contains(compound) ? compound : "")
                                .toList())
                        .toList());
    }

    /** With times and areas alone. The column {@code compound} is the answer, and is kept apart. */
    static LabelledStudy of(PeakTable labelled) {
        int column = labelled.columns().position("compound");
        return new LabelledStudy(
                PeakTable.of(labelled.samples().stream()
                        .map(sample -> Sample.of(
                                sample.name(),
                                sample.peaks().stream()
                                        .map(peak -> Peak.of(peak.rt(), peak.area()))
                                        .toList()))
                        .toList()),
                labelled.samples().stream()
                        .map(sample -> sample.peaks().stream()
                                .map(peak -> peak.attributes().get(column))
                                .toList())
                        .toList());
    }

    static LabelledStudy unlabelled(PeakTable peaks) {
        return new LabelledStudy(
                peaks,
                peaks.samples().stream()
                        .map(sample -> Collections.nCopies(sample.peaks().size(), ""))
                        .toList());
    }

    PeakTable part(int from, int to) {
        return new PeakTable(peaks.samples().subList(from, to), peaks.columns(), List.of());
    }

    LabelledStudy retimed(Collection<Integer> chosen, DoubleUnaryOperator change) {
        List<Sample> samples = new ArrayList<>(peaks.samples());
        chosen.forEach(i -> samples.set(
                i,
                samples.get(i)
                        .withPeaks(samples.get(i).peaks().stream()
                                .map(peak -> peak.withRt(Math.rint(1e4 * change.applyAsDouble(peak.rt())) / 1e4))
                                .toList())));
        return new LabelledStudy(new PeakTable(samples, peaks.columns(), List.of()), compounds);
    }

    /** With 1% of random noise on the areas, which should change nothing. Figures are means over such draws. */
    LabelledStudy drawn(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return new LabelledStudy(
                new PeakTable(
                        peaks.samples().stream()
                                .map(sample -> sample.withPeaks(sample.peaks().stream()
                                        .map(peak -> peak.withArea(peak.area() * (1 + 0.01 * random.nextGaussian())))
                                        .toList()))
                                .toList(),
                        peaks.columns(),
                        List.of()),
                compounds);
    }

    /** With a further sample, none of whose peaks is labelled. */
    LabelledStudy plus(Sample sample) {
        return plus(new LabelledStudy(
                PeakTable.of(List.of(sample)),
                List.of(Collections.nCopies(sample.peaks().size(), ""))));
    }

    LabelledStudy plus(LabelledStudy other) {
        return new LabelledStudy(
                PeakTable.of(Stream.concat(peaks.samples().stream(), other.peaks.samples().stream())
                        .toList()),
                Stream.concat(compounds.stream(), other.compounds.stream()).toList());
    }

    Score score(Aligner aligner) {
        return Score.of(this, List.of(aligner.align(peaks)));
    }

    /** Aligns the last third to the features of the first two thirds. */
    Score scoreInTwoSteps() {
        int count = peaks.samples().size();
        Alignment first = Aligner.consensus().align(part(0, 2 * count / 3));
        return Score.of(
                this,
                List.of(
                        first,
                        Aligner.consensus().withReference(Reference.of(first)).align(part(2 * count / 3, count))));
    }
}
