package org.gcaligner.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Runs with known compounds, through the whole chain. It takes Python 3, for the scorer that comes with the data. */
public class ComponentsTest extends WithCommands {
    private Map<String, Double> score(String set) throws IOException, InterruptedException {
        String folder = "S/components/" + set;
        succeed("integrate " + folder + "/runs --deconvolve -o T/peaks.tsv");
        succeed("align T/peaks.tsv --layout long -o T/aligned.tsv");
        succeed("fill T/aligned.tsv --refit -o T/filled.tsv --runs " + folder + "/runs");
        succeed("identify T/filled.tsv --layout long -o T/named.tsv --library " + folder + "/library.msp");
        Process scorer = new ProcessBuilder(
                        "python3",
                        SharedData.file("../tools/score-components").toString(),
                        file("named.tsv").toString(),
                        SharedData.file("components/" + set + "/truth.tsv").toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(printed, 0, scorer.waitFor());
        return printed.lines()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }

    private Map<String, Double> assertReaches(String set, Map<String, Double> least)
            throws IOException, InterruptedException {
        Map<String, Double> score = score(set);
        least.forEach((figure, value) -> assertTrue(figure + " of " + score, score.getOrDefault(figure, 0.0) >= value));
        return score;
    }

    @Test
    public void mosaic() throws Exception {
        assertTrue(assertReaches("mosaic-fame", Map.of("recall", 0.85, "f1", 0.88, "cells_20", 0.82, "named", 0.9))
                        .get("misnamed")
                <= 0.025);
    }

    @Test
    public void spikedRuns() throws Exception {
        assertReaches("eley-spiked", Map.of("recall", 0.82, "f1", 0.87, "cells_20", 0.82));
    }

    @Test
    public void methylEsters() throws Exception {
        assertTrue(assertReaches("fames", Map.of("recall", 0.875, "f1", 0.875, "named", 0.95))
                        .get("misnamed")
                <= 0.02);
    }

    @Test
    public void tailingPeaks() throws Exception {
        assertReaches("phenol", Map.of("recall", 0.857, "f1", 0.92));
    }

    /** Four of five are found in each run alone. The two runs share no compound, and the refit then fuses one pair. */
    @Test
    public void shortClusters() throws Exception {
        assertReaches("clusters", Map.of("recall", 0.6));
    }

    @Test
    public void crowdedExtractsKeepEveryPeakAndTheirArea() {
        for (String run :
                List.of("S/ms/glucoseA-short.cdf", "S/components/fames/runs", "S/traces/reaction/RAU-R505-3.D")) {
            Outcome plain = succeed("integrate " + run);
            Outcome parted = succeed("integrate --deconvolve " + run);
            double[] apexes = numbers(parted, "rt");
            double[] starts = numbers(plain, "start");
            double[] ends = numbers(plain, "end");
            for (int peak = 0; peak < starts.length; peak++) {
                assertTrue(
                        run + " at " + starts[peak],
                        Stats.lowerBound(apexes, starts[peak]) < Stats.lowerBound(apexes, ends[peak]));
            }
            assertEquals(
                    run,
                    1,
                    Arrays.stream(numbers(parted, "area")).sum()
                            / Arrays.stream(numbers(plain, "area")).sum(),
                    0.1);
        }
    }

    private static double[] numbers(Outcome outcome, String column) {
        return outcome.column(column).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    public void aMissingRunIsRefusedAndLeavesNoOutput() {
        succeed("integrate E/traces -o T/peaks.tsv");
        succeed("align T/peaks.tsv --layout long -o T/aligned.tsv");
        assertFails(1, "fill T/aligned.tsv --refit -o T/filled.tsv --runs E/traces/T1.tsv.gz", "There is no run for");
        assertFalse(Files.exists(file("filled.tsv")));
    }
}
