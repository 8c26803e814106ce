package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.trace.Integrator;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.testing.SharedData;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TraceFilesTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private static Trace real(String name) {
        return TraceFiles.read(SharedData.file(name));
    }

    private static String points(String format, double step) {
        return IntStream.range(0, 200)
                .mapToObj(i -> String.format(Locale.ROOT, format, i * step, 100 + i % 7.0))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private TraceFiles written(String text, ReadOptions options) throws IOException {
        return new TraceFiles(
                List.of(Files.writeString(temporary.getRoot().toPath().resolve("run.txt"), text)), options);
    }

    private static List<Trace> traces(TraceFiles files) {
        return files.map((trace, file) -> trace, Progress.NONE);
    }

    @Test
    public void readsEachRealFormat() {
        Map<String, List<Object>> expected = Map.of(
                "traces/valve/valve-0001.D",
                List.of("valve-0001", 3600, 200),
                "traces/gasoline/19-04818-1.D",
                List.of("19-04818-1", 71_841, 200),
                "traces/petroleum/22-00465-1.D/FID1A.ch",
                List.of("22-00465-1", 71_840, 200),
                "traces/alkanes.dx",
                List.of("FKB-FA-060-RI", 37_500, 20),
                "traces/beetles/CHCs_Nf1.xy.gz",
                List.of("CHCs_Nf1", 61_501, 40),
                "exports/shimadzu/gc-fid.txt",
                List.of("FS19_214", 66_255, 40),
                "exports/andi/CLASSVP.CDF",
                List.of("hi-1", 1440, 250),
                "field/peaks/chromeleon-trace.txt",
                List.of("mixA", 400, 100));
        expected.forEach((file, facts) -> {
            Trace trace = real(file);
            assertEquals(file, facts, List.of(trace.name(), trace.size(), (int)
                    Math.round(60_000 * (trace.rt(trace.size() - 1) - trace.rt(0)) / (trace.size() - 1))));
        });
        assertTrue(real("traces/reaction/RAU-R505-0.D").scans().isPresent());
    }

    private String warningsOfOnePeak(String header, double step, double height) throws IOException {
        TraceFiles files = written(
                IntStream.range(0, 2000)
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.3f\t%.3f",
                                i * step,
                                i % 3 + height * Math.exp(-Math.pow((i - 720) / 5.0, 2))))
                        .collect(Collectors.joining("\n", header, "\n")),
                ReadOptions.DEFAULT);
        traces(files);
        return String.join(" ", files.warnings());
    }

    @Test
    public void warnsOfPeaksThatPointDownAndOfSecondsWithoutAUnit() throws IOException {
        assertEquals("", warningsOfOnePeak("", 0.01, 500));
        assertEquals("", warningsOfOnePeak("Time (min)\tSignal\n", 0.2, 500));
        assertTrue(warningsOfOnePeak("", 0.01, -500).contains("point down"));
        assertTrue(warningsOfOnePeak("", 0.2, 500).contains("If they are seconds"));
    }

    @Test
    public void takesTheChannelWithPeaksUnlessAnotherIsNamed() {
        List<Path> archive = List.of(SharedData.file("traces/alkanes.dx"));
        TraceFiles first = new TraceFiles(archive, ReadOptions.DEFAULT);
        TraceFiles named = new TraceFiles(archive, ReadOptions.DEFAULT.withDetector("fid1a"));
        assertEquals(
                456_490,
                IntStream.range(0, 37_500)
                        .mapToDouble(traces(first).get(0)::signal)
                        .max()
                        .orElseThrow(),
                1);
        assertEquals(List.of(), first.warnings());
        assertTrue(IntStream.range(0, 37_500)
                .mapToDouble(traces(named).get(0)::signal)
                .allMatch(value -> value < 25));
        assertRefused(() -> traces(new TraceFiles(archive, ReadOptions.DEFAULT.withDetector("TCD"))), "FID2B, FID1A");
    }

    @Test
    public void readsTwoColumnsAsPeopleSaveThem() throws IOException {
        for (String text : List.of(
                points("%.2f %.1f", 0.01),
                "Time (s),Signal\n" + points("%.1f,%.1f", 0.6),
                "A title\n\nmin;pA\n" + points("%.2f;%.1f", 0.01).replace('.', ','),
                "#Point,X(Minutes),Y(Counts)\n" + points("7,%.2f,%.1f", 0.01))) {
            Trace trace = traces(written(text, ReadOptions.DEFAULT)).get(0);
            assertArrayEquals(
                    text.substring(0, 30),
                    new double[] {200, 1.99, 103},
                    new double[] {trace.size(), trace.rt(199), trace.signal(199)},
                    1e-9);
        }
    }

    @Test
    public void refusesWhatWouldBeMisread() throws IOException {
        String good = points("%.2f,%.1f", 0.01);
        Map.of(
                        good + good,
                        "line 201: the time falls",
                        good.replace("1.00,102.0", "1.00,over"),
                        "line 101",
                        good.replace("1.00,", "lost,"),
                        "line 101",
                        "Data Points,900\nTime,Value\n" + good,
                        "announces 900",
                        "RT,Area\n5.1,10\n6.3,12\n",
                        "found no trace")
                .forEach((text, message) ->
                        assertRefused(() -> traces(written(text, ReadOptions.DEFAULT)), "run.txt", message));
    }

    @Test
    public void aCutSignalFileNeverPassesQuietly() throws IOException {
        for (String name : List.of(
                "traces/petroleum/22-00465-1.D/FID1A.ch",
                "traces/gasoline/19-04818-1.D/FID1B.CH",
                "traces/valve/valve-0001.D/FID1A.ch",
                "traces/reaction/RAU-R505-0.D/data.ms",
                "traces/alkanes.dx",
                "traces/beetles/CHCs_Nf1.xy.gz")) {
            byte[] bytes = Files.readAllBytes(SharedData.file(name));
            Path file = Files.write(
                    temporary.newFolder().toPath().resolve(SharedData.file(name).getFileName()),
                    Arrays.copyOf(bytes, bytes.length * 7 / 80 * 8));
            // Where the header announces no count, only the odd rate can tell.
            TraceFiles files = new TraceFiles(List.of(file), ReadOptions.DEFAULT);
            String told;
            try {
                files.map((trace, run) -> trace, Progress.NONE);
                told = files.warnings().toString();
            } catch (BadInputException e) {
                told = String.valueOf(e.getMessage());
            }
            assertMentions(told, file.toString(), "cut off");
        }
    }

    @Test
    public void aDamagedFileGivesOurOwnErrorOrATrace() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (String name : List.of(
                "traces/valve/valve-0001.D/FID1A.ch",
                "traces/gasoline/19-04818-1.D/FID1B.CH",
                "traces/petroleum/22-00465-1.D/FID1A.ch",
                "traces/reaction/RAU-R505-0.D/data.ms",
                "traces/alkanes.dx",
                "exports/andi/SOLV001.CDF",
                "field/peaks/chromeleon-trace.txt",
                "exports/shimadzu/commas.txt")) {
            byte[] whole = Files.readAllBytes(SharedData.file(name));
            Path file =
                    temporary.newFolder().toPath().resolve(SharedData.file(name).getFileName());
            for (int trial = 0; trial < 30; trial++) {
                byte[] bytes = Arrays.copyOf(whole, trial % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                for (int change = 0; change < 12; change++) {
                    bytes[random.nextInt(Math.min(bytes.length, change % 2 == 0 ? 700 : bytes.length))] =
                            (byte) random.nextInt(256);
                }
                try {
                    assertNotNull(Integrator.DEFAULT.integrate(TraceFiles.read(Files.write(file, bytes))));
                } catch (BadInputException e) {
                    assertMentions(e.getMessage(), file.toString());
                    refused++;
                }
            }
        }
        assertTrue(refused > 50);
    }

    @Test
    public void warpedRunsCanBeReadAgainAtTheReferencesTimes() {
        for (List<String> pair : List.of(
                List.of("ms/glucoseA-short.cdf", "ms/mannitolA-short.cdf"),
                List.of("traces/valve/valve-0004.D", "traces/valve/valve-0005.D"))) {
            List<RunFiles.Located> located = RunFiles.locate(
                    pair.stream().map(SharedData::file).toList(),
                    Binning.ROUND,
                    ReadOptions.DEFAULT,
                    new ArrayList<>(),
                    Progress.NONE);
            List<RawRun> runs = located.stream().map(RunFiles.Located::run).toList();
            Warping warping = Warper.DEFAULT.warpTo(runs.get(0).name(), runs, Anchors.NONE, Progress.NONE);
            Path folder = temporary.getRoot().toPath().resolve(runs.get(0).name());
            try (OutputFiles files = new OutputFiles()) {
                files.prepare(folder, WarpedRuns.of(warping, located));
                files.commit();
            }
            RawRun again = RunFiles.read(List.of(folder), Binning.ROUND, new ArrayList<>(), Progress.NONE)
                    .get(1);
            assertEquals(runs.get(1).scanCount(), again.scanCount());
            if (again.isSingleChannel()) {
                assertEquals(warping.warps().get(0).warpedIonCurrent()[200], again.totalIonCurrent(200), 1e-6);
            } else {
                assertEquals(
                        warping.warps()
                                .get(0)
                                .timeMap()
                                .applyAsDouble(runs.get(1).rt(200)),
                        again.rt(200),
                        1e-4);
                assertEquals(runs.get(1).totalIonCurrent(200), again.totalIonCurrent(200), 0);
            }
        }
    }
}
