package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

public class MethodsTest extends WithCommands {
    @Test
    public void theVersionIsTheBuilds() throws IOException {
        assertMentions(
                Files.readString(SharedData.ROOT.resolve("pom.xml")), "<version>" + Methods.VERSION + "</version>");
    }

    @Test
    public void aStepThatRunsAgainReplacesItsParagraphAndNoOther() throws IOException {
        Files.writeString(file("methods.txt"), "Our own words on the extraction.\r\n");
        succeed("align E/exports --layout long -o T/aligned.tsv --methods T/methods.txt");
        succeed("filter T/aligned.tsv --min-samples 2 -o T/clean.tsv --methods T/methods.txt");
        succeed("matrix T/clean.tsv --scale clr --methods T/methods.txt");
        succeed("filter T/aligned.tsv --min-samples 3 --report T/page.html --methods T/methods.txt");
        List<String> paragraphs = List.of(Files.readString(file("methods.txt")).split("\n\n", -1));
        assertEquals(
                List.of("Our", "Alignment.", "Filtering.", "Matrix."),
                paragraphs.stream().map(text -> text.split(" ", 2)[0]).toList());
        assertMentions(
                paragraphs.get(2), "GCAligner " + Methods.VERSION, "fewer than 3 samples", "of the area was removed");
        assertMentions(
                Files.readString(file("page.html")), "id=\"methods\"", "consensus method", "fewer than 3 samples");
    }

    @Test
    public void aFailedStepLeavesTheMethodsAsTheyWere() throws IOException {
        Files.writeString(file("methods.txt"), "Filtering. As before.\n");
        assertFails(1, "filter T/absent.tsv --methods T/methods.txt", "absent.tsv");
        assertEquals("Filtering. As before.\n", Files.readString(file("methods.txt")));
    }
}
