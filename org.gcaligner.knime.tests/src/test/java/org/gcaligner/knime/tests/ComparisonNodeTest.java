package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.IntCell;

public class ComparisonNodeTest extends InKnime {
    private Step matrix(Step metadata) throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.add(Workflow.INTEGRATOR).locate("files/folder/path", EXAMPLES.resolve("traces")));
        return flow.add(Workflow.MATRIX)
                .set("scale", "LOG")
                .from(aligner, 1, 0)
                .from(metadata, 0, 1)
                .run();
    }

    private Step metadata(boolean withNumbers) throws Exception {
        return flow.table(Stream.concat(
                        Stream.of("sample|lot" + (withNumbers ? "|zeta" : "")),
                        IntStream.rangeClosed(1, 10)
                                .mapToObj(i -> "T" + i + "|" + i % 2 + (withNumbers ? "|" + 1000 * i : "")))
                .toArray(String[]::new));
    }

    private Step comparison(Step matrix) throws Exception {
        return flow.add(Workflow.COMPARISON)
                .set("groupColumn", "lot")
                .set("distance", "EUCLIDEAN")
                .after(matrix)
                .run();
    }

    @Test
    public void numericMetadataAreNoFeatures() throws Exception {
        Step comparison = comparison(matrix(metadata(true)));
        assertEquals(comparison(matrix(metadata(false))).rows(0), comparison.rows(0));
        assertEquals(List.of("PERMANOVA", "dispersion", "0 vs 1"), comparison.column(0, "test"));
        assertTrue(Double.parseDouble(comparison.column(0, "p").get(0)) < 0.05);
        assertFalse(comparison.message(), comparison.message().contains("metadata"));
        assertEquals(IntCell.TYPE, comparison.spec(1).getColumnSpec("lot").getType());
        assertEquals(11, comparison.columns(3).size());
        assertTrue(comparison.view().contains("Comparison report"));
    }

    @Test
    public void theOrdinationSelectsTheMatrixsSamples() throws Exception {
        Step matrix = matrix(metadata(false));
        comparison(matrix).selection(1).fireHiLiteEvent(new RowKey("T3"));
        assertEquals(Set.of("T3"), SelectionTest.selected(matrix, 0));
    }

    @Test
    public void saysWhatIsWrongInTheDialogsWords() throws Exception {
        Step comparison = flow.add(Workflow.COMPARISON)
                .after(flow.table("sample|x|y", "a|-1|1", "b|2|1", "c|3|1"))
                .from(flow.table("sample|kind", "a|p", "b|p", "c|q"), 0, 1);
        comparison.refuses("No column of groups");
        comparison.set("groupColumn", "kind").fails("negative values in a", "'Distance' in the dialog");
    }
}
