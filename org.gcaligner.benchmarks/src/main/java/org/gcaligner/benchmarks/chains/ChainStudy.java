package org.gcaligner.benchmarks.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TraceTables;

/**
 * A small simulated study with raw runs. Its peaks are two half bells, a shape that no step assumes.
 *
 * @param runs in the order that the steps get them
 * @param names the samples' names in the order in which they were drawn. The first is the blank
 */
record ChainStudy(List<Trace> runs, List<String> names) {
    /** In minutes. The first is the internal standard, and two lie close together. */
    static final double[] TIMES = {0.6, 1.0, 1.4, 1.47, 1.9, 2.3, 2.7};

    static final String STANDARD = "standard";
    /** The compound that has a response factor. */
    static final String FACTORED = "factored";

    private static final int POINTS = 990;
    private static final double POINTS_PER_MINUTE = 300;
    private static final double SPREAD = 0.013;
    /** High enough to leave gaps for the filler. */
    private static final double LEAST_SIGNAL_TO_NOISE = 30;

    /** How a study is given to the steps. None of these may change an amount. */
    enum Variant {
        PLAIN,
        RENAMED_AND_REVERSED,
        /** As if more of one sample had been injected. */
        ONE_SAMPLE_SCALED
    }

    static ChainStudy of(long seed, Variant variant) {
        SplittableRandom random = new SplittableRandom(seed);
        int samples = 5 + random.nextInt(4);
        double skew = random.nextDouble(1, 1.6);
        List<Trace> runs = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            String name = variant == Variant.RENAMED_AND_REVERSED ? "run " + (char) ('z' - sample) : "s" + sample;
            double scale = variant == Variant.ONE_SAMPLE_SCALED && sample == 2 ? 2 : 1;
            runs.add(run(name, sample == 0, skew, scale, random));
        }
        List<String> names = runs.stream().map(Trace::name).toList();
        if (variant == Variant.RENAMED_AND_REVERSED) {
            Collections.reverse(runs);
        }
        return new ChainStudy(runs, names);
    }

    private static Trace run(String name, boolean blank, double skew, double scale, SplittableRandom random) {
        double[] times = new double[POINTS];
        double[] signal = new double[POINTS];
        Arrays.setAll(times, point -> point / POINTS_PER_MINUTE);
        Arrays.setAll(signal, point -> scale * (200 + random.nextGaussian()));
        double drift = 0.004 * random.nextGaussian();
        for (int compound = 0; compound < TIMES.length; compound++) {
            double height = compound > 1 && random.nextInt(6) == 0 ? 18 : random.nextDouble(1500, 4000);
            if (blank && compound > 0) {
                height = compound == 4 ? 300 : 0;
            }
            for (int point = 0; point < POINTS; point++) {
                double distance = (times[point] - TIMES[compound] - drift) / SPREAD;
                signal[point] += scale * height * Math.exp(-Math.pow(distance > 0 ? distance / skew : distance, 2) / 2);
            }
        }
        return Trace.of(name, times, signal);
    }

    Alignment aligned() {
        Integrator integrator = Integrator.DEFAULT.withLeastSignalToNoise(LEAST_SIGNAL_TO_NOISE);
        List<Sample> samples = new ArrayList<>();
        for (Trace run : runs) {
            Sample sample = TraceTables.sample(integrator.integrate(run));
            samples.add(sample.withPeaks(sample.peaks().stream()
                    .map(peak -> peak.withIndex(index(peak.rt())))
                    .toList()));
        }
        PeakTable table = TraceTables.table(samples, List.of());
        Alignment aligned = Aligner.consensus()
                .align(new PeakTable(table.samples(), table.columns().withIndices(), List.of()));
        return aligned.renamed(Map.of(
                aligned.features().get(0).name(),
                STANDARD,
                aligned.features().get(1).name(),
                FACTORED));
    }

    static double index(double time) {
        return 1000 + 500 * time;
    }
}
