package org.gcaligner.benchmarks.designs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compare.Comparison;
import org.gcaligner.core.compare.Distance;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.core.compare.Transform;
import org.gcaligner.core.filter.FeatureFilter;
import org.gcaligner.core.internal.CommonLimit;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.AlignedPeaks;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;

/** Two groups without any difference, but for how one of them was run. */
public enum InstrumentFault {
    NONE,
    LATE_START,
    HALF_INJECTED;

    private static final int SAMPLES = 24;
    private static final int COMPOUNDS = 60;
    private static final double LEAST_AREA = 300;
    private static final Pattern ADVISED_START = Pattern.compile("start just before ([\\d.]+) min");
    private static final Pattern ADVISED_LIMIT = Pattern.compile("common limit of ([\\d.]+)%");

    /** Percentages of the studies. The remedy is applied where a warning advises it. */
    public record Rates(double significant, double warned, double significantAfterRemedy) {}

    private record Result(boolean significant, String warnings) {}

    public Rates rates(int studies) {
        List<boolean[]> results =
                IntStream.range(0, studies).parallel().mapToObj(this::outcome).toList();
        IntToDoubleFunction rate = place ->
                100.0 * results.stream().filter(result -> result[place]).count() / studies;
        return new Rates(rate.applyAsDouble(0), rate.applyAsDouble(1), rate.applyAsDouble(2));
    }

    private boolean[] outcome(int seed) {
        Alignment study = study(seed);
        Result plain = compared(study, 0);
        Matcher start = ADVISED_START.matcher(plain.warnings);
        Matcher limit = ADVISED_LIMIT.matcher(plain.warnings);
        if (start.find()) {
            FeatureFilter window = FeatureFilter.KEEP_ALL.withWindow(Double.parseDouble(start.group(1)) - 0.05, 100);
            return new boolean[] {
                plain.significant,
                true,
                compared(window.apply(study, SampleMetadata.NONE).alignment(), 0).significant
            };
        }
        boolean advised = limit.find();
        return new boolean[] {
            plain.significant,
            advised,
            advised ? compared(study, Double.parseDouble(limit.group(1))).significant : plain.significant
        };
    }

    private Alignment study(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] usual = DoubleStream.generate(() -> 7 + 1.5 * random.nextGaussian())
                .limit(COMPOUNDS)
                .toArray();
        List<Object[]> rows = new ArrayList<>();
        rows.add(new Object[] {"sample", "rt", "area", "feature"});
        for (int sample = 0; sample < SAMPLES; sample++) {
            boolean hit = sample % 2 == 1;
            double injected = Math.exp(0.15 * random.nextGaussian()) * (hit && this == HALF_INJECTED ? 0.5 : 1);
            for (int compound = hit && this == LATE_START ? COMPOUNDS / 5 : 0; compound < COMPOUNDS; compound++) {
                double area = injected * Math.exp(usual[compound] + 0.4 * random.nextGaussian());
                if (area > LEAST_AREA) {
                    rows.add(new Object[] {"s" + sample, 5 + compound / 4.0, area, "c" + compound});
                }
            }
        }
        return AlignedPeaks.read(PeakFiles.read(Grid.ofTable("study", rows, row -> "row " + row), ReadOptions.DEFAULT));
    }

    /** As the tutorial does: relative amounts, their square roots, and Bray-Curtis distances. */
    private static Result compared(Alignment study, double commonLimit) {
        FeatureMatrix matrix = FeatureMatrix.of(
                CommonLimit.applied(study, commonLimit, feature -> false),
                MatrixOptions.DEFAULT.withScale(MatrixOptions.Scale.RELATIVE));
        Profiles profiles = new Profiles(
                matrix.samples(),
                matrix.features(),
                IntStream.range(0, SAMPLES).mapToObj(matrix::row).toList(),
                IntStream.range(0, SAMPLES).mapToObj(sample -> "g" + sample % 2).toList(),
                Collections.nCopies(SAMPLES, ""));
        Comparison comparison = new Comparison(
                profiles, new Comparison.Settings(Distance.BRAY_CURTIS, 199, 1), Transform.SQRT, Progress.NONE);
        return new Result(
                comparison.tests(Progress.NONE).get(0).p() <= 0.05, matrix.warnings() + " " + comparison.warnings());
    }
}
