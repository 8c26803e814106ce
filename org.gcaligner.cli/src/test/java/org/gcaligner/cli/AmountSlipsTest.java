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

/** Ordinary slips and orders of steps, each of which must give the right amount or say what is wrong. */
public class AmountSlipsTest extends WithCommands {
    private String folder = "";
    private String warnings = "";

    /** In the options, F/ stands for the case's folder. */
    private void quantify(String name, String options) {
        folder = "S/amounts/" + name + "/";
        warnings = succeed("quantify " + folder + "aligned.tsv -q -o T/amounts.tsv " + options.replace("F/", folder))
                .err();
    }

    private void then(String command, String options) {
        succeed(command + " T/amounts.tsv -o T/next.tsv " + options.replace("F/", folder));
    }

    private double amount(String table, String compound, int row) {
        return succeed("matrix T/" + table + ".tsv --values amount").number(compound, row);
    }

    private void assertAmounts(String compound, double... expected) {
        for (int row = 0; row < expected.length; row++) {
            assertEquals(expected[row], amount("amounts", compound, row), 0.02 * expected[row]);
        }
    }

    private String table() throws IOException {
        return Files.readString(file("amounts.tsv"));
    }

    @Test
    public void aMergeAfterQuantifyingUpdatesTheAmount() {
        quantify("merge-after-quantify", "--standard IS --standard-amount 100");
        then("edit", "--corrections F/c.tsv");
        assertEquals(100, amount("next", "x", 0), 1e-9);
    }

    @Test
    public void aRefitAfterQuantifyingGivesWhatTheOtherOrderGives() {
        quantify("refit-after-quantify", "--standard 2.17");
        then("fill", "--refit --runs F/runs");
        succeed("fill " + folder + "aligned.tsv --refit -o T/refit.tsv --runs " + folder + "runs");
        succeed("quantify T/refit.tsv --standard 2.17 -o T/other.tsv");
        for (String compound : List.of("rt_3.167", "rt_3.192")) {
            assertEquals(amount("other", compound, 0), amount("next", compound, 0), 1e-4);
        }
    }

    @Test
    public void anEarlierStandardBecomesACompoundAgain() {
        quantify("quantify-twice", "--standard z");
        then("quantify", "--standard IS");
        assertEquals(0.5, amount("next", "z", 0), 1e-9);
    }

    @Test
    public void aMatrixOfAreasSaysThatTheAmountsWentUnused() {
        quantify("matrix-ignores-amounts", "--standard n-C20 --compounds F/factors.tsv");
        String matrix = "matrix T/amounts.tsv --sum-by class --scale relative";
        assertMentions(succeed(matrix).err(), "warning: The peaks have amounts", "--values");
        assertEquals(80, succeed(matrix + " --values amount").number("aldehyde", 0), 1e-9);
    }

    @Test
    public void theMetadataOfSumsAreNotCompared() {
        folder = "S/amounts/own-metadata-compared/";
        succeed("matrix " + folder + "aligned.tsv --sum-by class --mean-chain-length -o T/sums.tsv --metadata " + folder
                + "samples.tsv");
        assertEquals(
                0.88, succeed("compare T/sums.tsv --model factor(temp)+soil").number("R2", 1), 0.005);
    }

    @Test
    public void linesAndFactorsNeedOneUnit() {
        String options = " --calibration F/cal.tsv --compounds F/k.tsv";
        quantify("line-and-factor-units", "--standard IS --standard-amount 200" + options);
        assertAmounts("squalene", 100, 100);
        for (String standard : List.of("", " --standard IS")) {
            Outcome refusal = call("quantify " + folder + "aligned.tsv" + standard + options.replace("F/", folder));
            assertMentions(refusal.err(), "error: The amounts would have different units", "--standard-amount");
        }
    }

    @Test
    public void theStandardsAmountInTheCalibrationRunsCounts() {
        quantify(
                "standard-amount-in-calibration-ignored",
                "--standard n-C20 --standard-amount 100 --calibration F/known.tsv");
        assertAmounts("n-C25", 60, 60);
    }

    @Test
    public void aCompoundTakesItsOwnStandard() {
        quantify("two-standards", "--standard IS-early --compounds F/compounds.csv");
        assertAmounts("betanol", 3, 3);
    }

    @Test
    public void aColumnOfFactorsIsKnownUnderOtherHeaders() {
        quantify("factor-column-unknown", "--standard IS --standard-amount 200 --compounds F/k.tsv");
        assertAmounts("squalene", 180);
    }

    @Test
    public void aTraceThatWasTakenForTheStandardIsNamedWithItsNeighbour() throws IOException {
        quantify("standard-by-time", "--standard 9.98");
        assertMentions(warnings + table(), "rt_9.960 is a trace beside rt_10.020", "trace-standard");
    }

    @Test
    public void aSplitStandardIsFlagged() {
        succeed("align S/amounts/standard-split/peaks.tsv --name-features --layout long -o T/aligned.tsv");
        Outcome amounts = succeed("quantify T/aligned.tsv --standard IS --standard-amount 100 -q");
        assertMentions(amounts.err(), "split", " in a,");
        assertTrue(amounts.column("amount_flags").contains("split-standard"));
    }

    @Test
    public void aMixedStandardAndASaturatedAnalyteAreFlagged() throws IOException {
        quantify("saturated-or-mixed", "--standard IS --standard-amount 100");
        assertMentions(warnings + table(), "another compound in a", "mixed-standard", "saturated peaks are too small");
    }

    @Test
    public void aMassInAnotherUnitIsNamed() {
        quantify("mass-in-other-unit", "--standard IS --per mass_g --metadata F/md.tsv");
        assertMentions(warnings, "'mass_g' is far from the other samples' in a.");
    }

    @Test
    public void aBadLevelIsNamedAndCanBeLeftOut() throws IOException {
        String standard = "--standard IS --standard-amount 200 --calibration ";
        quantify("calibration-one-bad-level", standard + "F/cal.tsv");
        assertMentions(warnings, "The run std250 does not fit");
        String known = Files.readString(SharedData.file("amounts/calibration-one-bad-level/cal.tsv"));
        Files.writeString(file("known.tsv"), known.replace("std250\tn-C23\t25", "std250\tn-C23\t"));
        quantify("calibration-one-bad-level", standard + "T/known.tsv");
        assertAmounts("n-C23", 100);
        assertFalse(table().contains("std250"));
    }

    @Test
    public void aBendIsNamed() {
        quantify("bent-line", "--standard IS --calibration F/known.csv");
        assertMentions(warnings, "2 reads as 1.23", "bends");
    }

    @Test
    public void theAdvisedWeightsMendTheLowEnd() {
        quantify("low-end", "--calibration F/known.tsv");
        assertMentions(warnings, "With weights of 1 / amount squared (--weight)");
        quantify("low-end", "--calibration F/known.tsv --weight inverse-square");
        assertEquals(1, amount("amounts", "X", 0), 0.05);
    }

    @Test
    public void peaksThatAnInterceptZeroesAreCounted() {
        quantify("intercept-zeroes-peaks", "--calibration F/known.tsv --weight inverse");
        assertMentions(warnings, "3 of 4 detected peaks got the amount 0", "--through-origin");
        quantify("intercept-zeroes-peaks", "--calibration F/known.tsv --weight inverse --through-origin");
        assertAmounts("C18:0", 1.35, 2.7, 3.8);
    }

    @Test
    public void aBorrowedLineLendsOnlyItsSlope() {
        quantify("borrowed-intercept", "--calibration F/known.tsv");
        assertAmounts("C17:0", 4);
        assertAmounts("C18:0", 15);
    }
}
