package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.knime.core.node.workflow.VariableType;

/** What the nodes tell their users, in a dialog's words. */
public class MessagesTest extends InKnime {
    private static void namesNoFlag(Step step) {
        assertFalse(
                step.message(), step.message().contains("--") || step.message().contains("(setting:"));
    }

    @Test
    public void aMatrixAtTheFilterPointsToTheAlignersOutput() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table("sample|rt|area", "a|5.0|1", "b|5.0|1"))
                .run();
        Step filter = flow.add(Workflow.FILTER).after(aligner);
        filter.refuses("the GC Peak Aligner's second output");
        namesNoFlag(filter);
    }

    @Test
    public void errorsNameTheDialogsField() throws Exception {
        Files.writeString(flow.folder.resolve("data/a.tsv"), "RT\tArea\n5,123\t1,234\n");
        Step reader = flow.readPeaks("a.tsv").set("areaColumn", "size");
        reader.fails("no column 'size'");
        namesNoFlag(reader);
        Step kovats = flow.add(Workflow.KOVATS)
                .set("ladder", "5 10\n6 11")
                .set("outOfRange", "FAIL")
                .after(flow.table("sample|rt|area", "a|9.0|1"));
        kovats.fails("in the dialog");
        namesNoFlag(kovats);
    }

    @Test
    public void warningsNameTheDialogsField() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .set("method", "CLASSIC")
                .after(flow.table("sample|rt|area", "a|5.0|1", "a|7.0|1", "b|5.0|1", "b|9.0|1"))
                .run();
        aligner.says("'Align the last peaks too' in the dialog");
        namesNoFlag(aligner);
    }

    @Test
    public void theReaderSaysWhatItReadWithoutAWarning() throws Exception {
        Step reader = flow.readPeaks(EXAMPLES.resolve("tonight")).run();
        String summary = reader.node()
                .getOutgoingFlowObjectStack()
                .peekFlowVariable("gc_read_summary", VariableType.StringType.INSTANCE)
                .orElseThrow()
                .getStringValue();
        assertTrue(summary, summary.contains("4 files") && summary.contains("4 samples"));
        assertEquals("", reader.message());
    }

    @Test
    public void theReaderFindsTheSampleColumnByItsValues() throws Exception {
        Step aligner = flow.add(Workflow.ALIGNER)
                .after(flow.table(
                        "vial|rt|area", "v1|5.0|1", "v1|7.0|1", "v1|9.0|1", "v2|5.0|1", "v2|7.0|1", "v2|9.0|1"))
                .run();
        assertEquals(List.of("v1", "v2"), aligner.column(0, "sample"));
    }
}
