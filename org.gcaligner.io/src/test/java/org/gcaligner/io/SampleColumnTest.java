package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.PeakTable;
import org.junit.Test;

/** Samples are never pooled, and one sample is never split. */
public class SampleColumnTest extends WithFiles {
    private static final String TWO = "a 5:1 7:2 9:3, b 5.01:4 7.01:5 9.01:6";
    private static final String ROWS = " / a|5|1 / a|7|2 / a|9|3 / b|5.01|4 / b|7.01|5 / b|9.01|6";
    private static final String SORTED = " / a|5|1 / b|5.01|4 / a|7|2 / b|7.01|5 / a|9|3 / b|9.01|6";

    @Test
    public void namesWithinWhichTheTimesRiseAreSamples() throws IOException {
        for (String header : List.of("ID", "Individual", "Injection", "vial", "Path", "Bienen")) {
            assertEquals(header, TWO, brief(read(header + "|RT|Area" + ROWS)));
            assertEquals(header, TWO, brief(PeakFiles.read(grid(header + "|RT|Area" + ROWS), ReadOptions.DEFAULT)));
        }
        assertEquals(TWO, brief(read("Bee|RT|Area / a|5|1 / |7|2 / |9|3 / b|5.01|4 / |7.01|5 / |9.01|6")));
        assertEquals(
                "b 5.01:4 7.01:5 9.01:6, a 5:1 7:2 9:3",
                brief(read("Bee|RT|Area / b|5.01|4 / a|5|1 / b|7.01|5 / a|7|2 / b|9.01|6 / a|9|3")));
    }

    @Test
    public void whereItIsUnclearTheCandidatesAreListed() throws IOException {
        assertRefused(() -> read("Bee|RT|Area" + SORTED), "sorted by time", "'Bee' (2 names)");
        assertEquals(TWO, brief(read("Bee|RT|Area" + SORTED, ReadOptions.DEFAULT.withColumns("Bee", "", ""))));
        assertEquals(
                1,
                read("Bee|RT|Area" + SORTED, ReadOptions.DEFAULT.withColumns(ReadOptions.NO_COLUMN, "", ""))
                        .samples()
                        .size());
        assertRefused(
                () -> read("Bee|Nest|RT|Area / a|x|5|1 / a|x|7|1 / a|y|9|1 / a|y|12|1 / b|z|5|1 / b|z|7|1 / b|z|9|1"),
                "'Bee' (2 names) or 'Nest' (3 names)");
        assertRefused(() -> read(("RT|Area" + ROWS).replaceAll("[ab]\\|", "")), "line 5", "start again");
    }

    @Test
    public void aNameThatStandsForSeveralInjectionsDoesNotPoolThem() throws IOException {
        PeakTable table = read(("Sample|Inj|RT|Area" + ROWS).replace("/ ", "/ bee|"));
        assertEquals(TWO, brief(table));
        assertMentions(table.warnings(), "several runs", "'Inj'");
        assertRefused(() -> read("Sample|RT|Area" + ROWS.replace("b|", "a|")), "within one sample");
    }

    @Test
    public void aWholePathGivesTheFilesName() throws IOException {
        assertEquals(
                TWO,
                brief(read("File|RT|Area"
                        + ROWS.replace("a|", "C:\\data\\a.D\\data.ms|").replace("b|", "D:\\b.qgd|"))));
        assertEquals(
                2,
                read("File|RT|Area" + ROWS.replace("a|", "C:\\x\\a.D|").replace("b|", "C:\\y\\a.D|"))
                        .samples()
                        .size());
    }

    @Test
    public void compoundsPeakTypesAndNumbersNeverSplitOneSample() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            List<String> rows = random.doubles(4 + random.nextInt(80), 3, 40)
                    .sorted()
                    .mapToObj(time -> Text.round(time, 5) + "|" + random.nextInt(1000) + "|"
                            + List.of("BB", "BV", "VV").get(random.nextInt(3)) + "|c" + random.nextInt(6) + "|"
                            + random.nextInt(3) + "|" + (random.nextBoolean() ? "yes" : "no"))
                    .collect(Collectors.toList());
            if (seed % 3 == 0) {
                rows.sort(Comparator.comparing(row -> row.split("\\|", -1)[1]));
            }
            assertEquals(
                    "seed " + seed,
                    1,
                    read("RT|Area|Art|Compound|Hits|Checked / " + String.join(" / ", rows))
                            .samples()
                            .size());
        }
    }

    @Test
    public void anyStudyKeepsItsSamplesUnderAnUnknownHeader() throws IOException {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            int samples = 2 + random.nextInt(30);
            StringBuilder text = new StringBuilder("Peak#|Treatment|Tier|RT|Area");
            for (int sample = 0; sample < samples; sample++) {
                for (int peak = 0, time = 3; time < 30; peak++, time += 1 + random.nextInt(4)) {
                    text.append(" / " + peak + "|t" + sample % 2 + "|" + (100 + sample) + "|"
                            + (time + random.nextInt(50) / 1000.0) + "|1");
                }
            }
            assertEquals(
                    "seed " + seed, samples, read(text.toString()).samples().size());
        }
    }
}
