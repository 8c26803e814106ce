package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.io.internal.files.Gzip;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Tables as laboratories keep them. All are invented. */
public class OwnTablesTest extends WithCommands {
    private static final String T = "S/tables/";
    private static final String ALIGNED = T + "side/aligned.tsv ";

    @Test
    public void everyKindOfPeakTableReadsAsExpected() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.file("tables/expected.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] expected = line.split("\t", -1);
            Outcome peaks = succeed("read " + T + expected[0]);
            assertEquals(
                    expected[0],
                    List.of(expected[2], expected[3]),
                    List.of(
                            "" + Set.copyOf(peaks.column("sample")).size(),
                            "" + peaks.column("rt").size()));
            assertEquals(expected[0], expected[4], peaks.column("rt").get(0).replaceFirst("(\\.\\d{3})\\d+", "$1"));
            assertEquals(
                    expected[0],
                    Double.parseDouble(expected[5]),
                    peaks.column("area").stream()
                            .mapToDouble(Double::parseDouble)
                            .sum(),
                    0.5);
        }
    }

    @Test
    public void theWholeChainRunsWithoutTimes() {
        String folder = T + "table-without-times/";
        Outcome aligned = succeed("align " + folder
                + "table.csv --layout long --report T/report.html --features T/features.tsv -o T/aligned.tsv");
        assertMentions(aligned.err(), "each name became a feature");
        succeed("filter T/aligned.tsv --drop-feature decanal --min-samples 2 -o T/filtered.tsv");
        assertEquals(
                Set.of(""),
                Set.copyOf(succeed("quantify T/filtered.tsv --standard n-C12").column("rt")));
        succeed("quantify T/filtered.tsv --standard n-C12 -o T/amounts.tsv");
        assertEquals(
                382.4 / 1146.4,
                succeed("matrix T/amounts.tsv --values amount --sum-by class").number("aldehyde", 0),
                1e-6);
        succeed("matrix T/amounts.tsv --values amount -o T/matrix.tsv");
        assertTrue(succeed("compare T/matrix.tsv --group group --metadata " + folder + "samples.csv")
                        .number("F", 0)
                > 0);
        assertFails(
                1,
                "compare " + folder + "table.csv --group group --metadata " + folder + "samples.csv",
                "Align the table first");
        assertFails(1, "filter T/aligned.tsv --from 3", "needs retention times");
        assertFails(1, "align " + folder + "table.csv --method classic", "needs retention times");
    }

    @Test
    public void indicesAloneAreAligned() {
        assertEquals(
                List.of("sample", "ri_905.0", "ri_1103.0", "ri_1384.0"),
                succeed("align " + T + "peaks/index-only.csv").header());
        succeed("align " + T + "peaks/index-only.csv --layout long --name-features -o T/aligned.tsv");
        assertEquals(310250, succeed("matrix T/aligned.tsv").number("Betanol", 0), 0);
    }

    /** Whatever the names and the gaps, each cell comes back in its place, from either orientation. */
    @Test
    public void aTableOfNamesComesBackAsItsMatrix() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int[][] areas = new int[2 + random.nextInt(6)][2 + random.nextInt(9)];
            Arrays.stream(areas)
                    .forEach(row ->
                            Arrays.setAll(row, i -> i > 0 && random.nextInt(4) == 0 ? 0 : random.nextInt(200, 9000)));
            boolean rowPerSample = seed % 2 == 0;
            IntFunction<String> compound = i -> (i + 2) + "-MeC27";
            StringBuilder table = new StringBuilder();
            for (int row = -1; row < (rowPerSample ? areas.length : areas[0].length); row++) {
                table.append(row < 0 ? "" : rowPerSample ? "v" + row : compound.apply(row));
                for (int column = 0; column < (rowPerSample ? areas[0].length : areas.length); column++) {
                    table.append(';')
                            .append(
                                    row < 0
                                            ? (rowPerSample ? compound.apply(column) : "v" + column)
                                            : "" + (rowPerSample ? areas[row][column] : areas[column][row]));
                }
                table.append('\n');
            }
            Files.writeString(file("table.csv"), table);
            Outcome matrix = succeed("align T/table.csv");
            for (int sample = 0; sample < areas.length; sample++) {
                for (int i = 0; i < areas[0].length; i++) {
                    assertEquals(
                            areas[sample][i],
                            matrix.header().contains(compound.apply(i)) ? matrix.number(compound.apply(i), sample) : 0,
                            0);
                }
            }
        }
    }

    @Test
    public void namedRowsStayApart() {
        String call = "align " + T
                + "named-compounds-merged/table.tsv --time-column rt --sample-columns north1..south6 --name-features";
        assertEquals(15, succeed(call).header().size());
        assertEquals(succeed(call).out(), succeed(call + " --method names").out());
    }

    @Test
    public void joinedNamesAndDisagreeingTimesAreReported() throws IOException {
        StringBuilder peaks = new StringBuilder("sample,rt,area,name\n");
        for (int sample = 0; sample < 8; sample++) {
            for (int compound = 0; compound < 9; compound++) {
                String name = compound == 4 && sample >= 6 ? "n-C28" : "n-C" + (20 + compound);
                peaks.append(
                        compound == 8 && sample >= 6
                                ? ""
                                : "s" + sample + "," + (10 + compound + sample * 0.003) + ",100," + name + "\n");
            }
        }
        Files.writeString(file("peaks.csv"), peaks);
        assertMentions(succeed("align T/peaks.csv").err(), "n-C24 with n-C28", "--method names");
        assertMentions(succeed("align T/peaks.csv --method names").err(), "disagrees", "n-C28 in s6");
    }

    @Test
    public void sparseRunsFromANewColumnArePlacedTogether() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.file("tables/column-change/peaks.tsv"));
        Outcome aligned = succeed("align " + T + "column-change/peaks.tsv --layout long");
        List<String> truths = aligned.column("truth");
        List<String> features = aligned.column("feature");
        List<String> columns = aligned.column("column");
        assertEquals(lines.size() - 1, truths.size());
        Set<String> ofOld = IntStream.range(0, truths.size())
                .filter(i -> columns.get(i).equals("old"))
                .mapToObj(i -> truths.get(i) + features.get(i))
                .collect(Collectors.toSet());
        long misplaced = IntStream.range(0, truths.size())
                .filter(i -> !ofOld.contains(truths.get(i) + features.get(i)))
                .count();
        assertTrue(misplaced + " of 178", misplaced < 178 / 5);
    }

    @Test
    public void rowsMayBeSortedByCompoundAndNamesMayHaveAnyHeader() {
        assertEquals(
                17,
                succeed("matrix " + T + "sorted-by-compound/aligned.tsv")
                        .header()
                        .size());
        assertMentions(
                succeed("align " + T + "name-column-denied/peaks.tsv --name-column Code")
                        .err(),
                "compound names from 'Code'");
    }

    @Test
    public void droppedSamplesNeedNoMetadata() {
        Outcome kept = succeed(
                "filter " + T + "cannot-drop/aligned.tsv --metadata " + T
                        + "cannot-drop/samples.tsv --keep-sample group=a --keep-sample group=b --drop-feature siloxane --layout matrix");
        assertEquals(6, kept.column("sample").size());
        assertFalse(kept.header().contains("siloxane"));
    }

    @Test
    public void keysAreFoundByTheirValues() throws IOException {
        assertEquals(
                List.of("north", "south"),
                succeed("matrix " + ALIGNED + "--metadata " + T + "side/metadata-row-names.csv")
                        .column("Site"));
        assertEquals(
                List.of("2", "3"),
                succeed("matrix " + ALIGNED + "--metadata " + T + "side/metadata-sequence.csv")
                        .column("Position"));
        Files.writeString(file("aligned.csv"), "sample,rt,area,feature\n001,5,10,x\n002,5,20,x\n");
        Files.writeString(file("samples.csv"), "sample,site\n2,south\n1,north\n");
        assertEquals(
                List.of("north", "south"),
                succeed("matrix T/aligned.csv --metadata T/samples.csv").column("site"));
    }

    private double firstAmount(String options) {
        return succeed("quantify " + ALIGNED + options).number("amount", 0);
    }

    @Test
    public void factorsAndCalibrationsComeAsTheyAre() {
        assertEquals(2, firstAmount("--compounds " + T + "side/factors-own-headers.csv"), 1e-9);
        assertEquals(
                120400 * 1.25,
                firstAmount("--compounds " + T
                        + "side/factors-two-headers.csv --describe factors-two-headers.csv:header=2,multiplier=4"),
                1e-3);
        assertEquals(2, firstAmount("--calibration " + T + "side/calibration-with-areas.csv"), 1e-9);
        String levels = "--calibration " + T + "side/calibration-levels.csv";
        assertFails(1, "quantify " + ALIGNED + levels, "\"leafA=Conc.1\"");
        assertEquals(98100 / 120400.0, firstAmount(levels + " --describe calibration-levels.csv:leafA=Conc.1"), 1e-9);
    }

    @Test
    public void referencesAndLibrariesComeAsTheyAre() throws IOException {
        assertEquals(
                List.of("sample", "Alphene", "Betanol", "Gammal"),
                succeed("align " + T + "side/peaks.csv --reference " + T + "side/reference-own-headers.csv")
                        .header());
        Files.writeString(
                file("aligned.csv"), "sample,rt,ri,area,feature\na,5,1042,10,ri_1042.0\nb,5,1042,10,ri_1042.0\n");
        assertMentions(
                succeed("identify T/aligned.csv --library " + T + "side/library-column-name.csv")
                        .out(),
                "Alphene");
    }

    @Test
    public void aRefusalShowsWhatWasSeenAndADescriptionMendsIt() throws IOException {
        Files.writeString(file("peaks.csv"), "Exported,today\nVial,Elution,Size\na,4.2,900\na,5.5,100\na,6.5,300\n");
        assertFails(1, "read T/peaks.csv", "'Elution' (4.2, 5.5)");
        assertEquals(
                List.of("900", "100", "300"),
                succeed("read T/peaks.csv --describe header=2,sample=Vial,time=2,area=Size")
                        .column("area"));
        assertFails(1, "read T/peaks.csv --describe time=Elution,area=Big", "no column");
        assertFails(2, "read T/peaks.csv --describe time", "cannot be read");
    }

    @Test
    public void matricesKeepTheirCompoundsAndNoMore() {
        assertMentions(
                succeed("compare " + T + "matrices/rare-last-compound.csv --group Genus")
                        .err(),
                "5 features");
        assertMentions(
                succeed("compare " + T + "matrices/derived-columns.csv --group dose")
                        .err(),
                "3 features");
        assertMentions(
                call("compare " + T + "matrices/sample-is-a-kind.csv --group season")
                        .err(),
                "'core0'");
    }

    private void assertClasses(String file, String... expected) throws IOException {
        succeed("matrix " + T + "classes/" + file + ".tsv --classes T/classes.tsv");
        Outcome classes = new Outcome(0, Files.readString(file("classes.tsv")), "");
        assertEquals(
                List.of(expected),
                classes.column("class").stream()
                        .map(name -> name.replace(" fatty acid", "")
                                .replace("unsaturated", "")
                                .replace("unclassified", ""))
                        .toList());
    }

    @Test
    public void noNameGetsAWrongClass() throws IOException {
        assertClasses("fa-as-alkene", "saturated", "saturated", "mono", "mono", "mono", "poly", "mono");
        assertClasses(
                "chc-c25-0",
                "n-alkane",
                "alkene",
                "n-alkane",
                "alkene",
                "alkadiene",
                "n-alkane",
                "alkene",
                "monomethyl alkane");
        assertClasses("branches", "n-alkane", "monomethyl alkane", "dimethyl alkane", "trimethyl alkane", "");
        assertClasses("unsaturated-without-count", "alkene", "", "alkadiene", "n-alkane", "saturated", "mono", "poly");
        assertClasses("peak-labels", "n-alkane", "", "", "", "poly", "", "", "acetate", "");
        assertClasses("nist-fame", "saturated", "poly", "mono", "mono", "saturated", "poly");
        assertClasses(
                "unread",
                "mono",
                "poly",
                "mono",
                "hydroxy",
                "branched",
                "branched",
                "aldehyde",
                "acetate",
                "alkene",
                "alcohol",
                "ketone",
                "acetate");
        assertEquals(
                1500,
                succeed("matrix " + T + "classes/spellings.tsv --sum-by class --compounds " + T
                                + "classes/spellings-compounds.tsv")
                        .number("alkane", 0),
                0);
    }

    private Outcome assertPeaksAt(String file, double first, double second) {
        Outcome peaks = succeed("integrate " + T + "jcamp/" + file);
        assertArrayEquals(
                file,
                new double[] {first, second},
                peaks.column("rt").stream().mapToDouble(Double::parseDouble).toArray(),
                0.01);
        return peaks;
    }

    @Test
    public void jcampKeepsItsUnitsAndFactors() {
        assertMentions(assertPeaksAt("time-in-minutes.jdx", 2, 2.5).err(), "read as minutes");
        assertPeaksAt("time-in-minutes.jdx --time-unit seconds", 2 / 60.0, 2.5 / 60);
        assertPeaksAt("massfinder.jdx", 2, 2.5);
        assertMentions(
                assertPeaksAt("ntuples-factor.jdx", 2, 2.5).column("spectrum").get(0), "43:", "57:");
        double height = assertPeaksAt("chromatogram-seconds.jdx", 2, 2.5).number("height", 0);
        assertEquals(
                10 * height, assertPeaksAt("chromatogram-factors.jdx", 12, 15).number("height", 0), 0.1 * height);
        assertPeaksAt("chromatogram-packed.jdx", 2, 2.5);
        assertMentions(succeed("integrate " + T + "jcamp/cut.jdx").err(), "##END");
        assertEquals(
                succeed("integrate " + T + "jcamp/ok.jdx").column("area"),
                succeed("integrate " + T + "jcamp/no-npoints.jdx").column("area"));
    }

    @Test
    public void otherExportsAreReadWhole() throws IOException {
        assertEquals(
                List.of("leafA", "leafB", "leafC"),
                succeed("integrate " + T + "masshunter-ions.csv").column("sample"));
        assertMentions(
                succeed("track " + T + "gcxgc/units-in-a-row.csv " + T + "gcxgc/other.csv")
                        .out(),
                "Alphene",
                "Betanol",
                "Gammal");
        Path gcd;
        try (Stream<Path> files = Files.list(SharedData.file("gcd"))) {
            gcd = files.filter(own -> own.toString().matches(".*\\.gcd(\\.gz)?"))
                    .findFirst()
                    .orElseThrow();
        }
        try (InputStream in = Gzip.open(gcd);
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(file("run.gcd.gz")))) {
            in.transferTo(out);
        }
        assertFalse(succeed("integrate T/run.gcd.gz").column("area").isEmpty());
        assertFalse(succeed("read T/run.gcd.gz").column("area").isEmpty());
    }

    @Test
    public void aCalibrationWithItsOwnAreasNeedsTheStandardsToo() throws IOException {
        String call = "quantify " + ALIGNED + "--standard Gammal --standard-amount 1 --calibration ";
        assertFails(1, call + T + "side/calibration-with-areas.csv", "Add a column 'level'");
        Files.writeString(
                file("known.csv"),
                "level,compound,amount,area\n1,Alphene,1,200\n1,Gammal,1,100\n2,Alphene,2,200\n2,Gammal,1,50\n");
        assertEquals(120400 / 39800.0 / 2, succeed(call + "T/known.csv").number("amount", 0), 1e-6);
    }

    @Test
    public void aSubtotalIsNoCompoundAndAMolecularWeightNoSample() throws IOException {
        Files.writeString(
                file("table.csv"), "compound,MW,a,b\nnonanal,142,380,390\nTotal,,380,390\nn-C12,170,110,740\n");
        assertEquals(
                List.of("sample\tnonanal\tn-C12", "a\t380\t110", "b\t390\t740"),
                succeed("align T/table.csv").lines());
    }
}
