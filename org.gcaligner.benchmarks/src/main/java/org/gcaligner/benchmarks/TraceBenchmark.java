package org.gcaligner.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.fill.GapFiller;
import org.gcaligner.core.fill.Refit;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.trace.TracePeak;
import org.gcaligner.core.trace.TraceTables;
import org.gcaligner.io.Grids;
import org.gcaligner.io.IntegratedRuns;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;

/** The integrator and the gap filler, on real and simulated traces. */
final class TraceBenchmark {
    /** Fitted to the beetles' published table, which has no times. */
    private static final Map<String, Double> BEETLE_TIMES = Map.ofEntries(
            Map.entry("n-C27", 13.07),
            Map.entry("13-MeC27", 13.81),
            Map.entry("11,15-DiMeC27", 14.66),
            Map.entry("3-MeC27", 14.84),
            Map.entry("n-C28", 15.53),
            Map.entry("12-/13-/14-MeC28", 16.35),
            Map.entry("n-C29", 18.35),
            Map.entry("11-/13-/15-MeC29", 19.23),
            Map.entry("3-MeC29", 20.63),
            Map.entry("n-C30", 21.51),
            Map.entry("n-C31", 24.67));

    private static final double SOLVENT_END = 5;
    private static final String SCIPY = """
import sys, time, numpy
from scipy.signal import savgol_filter, find_peaks
y = numpy.loadtxt(sys.argv[1], skiprows=1)[:, 1].copy()
times = []
for _ in range(200):
    start = time.perf_counter()
    find_peaks(savgol_filter(y, 11, 2), prominence=0)
    times.append(time.perf_counter() - start)
print(sorted(times)[100])
""";

    /** What came back of the deleted peaks, with the median area error in percent, and the area that a blank gains in percent of a usual sample's. */
    record Refill(double share, double error, double inBlanks) {}

    private TraceBenchmark() {}

    private static List<Trace> traces(Path data, String source) {
        return new TraceFiles(List.of(data.resolve("traces/" + source)), ReadOptions.DEFAULT)
                .map((trace, file) -> trace, Progress.NONE);
    }

    private static Stream<List<String>> rows(Path file) {
        Grid grid = Grids.read(file, ReadOptions.DEFAULT, new ArrayList<>());
        return IntStream.range(1, grid.height()).mapToObj(grid::texts).filter(row -> !row.isEmpty());
    }

    static PeakScore againstVendor(Path data, String source, double share) {
        return PeakScore.of(
                rows(data.resolve("traces/" + source + "/vendor.tsv"))
                        .collect(Collectors.groupingBy(
                                row -> row.get(0),
                                Collectors.mapping(
                                        row -> new TraceSimulator.Known(
                                                Double.parseDouble(row.get(1)),
                                                Double.parseDouble(row.get(2)),
                                                Double.parseDouble(row.get(3))),
                                        Collectors.toList()))),
                traces(data, source).stream()
                        .collect(Collectors.toMap(
                                Trace::name,
                                trace -> Integrator.DEFAULT.integrate(trace).peaks())),
                share);
    }

    static PeakScore simulated(TraceSimulator.Flaw flaw) {
        Map<String, List<TraceSimulator.Known>> known = new HashMap<>();
        Map<String, List<TracePeak>> found = new HashMap<>();
        for (int seed = 0; seed < 10; seed++) {
            TraceSimulator simulator = TraceSimulator.of(flaw, 18_000, 40, seed);
            known.put("S" + seed, simulator.peaks);
            found.put(
                    "S" + seed,
                    Integrator.DEFAULT.integrate(simulator.trace("S")).peaks());
        }
        return PeakScore.of(known, found, 0);
    }

    static Alignment aligned(List<Trace> traces) {
        return Aligner.consensus()
                .align(TraceTables.table(
                        traces.stream()
                                .map(trace -> TraceTables.sample(Integrator.DEFAULT.integrate(trace)))
                                .toList(),
                        List.of()));
    }

    static Alignment filled(Alignment alignment, List<Trace> traces) {
        GapFiller filler = new GapFiller(alignment);
        traces.forEach(trace -> filler.take(trace, ""));
        return filler.alignment();
    }

    /** Deletes a tenth of the peaks, from features that another sample still holds. */
    static Refill refill(Path data, String source) {
        List<Trace> traces = traces(data, source);
        Alignment whole = aligned(traces);
        Random random = new Random(1);
        int[] left = whole.features().stream().mapToInt(Feature::samples).toArray();
        Map<List<String>, Double> deleted = new HashMap<>();
        List<AlignedSample> thinned = new ArrayList<>();
        for (AlignedSample sample : whole.samples()) {
            List<AlignedPeak> kept = new ArrayList<>();
            for (AlignedPeak peak : sample.peaks()) {
                if (left[peak.feature()] > 1 && random.nextInt(10) == 0) {
                    left[peak.feature()]--;
                    deleted.put(
                            List.of(
                                    sample.name(),
                                    whole.features().get(peak.feature()).name()),
                            peak.peak().area());
                } else {
                    kept.add(peak);
                }
            }
            thinned.add(sample.withPeaks(kept));
        }
        Alignment filled =
                filled(Alignment.of(thinned, whole.drafts(), whole.columns(), whole.axis(), List.of()), traces);
        double[] errors = filled.samples().stream()
                .flatMapToDouble(sample -> sample.peaks().stream()
                        .mapToDouble(peak -> 100
                                * Math.abs(peak.peak().area()
                                                / deleted.getOrDefault(
                                                        List.of(
                                                                sample.name(),
                                                                filled.features()
                                                                        .get(peak.feature())
                                                                        .name()),
                                                        Double.NaN)
                                        - 1)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double usual = whole.features().stream()
                .filter(feature -> feature.rt() > SOLVENT_END)
                .mapToDouble(feature -> feature.area() * feature.frequency())
                .sum();
        double inBlanks = filled(whole, traces).samples().stream()
                .filter(sample -> sample.name().contains("Blank"))
                .flatMap(sample -> sample.peaks().stream())
                .filter(peak -> peak.origin() == AlignedPeak.Origin.FILLED)
                .mapToDouble(peak -> 100 * peak.peak().area() / usual)
                .sum();
        return new Refill((double) errors.length / deleted.size(), errors[errors.length / 2], inBlanks);
    }

    /** The median difference in percent between our relative amounts and the published ones, for compounds above 1%. */
    static double beetles(Path data, boolean refit) {
        List<Trace> traces = traces(data, "beetles");
        Alignment filled = refit
                ? Refit.of(
                                aligned(traces),
                                (work, progress) -> traces.forEach(trace -> work.accept(trace, trace.name())),
                                Progress.NONE)
                        .alignment()
                : filled(aligned(traces), traces);
        FeatureMatrix matrix = FeatureMatrix.of(filled, MatrixOptions.DEFAULT);
        ToIntFunction<String> column = compound -> IntStream.range(
                        0, filled.features().size())
                .filter(i -> Math.abs(filled.features().get(i).rt() - BEETLE_TIMES.getOrDefault(compound, 0.0)) < 0.06)
                .boxed()
                .max(Comparator.comparingDouble(i -> filled.features().get(i).area()))
                .orElseThrow();
        List<Double> errors = new ArrayList<>();
        rows(data.resolve("traces/beetles/published.tsv"))
                .filter(row -> BEETLE_TIMES.containsKey(row.get(1)))
                .collect(Collectors.groupingBy(row -> row.get(0)))
                .forEach((sample, rows) -> {
                    double[] areas = matrix.row(matrix.samples().indexOf(sample));
                    double ours = rows.stream()
                            .mapToDouble(row -> areas[column.applyAsInt(row.get(1))])
                            .sum();
                    double theirs = rows.stream()
                            .mapToDouble(row -> Double.parseDouble(row.get(2)))
                            .sum();
                    rows.stream()
                            .filter(row -> Double.parseDouble(row.get(2)) > theirs / 100)
                            .forEach(row -> errors.add(100
                                    * Math.abs(areas[column.applyAsInt(row.get(1))]
                                                    / ours
                                                    * theirs
                                                    / Double.parseDouble(row.get(2))
                                            - 1)));
                });
        Collections.sort(errors);
        return errors.get(errors.size() / 2);
    }

    static void accuracy(Path data) {
        Benchmarks.header("Traces | Peaks | Recall | Precision | Area error (%), median | 90th percentile");
        for (String source : List.of("valve", "gasoline", "petroleum", "reaction")) {
            Benchmarks.row("%s | 1%% or more | %s", source, againstVendor(data, source, 0.01));
            Benchmarks.row(" | 0.1%% or more | %s", againstVendor(data, source, 0.001));
        }
        for (TraceSimulator.Flaw flaw : TraceSimulator.Flaw.values()) {
            Benchmarks.row(
                    "simulated, %s | all | %s",
                    flaw.name().toLowerCase(Locale.ROOT).replace('_', ' '), simulated(flaw));
        }
        Benchmarks.header(
                "Traces | Deleted peaks that came back | Area error (%), median | Gain of the blank (% of a sample's area)");
        for (String source : List.of("beetles", "valve", "reaction")) {
            Refill refill = refill(data, source);
            Benchmarks.row("%s | %.2f | %.1f | %.2f", source, refill.share, refill.error, refill.inBlanks);
        }
        Benchmarks.row("beetles, against the published amounts | | %.1f | ", beetles(data, false));
    }

    static void besideScipy(Path data) throws IOException, InterruptedException {
        Benchmarks.header("Trace | Points | Integrating (ms) | scipy (ms) | Ratio");
        Path file = Files.createTempFile("trace", ".tsv");
        for (Trace trace : List.of(
                TraceSimulator.of(TraceSimulator.Flaw.BLEED, 50_000, 100, 1).trace("simulated"),
                traces(data, "beetles").get(1),
                traces(data, "gasoline").get(0),
                traces(data, "petroleum").get(0))) {
            OutputFiles.write(
                    Table.of(
                            List.of(Column.number("rt"), Column.number("signal")),
                            () -> IntStream.range(0, trace.size())
                                    .mapToObj(i -> List.of(trace.rt(i), trace.signal(i)))),
                    file);
            double own = Benchmarks.seconds(501, () -> Integrator.DEFAULT.integrate(trace));
            double scipy = Double.parseDouble(Benchmarks.output(
                    new ProcessBuilder(System.getProperty("python", "python3"), "-c", SCIPY, file.toString())));
            Benchmarks.row(
                    "%s | %d | %.1f | %.1f | %.2f", trace.name(), trace.size(), 1000 * own, 1000 * scipy, own / scipy);
        }
        Files.delete(file);
    }

    /** Under whatever heap the caller set. One file stands for all runs of its kind. */
    static void large() throws IOException {
        Path trace = Files.createTempFile("trace", ".tsv");
        Path scans = Files.createTempFile("scans", ".mzXML");
        OutputFiles.write(
                TraceSimulator.table(TraceSimulator.of(TraceSimulator.Flaw.BLEED, 50_000, 150, 1)
                        .trace("")),
                trace);
        ExampleData.writeRun(scans, RunSimulator.scans(10_000, 300, 0, 1));
        Benchmarks.header("In " + (Runtime.getRuntime().maxMemory() >> 20) + " MB | Peaks | Time (s)");
        for (Path file : List.of(trace, scans)) {
            long start = System.nanoTime();
            int peaks = IntegratedRuns.of(
                            new TraceFiles(
                                    Collections.nCopies(file.equals(trace) ? 1000 : 100, file), ReadOptions.DEFAULT),
                            Integrator.DEFAULT,
                            false,
                            Progress.NONE)
                    .peaks()
                    .peakCount();
            Benchmarks.row(
                    "%s | %d | %.0f",
                    file.equals(trace)
                            ? "1,000 traces of 50,000 points, as text"
                            : "100 GC-MS runs of 10,000 scans with 300 ions",
                    peaks,
                    (System.nanoTime() - start) / 1e9);
            Files.delete(file);
        }
    }
}
