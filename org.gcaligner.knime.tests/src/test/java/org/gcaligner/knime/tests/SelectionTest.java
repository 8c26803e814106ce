package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;

/** Row IDs, and which rows a selection reaches. */
public class SelectionTest extends InKnime {
    private Step peaks() throws Exception {
        return flow.table("sample|rt|area", "b|9.02|33", "a|5.0|10", "a|7.0|20", "b|5.01|11", "a|9.0|30");
    }

    static Set<String> selected(Step step, int port) throws Exception {
        // Selections spread on KNIME's event thread.
        SwingUtilities.invokeAndWait(() -> {});
        return step.selection(port).getHiLitKeys().stream()
                .map(RowKey::getString)
                .collect(Collectors.toSet());
    }

    @Test
    public void aSampleInTheMatrixSelectsItsOwnPeaks() throws Exception {
        Step peaks = peaks();
        Step aligner = flow.add(Workflow.ALIGNER).after(peaks).run();
        assertEquals(List.of("b", "a"), aligner.rowIds(0));
        aligner.selection(0).fireHiLiteEvent(new RowKey("b"));
        assertEquals(Set.of("Row0", "Row3"), selected(peaks, 0));
        assertEquals(Set.of("Row0", "Row1"), selected(aligner, 1));
        assertEquals(List.of("b", "b"), aligner.column(1, "sample").subList(0, 2));
        assertEquals(Set.of(), selected(aligner, 2));
    }

    @Test
    public void aPeakIsFollowedThroughSortingAndFilteringAfterLoading() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER).after(peaks());
        flow.add(Workflow.FILTER).set("leastSamples", 2).from(aligner, 1, 0).run();
        flow.save();
        flow.close();
        flow = Workflow.load(flow.folder);
        Step filter = flow.find(Workflow.FILTER);
        flow.find(Workflow.CSV_READER).selection(0).fireHiLiteEvent(new RowKey("Row4"));
        assertEquals(Set.of(filter.rowIds(0).get(filter.column(0, "rt").indexOf("9.0"))), selected(filter, 0));
        assertEquals(Set.of(), selected(filter, 1));
    }

    @Test
    public void theMatrixNodeNamesItsRowsUnlessToldNotTo() throws Exception {
        Step matrix = flow.add(Workflow.MATRIX).from(flow.add(Workflow.ALIGNER).after(peaks()), 1, 0);
        assertEquals(List.of("b", "a"), matrix.run().rowIds(0));
        assertEquals(
                List.of("Row0", "Row1"), matrix.set("sampleRowIds", false).run().rowIds(0));
    }

    @Test
    public void peaksAndMetadataMayNameTheirSamplesByRowId() throws Exception {
        Step peaks = flow.source(
                new DataTableSpec(new String[] {"rt", "area"}, new DataType[] {DoubleCell.TYPE, DoubleCell.TYPE}),
                List.of(
                        new DefaultRow("a_1", 5.0, 1.0),
                        new DefaultRow("a_2", 7.0, 2.0),
                        new DefaultRow("b_1", 5.01, 3.0)));
        Step metadata = flow.source(
                new DataTableSpec(new String[] {"sex"}, new DataType[] {StringCell.TYPE}),
                List.of(new DefaultRow("b", "m"), new DefaultRow("a", "f")));
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("input/layout", "LONG")
                .set("input/sampleColumn", "<row IDs>")
                .after(peaks);
        assertEquals(
                List.of(List.of("a", "f", "1.0", "2.0"), List.of("b", "m", "3.0", "0.0")),
                flow.add(Workflow.MATRIX)
                        .from(aligner, 1, 0)
                        .from(metadata, 0, 1)
                        .run()
                        .rows(0));
    }
}
