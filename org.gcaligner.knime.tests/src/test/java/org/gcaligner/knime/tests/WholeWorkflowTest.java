package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.util.FileUtil;

/** What goes wrong only between nodes. */
public class WholeWorkflowTest extends InKnime {
    @Test
    public void namesLastThroughSavingAndFurtherSamples() throws Exception {
        Path exports = flow.folder.resolve("data/exports");
        FileUtil.copyDir(EXAMPLES.resolve("exports").toFile(), exports.toFile());
        flow.manager.addWorkflowVariables(false, new FlowVariable("shift", 3.0));
        Step aligner = flow.add(Workflow.ALIGNER)
                .bind("maxShift", "shift")
                .after(flow.readPeaks("exports"))
                .run();
        List<String> first = aligner.columns(0);
        assertEquals(0, aligner.settings().getNodeSettings("model").getDouble("maxShift"), 0);
        flow.manager.resetAndConfigureAll();
        flow = flow.reopened();
        FileUtil.copyDir(
                EXAMPLES.resolve("tonight").toFile(), exports.resolve("tonight").toFile());
        aligner = flow.find(Workflow.ALIGNER).run();
        assertTrue(first.stream().filter(aligner.columns(0)::contains).count() >= 0.97 * first.size());
        assertTrue(first.stream()
                        .filter(aligner.set("keepNames", false).run().columns(0)::contains)
                        .count()
                < first.size() / 2);
    }

    @Test
    public void carriedColumnsThatGaveWayKeepTheirCells() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table(
                        "sample|rt|area|flags|feature|confidence", "a|5.0|1|fused|mine|7", "b|5.0|2|on-tail|yours|8"));
        Step editor = flow.add(Workflow.EDITOR).from(aligner, 1, 0);
        Step filter = flow.add(Workflow.FILTER).after(editor).run();
        assertEquals(
                List.of(List.of("fused", "on-tail"), List.of("mine", "yours"), List.of("7", "8")),
                Stream.of("flags", "feature", "confidence")
                        .map(name -> filter.column(0, "input_" + name))
                        .toList());
        Step again = flow.add(Workflow.ALIGNER).after(filter).run();
        assertEquals(
                List.of(List.of("mine", "yours"), filter.column(0, "feature")),
                List.of(again.column(1, "input_feature"), again.column(1, "input_feature_2")));
    }

    @Test
    public void theFillerHasItsColumnsAtOnceAndKeepsTheIntegratorsFlags() throws Exception {
        Step integrator = flow.add(Workflow.INTEGRATOR)
                .locate("files/folder/path", shared("traces/valve"))
                .run();
        Step aligner = flow.add(Workflow.ALIGNER).after(integrator).run();
        Step filler = flow.add(Workflow.FILLER)
                .locate("files/folder/path", shared("traces/valve"))
                .set("reportFile", "filled.html")
                .from(aligner, 1, 0);
        DataTableSpec promised = filler.spec(0);
        assertTrue(promised.equalStructure(filler.run().spec(0)));
        assertTrue(filler.column(0, "input_flags").contains("fused")
                && !filler.column(0, "input_flags").contains("filled"));
        assertTrue(Files.readString(flow.folder.resolve("data/filled.html")).contains("Alignment report"));
    }

    @Test
    public void newNodesDeconvolveAndRefit() throws Exception {
        Path runs = shared("components/eley-spiked/runs");
        Step integrator =
                flow.add(Workflow.INTEGRATOR).locate("files/folder/path", runs).run();
        Step filler = flow.add(Workflow.FILLER)
                .locate("files/folder/path", runs)
                .from(flow.add(Workflow.ALIGNER).after(integrator), 1, 0)
                .run();
        assertTrue(integrator.columns(0).contains("quant_ion")
                && filler.rows(0).size() > integrator.rows(0).size());
        // A refit gives each feature one spectrum, in place of the cells that came in.
        assertTrue(
                Set.copyOf(filler.column(0, "spectrum")).size() < filler.rows(0).size() / 2);
        assertFalse(integrator.set("deconvolve", false).run().columns(0).contains("quant_ion"));
    }

    @Test
    public void aVanishedColumnShowsBeforeExecuting() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|1", "b|5.0|2"))
                .run();
        flow.add(Workflow.FILTER)
                .set("groupColumn", "colony")
                .from(aligner, 1, 0)
                .refuses("no column 'colony'");
        flow.add(Workflow.COMPARISON)
                .set("groupColumn", "colony")
                .after(aligner)
                .refuses("no column 'colony'", "'Groups'");
    }

    @Test
    public void aFeatureThatLostItsMarkIsStillCompared() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER).after(flow.readPeaks(shared("conclusions/biomass-peaks.tsv")));
        Step matrix = flow.add(Workflow.MATRIX)
                .set("scale", "RATIO")
                .set("standard", "11")
                .from(aligner, 1, 0)
                .from(flow.readTable(shared("conclusions/biomass-samples.tsv"), true), 0, 1)
                .run();
        Step unmarked = flow.source(
                new DataTableSpec(matrix.spec(0).stream()
                        .map(column -> column.getName().equals("pinene")
                                ? new DataColumnSpecCreator("pinene", column.getType()).createSpec()
                                : column)
                        .toArray(DataColumnSpec[]::new)),
                matrix.cells(0));
        for (Step source : List.of(matrix, unmarked)) {
            Step comparison = flow.add(Workflow.COMPARISON)
                    .set("groupColumn", "group")
                    .after(source)
                    .run();
            assertEquals(2.860, Double.parseDouble(comparison.column(0, "F").get(0)), 0.001);
        }
    }
}
