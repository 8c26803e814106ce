package org.gcaligner.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.trace.Trace;

/**
 * A simulated study from its traces on, with what ordinary ones have: a solvent, contaminants that differ between two
 * batches, an internal standard, carry-over from run to run, blanks, a failed run, and a numeric fact about the samples
 * that differs between the groups. The groups are spread unevenly over the batches, and run one after the other.
 *
 * @param metadata a table's text, which lists neither the blanks nor the failed run's fate
 * @param amounts the true ones, per sample that did not fail and per compound
 * @param times the compounds' retention times, without drift
 * @param planted the compounds that differ between the groups
 */
// It is never compared.
@SuppressWarnings("ArrayRecordComponent")
record WholeStudy(
        List<Trace> traces, String metadata, Map<String, double[]> amounts, double[] times, Set<Integer> planted) {
    static final List<String> BLANKS = List.of("blank1", "blank2");
    static final double STANDARD = 14.5;

    private static final int SAMPLES = 24;
    private static final int COMPOUNDS = 36;
    private static final int POINTS = 12_000;
    private static final double[] CONTAMINANTS = {4.05, 11.05, 19.05, 25.05};
    private static final double CARRY_OVER = 0.01;

    /** With an effect of 1, the groups do not differ. Otherwise three compounds are so many times as large in group b. */
    static WholeStudy simulate(double effect, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] places = IntStream.range(0, COMPOUNDS)
                .mapToDouble(i -> 4.3 + 0.67 * i + 0.3 * random.nextDouble())
                .toArray();
        double[] others = DoubleStream.concat(Arrays.stream(CONTAMINANTS), DoubleStream.of(STANDARD))
                .toArray();
        double[] times = Arrays.stream(places)
                .filter(time -> Arrays.stream(others).allMatch(other -> Math.abs(other - time) > 0.1))
                .toArray();
        double[] usual = Arrays.stream(times)
                .map(any -> 250 * Math.exp(1.5 * random.nextGaussian()))
                .toArray();
        List<Integer> bySize = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -usual[i]))
                .toList();
        Set<Integer> planted = effect == 1 ? Set.of() : Set.copyOf(bySize.subList(1, 4));
        int failed = random.nextInt(SAMPLES);
        List<Trace> traces = new ArrayList<>();
        Map<String, double[]> amounts = new LinkedHashMap<>();
        StringBuilder metadata = new StringBuilder("sample\tgroup\tbatch\tbiomass\n");
        for (int batch = 0; batch < 2; batch++) {
            Batch runs = new Batch(times, batch, random);
            for (int i = batch * SAMPLES / 2; i < (batch + 1) * SAMPLES / 2; i++) {
                boolean second = i % (SAMPLES / 2) >= (batch == 0 ? 8 : 4);
                double extracted = Math.exp(0.4 * random.nextGaussian());
                double[] own = IntStream.range(0, times.length)
                        .mapToDouble(c -> extracted
                                * usual[c]
                                * (second && planted.contains(c) ? effect : 1)
                                * Math.exp(0.35 * random.nextGaussian()))
                        .toArray();
                String name = "S" + (i + 1);
                traces.add(runs.next(name, own, i == failed ? 0.002 : 1));
                if (i != failed) {
                    amounts.put(name, own);
                }
                metadata.append(String.join(
                                "\t",
                                name,
                                second ? "b" : "a",
                                Integer.toString(batch + 1),
                                Text.number(Text.round((second ? 90 : 45) + 5 * random.nextGaussian(), 3))))
                        .append('\n');
            }
            traces.add(runs.next(BLANKS.get(batch), new double[times.length], 1));
        }
        return new WholeStudy(traces, metadata.toString(), amounts, times, planted);
    }

    /** The runs of one day, in their order. */
    private static final class Batch {
        private final double[] times;
        private final Random random;
        private final double shift;
        private final double[] contamination;
        private double[] previous;

        Batch(double[] times, int number, Random random) {
            this.times = times;
            this.random = random;
            shift = 0.12 * number;
            contamination = Arrays.stream(CONTAMINANTS)
                    .map(any -> 1500 * Math.exp(random.nextGaussian()))
                    .toArray();
            previous = new double[times.length];
        }

        /** Takes the share of the usual volume that reaches the column. */
        Trace next(String name, double[] amounts, double injected) {
            TraceSimulator run = TraceSimulator.of(TraceSimulator.Flaw.SOLVENT, POINTS, 0, random.nextLong());
            double volume = injected * Math.exp(0.1 * random.nextGaussian());
            double offset = shift + 0.02 * random.nextGaussian();
            double slope = 0.001 * random.nextGaussian();
            BiConsumer<Double, Double> peak = (time, height) ->
                    run.add(time + offset + slope * time + 0.002 * random.nextGaussian(), height, 0.012, 0.012, 0);
            for (int c = 0; c < times.length; c++) {
                peak.accept(times[c], volume * amounts[c] + CARRY_OVER * previous[c]);
            }
            for (int c = 0; c < CONTAMINANTS.length; c++) {
                peak.accept(CONTAMINANTS[c], volume * contamination[c] * Math.exp(0.2 * random.nextGaussian()));
            }
            peak.accept(STANDARD, volume * 4000);
            previous = Arrays.stream(amounts).map(amount -> volume * amount).toArray();
            return run.trace(name);
        }
    }
}
