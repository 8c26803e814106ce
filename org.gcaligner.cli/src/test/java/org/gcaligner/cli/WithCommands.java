package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.testing.SharedData;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;

/** Calls the commands as a shell would. */
public abstract class WithCommands {
    static final Path EXAMPLES = SharedData.ROOT.resolve("examples");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    record Outcome(int status, String out, String err) {
        List<String> lines() {
            return out.lines().toList();
        }

        List<String> column(String name) {
            int column = header().indexOf(name);
            assertTrue("No column " + name + " among " + header(), column >= 0);
            return lines().stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1)[column])
                    .toList();
        }

        double number(String column, int row) {
            return Double.parseDouble(column(column).get(row));
        }

        List<String> header() {
            return List.of(lines().get(0).split("\t"));
        }
    }

    /** In the call, E/ stands for the examples, S/ for the shared data and T/ for a temporary folder. */
    Outcome call(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("E/")
                        ? EXAMPLES.resolve(word.substring(2)).toString()
                        : word.startsWith("S/")
                                ? SharedData.file(word.substring(2)).toString()
                                : word.startsWith("T/")
                                        ? file(word.substring(2)).toString()
                                        : word)
                .toArray(String[]::new);
        return new Outcome(
                Main.run(out, new PrintWriter(err, true), false, args),
                out.toString(StandardCharsets.UTF_8),
                err.toString());
    }

    Outcome succeed(String line) {
        Outcome outcome = call(line);
        assertEquals(outcome.err, 0, outcome.status);
        return outcome;
    }

    void assertFails(int status, String line, String message) {
        Outcome outcome = call(line);
        assertEquals(line, List.of(status, ""), List.of(outcome.status, outcome.out));
        assertMentions(outcome.err, "error: ", message);
    }

    Path file(String name) {
        return temporary.getRoot().toPath().resolve(name);
    }

    /** What one of the Python scorers that come with the shared data prints. */
    static String scored(String scorer, Path first, Path second) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "python3",
                        SharedData.file("../tools/" + scorer).toString(),
                        first.toString(),
                        second.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(printed, 0, process.waitFor());
        return printed;
    }
}
