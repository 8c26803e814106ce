package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureIdentity;
import org.gcaligner.core.align.FeatureNames;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.SplitPeak;
import org.gcaligner.core.identify.Identification;
import org.gcaligner.core.identify.Identifier;
import org.gcaligner.core.identify.LibraryEntry;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.retention.LadderSearch;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.testing.SharedData;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Libraries in each dialect, and what features take from them. All entries are invented. */
public class LibrariesTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private List<LibraryEntry> read(byte[] bytes) throws IOException {
        return Libraries.read(
                Files.write(temporary.newFile().toPath(), bytes),
                ReadOptions.DEFAULT,
                new ArrayList<>(),
                Progress.NONE);
    }

    private List<LibraryEntry> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Alignment aligned(String lines) {
        return Aligner.consensus()
                .align(PeakFiles.read(Grids.parse("peaks", lines.replace('|', '\t')), ReadOptions.DEFAULT));
    }

    @Test
    public void readsEachDialect() throws IOException {
        for (String entry : List.of(
                "Name: \u03b1-one\nRetention_index: StdPolar=1900/2/2 SemiStdNP=1234/5/10\nCAS#: 1-2-3;  NIST#: 4\nNum Peaks: 2\n 43 999;  58 333;\n",
                "\uFEFFNAME: \u03b1-one\r\nRETENTIONTIME: -1\r\nRETENTIONINDEX: 1234\r\nNum Peaks: 2\r\n43.02\t3000\t\"C2H3O+\"\r\n58.04\t1000\tM+\r\n",
                "Name: M000_A1_1234,00_TRUE_VAR5_ALK\nSynon: MST N: \u03b1-one\nSynon: RI: 1234,00\nNum Peaks: 2\n43:999 58:333",
                "Name: \u03b1-one\nComments: \"column=DB-5\" \"retention index=1234\"\nNum Peaks: 2\nSMILES: O\n43 100.0\n58 3.333333e1\n",
                "NAME:\u03b1-one\nRI:1234\nNUM PEAKS: 2\n( 43 999) ( 58 333)\n\n------PEAK------\n",
                "name,ri,spectrum\n\u03b1-one,1234,43:999 58:333\n")) {
            LibraryEntry only = read(entry).get(0);
            assertEquals(
                    entry,
                    List.of("\u03b1-one", 1234.0, Double.NaN, "43:999 58:333"),
                    List.of(
                            only.name(),
                            only.index(),
                            only.rt(),
                            only.spectrum().toString()));
        }
    }

    @Test
    public void readsOtherEncodingsAndGzip() throws IOException {
        String text = "Name: \u00e9ther\nNum Peaks: 1\n43 9\nName: b\nNum Peaks: 0\n";
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        for (byte[] bytes : List.of(
                packed.toByteArray(),
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16))) {
            assertEquals(
                    List.of("\u00e9ther", "b"),
                    read(bytes).stream().map(LibraryEntry::name).toList());
        }
    }

    @Test
    public void namesTheLineOfADamagedEntry() {
        assertMentions(
                assertThrows(BadInputException.class, () -> read("Name: a\nNum Peaks: 3\n43 9; 44 1\n"))
                        .getMessage(),
                "line 3",
                "'a'",
                "cut off");
        assertMentions(
                assertThrows(BadInputException.class, () -> read("Name: a\nNum Peaks: 2\n43 9; 44\n"))
                        .getMessage(),
                "line 3",
                "no list");
    }

    @Test
    public void aDamagedLibraryGivesOurOwnError() throws IOException {
        byte[] whole =
                "Name: a\nRI: 1e3\nRT: 5 s\nNum Peaks: 3\n43 999; 58 333;\n60 1\n\nName: b\nNum Peaks: 1\n(41 5)\n"
                        .getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertFalse(read(bytes).isEmpty());
            } catch (BadInputException e) {
                assertMentions(e.getMessage(), temporary.getRoot().getName());
            }
        }
    }

    @Test
    public void anIndexWithAThousandsPointIsRefused() {
        assertTrue(assertThrows(BadInputException.class, () -> read("name,ri\nlimonene,1.030\n"))
                .getMessage()
                .contains("thousands separators"));
    }

    @Test
    public void theIndexTellsIsomersApartAndAPoorMatchGivesNoName() throws IOException {
        Alignment alignment = aligned(
                "sample|rt|area|ri|spectrum\na|5|1|1000|68:999 93:700\na|6|1|1100|68:999 93:700\na|7|1|1200|44:999\n");
        List<Identification> found = Identifier.DEFAULT.identify(
                alignment,
                read(
                        "name,ri,spectrum\nearly,1004,15:500 68:999 93:650\nlate,1090,68:999 93:700\nloose,,68:999 93:300\n"),
                Progress.NONE);
        assertEquals(
                List.of("early", "late", ""),
                found.stream().map(Identification::name).toList());
        assertEquals(-4, found.get(0).indexDifference(), 0);
        assertEquals("loose", found.get(0).runnerUp());
        assertEquals(
                List.of("early", "late", "ri_1200.0"),
                Identifier.named(alignment, found).features().stream()
                        .map(Feature::name)
                        .toList());
        assertRefused(
                () -> Identifier.DEFAULT.identify(
                        aligned("rt|area\n5|1\n"),
                        List.of(new LibraryEntry("x", 1000, 1, Spectrum.NONE)),
                        Progress.NONE),
                "neither spectra nor");
    }

    @Test
    public void featuresVoteAndAreNamedUniquely() {
        Alignment alignment = aligned("sample|rt|area|Library/ID\n"
                + Stream.of("a", "b", "c")
                        .map(sample ->
                                "#|5|1|pinene\n#|6|1|pinene\n#|7|1|only #\n#|8|1|Unknown 12\n".replace("#", sample)
                                        + sample + "|9|1|" + (sample.equals("a") ? "sabinene" : "Limonene") + "\n")
                        .collect(Collectors.joining()));
        assertEquals(
                new FeatureIdentity("Limonene", 0.667, "sabinene", Spectrum.NONE),
                alignment.features().get(4).identity());
        assertEquals(
                List.of("pinene_5.000", "pinene_6.000", "rt_7.000", "rt_8.000", "Limonene"),
                FeatureNames.byVote(alignment).features().stream()
                        .map(Feature::name)
                        .toList());
    }

    @Test
    public void namesAndSpectraSurviveInAReferenceAndInAnExportedLibrary() throws IOException {
        Alignment alignment = aligned(
                "sample|rt|area|hit|spectrum\na|5|1|x|68:999 93:700\na|6|1||43:10\nb|5|1|x|68:999 93:700\nb|6|1||43:10\n");
        Path saved = temporary.newFile("features.csv").toPath();
        OutputFiles.write(FeatureLayouts.features(alignment), saved);
        assertEquals(
                alignment.features().stream().map(Feature::identity).toList(),
                References.read(Grids.read(saved, ReadOptions.DEFAULT, new ArrayList<>()), ReadOptions.DEFAULT)
                        .features()
                        .stream()
                        .map(Feature::identity)
                        .toList());
        assertEquals(
                List.of("x", "rt_6.000"),
                read(String.join("\n", Libraries.msp(alignment))).stream()
                        .map(LibraryEntry::name)
                        .toList());
        assertEquals(read(String.join("\n", Libraries.msp(alignment))).subList(0, 1), read(Files.readAllBytes(saved)));
    }

    @Test
    public void theReleasesReferenceStillOpensWhole() {
        Reference old = References.read(
                Grids.read(
                        SharedData.ROOT.resolve("org.gcaligner.knime.tests/released/1.0.0/reference.tsv"),
                        ReadOptions.DEFAULT,
                        new ArrayList<>()),
                ReadOptions.DEFAULT);
        assertEquals(93, old.features().size());
        assertTrue(old.features().stream()
                .allMatch(feature -> feature.area() > 0 && feature.identity().equals(FeatureIdentity.NONE)));
    }

    @Test
    public void mainIonsStandInForASpectrumAndOtherTextDoesNot() {
        assertEquals(
                "43:699 57:999",
                aligned("rt|area|Main ions\n5|1|57, 43\n")
                        .features()
                        .get(0)
                        .identity()
                        .spectrum()
                        .toString());
        assertMentions(aligned("rt|area|spectrum\n5|1|scan 12\n").warnings(), "'spectrum' is not used");
    }

    @Test
    public void theRealLadderPassesOverItsImpurity() {
        List<Double> times = LadderSearch.startingAt(8)
                .find(PeakFiles.read(SharedData.file("exports/shimadzu/gc-fid.txt")), new ArrayList<>())
                .stream()
                .map(standard -> standard.peak().rt())
                .toList();
        assertTrue(
                times.toString(),
                Collections.indexOfSubList(
                                        times,
                                        List.of(
                                                9.693, 10.335, 11.02, 11.831, 12.744, 13.755, 14.853, 16.014, 17.225,
                                                18.463))
                                > 0
                        && times.contains(38.136));
    }

    @Test
    public void aPeakThatWasCutInTwoIsSuggestedAndSummed() {
        Alignment alignment = Aligner.consensus().align(PeakFiles.read(SharedData.file("field/align/split-apex.csv")));
        // The two halves lie equally far from their feature, so either may be in it.
        int main = alignment.samples().get(0).peaks().get(1).feature()
                        == alignment.samples().get(1).peaks().get(1).feature()
                ? 1
                : 2;
        assertEquals(List.of(new SplitPeak(0, main, 3 - main)), SplitPeak.findIn(alignment));
        for (Grid corrections : List.of(
                Grids.read(
                        SharedData.file("field/align/split-apex-corrections.csv"),
                        ReadOptions.DEFAULT,
                        new ArrayList<>()),
                Grids.parse(
                        "typed",
                        "action,sample,rt,to_sample,to_rt\nsum,s0," + (main == 2 ? "8.992" : "9.008")
                                + ",s1,9.001\n"))) {
            Alignment edited = AlignmentEditor.apply(alignment, Corrections.read(corrections, ReadOptions.DEFAULT));
            assertArrayEquals(
                    new double[] {100, 200, 300},
                    FeatureMatrix.of(edited, MatrixOptions.DEFAULT).row(0),
                    0);
            assertEquals(13, edited.peaks().peakCount());
            assertEquals(List.of(), SplitPeak.findIn(edited));
        }
    }
}
