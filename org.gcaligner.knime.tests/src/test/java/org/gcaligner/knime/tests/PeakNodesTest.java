package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.Test;

/** The nodes before and after the aligner. */
public class PeakNodesTest extends InKnime {
    private Step peaks() throws Exception {
        return flow.table(
                "sample|rt|area|colony",
                "a|5.0|10|x",
                "a|7.0|20|x",
                "a|9.0|30|x",
                "b|5.01|11|y",
                "b|9.02|33|y",
                "blank|5.0|4|none");
    }

    private Step aligned(String factory) throws Exception {
        return flow.add(factory).from(flow.add(Workflow.ALIGNER).after(peaks()), 1, 0);
    }

    @Test
    public void readerReadsEveryExportThroughTheFileChooser() throws Exception {
        for (String line : Files.readAllLines(shared("exports/expected.tsv")).stream()
                .skip(1)
                .toList()) {
            String[] expected = line.split("\t");
            Path path = shared("exports/" + expected[0]);
            String chooser = Files.isDirectory(path) ? "folder" : "file";
            Step reader = flow.add(Workflow.READER)
                    .set("files/source", chooser.toUpperCase(Locale.ROOT))
                    .locate("files/" + chooser + "/path", path);
            if (expected[2].equals("0")) {
                reader.fails("no peak table");
            } else {
                assertEquals(
                        line,
                        Integer.parseInt(expected[2]),
                        reader.run().rows(0).size());
            }
        }
    }

    @Test
    public void readerTakesPathsRelativeToTheWorkflowAndAColumnOfPaths() throws Exception {
        Path folder = Files.createDirectory(flow.folder.resolve("data/runs"));
        Files.copy(shared("exports/andi/CLASS10.CDF"), folder.resolve("one.cdf"));
        Files.writeString(folder.resolve("two.csv"), "RT,Area\n5.5,10\n");
        Files.writeString(folder.resolve("notes.txt"), "Nothing here.\n");
        Step chosen = flow.add(Workflow.READER)
                .locate("files/folder/path", Path.of("runs"))
                .run();
        chosen.says("notes.txt");
        assertEquals(16, chosen.rows(0).size());
        Step listed = flow.add(Workflow.READER)
                .set("files/source", "COLUMN")
                .after(flow.table(
                        "path|note",
                        "knime://knime.workflow/data/runs/one.cdf|relative",
                        folder.resolve("two.csv") + "|absolute"))
                .run();
        assertEquals(chosen.rows(0), listed.rows(0));
    }

    @Test
    public void readerFailsOnABrokenFileUnlessToldToSkipIt() throws Exception {
        Files.writeString(flow.folder.resolve("data/good.csv"), "RT,Area\n5.5,10\n");
        Files.writeString(flow.folder.resolve("data/bad.csv"), "RT,Area\n5.5,ten\n");
        Step reader = flow.readPeaks(".");
        reader.fails("bad.csv", "line 2", "'ten'");
        reader.set("skipBroken", true).run().says("Skipped");
        assertEquals(List.of("good"), reader.column(0, "sample"));
        flow.add(Workflow.READER).refuses("No folder is chosen");
    }

    @Test
    public void kovatsTakesTheLadderFromItsPort() throws Exception {
        Step kovats = flow.add(Workflow.KOVATS)
                .after(peaks())
                .from(flow.table("rt|carbon", "5.0|10", "9.0|12"), 0, 1)
                .run();
        assertEquals(List.of("1000.0", "1100.0", "1200.0", "1000.5", "?", "1000.0"), kovats.column(0, "ri"));
        kovats.says("1 peak outside the ladder");
        kovats.set("outOfRange", "FAIL").fails("Sample 'b'", "9.02");
    }

    @Test
    public void kovatsRefusesABadTypedLadderAtConfiguration() throws Exception {
        Step kovats = flow.add(Workflow.KOVATS).after(peaks());
        kovats.set("ladder", "5.0 10").refuses("at least two alkanes");
        kovats.set("ladder", "5.0 12\n9.0 10").refuses("out of order", "line 1", "line 2");
    }

    @Test
    public void editorAppliesTypedAndConnectedCorrections() throws Exception {
        Step editor = aligned(Workflow.EDITOR)
                .from(flow.table("action|sample|rt|name", "name|a|9.0|tricosane"), 0, 1)
                .set("corrections", "action\tsample\trt\nexclude\ta\t7.0\n")
                .run();
        assertEquals(List.of("?", "tricosane"), editor.column(0, "feature").subList(1, 3));
        assertTrue(editor.view().contains("tricosane"));
        editor.set("corrections", "action\tsample\trt\nexclude\ta\t8.0\n").run().says("Skipped", "line 2", "no peak");
        editor.set("skipStale", false).fails("line 2", "no peak", "'Skip corrections that no longer fit'");
    }

    @Test
    public void filterListsWhatItRemoves() throws Exception {
        Step filter = aligned(Workflow.FILTER)
                .set("blanks", "blank")
                .set("leastSamples", 2)
                .run();
        assertEquals(List.of("9.0", "9.02"), filter.column(0, "rt"));
        assertEquals(List.of("only 2.6 times the blanks' level", "in only 1 sample"), filter.column(1, "reason"));
    }

    @Test
    public void matrixScalesAndKeepsMetadata() throws Exception {
        Step matrix = aligned(Workflow.MATRIX)
                .set("scale", "RELATIVE")
                .from(flow.table("sample|sex", "a|f", "b|m", "blank|-"), 0, 1)
                .run();
        assertEquals(
                List.of("b", "y", "m", "25.0", "0.0", "75.0"), matrix.rows(0).get(1));
        matrix.set("scale", "RATIO").refuses("internal standard");
    }

    @Test
    public void laterNodesRefusePeaksThatAreNotAligned() throws Exception {
        for (String factory : List.of(Workflow.EDITOR, Workflow.FILTER, Workflow.MATRIX)) {
            flow.add(factory).after(peaks()).refuses("no column 'feature'");
        }
    }

    @Test
    public void alphaSurveyHasARowPerAlpha() throws Exception {
        Step survey = flow.add(Workflow.ALPHAS)
                .after(flow.readPeaks(shared("published/bombus-bimaculatus.txt")))
                .run();
        assertEquals(7, survey.rows(0).size());
        assertEquals(List.of("0.25", "109"), survey.rows(0).get(1).subList(0, 2));
    }
}
