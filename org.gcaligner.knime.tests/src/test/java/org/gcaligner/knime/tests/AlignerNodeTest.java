package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.util.filter.NameFilterConfiguration.EnforceOption;
import org.knime.core.node.util.filter.column.DataColumnSpecFilterConfiguration;
import org.knime.core.node.workflow.FlowVariable;

public class AlignerNodeTest extends InKnime {
    private static final String[] LONG = {"sample|rt|area", "a|5.0|10", "a|7.0|20", "a|9.0|30", "b|5.01|11", "b|9.02|33"
    };

    private Step classic(Step source) throws Exception {
        return flow.add(Workflow.ALIGNER)
                .set("method", "CLASSIC")
                .set("alpha", 0.25)
                .after(source);
    }

    @Test
    public void givesThePublishedRowsWithBothHeaderLinesAsRows() throws Exception {
        assertPublished(
                "bombus-bimaculatus", 109, classic(flow.readTable(shared("published/bombus-bimaculatus.txt"), false)));
    }

    @Test
    public void givesThePublishedRowsWithTheFirstLineAsColumnNames() throws Exception {
        assertPublished(
                "bombus-flavifrons", 61, classic(flow.readTable(shared("published/bombus-flavifrons.txt"), true)));
    }

    private static void assertPublished(String species, int rows, Step aligner) throws Exception {
        List<String> features = aligner.run().column(2, "feature");
        Iterator<String> featureOfPeak = aligner.column(1, "feature").iterator();
        Set<String> ours = new HashSet<>();
        aligner.rows(1)
                .forEach(row ->
                        ours.add(row.get(0) + " " + row.get(1) + " " + (features.indexOf(featureOfPeak.next()) + 1)));
        List<String> published = Files.readAllLines(shared("published/" + species + ".alpha-0.25.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> cells[0] + " " + Double.parseDouble(cells[1]) + " " + cells[2])
                .toList();
        assertEquals(rows, features.size());
        assertEquals(Set.copyOf(published), ours);
        aligner.says("unaligned");
    }

    @Test
    public void takesNumericCellsWithoutHeaderLines() throws Exception {
        Path file =
                Files.writeString(temporary.newFile().toPath(), "5.0\t10\t5.01\t11\n7.0\t20\t9.02\t33\n9.0\t30\t\t\n");
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("input/columnsPerSample", 2)
                .after(flow.readTable(file, false))
                .run();
        assertEquals(
                List.of(List.of("Sample 1", "10.0", "20.0", "30.0"), List.of("Sample 2", "11.0", "0.0", "33.0")),
                aligner.rows(0));
    }

    @Test
    public void takesTheColumnNamesLineAsItsOnlyHeader() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("RT|Area|RT|Area", "5.0|10|5.01|11", "9.0|30|9.02|33"))
                .run();
        assertEquals(List.of("Sample 2", "11.0", "33.0"), aligner.rows(0).get(1));
    }

    @Test
    public void takesChosenColumnsAndCarriesTheOthersWithTheirTypes() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("input/layout", "LONG")
                .set("input/sampleColumn", "bee")
                .set("input/timeColumn", "when")
                .set("input/areaColumn", "size")
                .set("values", "height")
                .set("absent", "MISSING")
                .after(flow.table("bee|when|size|height", "a|5.0|10|1", "a|9.0|30|3", "b|9.01|33|4"));
        var configured = aligner.spec(1);
        assertEquals(
                List.of(List.of("a", "1.0", "3.0"), List.of("b", "?", "4.0")),
                aligner.run().rows(0));
        assertEquals(IntCell.TYPE, aligner.spec(1).getColumnSpec("height").getType());
        assertTrue(configured.equalStructure(aligner.spec(1)));
    }

    @Test
    public void writesTheWideLayout() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("outputLayout", "WIDE")
                .after(flow.table(LONG))
                .run();
        assertEquals(List.of("a rt", "a area", "b rt", "b area"), aligner.columns(1));
        assertEquals(List.of("7.0", "20", "?", "?"), aligner.rows(1).get(1));
    }

    @Test
    public void chainsFromTheCsvReaderThroughKovatsToPca() throws Exception {
        Step kovats = flow.add(Workflow.KOVATS)
                .set("ladder", Files.readString(shared("alkanes/gckovats.txt")))
                .set("outOfRange", "EXTRAPOLATE")
                .after(flow.readTable(shared("published/bombus-flavifrons.txt"), false));
        Step aligner = flow.add(Workflow.ALIGNER).after(kovats).run();
        Step pca = flow.add(Workflow.PCA).after(aligner).run();
        assertTrue(aligner.columns(0).get(1).startsWith("ri_"));
        assertEquals(
                11,
                pca.column(0, "PCA dimension 0").stream()
                        .map(Double::valueOf)
                        .filter(Double::isFinite)
                        .count());
    }

    @Test
    public void takesAlphaFromAFlowVariable() throws Exception {
        flow.manager.addWorkflowVariables(false, new FlowVariable("weight", 0.25));
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("method", "CLASSIC")
                .bind("alpha", "weight")
                .after(flow.readPeaks(shared("published/bombus-bimaculatus.txt")))
                .run();
        assertEquals(109, aligner.rows(2).size());
    }

    @Test
    public void keepsResultsSettingsAndViewThroughSavingAndLoading() throws Exception {
        Step aligner = classic(
                        flow.table("sample|rt|area", "<script>|5.0|10", "<script>|7.0|20", "b|5.01|11", "b|7.02|33"))
                .run();
        List<List<String>> matrix = aligner.rows(0);
        String view = aligner.view();
        assertTrue(view.contains("\\u003cscript\\u003e"));
        flow.save();
        flow.close();
        flow = Workflow.load(flow.folder);
        Step loaded = flow.find(Workflow.ALIGNER);
        assertEquals(matrix, loaded.rows(0));
        assertEquals(view, loaded.view());
        flow.manager.resetAndConfigureAll();
        assertEquals(matrix, loaded.run().rows(0));
        assertEquals(0.25, loaded.settings().getNodeSettings("model").getDouble("alpha"), 0);
    }

    @Test
    public void stopsWhenCancelled() throws Exception {
        Random random = new Random(1);
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table(Stream.concat(
                                        Stream.of("sample|rt|area"),
                                        IntStream.range(0, 300_000)
                                                .mapToObj(i -> "s" + i / 200 + "|"
                                                        + (i % 200 * 0.2 + 1 + random.nextDouble(0.01)) + "|1"))
                                .toArray(String[]::new))
                        .run());
        flow.manager.executeUpToHere(aligner.node().getID());
        while (Objects.requireNonNullElse(aligner.node().getProgressMonitor().getProgress(), 0.0) == 0
                && aligner.node().getNodeContainerState().isExecutionInProgress()) {
            Thread.sleep(5);
        }
        flow.manager.cancelExecution(aligner.node());
        assertTrue(flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES));
        assertFalse(aligner.node().getNodeContainerState().isExecuted());
        aligner.says("canceled");
    }

    @Test
    public void givesTheSameInAChunkedLoopAsInOneRun() throws Exception {
        Step reference = flow.readTable(EXAMPLES.resolve("reference.tsv"), true);
        Step peaks = flow.readPeaks(EXAMPLES.resolve("tonight")).run();
        Step whole = flow.add(Workflow.ALIGNER)
                .set("unmatched", "UNASSIGNED")
                .after(peaks)
                .from(reference, 0, 1)
                .run();
        Step start = flow.add(Workflow.GROUP_LOOP).after(peaks);
        NodeSettings settings = start.settings();
        DataColumnSpecFilterConfiguration groups = new DataColumnSpecFilterConfiguration("GroupColNames");
        groups.loadDefaults(new String[] {"sample"}, new String[0], EnforceOption.EnforceInclusion);
        groups.saveConfiguration(settings.getNodeSettings("model"));
        start.apply(settings);
        Step end = flow.add(Workflow.LOOP_END)
                .after(flow.add(Workflow.ALIGNER)
                        .set("unmatched", "UNASSIGNED")
                        .after(start)
                        .from(reference, 0, 1))
                .run();
        assertEquals(4, whole.rows(0).size());
        assertEquals(
                whole.rows(0),
                end.rows(0).stream().map(row -> row.subList(0, row.size() - 1)).toList());
    }

    @Test
    public void refusesABadAlphaAtConfiguration() throws Exception {
        Step aligner = classic(flow.table(LONG));
        aligner.set("alpha", 0.0).refuses("Alpha is 0", "above 0");
        aligner.set("alpha", Double.NaN).refuses("Alpha is NaN");
    }

    @Test
    public void refusesAWrongColumnCountAtConfiguration() throws Exception {
        flow.add(Workflow.ALIGNER)
                .set("input/columnsPerSample", 3)
                .after(flow.table("a||b|", "5.0|1|5.1|2"))
                .refuses("4 columns", "no multiple of the 3");
    }

    @Test
    public void refusesAMissingColumnAtConfiguration() throws Exception {
        flow.add(Workflow.ALIGNER)
                .set("input/layout", "LONG")
                .set("input/timeColumn", "when")
                .after(flow.table(LONG))
                .refuses("no column 'when'");
    }

    @Test
    public void refusesAReferenceForTheClassicMethod() throws Exception {
        classic(flow.table(LONG))
                .from(flow.table("name|rt", "x|5.0"), 0, 1)
                .refuses("Only the consensus method takes a reference");
    }

    @Test
    public void namesTheCellWithTextForATime() throws Exception {
        flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|1", "a|soon|2"))
                .fails("row 'Row1', column 'rt'", "'soon' is not a number");
    }

    @Test
    public void namesADuplicateSample() throws Exception {
        flow.add(Workflow.ALIGNER)
                .after(flow.table("a||a|", "RT|Area|RT|Area", "5.0|1|5.1|2"))
                .fails("'a' is a duplicate", "column 1");
    }

    @Test
    public void sortsThePeaksAndKeepsAnEmptySample() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|7.0|1", "a|5.0|2", "empty||"))
                .run();

        assertEquals(List.of(List.of("a", "2.0", "1.0"), List.of("empty", "0.0", "0.0")), aligner.rows(0));
    }

    @Test
    public void knowsItsColumnsAtConfigurationWithAReference() throws Exception {
        Step aligner =
                flow.add(Workflow.ALIGNER).after(flow.table(LONG)).from(flow.table("name|rt", "x|5.0", "y|9.0"), 0, 1);
        var peaks = aligner.spec(1);
        var features = aligner.spec(2);
        aligner.run();
        assertTrue(peaks.equalStructure(aligner.spec(1)));
        assertTrue(features.equalStructure(aligner.spec(2)));
    }

    @Test
    public void judgesItsSamplesAtAPortThatTheUserAdds() throws Exception {
        assertEquals(1 + 3, flow.add(Workflow.ALIGNER).node().getNrOutPorts());
        Step aligner = flow.add(Workflow.ALIGNER, "Samples").after(flow.table(LONG));
        assertEquals(List.of("sample", "peaks", "matched", "shift", "batch", "flags"), aligner.columns(3));
        assertEquals(List.of("3", "2"), aligner.run().column(3, "peaks"));
        assertEquals(List.of("a", "b"), aligner.rowIds(3));
    }
}
