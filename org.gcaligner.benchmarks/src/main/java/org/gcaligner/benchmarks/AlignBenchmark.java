package org.gcaligner.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.OutputFiles;

/** The speed of the consensus aligner and of reading. */
final class AlignBenchmark {
    /** GCalignR 1.0.7 with its defaults, measured separately on a quiet machine of the same kind. */
    private static final double GCALIGNR_FUR_SEAL_SECONDS = 762;

    private static final double GCALIGNR_BUMBLEBEE_SECONDS = 20;
    private static final int PROCESS_RUNS = 7;

    private AlignBenchmark() {}

    static void wholeProcess(Path data) throws IOException, InterruptedException {
        Benchmarks.header("Input | Wall (s) | CPU (s) | GCalignR, CPU (s) | Times faster, by wall | By CPU");
        process(data.resolve("exports/wide/gcalignr-fur-seal.txt"), GCALIGNR_FUR_SEAL_SECONDS);
        process(data.resolve("published/bombus-bimaculatus.txt"), GCALIGNR_BUMBLEBEE_SECONDS);
    }

    private static void process(Path input, double peer) throws IOException, InterruptedException {
        double[] wall = new double[PROCESS_RUNS];
        double[] cpu = new double[PROCESS_RUNS];
        for (int run = 0; run < PROCESS_RUNS; run++) {
            String times = Benchmarks.output(new ProcessBuilder(
                    "bash",
                    "-c",
                    "LC_ALL=C; TIMEFORMAT='%R %U %S'; time ./gcaligner align \"$0\" >/dev/null 2>&1",
                    input.toString()));
            double[] parts = Arrays.stream(times.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            wall[run] = parts[0];
            cpu[run] = parts[1] + parts[2];
        }
        Arrays.sort(wall);
        Arrays.sort(cpu);
        Benchmarks.row(
                "%s | %.2f | %.2f | %.0f | %.0f | %.0f",
                input.getFileName(),
                wall[PROCESS_RUNS / 2],
                cpu[PROCESS_RUNS / 2],
                peer,
                peer / wall[PROCESS_RUNS / 2],
                peer / cpu[PROCESS_RUNS / 2]);
    }

    private static LabelledStudy study(int samples) {
        return StudySimulator.simulate(
                StudyDesign.USUAL.with(Factor.COMPOUNDS, 250).with(Factor.SAMPLES, samples), 1000);
    }

    static void scaling() {
        Benchmarks.header("Samples | Time (s) | Ratio | % misaligned");
        double first = 0;
        for (int samples : new int[] {300, 3000}) {
            LabelledStudy study = study(samples);
            double seconds = Benchmarks.seconds(
                    samples == 300 ? 3 : 1, () -> Aligner.consensus().align(study.peaks()));
            first = first == 0 ? seconds : first;
            Benchmarks.row(
                    "%d | %.2f | %.1f | %.3f",
                    samples,
                    seconds,
                    seconds / first,
                    study.score(Aligner.consensus()).percent());
        }
    }

    /** From a file to a matrix, under whatever heap the caller set. */
    static void large() throws IOException {
        Path file = Files.createTempFile("peaks", ".tsv");
        OutputFiles.write(PeakLayouts.longPeaks(study(10_000).peaks()), file);
        long start = System.nanoTime();
        Alignment alignment = Aligner.consensus().align(PeakFiles.read(file));
        OutputFiles.write(
                FeatureLayouts.matrix(FeatureMatrix.of(alignment, MatrixOptions.DEFAULT), SampleMetadata.NONE), file);
        Benchmarks.header("Samples | Peaks | Heap (MB) | Time (s)");
        Benchmarks.row(
                "%d | %d | %d | %.0f",
                alignment.samples().size(),
                alignment.samples().stream()
                        .mapToInt(sample -> sample.peaks().size())
                        .sum(),
                Runtime.getRuntime().maxMemory() >> 20,
                (System.nanoTime() - start) / 1e9);
        Files.delete(file);
    }

    static void reading() throws IOException {
        Benchmarks.header("Format | Samples | Time (s) | Microseconds per peak");
        for (String ending : List.of(".tsv", ".xlsx")) {
            Path file = Files.createTempFile("peaks", ending);
            for (int samples : new int[] {4000, 2000, 1000, 250}) {
                PeakTable peaks = study(samples).peaks();
                OutputFiles.write(PeakLayouts.longPeaks(peaks), file);
                double seconds = Benchmarks.seconds(7, () -> PeakFiles.read(file));
                Benchmarks.row("%s | %d | %.2f | %.2f", ending, samples, seconds, 1e6 * seconds / peaks.peakCount());
            }
            Files.delete(file);
        }
    }
}
