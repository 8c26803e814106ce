package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.knime.core.data.def.IntCell;

/** From raw runs to the matrix. */
public class TraceNodesTest extends InKnime {
    @Test
    public void rawRunsGoToAFilledMatrix() throws Exception {
        Step integrator = flow.add(Workflow.INTEGRATOR)
                .locate("files/folder/path", shared("traces/valve"))
                .set("leastSignalToNoise", 2000.0)
                .run();
        Step aligner = flow.add(Workflow.ALIGNER).after(integrator).run();
        Step filler = flow.add(Workflow.FILLER)
                .locate("files/folder/path", shared("traces/valve"))
                .from(aligner, 1, 0);
        Step matrix = flow.add(Workflow.MATRIX).after(filler).run();
        assertEquals(
                List.of("sample", "rt", "area", "height", "start", "end", "signal_to_noise", "flags"),
                integrator.columns(0));
        assertTrue(integrator.view().contains("valve-0013"));
        long filled = filler.column(0, "flags").stream()
                .filter(flags -> flags.contains("filled"))
                .count();
        assertTrue(filled > 10);
        assertEquals(integrator.rows(0).size() + filled, filler.rows(0).size());
        assertFalse(filler.column(0, "height").contains("?"));
        assertEquals(
                filler.rows(1).size(),
                matrix.rows(0).stream()
                        .flatMap(List::stream)
                        .filter("0.0"::equals)
                        .count());
        assertTrue(filler.view().contains("valve-0013"));
    }

    @Test
    public void theFillerTakesAVendorsPeaksWithTheirMetadataAndAColumnOfPaths() throws Exception {
        Step peaks = flow.table(
                "sample|rt|area|day|note",
                "valve-0004|2.829|7721|4|x",
                "valve-0004|4.049|21953|4|y",
                "valve-0004|7.78|63|4|z",
                "valve-0005|2.828|7476|5|x",
                "valve-0005|4.048|21693|5|y");
        Step paths = flow.table(
                "path|note", shared("traces/valve/valve-0004.D") + "|a", shared("traces/valve/valve-0005.D") + "|b");
        Step filler = flow.add(Workflow.FILLER)
                .set("files/source", "COLUMN")
                .from(flow.add(Workflow.ALIGNER).after(peaks), 1, 0)
                .from(paths, 0, 1)
                .run();
        assertEquals(List.of("5", "?"), filler.rows(0).get(5).subList(3, 5));
        assertEquals(60, Double.parseDouble(filler.column(0, "area").get(5)), 4);
        assertEquals(IntCell.TYPE, filler.spec(0).getColumnSpec("day").getType());
    }

    @Test
    public void gcMsPeaksGetSpectra() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.add(Workflow.INTEGRATOR)
                        .locate("files/folder/path", shared("traces/reaction"))
                        .set("from", 3.0))
                .run();
        assertFalse(aligner.column(2, "spectrum").contains("?"));
    }

    @Test
    public void theWarperTakesTracesAndWritesWarpedRuns() throws Exception {
        Step warper = flow.add(Workflow.WARPER)
                .set("files/source", "COLUMN")
                .set("warpedFolder", "warped")
                .after(flow.table(
                        "path|note",
                        shared("traces/valve/valve-0004.D") + "|a",
                        shared("traces/valve/valve-0005.D") + "|b"))
                .run();
        assertEquals(List.of("valve-0005"), warper.column(2, "sample"));
        assertEquals(
                3601,
                Files.readAllLines(flow.folder.resolve("data/warped/valve-0005.tsv"))
                        .size(),
                1);
    }
}
