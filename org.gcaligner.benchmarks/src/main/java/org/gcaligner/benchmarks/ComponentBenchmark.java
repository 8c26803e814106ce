package org.gcaligner.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.trace.Deconvolver;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.IonScans;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.io.FilledRuns;
import org.gcaligner.io.IntegratedRuns;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.TraceFiles;

/** What deconvolution and the joint fit cost. */
final class ComponentBenchmark {
    private static final int SCANS = 10_000;
    private static final int MASSES = 400;
    private static final int COMPOUNDS = 200;

    private ComponentBenchmark() {}

    /** From the files to the filled alignment, without the aligner's own time. */
    private static double seconds(List<Path> runs, boolean parted) {
        Supplier<PeakTable> integrate = () -> {
            TraceFiles files = new TraceFiles(runs, ReadOptions.DEFAULT);
            return (parted
                            ? IntegratedRuns.of(files, Deconvolver.DEFAULT, false, Progress.NONE)
                            : IntegratedRuns.of(files, Integrator.DEFAULT, false, Progress.NONE))
                    .peaks();
        };
        Alignment aligned = Aligner.consensus().align(integrate.get());
        return Benchmarks.seconds(2, () -> {
                    FilledRuns.of(aligned, runs, ReadOptions.DEFAULT, parted, false, Progress.NONE);
                })
                + Benchmarks.seconds(2, () -> Objects.requireNonNull(integrate.get()));
    }

    static void speed(Path data) {
        Benchmarks.header("Set | Integrate and fill (s) | Deconvolve and refit (s) | Ratio");
        for (String name : List.of("mosaic-fame", "eley-spiked", "fames")) {
            List<Path> runs = List.of(data.resolve("components/" + name + "/runs"));
            double parted = seconds(runs, true);
            double plain = seconds(runs, false);
            Benchmarks.row("%s | %.2f | %.2f | %.1f", name, plain, parted, parted / plain);
        }
    }

    /** Simulated runs that are made as they are asked for, under whatever heap the caller set. */
    static void large() {
        Benchmarks.header("Runs of 10,000 scans | Heap (MB) | Features | Refit (s)");
        for (int count : new int[] {10, 100}) {
            Alignment aligned = Aligner.consensus()
                    .align(TraceTables.table(
                            IntStream.range(0, count)
                                    .parallel()
                                    .mapToObj(run ->
                                            TraceTables.sample("run" + run, Deconvolver.DEFAULT.components(run(run))))
                                    .toList(),
                            List.of()));
            long start = System.nanoTime();
            Refit refit = Refit.of(
                    aligned,
                    (work, progress) -> IntStream.range(0, count).parallel().forEach(run -> work.accept(run(run), "")),
                    Progress.NONE);
            Benchmarks.row(
                    "%d | %d | %d | %.1f",
                    count,
                    Runtime.getRuntime().maxMemory() >> 20,
                    refit.alignment().features().size(),
                    (System.nanoTime() - start) / 1e9);
        }
    }

    private static Trace run(int number) {
        SplittableRandom compounds = new SplittableRandom(1);
        SplittableRandom own = new SplittableRandom(1000 + number);
        float[][] ions = new float[SCANS][MASSES];
        for (int compound = 0; compound < COMPOUNDS; compound++) {
            double apex = compounds.nextDouble(100, SCANS - 100) + number % 7;
            double amount = own.nextDouble(2000, 20_000);
            for (int ion = 0; ion < 20; ion++) {
                int mass = compounds.nextInt(MASSES);
                double height = amount * compounds.nextDouble();
                for (int scan = (int) apex - 12; scan < apex + 12; scan++) {
                    ions[scan][mass] += (float) (height * Math.exp(-Math.pow((scan - apex) / 2.5, 2) / 2));
                }
            }
        }
        double[] total = new double[SCANS];
        for (int scan = 0; scan < SCANS; scan++) {
            for (int mass = 0; mass < MASSES; mass++) {
                ions[scan][mass] += (float) (Math.sqrt(100 + ions[scan][mass]) * own.nextDouble(-1.7, 1.7) + 100);
                total[scan] += ions[scan][mass];
            }
        }
        return Trace.of(
                        "run" + number,
                        IntStream.range(0, SCANS)
                                .mapToDouble(scan -> scan / 300.0)
                                .toArray(),
                        total)
                .over(new IonScans() {
                    @Override
                    public int ionCount(int scan) {
                        return MASSES;
                    }

                    @Override
                    public int mass(int scan, int ion) {
                        return 40 + ion;
                    }

                    @Override
                    public double intensity(int scan, int ion) {
                        return ions[scan][ion];
                    }
                });
    }
}
