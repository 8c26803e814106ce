package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.knime.core.data.RowKey;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** What the views send to KNIME, through the services that its front end calls. */
public class ReviewTest extends InKnime {
    private static final String HEADER = "action\tsample\trt\tto_sample\tto_rt\tname\n";

    private Step editor() throws Exception {
        return flow.add(Workflow.EDITOR)
                .from(
                        flow.add(Workflow.ALIGNER)
                                .after(flow.table("sample|rt|area", "a|5.0|10", "a|7.0|20", "b|5.01|11", "b|7.02|33")),
                        1,
                        0)
                .run();
    }

    private String apply(Step step, String rows) throws Exception {
        String answer;
        Object services = NodeViewManager.getInstance().getDataServiceManager();
        try {
            // KNIME 5.2 gives no answer, and throws what later versions report.
            answer = Objects.toString(
                    services.getClass()
                            .getMethod("callApplyDataService", NodeWrapper.class, String.class)
                            .invoke(services, NodeWrapper.of(step.node()), HEADER + rows),
                    "\"isApplied\":true");
        } catch (InvocationTargetException e) {
            answer = e.getCause().getMessage();
        }
        flow.manager.waitWhileInExecution(1, TimeUnit.MINUTES);
        return answer;
    }

    private void reopen() throws Exception {
        flow = flow.reopened();
    }

    @Test
    public void correctionsFromTheViewAreAppliedAndSavedWithTheWorkflow() throws Exception {
        Step editor = editor();
        assertTrue(editor.view().contains("\"editable\":true"));
        String answer = apply(editor, "name\ta\t5\t\t\tfirst\n");
        assertTrue(answer, answer.contains("\"isApplied\":true"));
        apply(editor, "exclude\tb\t7.02\t\t\t\n");
        assertEquals(List.of("first", "rt_7.009", "first", "?"), editor.column(0, "feature"));
        assertTrue(editor.view().contains("\"first\""));
        assertTrue(apply(editor, "explode\tb\t5.01\t\t\t\n").contains("is no action"));
        reopen();
        flow.manager.resetAndConfigureAll();
        assertEquals(
                List.of("first", "rt_7.009", "first", "?"),
                flow.find(Workflow.EDITOR).run().column(0, "feature"));
    }

    @Test
    public void applyIsRefusedWhereAFlowVariableWouldOverruleIt() throws Exception {
        flow.manager.addWorkflowVariables(false, new FlowVariable("edits", ""));
        Step editor = editor().bind("reviewed", "edits").run();
        assertTrue(apply(editor, "exclude\tb\t7.02\t\t\t\n").contains("A flow variable sets"));
    }

    @Test
    public void aStaleCorrectionLeavesTheOthersAndTheView() throws Exception {
        Step editor = editor().set("reviewed", HEADER + "exclude\tb\t7.024\t\t\t\nname\ta\t5\t\t\tfirst\n")
                .run();
        editor.says("Skipped a correction", "7.024");
        assertTrue(editor.view().contains("\"first\""));
    }

    @Test
    public void aViewsSamplesAreTheirPeaksRowsAlsoAfterLoading() throws Exception {
        editor();
        reopen();
        var views = NodeViewManager.getInstance().getTableViewManager();
        NodeWrapper view = NodeWrapper.of(flow.find(Workflow.EDITOR).node());
        views.getHiLiteHandler(view)
                .orElseThrow()
                .fireHiLiteEvent(views.callSelectionTranslationService(view, List.of("b")));
        assertEquals(Set.of("Row2", "Row3"), SelectionTest.selected(flow.find(Workflow.ALIGNER), 1));
        assertEquals(Set.of("b"), SelectionTest.selected(flow.find(Workflow.ALIGNER), 0));
        assertEquals(List.of("a"), views.callSelectionTranslationService(view, Set.of(new RowKey("Row1"))));
    }
}
