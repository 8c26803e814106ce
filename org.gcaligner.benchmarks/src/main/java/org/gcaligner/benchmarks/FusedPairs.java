package org.gcaligner.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.trace.Trace;

/** A simulated FID study with pairs of compounds that co-elute, whose ratio varies tenfold, between compounds that stand alone. */
final class FusedPairs {
    private static final int RUNS = 20;
    private static final int COMPOUNDS = 12;
    private static final double SPREAD = 0.012;
    /** An exponential tail, which the fitted shape only approximates. */
    private static final double TAIL = 0.005;

    private static final double WIDTH = 2.5 * SPREAD;

    /**
     * What a refit makes of it.
     *
     * @param both the share of the pairs of all runs whose members are each in their compound's feature
     * @param error the median error of their areas, in percent
     * @param moved the most that the area of a lone peak changed, likewise
     */
    record Result(double both, double error, double moved) {}

    private final List<Trace> traces = new ArrayList<>();
    /** Per run: the time and area of each pair's first and second member. */
    private final List<double[][]> truth = new ArrayList<>();

    /** Takes the distance within a pair, in widths. */
    FusedPairs(double apart, long seed) {
        Random random = new Random(seed);
        double[] places = IntStream.range(0, COMPOUNDS)
                .mapToDouble(i -> 1 + 0.7 * i + 0.3 * random.nextDouble())
                .toArray();
        for (int run = 0; run < RUNS; run++) {
            double shift = 0.03 * random.nextGaussian();
            double stretch = 1 + 0.002 * random.nextGaussian();
            double[] times =
                    IntStream.range(0, 6000).mapToDouble(point -> point / 600.0).toArray();
            double[] signal = Arrays.stream(times)
                    .map(time -> 100 + 2 * time + random.nextGaussian())
                    .toArray();
            List<double[]> members = new ArrayList<>();
            for (int i = 0; i < COMPOUNDS; i++) {
                double time = shift + stretch * places[i];
                double height = 1000 * Math.exp(0.4 * random.nextGaussian());
                double area = add(signal, times, time, height);
                if (i % 3 == 1) {
                    double second = time + apart * WIDTH + 0.0005 * random.nextGaussian();
                    members.add(new double[] {time, area});
                    members.add(new double[] {
                        second, add(signal, times, second, height * Math.pow(10, random.nextDouble() - 0.5))
                    });
                }
            }
            traces.add(Trace.of("run" + run, times, signal));
            truth.add(members.toArray(double[][]::new));
        }
    }

    /** Returns its area. */
    private static double add(double[] signal, double[] times, double apex, double height) {
        double keep = Math.exp(-(times[1] - times[0]) / TAIL);
        double level = 0;
        for (int i = (int) ((apex - 0.1) / times[1]); times[i] < apex + 0.2; i++) {
            level = keep * level
                    + (1 - keep) * height * Math.exp(-Math.pow((times[i] - apex + 0.7 * TAIL) / SPREAD, 2) / 2);
            signal[i] += level;
        }
        return 60 * height * SPREAD * Math.sqrt(2 * Math.PI);
    }

    Result refitted() {
        Alignment before = TraceBenchmark.aligned(traces);
        Alignment after = Refit.of(
                        before,
                        (work, progress) -> traces.forEach(trace -> work.accept(trace, trace.name())),
                        Progress.NONE)
                .alignment();
        List<List<AlignedPeak>> nearest = IntStream.range(0, RUNS)
                .mapToObj(run -> Arrays.stream(truth.get(run))
                        .map(member -> nearest(after, run, member[0]))
                        .toList())
                .toList();
        int[] homes = IntStream.range(0, truth.get(0).length)
                .map(member -> Collections.max(
                                nearest.stream()
                                        .collect(Collectors.groupingBy(
                                                run -> run.get(member).feature(), Collectors.counting()))
                                        .entrySet(),
                                Map.Entry.comparingByValue())
                        .getKey())
                .toArray();
        double both = IntStream.range(0, RUNS * homes.length / 2)
                .mapToDouble(i -> {
                    int first = 2 * (i / RUNS);
                    return homes[first] != homes[first + 1]
                                    && nearest.get(i % RUNS).get(first).feature() == homes[first]
                                    && nearest.get(i % RUNS).get(first + 1).feature() == homes[first + 1]
                            ? 1
                            : 0;
                })
                .average()
                .orElseThrow();
        double[] errors = IntStream.range(0, RUNS * homes.length)
                .mapToDouble(i -> 100
                        * Math.abs(nearest.get(i % RUNS).get(i / RUNS).peak().area() / truth.get(i % RUNS)[i / RUNS][1]
                                - 1))
                .toArray();
        double moved = IntStream.range(0, RUNS)
                .mapToDouble(run -> before.samples().get(run).peaks().stream()
                        .map(AlignedPeak::peak)
                        .filter(peak ->
                                Arrays.stream(truth.get(run)).allMatch(member -> Math.abs(member[0] - peak.rt()) > 0.2))
                        .mapToDouble(peak -> 100
                                * Math.abs(nearest(after, run, peak.rt()).peak().area() / peak.area() - 1))
                        .max()
                        .orElseThrow())
                .max()
                .orElseThrow();
        return new Result(
                both,
                Arrays.stream(errors)
                        .sorted()
                        .skip(errors.length / 2)
                        .findFirst()
                        .orElseThrow(),
                moved);
    }

    private static AlignedPeak nearest(Alignment alignment, int run, double time) {
        return Collections.min(
                alignment.samples().get(run).peaks(),
                Comparator.comparingDouble(peak -> Math.abs(peak.peak().rt() - time)));
    }

    static void print(Path data) {
        Benchmarks.header(
                "Widths apart | Both found, % of runs | Median area error, % | Most change of a lone peak, %");
        for (double apart : new double[] {0.7, 1, 1.5}) {
            List<Result> draws = IntStream.range(0, Draws.USUAL)
                    .mapToObj(seed -> new FusedPairs(apart, 1000 + seed).refitted())
                    .toList();
            Benchmarks.row(
                    "%.1f | %.0f | %.1f | %.1f",
                    apart,
                    100 * draws.stream().mapToDouble(Result::both).average().orElseThrow(),
                    draws.stream().mapToDouble(Result::error).average().orElseThrow(),
                    draws.stream().mapToDouble(Result::moved).max().orElseThrow());
        }
        Benchmarks.row(
                "beetles, filled and refitted | | %.2f, %.2f | ",
                TraceBenchmark.beetles(data, false), TraceBenchmark.beetles(data, true));
    }
}
