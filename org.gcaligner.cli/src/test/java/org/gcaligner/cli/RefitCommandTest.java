package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.track.Outcome;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Deconvolution and the refit on real runs, and after the steps that a user takes before them. */
public class RefitCommandTest extends WithCommands {
    private Outcome refit(String runs) {
        succeed("integrate --deconvolve -o T/peaks.tsv " + runs);
        succeed("align T/peaks.tsv --layout long -o T/aligned.tsv");
        return succeed("fill T/aligned.tsv --refit --runs " + runs);
    }

    private static double[] areas(Outcome outcome, IntPredicate row) {
        List<String> areas = outcome.column("area");
        return IntStream.range(0, areas.size())
                .filter(row)
                .mapToDouble(i -> Double.parseDouble(areas.get(i)))
                .toArray();
    }

    @Test
    public void realClustersKeepTheirArea() throws Exception {
        for (String runs : List.of("S/components/eley-spiked/runs", "S/traces/reaction")) {
            succeed("integrate -o T/plain.tsv " + runs);
            Files.writeString(file("refitted.tsv"), refit(runs).out());
            for (String table : List.of("peaks.tsv", "refitted.tsv")) {
                String score = scored("score-conservation", file("plain.tsv"), file(table));
                assertTrue(
                        runs + ": " + score, score.matches("(?s)3\\d clusters: [01] off by over 10%, 0 by over 25%.*"));
            }
        }
        String score = scored("score-peaks", SharedData.file("traces/reaction/vendor.tsv"), file("refitted.tsv"));
        assertTrue(score, Double.parseDouble(score.replaceFirst("(?s).*?area error ([\\d.]+)%.*", "$1")) < 2.5);
    }

    @Test
    public void peaksThatTheFitDoesNotExplainAreFlaggedAndTheLargestNamed() {
        Outcome outcome = succeed("integrate --deconvolve S/components/eley-spiked/runs");
        long flagged = outcome.column("flags").stream()
                .filter(flags -> flags.contains("fit-failed"))
                .count();
        assertMentions(
                outcome.err(), "could not explain the signal of " + flagged + " peaks", "% of the sample's area");
    }

    @Test
    public void aStandardAtTheVeryTimeOfItsAnalyteKeepsItsArea() {
        Outcome outcome = refit("S/parting/labelled-standard");
        List<String> features = outcome.column("feature");
        List<double[]> pair = Stream.of("rt_5.200", "rt_5.200_2")
                .map(name -> areas(outcome, row -> features.get(row).equals(name)))
                .sorted(Comparator.comparingDouble(areas -> areas[0]))
                .toList();
        assertArrayEquals(new double[] {2e4, 5e4, 1e5, 2e5, 4e5, 1e6}, pair.get(0), 4e3);
        assertArrayEquals(new double[] {2e5, 2e5, 2e5, 2e5, 2e5, 2e5}, pair.get(1), 4e3);
    }

    @Test
    public void aMergeStays() {
        String folder = "S/parting/refit-after-merge/";
        for (String corrections : List.of("c.tsv", "far.tsv")) {
            succeed("edit " + folder + "aligned.tsv -o T/edited.tsv --corrections " + folder + corrections);
            succeed("fill T/edited.tsv --refit -o T/refitted.tsv --runs " + folder + "runs");
            Outcome edited = succeed("matrix T/edited.tsv");
            Outcome refitted = succeed("matrix T/refitted.tsv");
            assertEquals(edited.header(), refitted.header());
            for (String feature : edited.header().subList(1, edited.header().size())) {
                assertEquals(feature, 1, refitted.number(feature, 0) / edited.number(feature, 0), 0.01);
            }
        }
    }

    @Test
    public void allAreasStayInTheTablesUnit() {
        Outcome aligned = succeed("align S/parting/refit-mixed-units/vendor.tsv --layout long");
        succeed("align S/parting/refit-mixed-units/vendor.tsv --layout long -o T/aligned.tsv");
        Outcome refitted = succeed("fill T/aligned.tsv --refit --runs S/parting/refit-mixed-units/runs");
        assertArrayEquals(areas(aligned, row -> true), areas(refitted, row -> true), 1);
    }

    @Test
    public void roundingAccurateMassesIsSaid() {
        assertMentions(succeed("integrate S/ms/LB12HL_AB.mzML.gz").err(), "accurate masses were rounded");
        for (String run : List.of(
                "ms/glucoseA-short.cdf", "ms/ko15.CDF", "components/fames/runs", "traces/reaction/RAU-R505-0.D")) {
            assertFalse(run, succeed("integrate S/" + run).err().contains("accurate"));
        }
    }
}
