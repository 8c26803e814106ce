package org.gcaligner.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Prints a benchmark's results as a Markdown table. Run it from the project's folder. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path data = Path.of("../shared/data");
        switch (args.length == 1 ? args[0] : "") {
            case "accuracy" -> AccuracyBenchmark.real(data);
            case "mishaps" -> AccuracyBenchmark.mishaps(data);
            case "identity" -> IdentityBenchmark.accuracy(data);
            case "spectra" -> IdentityBenchmark.speed();
            case "simulation" -> AccuracyBenchmark.simulated();
            case "process" -> AlignBenchmark.wholeProcess(data);
            case "scaling" -> AlignBenchmark.scaling();
            case "large" -> AlignBenchmark.large();
            case "read" -> AlignBenchmark.reading();
            case "traces" -> TraceBenchmark.accuracy(data);
            case "integrate" -> TraceBenchmark.besideScipy(data);
            case "integrate-large" -> TraceBenchmark.large();
            case "pairs" -> FusedPairs.print(data);
            case "deconvolve" -> ComponentBenchmark.speed(data);
            case "refit-large" -> ComponentBenchmark.large();
            case "studies" -> WholeStudyBenchmark.run();
            case "names" -> ReviewBenchmark.lastingNames(data);
            case "suggestions" -> ReviewBenchmark.suggestions(data);
            case "review" -> ReviewBenchmark.real(data);
            case "chains" -> StepBenchmark.chains();
            case "steps" -> StepBenchmark.scaling();
            case "designs" -> CompareBenchmark.designs();
            case "compare" -> CompareBenchmark.besideVegan();
            case "warp" -> WarpBenchmark.besideNumpy(data);
            case "warp-large" -> WarpBenchmark.large();
            case "track" -> TrackBenchmark.scaling();
            case "examples" -> ExampleData.write(Path.of("examples"));
            default -> {
                System.err.println(
                        "Give one of: accuracy mishaps identity spectra simulation process scaling large read traces integrate integrate-large pairs deconvolve refit-large studies names suggestions review chains steps designs compare warp warp-large track examples");
                System.exit(2);
            }
        }
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    static void header(String titles) {
        row("%s", titles);
        System.out.println("|---".repeat(titles.split("\\|", -1).length) + "|");
    }

    /** The median of so many runs, after as many more to warm up. */
    static double seconds(int runs, Runnable work) {
        double[] times = new double[2 * runs];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times, runs, times.length);
        return times[runs + runs / 2];
    }

    /** What a command prints. It must succeed. */
    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command().get(0) + " failed: " + text);
        }
        return text.strip();
    }
}
