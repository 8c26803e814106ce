package org.gcaligner.core.retention;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.junit.Test;

public class LadderSearchTest {
    private final List<String> warnings = new ArrayList<>();

    private List<String> find(LadderSearch search, List<Peak> peaks) {
        return search
                .find(
                        PeakTable.of(List.of(Sample.of(
                                "mix",
                                peaks.stream()
                                        .sorted(Comparator.comparingDouble(Peak::rt))
                                        .toList()))),
                        warnings)
                .stream()
                .map(standard -> standard.carbons() + " " + standard.peak().rt())
                .toList();
    }

    @Test
    public void findsTheSeriesPastTheSolventImpuritiesAndAMissingMember() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            int members = 10 + random.nextInt(20);
            int missing = seed % 2 == 0 ? 3 + random.nextInt(members - 6) : -1;
            List<Peak> peaks = new ArrayList<>(List.of(Peak.of(1.5, 5e7)));
            List<String> expected = new ArrayList<>();
            double time = 4.5;
            for (int member = 0; member < members; member++, time += 1.8 * Math.pow(0.96, member)) {
                if (member != missing) {
                    peaks.add(Peak.of(time, 1e5 * Math.exp(0.15 * random.nextGaussian() - 0.03 * member)));
                    expected.add(9 + member + " " + time);
                }
            }
            for (int impurity = 0; impurity < 30; impurity++) {
                peaks.add(Peak.of(2 + random.nextDouble(time), 2000 * Math.exp(random.nextGaussian())));
            }
            warnings.clear();
            assertEquals("Seed " + seed, expected, find(LadderSearch.startingAt(9), peaks));
            assertEquals(warnings.toString(), missing < 0 ? 0 : 1, warnings.size());
        }
    }

    @Test
    public void followsAnIsothermalRunAndAMixtureOfEvenMembers() {
        List<Peak> peaks = IntStream.range(0, 6)
                .mapToObj(i -> Peak.of(1 + Math.pow(2, i), 100))
                .toList();
        assertEquals(
                List.of("8 2.0", "10 3.0", "12 5.0", "14 9.0", "16 17.0", "18 33.0"),
                find(new LadderSearch(12, 5.01, 2), peaks));
        assertEquals(List.of(), warnings);
    }

    @Test
    public void takesTheNumbersFromNamesAndWarnsWhenTheyDisagree() {
        List<String> names = List.of("hexane impurity", "Decane", "Undecane", "Dodecane", "Tridecane");
        PeakTable run = new PeakTable(
                List.of(Sample.of(
                        "mix",
                        IntStream.range(0, 5)
                                .mapToObj(
                                        i -> Peak.of(i == 0 ? 3.6 : 3 + i, 100).withAttributes(List.of(names.get(i))))
                                .toList())),
                new PeakColumns(List.of(new Attribute("Name", false)), 0, false),
                List.of());
        assertEquals(
                List.of(10, 11, 12, 13),
                LadderSearch.startingAt(0).find(run, warnings).stream()
                        .map(LadderSearch.Standard::carbons)
                        .toList());
        assertEquals(4, LadderSearch.startingAt(8).find(run, warnings).size());
        assertMentions(warnings, "C10, and not C8");
    }

    @Test
    public void refusesWhatIsNoLadder() {
        assertRefused(() -> find(LadderSearch.startingAt(8), List.of(Peak.of(1, 1), Peak.of(2, 1))), "no series");
        assertRefused(
                () -> find(
                        new LadderSearch(8, 2.5, 1),
                        List.of(Peak.of(1, 1), Peak.of(2, 1), Peak.of(3, 1), Peak.of(4, 1))),
                "no member");
    }
}
