package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.track.Outcome;
import org.junit.Before;
import org.junit.Test;

/** The expected values are those of vegan 2.6.4's adonis2 and of R's anova for the same invented matrix, with 4,999 permutations. */
public class DesignsTest extends WithCommands {
    private static final String COMPARE = "compare T/matrix.tsv --permutations 4999 --first-feature rt_1.000 ";

    @Before
    public void writeAnUnbalancedStudy() throws IOException {
        List<String> lines = new ArrayList<>(List.of("sample\tmass\tcolony\tage\tant\tday\t"
                + IntStream.rangeClosed(1, 8).mapToObj(j -> "rt_" + j + ".000").collect(Collectors.joining("\t"))));
        IntStream.range(0, 36).forEach(i -> {
            boolean old = i / 3 % 5 < 2;
            int colony = 1 + (i * i + i / 4) % 3;
            lines.add(String.join(
                    "\t",
                    "S" + i,
                    Text.number(1 + i * 7 % 11 / 10.0),
                    "" + colony,
                    old ? "old" : "young",
                    "A" + i / 3,
                    "d" + i % 3,
                    IntStream.rangeClosed(1, 8)
                            .mapToObj(j -> ""
                                    + (20
                                            + (i * 37 + j * j * 11 + i * j * j * 5) % 53
                                            + (old && j % 3 == 0 ? 14 : 0)
                                            + 3 * colony * j % 7
                                            + (j == 2 ? 4 * (i % 3) : 0)))
                            .collect(Collectors.joining("\t"))));
        });
        Files.write(file("matrix.tsv"), lines);
    }

    /** Each row is a term, its R2, F and p. */
    private Outcome assertTerms(String options, String... rows) {
        Outcome tests = succeed(COMPARE + options);
        for (int row = 0; row < rows.length; row++) {
            String[] expected = rows[row].split(" ", -1);
            double p = Double.parseDouble(expected[3]);
            assertEquals(expected[0], tests.column("test").get(row));
            assertEquals(Double.parseDouble(expected[1]), tests.number("R2", row), 1e-8);
            assertEquals(Double.parseDouble(expected[2]), tests.number("F", row), 1e-7);
            assertEquals(rows[row], p, tests.number("p", row), 4 * Math.sqrt(2 * p * (1 - p) / 4999));
        }
        return tests;
    }

    @Test
    public void termsInOrder() {
        assertMentions(
                assertTerms(
                                "--model mass+colony*age",
                                "mass 0.02869963554 1.2151956321 0.3182",
                                "colony 0.0990912948 2.0978543168 0.017",
                                "age 0.16363017922 6.928404327 0.0002",
                                "colony:age 0.0236772921 0.5012701623 0.8912")
                        .err(),
                "'mass' as a covariate",
                "'colony' as a factor of 3 levels",
                "unbalanced");
        assertEquals(
                "1", succeed(COMPARE + "--model numeric(colony)").column("df").get(0));
    }

    @Test
    public void termsByMargin() {
        assertMentions(
                assertTerms(
                                "--model mass+colony*age --by margin --transform wisconsin",
                                "mass 0.01435222225 0.6041461957 0.7184",
                                "colony:age 0.03221266629 0.6779841982 0.74")
                        .err(),
                "not tested by margin");
    }

    @Test
    public void repeatedMeasures() {
        assertMentions(
                assertTerms(
                                "--model age*day --individual ant --transform hellinger",
                                "age 0.18093056882 6.5936094954 0.0028",
                                "day 0.04051350078 0.90425058702 0.5346",
                                "age:day 0.05611901168 1.25256144935 0.2868")
                        .err(),
                "'age' is tested between the 12 units of 'ant'",
                "'day' is tested within the 12 units of 'ant'");
        assertMentions(succeed(COMPARE + "--group age --individual ant").err(), "between the 12 units");
    }

    @Test
    public void groupsTakeATransform() {
        assertEquals(
                7.083180792, succeed(COMPARE + "--group age --transform log1p").number("F", 0), 1e-8);
        assertEquals(
                7.082928716, succeed(COMPARE + "--group age --transform sqrt").number("F", 0), 1e-8);
    }

    @Test
    public void eachFeatureHasItsAnalysisOfVariance() {
        Outcome features = succeed(COMPARE + "--model mass+colony*age --layout features");
        int row = IntStream.range(0, features.column("term").size())
                .filter(i -> features.column("term").get(i).equals("age")
                        && features.column("feature").get(i).equals("rt_3.000"))
                .findFirst()
                .orElseThrow();
        assertEquals(5.37867, features.number("F", row), 1e-5);
        assertEquals(0.0276, features.number("p", row), 0.01);
        assertEquals(
                List.of(
                        "first",
                        "second",
                        "feature",
                        "share",
                        "cumulative",
                        "first_mean",
                        "second_mean",
                        "term",
                        "F",
                        "effect",
                        "p",
                        "fdr"),
                succeed(COMPARE + "--group age --layout features").header());
    }

    @Test
    public void aMisspeltLevelIsNamed() throws IOException {
        Files.writeString(
                file("matrix.tsv"), Files.readString(file("matrix.tsv")).replaceFirst("young", "Young"));
        assertMentions(succeed(COMPARE + "--model age+day").err(), "Young", "spell them alike");
    }

    @Test
    public void threeAndThreeCannotDifferInDispersion() throws IOException {
        Files.writeString(
                file("six.csv"),
                "sample,sex,rt_1.000,rt_2.000\na,f,50,50\nb,f,51,49\nc,f,50,51\nd,m,90,10\ne,m,10,90\nf,m,5,5\n");
        assertEquals(0.1, succeed("compare T/six.csv --group sex").number("p", 1), 1e-9);
    }

    @Test
    public void whatADesignCannotTellIsExplained() {
        assertMentions(succeed(COMPARE + "--model ant+age").err(), "'ant' are nested in 'age'");
        assertMentions(succeed(COMPARE + "--model age --strata ant").err(), "too few ways to shuffle 'age'");
        assertFails(1, COMPARE + "--model ant*day", "as many unknowns");
        assertFails(1, COMPARE + "--model weight", "no column 'weight'");
        assertFails(2, COMPARE, "nothing to compare by");
    }
}
