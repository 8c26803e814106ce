package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.util.FileUtil;

/** Workflows as release 1.0.0 saved them. They open with every setting, and give the ports, columns and row IDs that they gave then. */
public class ReleasedWorkflowsTest extends InKnime {

    private void open(String name) throws Exception {
        FileUtil.unzip(RELEASED.resolve(name + ".knwf").toFile(), temporary.getRoot());
        flow.close();
        flow = Workflow.loadFromAnyBuild(temporary.getRoot().toPath().resolve(name));
    }

    private List<Step> ours() {
        return flow.manager.getNodeContainers().stream()
                .map(NativeNodeContainer.class::cast)
                .filter(node -> Workflow.OURS.contains(
                        node.getNode().getFactory().getClass().getName()))
                .map(Step::new)
                .toList();
    }

    private void assertSettingsKept() throws Exception {
        assertFalse(ours().isEmpty());
        for (Step step : ours()) {
            NodeSettings now = new NodeSettings("model");
            step.node().getNode().saveModelSettingsTo(now);
            try (InputStream in = Files.newInputStream(
                    step.node().getNodeContainerDirectory().getFile().toPath().resolve("settings.xml"))) {
                assertHolds(
                        step.node().getName(),
                        (NodeSettings) NodeSettings.loadFromXML(in).getNodeSettings("model"),
                        now);
            }
        }
    }

    private static void assertHolds(String path, NodeSettings stored, NodeSettings now)
            throws InvalidSettingsException {
        for (String key : stored.keySet()) {
            if (stored.getEntry(key) instanceof NodeSettings group) {
                assertHolds(path + "/" + key, group, now.getNodeSettings(key));
            } else {
                assertTrue(
                        path + "/" + key + " is now " + now.getEntry(key),
                        stored.getEntry(key).isIdentical(now.getEntry(key)));
            }
        }
    }

    @Test
    public void theExamplesKeepTheirSettingsAndExecute() throws Exception {
        for (String name : List.of("1-exports-to-pca", "2-gcaligner-file", "3-nightly-run", "4-chroma", "5-gcxgc")) {
            open(name);
            assertSettingsKept();
            for (Step step : ours()) {
                assertEquals(name, "Row0", step.run().rowIds(0).get(0));
            }
        }
    }

    @Test
    public void changedSettingsOfEveryNodeAreKept() throws Exception {
        open("changed-settings");
        assertEquals(9, ours().size());
        assertSettingsKept();
    }

    @Test
    public void executingAgainGivesTheStoredColumnsAndRowIds() throws Exception {
        open("changed-settings");
        List<Step> executed = ours().stream()
                .filter(step -> step.node().getNodeContainerState().isExecuted())
                .toList();
        assertEquals(5, executed.size());
        assertTrue(flow.find(Workflow.ALIGNER).view().contains("<script"));
        List<List<String>> columns =
                executed.stream().map(step -> step.columns(0)).toList();
        List<String> rowIds = flow.find(Workflow.MATRIX).rowIds(0);
        flow.manager.resetAndConfigureAll();
        flow.find(Workflow.MATRIX).run();
        for (int i = 0; i < executed.size(); i++) {
            assertEquals(
                    withoutPositions(columns.get(i)),
                    withoutPositions(executed.get(i).columns(0)));
        }
        assertEquals(rowIds, flow.find(Workflow.MATRIX).rowIds(0));
    }

    /** A better alignment may move a feature's position, and so its name. */
    private static List<String> withoutPositions(List<String> columns) {
        return columns.stream()
                .map(name -> name.replaceFirst("^(r[ti]_)[\\d._]+$", "$1"))
                .distinct()
                .toList();
    }
}
