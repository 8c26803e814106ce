package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gcaligner.core.trace.Trace;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.io.TraceFiles;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Each kind of file that was once misread or refused gives what its table of results states. */
public class MisreadFilesTest extends WithCommands {
    private static final String FOLDER = "S/misread/";

    @Test
    public void peakTablesAndRunsGiveTheirPeaks() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(SharedData.file("misread/expected.tsv"))) {
            String[] row = line.split("\t", -1);
            if (row[0].matches("(peaks|runs)/.*") && !row[2].equals("0")) {
                Outcome read = succeed(row[1].replace(" ", " " + FOLDER));
                boolean integrated = row[0].startsWith("runs");
                double area = Double.parseDouble(row[5]);
                assertEquals(
                        row[0],
                        List.of(row[2], row[3]),
                        List.of(
                                "" + Set.copyOf(read.column("sample")).size(),
                                "" + read.column("rt").size()));
                assertEquals(row[0], Double.parseDouble(row[4]), read.number("rt", 0), integrated ? 0.005 : 0);
                assertEquals(
                        row[0],
                        area,
                        read.column("area").stream()
                                .mapToDouble(Double::parseDouble)
                                .sum(),
                        integrated ? 0.02 * area : 0);
                checked++;
            }
        }
        assertEquals(22, checked);
    }

    @Test
    public void namesAndUnitsArrive() {
        Outcome hits = succeed("read " + FOLDER + "peaks/shimadzu-hits.txt");
        assertEquals(List.of("Alphene", "Betanol", "Gammal acetate"), hits.column("hit"));
        assertEquals(List.of("95", "94", "93"), hits.column("match"));
        assertMentions(hits.err(), "compound names from 'hit'", "no spectra", "no retention indices");
        assertEquals(
                "Alphane, 2,4-dimethyl-",
                succeed("read " + FOLDER + "peaks/shimadzu-comma-names.txt")
                        .column("Name")
                        .get(0));
        assertEquals(
                "Alphene",
                succeed("read " + FOLDER + "peaks/amdis-report.txt")
                        .column("Name")
                        .get(0));
        for (String file : List.of("misread/peaks/micro-sign.csv", "field/peaks/totalchrom.TX0")) {
            Outcome read = succeed("read S/" + file);
            assertTrue(
                    file,
                    read.header().contains("Height [\u00B5V]") && !read.err().contains("warning"));
        }
        assertMentions(succeed("read " + FOLDER + "peaks/aligned-heights.csv").err(), "warning", "heights");
    }

    @Test
    public void runsKeepTheirNamesAndADipItsNeighbour() {
        assertEquals(
                Set.of("leafA", "leafB", "leafC"),
                Set.copyOf(succeed("integrate " + FOLDER + "runs/masshunter-runs.csv")
                        .column("sample")));
        assertEquals(
                5000,
                succeed("integrate " + FOLDER + "runs/negative-neighbour.csv").number("area", 1),
                100);
        assertFails(1, "integrate " + FOLDER + "runs/vendor.raw", "ANDI (.cdf) or mzML");
    }

    private Outcome identify(String library) {
        return succeed("identify " + FOLDER + "libraries/aligned.tsv --library " + FOLDER + "libraries/" + library);
    }

    @Test
    public void librariesNameTheRightIsomer() {
        for (String library : List.of(
                "massbank-keys.msp",
                "polar.msp --column-type polar",
                "jcamp.jdx",
                "index-list.csv",
                "empty-count.txt",
                "no-count.msp")) {
            assertEquals(library, List.of("Alphene"), identify(library).column("name"));
        }
        succeed("align " + FOLDER + "libraries/msdial-ri.txt --layout long -o T/aligned.tsv");
        assertEquals(
                "Alphene",
                succeed("identify T/aligned.tsv --library " + FOLDER + "libraries/isomers.msp")
                        .column("name")
                        .get(0));
    }

    @Test
    public void unusedIndicesAreReported() {
        assertMentions(identify("polar.msp").err(), "warning", "--column-type");
        assertMentions(identify("fame-scale.msp").err(), "warning", "scales differ");
        assertMentions(identify("jcamp.jdx").err(), "warning", "the library has none");
        assertMentions(
                succeed("identify S/specs/aligned.tsv --library S/specs/dec-comma.msp")
                        .err(),
                "warning",
                "the peaks have none");
    }

    @Test
    public void aLadderMayBeALibrary() {
        assertEquals(
                1150,
                succeed("kovats " + FOLDER + "ladders/peaks.csv --alkanes " + FOLDER + "ladders/alkanes.msp")
                        .number("ri", 0),
                0);
    }

    @Test
    public void anyAlignedTableIsDescribedByItsColumns() throws IOException {
        Files.writeString(
                file("table.csv"), "no,when,qual,leaf,root\n1,4.2,57,1200,1300\n2,7.8,71,480,0\n3,9.1,85,3000,2900\n");
        Outcome read = succeed("read T/table.csv --time-column when --sample-columns leaf..root");
        assertEquals(List.of("leaf", "leaf", "leaf", "root", "root"), read.column("sample"));
        assertMentions(read.err(), "times from 'when'");
        assertMentions(call("read T/table.csv --time-column when").err(), "--sample-columns");
    }

    @Test
    public void repeatedPeaksDoNotPassQuietly() throws IOException {
        Files.writeString(
                file("hits.csv"),
                "rt,area,name\n4.2,100,a\n4.2,100,b\n5.1,80,c\n5.1,80,d\n6.3,70,e\n6.3,70,f\n7.7,60,g\n");
        assertMentions(succeed("read T/hits.csv").err(), "warning", "time and area");
    }

    @Test
    public void aDamagedFirstPointIsReported() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(SharedData.file("misread/runs/level-step.csv")));
        lines.set(1, "O.OOO,501.2");
        Files.write(file("run.csv"), lines);
        assertMentions(succeed("integrate T/run.csv").err(), "warning", "line 2");
    }

    @Test
    public void shimadzusOwnFileHoldsWhatItsExportDoes() {
        Outcome own = succeed("read S/gcd");
        Outcome exported = succeed("read S/exports/shimadzu/gc-fid.txt");
        assertEquals(exported.column("sample"), own.column("sample"));
        for (int peak = 0; peak < own.column("rt").size(); peak++) {
            assertEquals(exported.number("rt", peak), own.number("rt", peak), 0.00051);
            assertEquals(exported.number("area", peak), own.number("area", peak), 0.51);
        }
        Trace trace = TraceFiles.read(SharedData.file("gcd/FS19_214.gcd"));
        Trace text = TraceFiles.read(SharedData.file("exports/shimadzu/gc-fid.txt"));
        assertEquals(text.size(), trace.size());
        for (int point = 0; point < text.size(); point++) {
            assertEquals(text.rt(point), trace.rt(point), 1e-5);
            assertEquals(text.signal(point), trace.signal(point), 1);
        }
    }
}
