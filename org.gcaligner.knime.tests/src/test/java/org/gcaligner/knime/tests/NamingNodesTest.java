package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** Names and spectra in the aligner, the identifier and the ladder finder. */
public class NamingNodesTest extends InKnime {
    private Step peaks() throws Exception {
        return flow.table(
                "sample|rt|area|label|spectrum",
                "a|5.0|10|limonene|68:999 93:700",
                "a|9.0|30|decane|43:999 57:900",
                "b|5.01|11|limonene|68:999 93:690",
                "b|9.02|33|decane|43:999 57:880");
    }

    @Test
    public void aNewAlignerNamesItsFeatures() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("nameColumn", "label")
                .after(peaks())
                .run();
        assertEquals(List.of("sample", "limonene", "decane"), aligner.columns(0));
        assertEquals(List.of("68:999 93:695", "43:999 57:890"), aligner.column(2, "spectrum"));
        assertEquals(
                List.of("sample", "rt_5.005", "rt_9.010"),
                aligner.set("nameFeatures", false).run().columns(0));
    }

    @Test
    public void spectraExportedByTheAlignerNameAnotherStudy() throws Exception {
        Step first = flow.add(Workflow.ALIGNER, "Spectra as MSP")
                .set("nameColumn", "label")
                .after(peaks())
                .run();
        Files.write(
                flow.folder.resolve("data/own.msp"),
                first.column(3, "line").stream()
                        .map(line -> line.equals("?") ? "" : line)
                        .toList());
        Step identifier =
                flow.add(Workflow.IDENTIFIER).from(flow.add(Workflow.ALIGNER).after(peaks()), 1, 0);
        identifier.locate("library/file/path", Path.of("own.msp")).run();
        assertEquals(List.of("limonene", "decane"), identifier.column(1, "name"));
        assertEquals(List.of("limonene", "decane", "limonene", "decane"), identifier.column(0, "feature"));
    }

    @Test
    public void theIdentifierTakesATableOfIndices() throws Exception {
        Step kovats = flow.add(Workflow.KOVATS).set("ladder", "4 9\n10 12").after(peaks());
        Step identifier = flow.add(Workflow.IDENTIFIER)
                .from(flow.add(Workflow.ALIGNER).after(kovats), 1, 0)
                .from(flow.table("name|ri", "sabinene|953", "far|1400"), 0, 1)
                .run();
        assertEquals(List.of("sabinene", "?"), identifier.column(1, "name"));
        assertEquals(
                "sabinene",
                flow.add(Workflow.MATRIX).after(identifier).run().columns(0).get(1));
    }

    @Test
    public void theLadderFeedsTheKovatsNode() throws Exception {
        Step ladder = flow.add(Workflow.LADDER).after(flow.readPeaks(shared("exports/shimadzu/gc-fid.txt")));
        ladder.fails("'Carbon number' in the dialog");
        Step kovats = flow.add(Workflow.KOVATS)
                .after(flow.table("sample|rt|area", "a|17.225|1"))
                .from(ladder.set("carbons", 25).set("memberTime", 16.0), 0, 1);
        assertEquals(List.of("2600.0"), kovats.run().column(0, "ri"));
    }

    @Test
    public void summedPiecesReachTheMatrixThroughTheFilter() throws Exception {
        Step editor = flow.add(Workflow.EDITOR)
                .set("corrections", Files.readString(shared("field/align/split-apex-corrections.csv")))
                .from(flow.add(Workflow.ALIGNER).after(flow.readPeaks(shared("field/align/split-apex.csv"))), 1, 0);
        Step matrix = flow.add(Workflow.MATRIX)
                .after(flow.add(Workflow.FILTER).after(editor))
                .run();
        assertEquals(List.of("s0", "100.0", "200.0", "300.0"), matrix.rows(0).get(0));
        assertEquals(13, editor.rows(0).size());
    }

    @Test
    public void theIdentifierTakesASingleRun() throws Exception {
        Step named = flow.add(Workflow.IDENTIFIER)
                .after(flow.table("sample|rt|area|ri", "a|5.0|1|1000", "a|7.0|1|1200"))
                .from(flow.table("name|ri", "decane|1001"), 0, 1);
        List<String> expected = named.columns(0);
        assertEquals(List.of("decane", "ri_1200.0"), named.run().column(0, "feature"));
        assertEquals(expected, named.columns(0));
    }

    @Test
    public void dataWithoutSpectraLeaveTheMspOutputEmpty() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER, "Spectra as MSP")
                .after(flow.table("sample|rt|area", "a|5.0|1", "b|5.0|1"))
                .run();
        assertEquals(List.of(), aligner.rows(3));
        aligner.says("MSP output is empty");
    }
}
