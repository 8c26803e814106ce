package org.gcaligner.benchmarks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.Sample;

/** What goes wrong in laboratories, done to a study whose answers are known. */
enum Mishap {
    HALF_MOVED,
    HALF_STRETCHED,
    /** Moved, stretched and bent. */
    HALF_BENT,
    ONE_MOVED,
    ONE_BENT,
    /** Random times, two and a half times as long and as rich as the usual run. */
    ALIEN_RUN,
    ABORTED_RUN,
    NEARLY_EMPTY_RUN,
    ONE_IN_SECONDS;

    /** The name of a run that is added. */
    static final String ADDED = "added";

    private static final double LARGEST_MOVE = 3;
    private static final double LARGEST_BEND = 0.01;

    /** A half is a block of neighbouring samples or a random draw, as the seed has it. An added run comes last, without labels. */
    LabelledStudy befall(LabelledStudy study, long seed) {
        Random random = new Random(new SplittableRandom(31 * seed + name().hashCode()).nextLong());
        List<Sample> samples = study.peaks().samples();
        List<Integer> order = IntStream.range(0, samples.size()).boxed().collect(Collectors.toList());
        Collections.rotate(order, random.nextInt(order.size()));
        if (seed % 2 != 0) {
            Collections.shuffle(order, random);
        }
        List<Integer> half = order.subList(0, order.size() / 2);
        List<Integer> one = order.subList(0, 1);
        Sample usual = samples.stream()
                .sorted(Comparator.comparingInt(sample -> sample.peaks().size()))
                .toList()
                .get(samples.size() / 2);
        double move = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.3, LARGEST_MOVE);
        double stretch = random.nextBoolean() ? random.nextDouble(0.85, 0.97) : random.nextDouble(1.03, 1.2);
        double span = usual.peaks().get(usual.peaks().size() - 1).rt()
                - usual.peaks().get(0).rt();
        double phase = random.nextDouble(2 * Math.PI);
        DoubleUnaryOperator bent =
                time -> stretch * time + move + LARGEST_BEND * span * Math.sin(Math.PI * time / span + phase);
        return switch (this) {
            case HALF_MOVED -> study.retimed(half, time -> time + move);
            case HALF_STRETCHED -> study.retimed(half, time -> stretch * time);
            case HALF_BENT -> study.retimed(half, bent);
            case ONE_MOVED -> study.retimed(one, time -> time + move);
            case ONE_BENT -> study.retimed(one, bent);
            case ALIEN_RUN -> study.plus(Sample.of(ADDED, alien(usual.peaks(), span, random)));
            case ABORTED_RUN ->
                study.plus(repeat(usual.peaks().subList(0, usual.peaks().size() / 4), random));
            case NEARLY_EMPTY_RUN ->
                study.plus(repeat(
                        random.ints(0, usual.peaks().size())
                                .distinct()
                                .limit(2)
                                .mapToObj(usual.peaks()::get)
                                .toList(),
                        random));
            case ONE_IN_SECONDS -> study.retimed(one, time -> 60 * time);
        };
    }

    private static List<Peak> alien(List<Peak> usual, double span, Random random) {
        return random.doubles(Math.round(2.5 * usual.size()), 0, 2.5 * span)
                .mapToObj(time -> Peak.of(
                        Math.rint(1000 * (usual.get(0).rt() + time)) / 1000,
                        usual.get(random.nextInt(usual.size())).area()))
                .toList();
    }

    private static Sample repeat(List<Peak> peaks, Random random) {
        return Sample.of(
                ADDED,
                peaks.stream()
                        .map(peak -> Peak.of(
                                peak.rt() + 0.001 * random.nextInt(-2, 3),
                                peak.area() * Math.exp(0.2 * random.nextGaussian())))
                        .toList());
    }
}
