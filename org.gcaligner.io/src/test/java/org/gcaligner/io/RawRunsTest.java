package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.warp.Anchor;
import org.gcaligner.core.warp.Anchors;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.LocalFunction;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.core.warp.Warp;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.core.warp.Warping;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

public class RawRunsTest extends WithFiles {
    private static RawRun run(String name) {
        return RunFiles.read(SharedData.file("ms/" + name), Binning.ROUND);
    }

    private static void assertHolds(String name, int scans, double first, double last, double sum) {
        RawRun run = run(name);
        assertEquals(name, scans, run.scanCount());
        assertEquals(
                name,
                1,
                IntStream.range(0, scans).mapToDouble(run::totalIonCurrent).sum() / sum,
                1e-8);
        if (first > 0) {
            assertArrayEquals(
                    name, new double[] {first, last}, new double[] {60 * run.rt(0), 60 * run.rt(scans - 1)}, 1e-3);
        }
    }

    @Test
    public void readsWhatEachFileHolds() {
        assertHolds("glucoseA-short.cdf", 501, 420.110, 673.750, 160166298);
        assertHolds("mannitolA-short.cdf", 501, 420.109, 674.078, 184533483);
        assertHolds("ko15.CDF", 1278, 2501.378, 4499.824, 1240000123);
        assertHolds("LB12HL_AB.mzML.gz", 705, 240.540, 899.681, 98192415458.9);
        assertHolds("LB12HL_AB.mzXML.gz", 705, 240.540, 899.681, 98192415458.9);
        assertHolds("R1_RG59_B4_1.mzXML", 150, 0, 0, 3368213401.72);
        assertHolds("MzMLFile_7_compressed.mzML", 3, 0, 0, 14851);
        assertHolds("MzValues_Zlib+Numpress.mzML", 6, 1126.036, 1128.721, 29123360.78);
    }

    @Test
    public void saysWhatIsWrongWithARun() throws IOException {
        assertRefused(() -> run("emptyScan.mzML"), "no MS1 scans");
        assertTrue(run("../exports/andi/EXAMPLE.CDF").isSingleChannel());
        for (String name : List.of("ko15.CDF", "glucoseA-short.cdf", "LB12HL_AB.mzML.gz", "R1_RG59_B4_1.mzXML")) {
            byte[] whole = Files.readAllBytes(SharedData.file("ms/" + name));
            Path half = Files.write(path(name), Arrays.copyOf(whole, whole.length / 2));
            assertRefused(() -> RunFiles.read(half, Binning.ROUND), name, "cut off");
        }
    }

    @Test
    public void resolvesNoEntity() throws IOException {
        Path secret = Files.writeString(path("secret.txt"), "QkgAAEJIAAA=");
        Path run = Files.writeString(
                path("run.mzXML"),
                "<!DOCTYPE mzXML [<!ENTITY x SYSTEM '" + secret.toUri()
                        + "'>]><mzXML><scan msLevel='1' peaksCount='1'><peaks>&x;</peaks></scan></mzXML>");
        assertRefused(() -> RunFiles.read(run, Binning.ROUND), "damaged");
    }

    private static Warp assertPath(String expected, Warper warper, List<RawRun> runs, Anchors anchors)
            throws IOException {
        Warp warp = warper.warpTo(runs.get(0).name(), runs, anchors, Progress.NONE)
                .warps()
                .get(0);
        Set<List<String>> ours = IntStream.range(0, warp.steps())
                .mapToObj(step -> List.of("" + warp.referenceScan(step), "" + warp.scan(step)))
                .collect(Collectors.toSet());
        List<List<String>> cells = SharedData.rows("ms/expected/" + expected + ".tsv");
        assertTrue(expected, cells.stream().filter(ours::contains).count() >= 0.99 * cells.size());
        return warp;
    }

    @Test
    public void reproducesChromAsPathsAndTotals() throws IOException {
        List<RawRun> sugars = List.of(run("glucoseA-short.cdf"), run("mannitolA-short.cdf"));
        List<String> names = List.of("cosine", "corr", "euclid", "hamming");
        double[] totals = {1116.128737, 1115.509845, 62.241233, 52566};
        for (int i = 0; i < totals.length; i++) {
            Warper warper = Warper.DEFAULT.withFunction(LocalFunction.values()[i]);
            assertEquals(
                    names.get(i),
                    1,
                    assertPath("glucoseA_mannitolA_" + names.get(i), warper, sugars, Anchors.NONE)
                                    .score()
                            / totals[i],
                    1e-6);
            if (i < 2) {
                assertPath(
                        "ko15_ko16_" + names.get(i), warper, List.of(run("ko15.CDF"), run("ko16.CDF")), Anchors.NONE);
            }
        }
        Anchors anchors = AnchorTables.read(
                Stream.of("mannitolA", "glucoseA")
                        .map(name -> Grids.read(
                                SharedData.file("ms/" + name + "-short.anchors.txt"),
                                ReadOptions.DEFAULT,
                                new ArrayList<>()))
                        .toList(),
                sugars);
        assertEquals(
                55_149,
                assertPath("glucoseA_mannitolA_cosine_anchors4_radius0", Warper.DEFAULT, sugars, anchors)
                        .region()
                        .cells());
        assertEquals(
                56_109,
                assertPath(
                                "glucoseA_mannitolA_cosine_anchors4_radius10",
                                Warper.DEFAULT.withRadius(10),
                                sugars,
                                anchors)
                        .region()
                        .cells());
    }

    @Test
    public void anchorsMatchByNameAndADashIsMissing() {
        List<RawRun> runs = RunFiles.read(
                List.of(SharedData.ROOT.resolve("examples/runs")), Binning.ROUND, new ArrayList<>(), Progress.NONE);
        Anchors anchors = AnchorTables.read(
                List.of(
                        grid(">C:\\data\\run1.cdf / Name|RI|RT|Scan / x|-|-|20 / y|-|-|50"),
                        grid(">run2.mzXML / Name|RI|RT|Scan / y|1|2|57 / x|-|-|-")),
                runs);
        Warping warping = Warper.DEFAULT.warpTo("run1", runs, anchors, Progress.NONE);
        assertEquals(List.of(new Anchor("y", 50, 57)), warping.warps().get(0).anchors());
        assertMentions(warping.warnings(), "without anchors", "run3");
    }
}
