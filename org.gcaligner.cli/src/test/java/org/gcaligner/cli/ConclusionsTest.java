package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Chains of commands whose conclusion was once false. The inputs are invented, but for the beetles. */
public class ConclusionsTest extends WithCommands {
    private void align(String input) {
        succeed("align " + input + " --layout long -o T/aligned.tsv");
    }

    @Test
    public void specksInABlankGutAStudyOnlyWithAWarning() {
        align("S/conclusions/blank.tsv");
        assertMentions(
                succeed("filter T/aligned.tsv --blank blank").err(),
                "removed for a trace in a blank",
                "99",
                "(62%)",
                "(37%)",
                "(--blank-ratio)");
        Outcome kept = succeed("filter T/aligned.tsv --blank blank --blank-ratio 5 --layout matrix");
        assertEquals(
                List.of(7L, 9L, 11L, 13L, 15L),
                kept.header().stream()
                        .skip(1)
                        .map(name -> Math.round(Double.parseDouble(name.substring(3))))
                        .toList());
        assertFalse(kept.err(), kept.err().contains("warning"));
        assertMentions(kept.err(), "The blank ratio removed 1 feature, with 0.1");
        assertFails(2, "filter T/aligned.tsv --blank-ratio 5", "needs --blank");
    }

    @Test
    public void theBeetlesKeepTheirHydrocarbons() throws IOException {
        Files.createDirectory(file("runs"));
        for (String run : List.of("Blank1", "Nf1", "Nm1", "Pf1", "Pm1", "Wf1", "Wm1")) {
            Files.copy(SharedData.file("traces/beetles/CHCs_" + run + ".xy.gz"), file("runs/" + run + ".xy.gz"));
        }
        succeed("integrate T/runs --from 10 -o T/peaks.tsv");
        align("T/peaks.tsv");
        assertMentions(
                succeed("fill T/aligned.tsv --runs T/runs -o T/filled.tsv").err(), "That adds", "of the area");
        List<String> kept = succeed("filter T/filled.tsv --blank Blank1 --blank-ratio 5 --layout matrix")
                .header();
        for (double time : new double[] {13.07, 13.81, 14.66, 14.84, 15.53, 16.35, 18.35, 19.23, 20.63, 24.67}) {
            assertTrue(
                    "At " + time,
                    kept.stream()
                            .skip(1)
                            .anyMatch(name -> Math.abs(Double.parseDouble(name.split("_")[1]) - time) < 0.06));
        }
    }

    @Test
    public void aSolventAmongRelativeAmountsIsNamed() throws IOException {
        Files.writeString(
                file("peaks.csv"),
                "sample,rt,area\na,2,900\na,5,10\na,6,20\na,7,10\nb,2,900\nb,5,20\nb,6,10\nb,7,10\n");
        align("T/peaks.csv");
        assertMentions(succeed("matrix T/aligned.tsv --scale relative").err(), "warning: rt_2.000", "solvent");
    }

    @Test
    public void biomassIsNoCompound() {
        align("S/conclusions/biomass-peaks.tsv");
        succeed(
                "matrix T/aligned.tsv --name-features --standard 11 --metadata S/conclusions/biomass-samples.tsv -o T/matrix.tsv");
        Outcome tests = succeed("compare T/matrix.tsv --group group");
        assertEquals(2.860, tests.number("F", 0), 0.001);
        assertMentions(tests.err(), "Taken for metadata", "biomass");
        assertFalse(succeed("compare T/matrix.tsv --group group --metadata S/conclusions/biomass-samples.tsv")
                .err()
                .contains("Taken for metadata"));
    }

    @Test
    public void oneOptionSaysWhereTheFeaturesBegin() {
        Outcome named = succeed("compare S/conclusions/named-first.csv --group group --first-feature linalool");
        Outcome timed = succeed("compare S/conclusions/times-as-headers.csv --group group");
        assertEquals(named.out(), timed.out());
        for (Outcome outcome : List.of(named, timed)) {
            assertMentions(outcome.err(), "5 features");
            assertFalse(outcome.err(), outcome.err().contains("warning"));
        }
        assertMentions(
                succeed("compare S/conclusions/named-first.csv --group group").err(), "warning: ", "linalool");
    }

    @Test
    public void noneIsAGroupAllTheWay() throws IOException {
        assertEquals(
                "2",
                succeed("compare S/conclusions/group-none.csv --group dose")
                        .column("df")
                        .get(0));
        Files.writeString(
                file("peaks.csv"),
                "sample,rt,area,diet\na,5,1,None\na,6,2,None\nb,5,2,rich\nb,6,2,rich\nc,5,3,None\nc,6,2,None\nd,5,4,rich\nd,6,2,rich\n");
        Files.writeString(file("doses.csv"), "sample,dose\na,None\nb,None\nc,10\nd,10\n");
        align("T/peaks.csv");
        Outcome matrix = succeed("matrix T/aligned.tsv --metadata T/doses.csv");
        assertEquals(List.of("None", "None", "10", "10"), matrix.column("dose"));
        assertEquals(List.of("None", "rich", "None", "rich"), matrix.column("diet"));
    }

    @Test
    public void manyPairsGetEnoughPermutations() {
        Outcome tests = succeed("compare S/conclusions/eleven-groups.csv --group group");
        assertEquals(2 + 55, tests.column("p").size());
        assertTrue(
                tests.out(),
                tests.column("p").stream()
                                .skip(2)
                                .filter(p -> Double.parseDouble(p) <= 0.05)
                                .count()
                        > 45);
    }

    @Test
    public void groupsOfTwoShowNoDispersion() {
        Outcome tests = succeed("compare S/conclusions/pairs.csv --group group");
        assertEquals(
                List.of("", ""),
                List.of(tests.column("F").get(1), tests.column("p").get(1)));
        assertMentions(tests.err(), "Dispersion is not tested", "too few ways to shuffle");
        assertFalse(tests.out().contains("Infinity"));
    }

    @Test
    public void threeAndThreeCannotReachSignificance() {
        Outcome tests = succeed("compare S/conclusions/three-and-three.csv --group group");
        assertEquals("0.1", tests.column("p").get(0));
        assertMentions(tests.err(), "only 10 ways", "no less than 0.1");
    }

    @Test
    public void noSuggestionSwapsPeaks() throws IOException {
        succeed("align S/conclusions/suggestion.tsv --layout long -o T/aligned.tsv --suggestions T/suggested.tsv");
        assertEquals(1, Files.readAllLines(file("suggested.tsv")).size());
        assertEquals(
                Files.readString(file("aligned.tsv")),
                succeed("edit T/aligned.tsv --corrections T/suggested.tsv").out());
    }

    @Test
    public void aStaleCorrectionFailsOrIsSkipped() throws IOException {
        Files.writeString(file("peaks.csv"), "sample,rt,area\na,5.127,1\na,7,2\nb,5.12,2\nb,7,2\n");
        Files.writeString(file("edits.csv"), "action,sample,rt\nexclude,a,5.123\naccept,b,7\n");
        align("T/peaks.csv");
        assertFails(1, "edit T/aligned.tsv --corrections T/edits.csv", "(--skip-stale)");
        Outcome edited = succeed("edit T/aligned.tsv --corrections T/edits.csv --skip-stale");
        assertMentions(edited.err(), "Skipped a correction", "line 2", "5.127");
        assertEquals(List.of("", "", "", "settled"), edited.column("flags"));
    }

    @Test
    public void namesLastWhenSamplesAreAdded() {
        List<String> first =
                succeed("align E/exports --features T/features.csv").header();
        succeed("align E/exports -o T/matrix.xlsx");
        assertFalse(succeed("align E/exports E/tonight").header().containsAll(first));
        for (String earlier : List.of("T/features.csv", "T/matrix.xlsx")) {
            List<String> later =
                    succeed("align E/exports E/tonight --names-from " + earlier).header();
            assertTrue(earlier, first.stream().filter(later::contains).count() >= 0.97 * first.size());
        }
    }

    @Test
    public void samplesAreDroppedByNameValueOrFlag() throws IOException {
        align("E/exports");
        Files.write(
                file("samples.tsv"),
                Files.readAllLines(EXAMPLES.resolve("samples.tsv")).stream()
                        .filter(line -> !line.startsWith("blank"))
                        .toList());
        String species = Files.readAllLines(file("samples.tsv")).get(1).split("\t")[1];
        String filter = "filter T/aligned.tsv --layout matrix ";
        assertEquals(
                12,
                succeed(filter + "--blank blank --metadata T/samples.tsv --keep-sample species=" + species)
                        .column("sample")
                        .size());
        Outcome dropped = succeed(filter + "--drop-sample flag=few-peaks --drop-sample S3");
        assertEquals(23, dropped.column("sample").size());
        assertMentions(dropped.err(), "Dropped 2 samples");
        assertFails(1, filter + "--drop-sample S99", "No sample is named 'S99'");
        assertFails(2, filter + "--drop-sample flag=bad", "flag=poor-fit");
        succeed("align E/exports --metadata T/samples.tsv --report T/report.html");
    }

    @Test
    public void aSingleRunIsIdentifiedWithoutAnAlignment() {
        succeed("integrate E/traces/T1.tsv.gz -o T/peaks.tsv");
        succeed("kovats T/peaks.tsv --alkanes E/alkanes.txt -o T/indexed.tsv");
        Outcome named = succeed("identify T/indexed.tsv --library E/library.tsv --layout long");
        assertTrue(
                named.out(),
                named.column("feature").stream()
                                .filter(name -> name.startsWith("compound"))
                                .count()
                        > 10);
        succeed("kovats E/exports --alkanes E/alkanes.txt -o T/many.tsv");
        assertFails(1, "identify T/many.tsv --library E/library.tsv", "not aligned");
    }

    @Test
    public void fillingDoesNotUndoSubtraction() {
        succeed("integrate E/traces -o T/peaks.tsv");
        align("T/peaks.tsv");
        succeed("filter T/aligned.tsv --blank T1 --blank-treatment subtract -o T/less.tsv");
        Outcome filled = succeed("fill T/less.tsv --runs E/traces");
        assertMentions(filled.err(), "Fill first");
        assertTrue(filled.column("flags").stream()
                .noneMatch(flags -> flags.contains("subtracted") && flags.contains("filled")));
    }
}
