package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.track.Outcome;
import org.junit.Test;

/** From areas to amounts and classes, on numbers that can be followed by hand. */
public class AmountsTest extends WithCommands {
    private static final String QUANTIFY = "quantify T/aligned.tsv --standard n-C20 --standard-amount 50 ";

    /** Takes each sample's name and the areas of its standard, of two alkanes, an alkene and squalene; 0 is absent. */
    private void study(String... samples) throws IOException {
        List<String> names = List.of("n-C20", "n-C23", "n-C27", "Z9-C29:1", "squalene");
        List<String> lines = new ArrayList<>(List.of("sample,rt,area,feature,input_flags"));
        for (String sample : samples) {
            String[] cells = sample.split(" ", -1);
            IntStream.range(0, names.size())
                    .filter(i -> !cells[i + 1].equals("0"))
                    .forEach(i -> lines.add(String.join(
                            ",",
                            cells[0],
                            "" + (10 + i),
                            cells[i + 1].replace("!", ""),
                            names.get(i),
                            cells[i + 1].endsWith("!") ? "saturated" : "")));
        }
        Files.write(
                file("aligned.tsv"),
                lines.stream().map(line -> line.replace(',', '\t')).toList());
    }

    @Test
    public void byAStandardAndPerGramAndHour() throws IOException {
        study("a 100 200 600 100 100", "b 125 250 250 0 0");
        Files.writeString(file("samples.csv"), "sample,mass,hours,added\na,0.5,2,50\nb,2,1,25\n");
        succeed(
                "quantify T/aligned.tsv --standard n-C20 --standard-amount added --per mass --per hours --metadata T/samples.csv -o T/amounts.tsv");
        assertEquals(
                List.of("sample\tn-C23\tn-C27\tZ9-C29:1\tsqualene", "a\t100\t300\t50\t50", "b\t25\t25\t0\t0"),
                succeed("matrix T/amounts.tsv --values amount").lines());
        assertEquals(
                List.of("20", "50"),
                succeed("matrix T/amounts.tsv --values amount --scale relative").column("n-C23"));
        Outcome sums = succeed(
                "matrix T/amounts.tsv --values amount --sum-by class --mean-chain-length --classes T/classes.tsv");
        assertEquals(
                List.of(
                        "sample\tmean_chain_length\talkene\tn-alkane\tunclassified",
                        "a\t26.33333\t50\t400\t50",
                        "b\t25\t0\t50\t0"),
                sums.lines());
        assertMentions(sums.err(), "unclassified", "5%", "squalene");
        assertMentions(Files.readString(file("classes.tsv")), "Z9-C29:1\talkene\t29\t1\t0\tname\t5");
        assertEquals(
                succeed(QUANTIFY).out(),
                succeed(QUANTIFY.replace("aligned", "amounts")).out());
    }

    @Test
    public void subtractingAfterQuantifyingUpdatesTheAmounts() throws IOException {
        study("blank 100 10 0 0 0", "a 100 200 600 100 100");
        succeed(QUANTIFY + "-o T/amounts.tsv");
        succeed("filter T/amounts.tsv --blank blank --blank-treatment subtract --keep-feature n-C20 -o T/less.tsv");
        assertEquals(List.of("95"), succeed("matrix T/less.tsv --values amount").column("n-C23"));
    }

    @Test
    public void factorsOfACompoundAClassOrAnother() throws IOException {
        study("a 100 200 600 100 100");
        Files.writeString(
                file("factors.csv"),
                "compound;response factor;like\nn-C23;2,0;\nalkene;0,5;\nsqualene;;n-C23\nn-C99;1;\n");
        Outcome amounts = succeed(QUANTIFY + "--compounds T/factors.csv");
        assertEquals(List.of("", "50", "150", "100", "25"), amounts.column("amount"));
        assertEquals(
                List.of("is the standard", "own factor", "class n-alkane: n-C23", "class alkene", "like n-C23"),
                amounts.column("amount_basis"));
        assertMentions(amounts.err(), "warning", "n-C99");
    }

    @Test
    public void calibrationRunsGiveLinesAndLeave() throws IOException {
        study("low 100 30 0 0 0", "high 100 210 0 0 0", "a 100 110 410 0 20");
        Files.writeString(file("known.csv"), "sample,n-C23\nlow,10\nhigh,100\n");
        Outcome amounts = succeed(QUANTIFY + "--calibration T/known.csv --like n-C23 --lines T/lines.tsv");
        assertEquals(List.of("", "50", "205", "10"), amounts.column("amount"));
        assertEquals(List.of("", "", "above-range", ""), amounts.column("amount_flags"));
        assertMentions(amounts.err(), "above the calibrated range");
        assertMentions(Files.readString(file("lines.tsv")), "n-C23\t2\t5\t1\t1\t10\t100");
    }

    @Test
    public void aDoubtfulStandardIsNeverSilent() throws IOException {
        study(
                "a 100 10 0 0 0",
                "b 110 10 0 0 0",
                "c 95 10 0 0 0",
                "lost 0 10 0 0 0",
                "cut 100! 10 0 0 0",
                "weak 15 10 0 0 0");
        Outcome amounts = succeed(QUANTIFY);
        assertMentions(amounts.err(), "missing from lost", "saturated in cut", "than usual in weak");
        assertEquals(
                List.of("", "no-standard"),
                List.of(
                        amounts.column("amount").get(6),
                        amounts.column("amount_flags").get(6)));
        Files.writeString(file("samples.csv"), "sample,mass\na,1\nb,0\nc,1\nlost,1\ncut,1\nweak,1\n");
        assertFails(1, QUANTIFY + "--per mass --metadata T/samples.csv", "Sample 'b' has '0'");
        assertFails(2, "quantify T/aligned.tsv", "Nothing turns areas into amounts");
    }

    @Test
    public void aUsersColumnSumsAndClassSumsAreAllCompared() throws IOException {
        succeed("align E/cuticle/peaks --name-features --layout long -o T/aligned.tsv");
        succeed(QUANTIFY + "--calibration E/cuticle/calibration.tsv -o T/amounts.tsv");
        succeed(
                "matrix T/amounts.tsv --values amount --sum-by class --mean-chain-length --metadata E/cuticle/samples.tsv -o T/classes.tsv");
        assertMentions(
                succeed("compare T/classes.tsv --model caste*colony").err(),
                "5 features, from 'alkene' to 'unclassified'");
        Files.writeString(file("compounds.csv"), "compound,Signal role\nn-C23,alarm\nn-C25,alarm\n");
        assertEquals(
                List.of("sample", "alarm", "unclassified"),
                succeed("matrix T/amounts.tsv --compounds T/compounds.csv --sum-by signal_role")
                        .header());
    }
}
