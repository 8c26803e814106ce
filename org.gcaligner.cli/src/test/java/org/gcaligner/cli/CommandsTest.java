package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

public class CommandsTest extends WithCommands {
    @Test
    public void saysWhatWasReadUnlessQuiet() {
        assertMentions(succeed("read E/exports").err(), "Read 25 samples", "25 files", "in minutes");
        assertEquals("", succeed("read E/exports --quiet").err());
        assertMentions(succeed("track E/gcxgc/fresh.csv E/gcxgc/fresh.csv").err(), "Read 1 GCxGC sample");
        assertMentions(succeed("warp E/runs").err(), "Read 3 raw runs");
    }

    @Test
    public void messagesNameFlags() throws IOException {
        Files.writeString(file("odd.csv"), "Nr,Zeit\n1,5.1\n");
        assertFails(1, "read T/odd.csv", "the time (--time-column)");
    }

    @Test
    public void anInputThatIsWrittenOverIsKept() throws IOException {
        String first = "RT,Area\n5.1,10\n";
        Files.createDirectory(file("in"));
        Files.writeString(file("in/a.csv"), first);
        assertMentions(succeed("read T/in/a.csv -o T/in/a.csv").err(), "warning: ", "kept as a.csv.bak");
        assertMentions(succeed("align T/in/a.csv --features T/in/../in/a.csv").err(), "kept as a.csv.2.bak");
        assertEquals(first, Files.readString(file("in/a.csv.bak")));
        Files.writeString(file("in/a.csv"), first.replace("10", "12"));
        assertMentions(succeed("align T/in -o T/in/a.csv").err(), "kept as a.csv.3.bak");
        assertFalse(succeed("align T/in --values rt -o T/in/a.csv").err().contains("kept as"));
    }

    @Test
    public void writesHowEachSampleFared() throws IOException {
        succeed("align E/exports --samples T/samples.tsv");
        List<String> lines = Files.readAllLines(file("samples.tsv"));
        assertEquals("sample\tpeaks\tmatched\tshift\tbatch\tflags", lines.get(0));
        assertTrue(lines.get(1), lines.get(1).matches("blank\t1\t.*\tfew-peaks"));
        assertEquals(26, lines.size());
    }

    @Test
    public void writesTheDesignedLayouts() {
        assertEquals(
                List.of("sample", "rt", "area", "RA"),
                succeed("read E/gcaligner.txt").header());
        assertEquals(
                List.of("sample", "rt", "area", "RA", "ri"),
                succeed("kovats E/gcaligner.txt --alkanes E/alkanes.txt").header());
        assertEquals(
                List.of("sample", "rt", "area", "feature", "corrected_rt", "drift", "confidence", "flags"),
                succeed("align E/exports --layout long").header());
        assertEquals(
                List.of("sample", "rt", "area", "RA", "feature", "flags"),
                succeed("align E/gcaligner.txt --alpha 0.25 --layout long").header());
        assertTrue(succeed("align E/gcaligner.txt --method classic --layout wide")
                .out()
                .startsWith("S1\t\t\tS2"));
        assertEquals(9, succeed("align E/gcaligner.txt").lines().size());
        assertEquals(8, succeed("alphas E/gcaligner.txt").lines().size());
    }

    @Test
    public void indicesCarryThroughFiles() {
        succeed("kovats E/exports --alkanes E/alkanes.txt -o T/indexed.xlsx");
        Outcome direct = succeed("align E/exports --alkanes E/alkanes.txt");
        assertTrue(direct.header().get(1).startsWith("ri_"));
        assertEquals(direct.out(), succeed("align T/indexed.xlsx").out());
        assertTrue(succeed("align T/indexed.xlsx --on rt").header().get(1).startsWith("rt_"));
    }

    @Test
    public void goesFromExportsToACleanMatrix() throws IOException {
        succeed("align E/exports --layout long -o T/aligned.tsv --report T/report.html");
        Files.writeString(file("edits.tsv"), "action\tsample\trt\tname\nname\tblank\t4.6\tsiloxane\n");
        succeed("edit T/aligned.tsv --corrections T/edits.tsv -o T/edited.csv");
        succeed(
                "filter T/edited.csv --blank blank --min-share 0.5 --group species --metadata E/samples.tsv --removed T/removed.tsv -o T/clean.tsv");
        Outcome matrix = succeed("matrix T/clean.tsv --scale clr --zeros half-minimum --metadata E/samples.tsv");
        assertMentions(Files.readString(file("removed.tsv")), "siloxane", "in blank blank");
        assertMentions(Files.readString(file("report.html")), "Alignment report");
        assertEquals(List.of("sample", "species"), matrix.header().subList(0, 2));
        assertEquals(
                0,
                Arrays.stream(matrix.lines().get(24).split("\t"))
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .sum(),
                1e-6);
    }

    @Test
    public void aReferenceKeepsTheColumns() {
        List<String> columns =
                succeed("align E/exports --features T/features.tsv").header();
        assertEquals(
                columns,
                succeed("align E/tonight/S25.csv --reference T/features.tsv --unmatched unassigned")
                        .header());
        succeed("align E/tonight --reference T/features.tsv --layout long -o T/tonight.tsv");
        assertEquals(
                columns,
                succeed("matrix T/tonight.tsv --reference T/features.tsv").header());
    }

    @Test
    public void warpsAndTracks() throws IOException {
        assertEquals(
                List.of("sample", "reference_scan", "scan", "reference_rt", "rt"),
                succeed("warp E/runs/run1.mzXML E/runs/run2.mzXML --function correlation --max-lag 0.2")
                        .header());
        assertMentions(
                succeed(
                                "warp E/runs --best-reference --layout scores --anchor-scans 80 --anchor-scans 89 --anchor-scans 74")
                        .out(),
                "\t1\t");
        Files.writeString(file("peaks.tsv"), "sample\trt\tarea\nrun2\t5.74\t1\n");
        assertEquals(
                5.665,
                Double.parseDouble(succeed("warp E/runs --peaks T/peaks.tsv")
                        .lines()
                        .get(1)
                        .split("\t")[1]),
                0.02);
        assertEquals(
                5,
                succeed("track E/gcxgc/fresh.csv E/gcxgc/weathered --layout matrix --fill half-smallest")
                        .lines()
                        .size());
        Outcome matlab = succeed("track E/gcxgc/fresh.csv E/gcxgc/weathered/day3.csv --rules matlab --layout matlab");
        assertMentions(matlab.out(), ",-9999.00000000000000000000\n");
        assertMentions(matlab.err(), "Smallest volume in day3");
    }

    @Test
    public void aWrongCallExitsWithTwo() {
        assertFails(2, "align E/exports --alpha 0", "Alpha is 0");
        assertFails(2, "align E/exports --alpha 0,25", "'0,25' is not a number");
        assertFails(2, "align E/exports --alpha 1 --method consensus", "one method");
        assertFails(2, "align E/exports -o T/out.pdf", ".xlsx");
        assertFails(2, "kovats E/exports", "--alkanes");
        assertFails(2, "dance", "dance");
    }

    @Test
    public void noArgumentsListTheCommands() {
        Outcome outcome = call("");
        assertEquals(2, outcome.status());
        assertTrue(outcome.err(), outcome.err().contains("kovats"));
    }

    @Test
    public void writesThroughALink() throws IOException {
        Path real = Files.writeString(file("real.tsv"), "old");
        Files.createSymbolicLink(file("link.tsv"), real);
        succeed("read E/exports/blank.csv -o T/link.tsv");
        assertTrue(Files.readString(real).startsWith("sample\trt"));
    }

    @Test
    public void badInputExitsWithOneAndLeavesNothing() {
        assertFails(1, "align T/none.tsv", "no such file");
        assertFails(1, "align E/gcaligner.txt --columns-per-sample 5 -o T/out.tsv", "no multiple");
        assertFails(1, "align E/gcaligner.txt -o T/out.tsv --report T/none/report.html", "cannot be written");
        assertArrayEquals(new String[0], temporary.getRoot().list());
    }

    @Test
    public void theLocaleChangesNothing() {
        String call = "align E/gcaligner.txt --alkanes E/alkanes.txt --layout long --on ri";
        String usual = succeed(call).out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(usual, succeed(call).out());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    public void everyReleasedOptionIsStillThere() throws IOException {
        List<String> lines = new ArrayList<>();
        for (String release : List.of("1.0.0", "1.1.0", "1.2.0")) {
            lines.addAll(Files.readAllLines(SharedData.ROOT.resolve(
                    "org.gcaligner.cli/src/test/resources/released-options/" + release + ".txt")));
        }
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            Set<String> offered = Set.copyOf(Pattern.compile("--[\\w-]+")
                    .matcher(succeed(words.get(0) + " --help").out())
                    .results()
                    .map(MatchResult::group)
                    .toList());
            assertEquals(
                    words.get(0),
                    List.of(),
                    words.stream()
                            .skip(1)
                            .filter(option -> !offered.contains(option))
                            .toList());
        }
    }

    @Test
    public void namesSpectraAndLaddersGoFromCommandToCommand() throws IOException {
        Files.writeString(
                file("hits.csv"),
                "sample,rt,area,label,spectrum\na,5,10,limonene,68:999\na,6,10,decane,43:999\na,7,10,,50:9\nb,5,11,limonene,68:999\nb,6,10,decane,43:999\n");
        assertEquals(
                List.of("sample", "limonene", "decane", "rt_7.000"),
                succeed("align T/hits.csv --name-column label --name-features --spectra T/own.msp")
                        .header());
        succeed("align T/hits.csv --ignore-names --ignore-spectra --layout long -o T/long.tsv");
        assertEquals(
                "rt_5.000\tlimonene\t1\t\t\t",
                succeed("identify T/long.tsv --library T/own.msp --peaks T/named.tsv")
                        .lines()
                        .get(1));
        assertEquals("limonene", succeed("matrix T/named.tsv").header().get(1));
        assertEquals(
                "limonene",
                succeed("matrix T/long.tsv --name-column label --name-features")
                        .header()
                        .get(1));
        assertFails(1, "align T/hits.csv --name-column hit", "no column 'hit'");
        Files.writeString(file("mix.csv"), "rt,area\n1,9000\n4,10\n6,11\n8,10\n10,9\n");
        succeed("ladder T/mix.csv --first 10 -o T/ladder.tsv");
        assertMentions(
                succeed("kovats T/hits.csv --alkanes T/ladder.tsv").lines().get(1), "1050");
        assertFails(2, "ladder T/mix.csv", "(--first)");
    }

    @Test
    public void rawRunsGoToAFilledMatrix() throws IOException {
        assertMentions(
                succeed("integrate E/traces -o T/peaks.tsv --report T/peaks.html")
                        .err(),
                "Read 10 runs");
        succeed("align T/peaks.tsv --layout long -o T/aligned.tsv");
        Outcome filled = succeed("fill T/aligned.tsv --runs E/traces --layout matrix --limits T/limits.tsv");
        assertEquals(1 + 24, filled.header().size());
        assertMentions(filled.err(), "Filled ");
        assertEquals(
                filled.lines().stream()
                                .flatMap(line -> Arrays.stream(line.split("\t")))
                                .filter("0"::equals)
                                .count()
                        + 1,
                Files.readAllLines(file("limits.tsv")).size());
        assertFails(1, "fill T/aligned.tsv --runs E/traces/T1.tsv.gz", "no run for T2");
        assertFails(2, "integrate E/traces --from 9 --to 3", "time window");
        succeed("warp E/traces --warped T/warped");
        assertTrue(Files.exists(file("warped/T10.tsv")));
    }

    @Test
    public void comparesTheGroupsOfAMatrix() throws IOException {
        succeed("align E/exports --layout long -o T/aligned.tsv");
        succeed("filter T/aligned.tsv --blank blank -o T/clean.tsv");
        succeed("matrix T/clean.tsv --metadata E/samples.tsv -o T/matrix.tsv");
        Outcome tests = succeed("compare T/matrix.tsv --group species --report T/page.html");
        assertEquals(List.of("test", "F", "R2", "p", "df", "df_residual", "p_unadjusted"), tests.header());
        assertTrue(tests.out(), tests.lines().get(1).matches("PERMANOVA\t.*\t0.001\t1\t22\t0.001"));
        assertMentions(Files.readString(file("page.html")), "Comparison report");
        assertEquals(
                List.of("sample", "species", "NMDS1", "NMDS2", "stress"),
                succeed("compare T/matrix.tsv --group species --layout ordination")
                        .header());
        assertEquals(
                25,
                succeed("compare T/matrix.tsv --group species --layout distances --distance jaccard")
                        .header()
                        .size());
        assertMentions(
                succeed("compare T/matrix.tsv --group species --layout features")
                        .out(),
                "cumulative",
                "rt_");
        assertFails(1, "compare T/matrix.tsv --group cast", "no column 'cast'");
    }
}
