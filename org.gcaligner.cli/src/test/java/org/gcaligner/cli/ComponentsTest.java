package org.gcaligner.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        String printed =
                scored("score-components", file("named.tsv"), SharedData.file("components/" + set + "/truth.tsv"));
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

    /** The figures of docs/integration.md, each within 0.03. */
    @Test
    public void mosaic() throws Exception {
        Map<String, Double> score =
                assertReaches("mosaic-fame", Map.of("recall", 0.92, "f1", 0.92, "cells_20", 0.9, "named", 0.9));
        assertEquals(0, score.get("misnamed"), 0.05);
    }

    @Test
    public void spikedRuns() throws Exception {
        assertReaches("eley-spiked", Map.of("recall", 0.9, "f1", 0.9, "cells_20", 0.82));
    }

    @Test
    public void methylEsters() throws Exception {
        Map<String, Double> score = assertReaches("fames", Map.of("recall", 0.9, "f1", 0.85, "named", 0.92));
        assertEquals(0, score.get("misnamed"), 0.03);
    }

    @Test
    public void tailingPeaks() throws Exception {
        assertReaches("phenol", Map.of("recall", 0.83, "f1", 0.89));
    }

    @Test
    public void shortClusters() throws Exception {
        assertReaches("clusters", Map.of("recall", 0.77));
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
            // A compound that only a few ions show lies outside all plain peaks, and brings its own area.
            double[] areas = numbers(parted, "area");
            double within = 0;
            for (int compound = 0; compound < areas.length; compound++) {
                double apex = apexes[compound];
                within += IntStream.range(0, starts.length).anyMatch(peak -> starts[peak] <= apex && apex <= ends[peak])
                        ? areas[compound]
                        : 0;
            }
            assertEquals(run, 1, within / Arrays.stream(numbers(plain, "area")).sum(), 0.01);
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
