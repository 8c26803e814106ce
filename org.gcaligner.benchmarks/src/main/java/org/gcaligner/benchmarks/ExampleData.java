package org.gcaligner.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gcaligner.benchmarks.StudyDesign.Factor;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.OutputFiles;

/** Writes the simulated data in examples/. */
final class ExampleData {
    private static final int STUDY_SAMPLES = 24;
    private static final int NIGHTLY_SAMPLES = 4;
    private static final double CONTAMINANT_TIME = 4.6;

    private ExampleData() {}

    static void write(Path folder) throws IOException {
        StudyDesign design = StudyDesign.USUAL
                .with(Factor.COMPOUNDS, 60)
                .with(Factor.SPACING, 0.06)
                .with(Factor.SPECIES, 2)
                .with(Factor.SAMPLES, STUDY_SAMPLES + NIGHTLY_SAMPLES);
        List<Sample> samples = contaminated(StudySimulator.simulate(design, 7));
        List<Sample> study = Stream.concat(
                        samples.stream().limit(STUDY_SAMPLES),
                        Stream.of(Sample.of("blank", List.of(Peak.of(CONTAMINANT_TIME, 31_000)))))
                .toList();
        writeExports(folder.resolve("exports"), study);
        writeExports(folder.resolve("tonight"), samples.subList(STUDY_SAMPLES, samples.size()));
        OutputFiles.write(
                FeatureLayouts.features(Aligner.consensus().align(PeakTable.of(study))),
                folder.resolve("reference.tsv"));
        writeLines(
                folder.resolve("samples.tsv"),
                "sample\tspecies",
                IntStream.range(0, study.size())
                        .mapToObj(i -> study.get(i).name() + "\t"
                                + (i == STUDY_SAMPLES ? "none" : "AB".substring(i % 2, i % 2 + 1))));
        writeLines(
                folder.resolve("alkanes.txt"),
                "Simulated ladder\nRT\tCarbon",
                IntStream.rangeClosed(10, 32)
                        .mapToObj(carbons -> Text.number(Text.round(
                                        3.5 + 1.9 * (carbons - 10) - 0.02 * (carbons - 10) * (carbons - 10), 4))
                                + "\t" + carbons));
        writeTraces(folder.resolve("traces"));
        writeGcaligner(folder.resolve("gcaligner.txt"));
        CuticleExample.write(folder.resolve("cuticle"));
        for (int run = 0; run < 3; run++) {
            writeRun(
                    folder.resolve("runs/run" + (run + 1) + ".mzXML"),
                    RunSimulator.scans(160, 24, run * (run == 1 ? 9 : -3), run));
        }
        BlobTable fresh = TrackBenchmark.reference(120, 4);
        writeBlobs(folder.resolve("gcxgc/fresh.csv"), fresh);
        for (int day : new int[] {3, 10, 30}) {
            writeBlobs(
                    folder.resolve("gcxgc/weathered/day" + day + ".csv"),
                    TrackBenchmark.weathered(fresh, "day" + day, 5 + 2 * Math.sqrt(day)));
        }
    }

    /** Two groups of five, in which every fourth compound differs threefold. Some peaks are too small for the integrator. */
    private static void writeTraces(Path folder) throws IOException {
        Files.createDirectories(folder);
        List<String> groups = new ArrayList<>();
        Set<String> library = new LinkedHashSet<>();
        for (int run = 0; run < 10; run++) {
            TraceSimulator simulator = TraceSimulator.of(TraceSimulator.Flaw.BLEED, 4500, 0, run);
            Random chemistry = new Random(1);
            Random own = new Random(100 + run);
            double drift = 0.06 * own.nextGaussian();
            for (int compound = 0; compound < 24; compound++) {
                double rt = 4 + compound + 0.8 * chemistry.nextDouble();
                double height = 3
                        * Math.pow(1000, chemistry.nextDouble())
                        * Math.exp(0.3 * own.nextGaussian())
                        * (compound % 4 == 0 && run % 2 == 1 ? 3 : 1);
                // The index that the simulated ladder gives this time.
                library.add("compound " + (char) ('A' + compound) + "\t"
                        + Math.round(1000 + 100 * (1.9 - Math.sqrt(1.9 * 1.9 - 0.08 * (rt - 3.5))) / 0.04));
                simulator.add(rt + drift * (1 + rt / 30), height, 0.025, 0.025, 0.03);
            }
            try (OutputStream out =
                    new GZIPOutputStream(Files.newOutputStream(folder.resolve("T" + (run + 1) + ".tsv.gz")))) {
                OutputFiles.tsv(TraceSimulator.table(simulator.trace(""))).writeTo(out);
            }
            groups.add("T" + (run + 1) + "\t" + (run % 2 == 0 ? "control" : "treated"));
        }
        writeLines(folder.resolveSibling("treatments.tsv"), "sample\ttreatment", groups.stream());
        writeLines(folder.resolveSibling("library.tsv"), "name\tri", library.stream());
    }

    /** Adds an early peak to every sample, which drifts as the sample's first compound does. */
    private static List<Sample> contaminated(LabelledStudy study) {
        List<Sample> samples = study.peaks().samples();
        Map<String, DoubleSummaryStatistics> times = new HashMap<>();
        for (int i = 0; i < samples.size(); i++) {
            Iterator<String> compounds = study.compounds().get(i).iterator();
            samples.get(i)
                    .peaks()
                    .forEach(peak -> times.computeIfAbsent(compounds.next(), any -> new DoubleSummaryStatistics())
                            .accept(peak.rt()));
        }
        return IntStream.range(0, samples.size())
                .mapToObj(i -> {
                    List<Peak> peaks = samples.get(i).peaks();
                    List<String> compounds = study.compounds().get(i);
                    int first = IntStream.range(0, peaks.size())
                            .filter(peak -> !compounds.get(peak).isEmpty())
                            .findFirst()
                            .orElseThrow();
                    double drift = peaks.get(first).rt()
                            - Objects.requireNonNull(times.get(compounds.get(first)))
                                    .getAverage();
                    return samples.get(i)
                            .withPeaks(Stream.concat(
                                            Stream.of(Peak.of(Text.round(CONTAMINANT_TIME + drift, 4), 30_000)),
                                            peaks.stream())
                                    .toList());
                })
                .toList();
    }

    private static void writeExports(Path folder, List<Sample> samples) throws IOException {
        for (Sample sample : samples) {
            writeLines(
                    folder.resolve(sample.name() + ".csv"),
                    "# Simulated peak table\nRet. Time (min),Area",
                    sample.peaks().stream().map(peak -> Text.number(peak.rt()) + "," + Text.number(peak.area())));
        }
    }

    private static void writeGcaligner(Path file) {
        List<Sample> samples = StudySimulator.simulate(
                        StudyDesign.USUAL
                                .with(Factor.SAMPLES, 8)
                                .with(Factor.COMPOUNDS, 25)
                                .with(Factor.SPACING, 0.1)
                                .with(Factor.DRIFT, 0.02),
                        3)
                .peaks()
                .samples()
                .stream()
                .map(sample -> {
                    double total =
                            sample.peaks().stream().mapToDouble(Peak::area).sum();
                    return new Sample(
                            sample.name(),
                            sample.peaks().stream()
                                    .map(peak -> peak.withAttributes(
                                            List.of(Text.number(Text.round(100 * peak.area() / total, 3)))))
                                    .toList(),
                            List.of(List.of(sample.name(), "", ""), List.of("RT", "Area", "RA")));
                })
                .toList();
        OutputFiles.write(
                PeakLayouts.widePeaks(new PeakTable(
                        samples, new PeakColumns(List.of(new Attribute("RA", true)), 0, false), List.of())),
                file);
    }

    static void writeRun(Path file, double[][] scans) throws IOException {
        writeLines(
                file,
                "<?xml version=\"1.0\"?>\n<!-- Simulated run -->\n<mzXML><msRun>",
                Stream.concat(
                        IntStream.range(0, scans.length).mapToObj(scan -> {
                            ByteBuffer pairs = ByteBuffer.allocate(8 * scans[scan].length);
                            for (int bin = 0; bin < scans[scan].length; bin++) {
                                pairs.putFloat((float) (RunSimulator.FIRST_MASS + bin))
                                        .putFloat((float) scans[scan][bin]);
                            }
                            return "<scan num=\"" + (scan + 1) + "\" msLevel=\"1\" peaksCount=\"" + scans[scan].length
                                    + "\" retentionTime=\"PT" + Text.number(300 + scan * RunSimulator.SECONDS_PER_SCAN)
                                    + "S\"><peaks precision=\"32\">"
                                    + Base64.getEncoder().encodeToString(pairs.array()) + "</peaks></scan>";
                        }),
                        Stream.of("</msRun></mzXML>")));
    }

    private static void writeBlobs(Path file, BlobTable table) throws IOException {
        writeLines(
                file,
                "Retention I (min),Retention II (sec),Volume",
                table.blobs().stream()
                        .map(blob -> Text.number(blob.t1()) + "," + Text.number(blob.t2()) + ","
                                + Text.number(blob.volume())));
    }

    private static void writeLines(Path file, String head, Stream<String> lines) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, lines.collect(Collectors.joining("\n", head + "\n", "\n")));
    }
}
