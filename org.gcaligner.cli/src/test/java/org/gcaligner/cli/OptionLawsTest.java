package org.gcaligner.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcaligner.core.track.Outcome;
import org.junit.Test;

/** Laws for all options, so that a new one is held to them too. */
public class OptionLawsTest extends WithCommands {
    private static final Pattern CHOICES = Pattern.compile("(?m)^ +(--[a-z0-9-]+)=([a-z][a-z0-9-]*(?:\\|[a-z0-9-]+)+)");

    @Test
    public void everyChoiceInTheHelpParses() {
        int tried = 0;
        for (String command : Main.commands().keySet()) {
            Matcher option = CHOICES.matcher(succeed(command + " --help").out());
            while (option.find()) {
                for (String choice : option.group(2).split("\\|", -1)) {
                    String error = call(command + " T/absent.tsv " + option.group(1) + " " + choice)
                            .err();
                    assertFalse(command + ": " + error, error.contains("Invalid value"));
                    tried++;
                }
            }
        }
        assertTrue(tried > 100);
    }

    private void study() throws IOException {
        List<String> names = List.of("IS", "n-C23", "n-C25", "nonanal", "3-MeC27", "squalene");
        StringBuilder peaks = new StringBuilder("sample,rt,area,height,feature\n");
        SplittableRandom random = new SplittableRandom(3);
        for (int sample = 0; sample < 7; sample++) {
            for (int feature = 0; feature < names.size(); feature++) {
                if (feature < 3 || (sample + feature) % 3 != 0) {
                    int area = feature == 1 ? 300 + 1000 * sample + random.nextInt(90) : 900 + random.nextInt(200);
                    peaks.append("s" + sample + "," + (5 + feature) + "," + area + "," + random.nextInt(10, 99) + ","
                            + names.get(feature) + "\n");
                }
            }
        }
        Files.writeString(file("aligned.csv"), peaks);
        Files.writeString(file("samples.csv"), "sample,mass\ns0,1\ns1,2\ns2,1\ns3,2\ns4,1\ns5,2\ns6,2\n");
        Files.writeString(file("known.csv"), "sample,n-C23\ns1,10\ns3,30\ns6,60\n");
        Files.writeString(file("compounds.csv"), "compound,class,factor\nnonanal,volatile,0.5\nsqualene,terpene,2\n");
        Files.writeString(file("reference.csv"), "feature,rt\nIS,5\nn-C23,6\nnonanal,8\n3-MeC27,9\n");
    }

    /** Whatever else a call holds, one more option changes its result, or what it says. */
    private void assertNoneIsIgnored(String command, String... options) throws IOException {
        study();
        SplittableRandom random = new SplittableRandom(command.hashCode());
        Set<String> ignored = new TreeSet<>();
        for (int draw = 0; draw < 60; draw++) {
            List<String> chosen = Arrays.stream(options)
                    .filter(option -> random.nextInt(3) == 0)
                    .toList();
            Outcome all = call(command + " T/aligned.csv " + String.join(" ", chosen));
            for (String option : all.status() == 0 ? chosen : List.<String>of()) {
                List<String> others =
                        chosen.stream().filter(other -> !other.equals(option)).toList();
                if (all.equals(call(command + " T/aligned.csv " + String.join(" ", others)))) {
                    ignored.add(option + " beside " + others);
                }
            }
        }
        assertEquals(Set.of(), ignored);
    }

    @Test
    public void theMatrixIgnoresNoOptionSilently() throws IOException {
        assertNoneIsIgnored(
                "matrix",
                "--scale relative",
                "--scale clr",
                "--standard IS",
                "--zeros pseudocount",
                "--pseudocount 3",
                "--metadata T/samples.csv",
                "--reference T/reference.csv",
                "--sum-by class",
                "--compounds T/compounds.csv",
                "--mean-chain-length",
                "--values height");
    }

    @Test
    public void theQuantifierIgnoresNoOptionSilently() throws IOException {
        assertNoneIsIgnored(
                "quantify",
                "--standard IS",
                "--standard IS --standard-amount 5",
                "--per mass",
                "--metadata T/samples.csv",
                "--calibration T/known.csv",
                "--compounds T/compounds.csv",
                "--like n-C23",
                "--weight inverse",
                "--through-origin");
    }

    @Test
    public void theFilterIgnoresNoOptionSilently() throws IOException {
        assertNoneIsIgnored(
                "filter",
                "--blank-treatment subtract",
                "--blank-column mass",
                "--metadata T/samples.csv",
                "--group mass",
                "--compounds T/compounds.csv",
                "--drop-feature nonanal",
                "--drop-sample s2",
                "--to 9.5",
                "--values height",
                "--absent missing");
    }
}
