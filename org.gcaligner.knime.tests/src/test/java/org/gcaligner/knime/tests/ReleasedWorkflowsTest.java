package org.gcaligner.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.util.FileUtil;

/** Workflows as the releases saved them. They open with every setting, and give the ports, columns and row IDs that they gave then. */
public class ReleasedWorkflowsTest extends InKnime {

    private static final Map<String, Integer> EXAMPLES_OF = Map.of("1.0.0", 5, "1.1.0", 6, "1.2.0", 7);

    @Before
    public void requireTheirKnime() {
        assumeTrue("They were saved by KNIME 5.8, and KNIME opens none from a later version.", isAtLeast(5, 8));
    }

    private void open(String name) throws Exception {
        File folder = temporary.newFolder();
        FileUtil.unzip(RELEASED.resolve(name + ".knwf").toFile(), folder);
        flow.close();
        flow = Workflow.loadFromAnyBuild(folder.toPath().resolve(Path.of(name).getFileName()));
    }

    private void assertRunsToItsEnd(String name) {
        boolean executed = flow.manager.executeAllAndWaitUntilDone();
        assertTrue(name + flow.steps().stream().map(Step::message).toList(), executed);
    }

    private List<Step> ours() {
        return flow.steps().stream()
                .filter(step -> Workflow.OURS.contains(
                        step.node().getNode().getFactory().getClass().getName()))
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
    public void theExamplesKeepTheirSettingsAndRunToTheirLastNode() throws Exception {
        for (String release : List.of("1.0.0", "1.1.0", "1.2.0")) {
            for (String name : ExampleWorkflows.NAMES.subList(0, EXAMPLES_OF.get(release))) {
                open(release + "/" + name);
                assertSettingsKept();
                assertRunsToItsEnd(release + "/" + name);
                if (release.equals("1.0.0")) {
                    ours().forEach(step ->
                            assertEquals(name, "Row0", step.rowIds(0).get(0)));
                }
            }
        }
    }

    @Test
    public void anExecutedWorkflowGivesItsColumnsAgainAndKeepsTheReleasedRules() throws Exception {
        open("1.1.0/executed");
        assertSettingsKept();
        List<String> columns = flow.find(Workflow.MATRIX).columns(0);
        flow.manager.resetAndConfigureAll();
        assertRunsToItsEnd("executed");
        assertEquals(columns, flow.find(Workflow.MATRIX).columns(0));
        assertTrue(flow.find(Workflow.FILTER).column(1, "reason").contains("in blank blank"));
        flow.find(Workflow.EDITOR)
                .set("corrections", "action,sample,rt\nexclude,S1,99")
                .fails("no peak");
    }

    @Test
    public void executedAmountsComeOutTheSameAgain() throws Exception {
        open("1.2.0/executed");
        assertSettingsKept();
        List<Step> matrices = ours().stream()
                .filter(step ->
                        step.node().getNode().getFactory().getClass().getName().equals(Workflow.MATRIX))
                .toList();
        assertEquals(3, matrices.size());
        List<List<List<String>>> stored =
                matrices.stream().map(step -> step.rows(0)).toList();
        flow.manager.resetAndConfigureAll();
        assertRunsToItsEnd("executed");
        List<String> before =
                stored.stream().flatMap(List::stream).flatMap(List::stream).toList();
        List<String> after = matrices.stream()
                .flatMap(step -> step.rows(0).stream())
                .flatMap(List::stream)
                .toList();
        assertEquals(before.size(), after.size());
        for (int cell = 0; cell < before.size(); cell++) {
            // A compound that borrows a line no longer takes its intercept, which moves small amounts a little.
            if (!before.get(cell).equals(after.get(cell))) {
                assertEquals(1, Double.parseDouble(after.get(cell)) / Double.parseDouble(before.get(cell)), 0.1);
            }
        }
    }

    @Test
    public void changedSettingsOfEveryNodeAreKept() throws Exception {
        open("1.0.0/changed-settings");
        assertEquals(9, ours().size());
        assertSettingsKept();
        open("1.1.0/changed-settings");
        assertEquals(14, ours().size());
        assertSettingsKept();
        open("1.2.0/changed-settings");
        assertEquals(15, ours().size());
        assertSettingsKept();
    }

    @Test
    public void executingAgainGivesTheStoredColumnsAndRowIds() throws Exception {
        open("1.0.0/changed-settings");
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
