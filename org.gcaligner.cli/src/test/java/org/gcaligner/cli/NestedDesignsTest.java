package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gcaligner.core.track.Outcome;
import org.junit.Test;

/** Designs whose samples are not independent, and differences that the instrument made. Values of F for one feature are those of R's aov with Error(). */
public class NestedDesignsTest extends WithCommands {
    private static final String COLONIES = "compare S/designs/nested-colonies/x.tsv ";

    private static double featureF(Outcome features, String term, String feature) {
        int row = 0;
        while (!features.column("term").get(row).equals(term)
                || !features.column("feature").get(row).equals(feature)) {
            row++;
        }
        return features.number("F", row);
    }

    @Test
    public void everyWayToNameTheColoniesGivesOneTest() {
        String expected = succeed(COLONIES + "--group treatment --individual unique")
                .lines()
                .get(1);
        for (String model : List.of(
                "treatment/colony",
                "treatment+treatment:colony",
                "treatment+unique",
                "unique+treatment --by margin",
                "treatment/colony --individual colony")) {
            Outcome tests = succeed(COLONIES + "--model " + model);
            assertEquals(model, expected, tests.lines().get(1));
            assertMentions(tests.err(), "are nested in 'treatment'", "between the 10 units");
        }
        assertEquals(
                2.24908,
                featureF(succeed(COLONIES + "--model treatment/colony --layout features"), "treatment", "rt_10.000"),
                1e-5);
    }

    @Test
    public void coloniesThatAreNumberedAlikeAreQuestioned() {
        for (String options : List.of("--group treatment --individual colony", "--model treatment+colony")) {
            assertMentions(
                    succeed(COLONIES + options).err(), "taken to be the same in every 'treatment'", "treatment/colony");
        }
    }

    @Test
    public void eachTermHasItsOwnError() {
        String call =
                "compare S/designs/repeated-interaction/x.tsv --model sex*day --individual ant --distance euclidean";
        Outcome tests = succeed(call);
        assertEquals(List.of("10", "20", "20"), tests.column("df_residual"));
        assertEquals(4.27, tests.number("F", 2), 0.005);
        assertTrue(tests.number("p", 2) < 0.05);
        Outcome features = succeed(call + " --layout features");
        assertEquals(1.423, featureF(features, "sex", "rt_6.10"), 1e-3);
        assertEquals(435.30188, featureF(features, "day", "rt_6.10"), 1e-5);
        assertEquals(15.787, featureF(features, "sex:day", "rt_6.10"), 1e-5);
    }

    @Test
    public void aTermThatOneAnimalChangesGetsBothTests() {
        Outcome tests =
                succeed("compare S/designs/individual-rests-on-one/one-changes.tsv --model status --individual animal");
        assertEquals(List.of("status", "status between animal"), tests.column("test"));
        assertEquals(0.001, tests.number("p", 1), 0);
        assertMentions(tests.err(), "rests on only 1 of the 16");
    }

    private Outcome compared(String study, String filter, String matrix) {
        succeed("align S/designs/" + study + "/peaks.tsv --layout long -o T/aligned.tsv");
        succeed("filter T/aligned.tsv -o T/filtered.tsv " + filter);
        String warnings = succeed("matrix T/filtered.tsv -q --scale relative -o T/matrix.tsv " + matrix)
                .err();
        Outcome tests = succeed(
                "compare T/matrix.tsv -q --group group --transform sqrt --metadata S/designs/" + study + "/md.tsv");
        return new Outcome(0, tests.out(), warnings + tests.err());
    }

    @Test
    public void runsThatStartLaterAreNamedWithTheirRemedy() {
        assertMentions(compared("late-start", "", "").err(), "No peak comes before", "start just before 9.028 min");
        assertTrue(compared("late-start", "--from 8.9", "").number("p", 0) > 0.05);
    }

    @Test
    public void aSmallerInjectionIsNamedWithItsRemedy() {
        assertMentions(
                compared("injected-amount", "", "").err(),
                "numbers of peaks go with the groups",
                "0.15% (matrix --common-limit)");
        Outcome mended = compared("injected-amount", "", "--common-limit 0.15");
        assertTrue(mended.number("p", 0) > 0.05);
        assertEquals("", mended.err());
    }

    private void writeStudy() throws IOException {
        StringBuilder matrix =
                new StringBuilder("sample\tgroup\tcolony\tbatch\tsex\tparasite\tmg/ml\tweight\trt_1.000\trt_2.000\n");
        for (int i = 0; i < 24; i++) {
            String weight = i % 5 == 0 ? "1,250" : "" + (900 + i * 7 % 24);
            matrix.append(String.join(
                            "\t",
                            "s" + i,
                            "g" + i / 12,
                            "c" + i / 3,
                            i < 10 || i == 23 ? "early" : "late",
                            i % 2 == 0 ? "f" : "m",
                            "" + i * 5 % 17,
                            "" + i % 7,
                            weight,
                            i % 5 == 0 ? "400" : "100",
                            "" + (50 + i % 4)))
                    .append('\n');
        }
        Files.writeString(file("matrix.tsv"), matrix);
    }

    @Test
    public void onlyMetadataThatGoWithTheGroupsAreNamed() throws IOException {
        writeStudy();
        String warnings = succeed("compare T/matrix.tsv -q --decimal point --group group --first-feature rt_1.000")
                .err();
        assertMentions(
                warnings,
                "'colony' is nested in the groups",
                "--individual",
                "'batch' goes with the groups",
                "--strata");
        assertFalse(warnings, warnings.matches("(?s).*'(sex|parasite|weight)'.*"));
    }

    @Test
    public void covariatesAreReadAsTheyAreMeant() throws IOException {
        writeStudy();
        Outcome tests =
                succeed("compare T/matrix.tsv --decimal point --first-feature rt_1.000 --model weight+parasite+mg/ml");
        assertEquals(List.of("1", "1", "1"), tests.column("df"));
        Files.writeString(
                file("matrix.tsv"), Files.readString(file("matrix.tsv")).replace("1,250", "1250"));
        assertEquals(
                tests.out(),
                succeed("compare T/matrix.tsv --first-feature rt_1.000 --model weight+parasite+mg/ml")
                        .out());
    }

    @Test
    public void contributionsGiveTheOriginalMeans() throws IOException {
        writeStudy();
        assertEquals(
                175,
                succeed(
                                "compare T/matrix.tsv --decimal point --group group --first-feature rt_1.000 --transform sqrt --layout features")
                        .number("first_mean", 0),
                1e-9);
    }

    @Test
    public void twoSpeciesWithEarlyCompoundsOfTheirOwnAreNoLateStart() {
        succeed("align E/exports --alkanes E/alkanes.txt --layout long -o T/aligned.tsv");
        succeed("filter T/aligned.tsv --blank blank --blank-ratio 5 --min-samples 3 -o T/clean.tsv");
        assertFalse(succeed("matrix T/clean.tsv").err().contains("No peak comes before"));
    }
}
