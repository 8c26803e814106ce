package org.gcaligner.knime.tests;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in a {@link Workflow}. Ports count from 0, without the flow variable port. */
record Step(NativeNodeContainer node) {

    NodeSettings settings() {
        NodeSettings settings = new NodeSettings("node");
        node.getParent().saveNodeSettings(node.getID(), settings);
        if (!settings.containsKey("model")) {
            node.getNode().saveModelSettingsTo(settings.addNodeSettings("model"));
        }
        return settings;
    }

    /** Changes a setting that exists, by a path such as "input/layout". */
    Step set(String path, Object value) throws InvalidSettingsException {
        NodeSettings all = settings();
        NodeSettings parent = parent(all, "model/" + path);
        String key = path.substring(path.lastIndexOf('/') + 1);
        assertTrue("No setting " + path + " among " + parent.keySet(), parent.containsKey(key));
        if (value instanceof Double number) {
            parent.addDouble(key, number);
        } else if (value instanceof Integer number) {
            parent.addInt(key, number);
        } else if (value instanceof Boolean flag) {
            parent.addBoolean(key, flag);

        } else {
            parent.addString(key, value.toString());
        }
        return apply(all);
    }

    /** Sets a file chooser: to an absolute path, or to one in the workflow's data area. */
    Step locate(String path, Path file) throws InvalidSettingsException {
        NodeSettings all = settings();
        locate(all, path, file);
        return apply(all);
    }

    static void locate(NodeSettings all, String path, Path file) throws InvalidSettingsException {
        NodeSettings location = parent(all, "model/" + path + "/");
        location.addString("file_system_type", file.isAbsolute() ? "LOCAL" : "RELATIVE");
        if (!file.isAbsolute()) {
            location.addString("file_system_specifier", "knime.workflow.data");
        }
        location.addString("path", file.toString());
    }

    /** Lets a flow variable set a setting. */
    Step bind(String path, String variable) throws InvalidSettingsException {
        NodeSettings all = settings();
        NodeSettings variables = all.containsKey("variables")
                ? all.getNodeSettings("variables")
                : (NodeSettings) all.addNodeSettings("variables");
        variables.addString("version", "V_2019_09_13");
        NodeSettings tree = variables;
        for (String key : ("tree/" + path).split("/")) {
            tree = tree.containsKey(key) ? tree.getNodeSettings(key) : (NodeSettings) tree.addNodeSettings(key);
        }
        tree.addString("used_variable", variable);
        tree.addString("exposed_variable", null);
        return apply(all);
    }

    private static NodeSettings parent(NodeSettings all, String path) throws InvalidSettingsException {
        NodeSettings parent = all;
        for (String key : path.substring(0, path.lastIndexOf('/')).split("/")) {
            parent = parent.getNodeSettings(key);
        }
        return parent;
    }

    Step apply(NodeSettings all) throws InvalidSettingsException {
        node.getParent().loadNodeSettings(node.getID(), all);
        return this;
    }

    /** Connects the source's first output to this node's first input. */
    Step after(Step source) {
        return from(source, 0, 0);
    }

    Step from(Step source, int output, int input) {
        node.getParent().addConnection(source.node.getID(), output + 1, node.getID(), input + 1);
        return this;
    }

    private boolean attempt() throws InterruptedException {
        node.getParent().executeUpToHere(node.getID());
        node.getParent().waitWhileInExecution(2, TimeUnit.MINUTES);
        return node.getNodeContainerState().isExecuted();
    }

    Step run() throws InterruptedException {
        boolean executed = attempt();
        assertTrue(
                node.getParent().getNodeContainers().stream()
                        .map(other ->
                                other.getName() + ": " + other.getNodeMessage().getMessage())
                        .toList()
                        .toString(),
                executed);
        return this;
    }

    /** Asserts that executing fails with a message that holds all the parts. */
    void fails(String... parts) throws InterruptedException {
        assertFalse("The node executed.", attempt());
        says(parts);
    }

    /** Asserts that the node cannot even be configured. */
    void refuses(String... parts) {
        assertTrue(
                "The node is " + node.getNodeContainerState(),
                node.getNodeContainerState().isIdle());
        says(parts);
    }

    void says(String... parts) {
        for (String part : parts) {
            assertTrue("'" + part + "' is not in: " + message(), message().contains(part));
        }
    }

    String message() {
        return node.getNodeMessage().getMessage();
    }

    DataTableSpec spec(int port) {
        return (DataTableSpec) node.getOutPort(port + 1).getPortObjectSpec();
    }

    List<String> columns(int port) {
        return List.of(spec(port).getColumnNames());
    }

    List<DataRow> cells(int port) {
        List<DataRow> rows = new ArrayList<>();
        ((BufferedDataTable) node.getOutPort(port + 1).getPortObject()).forEach(rows::add);
        return rows;
    }

    List<String> rowIds(int port) {
        return cells(port).stream().map(row -> row.getKey().getString()).toList();
    }

    HiLiteHandler selection(int port) {
        return node.getOutPort(port + 1).getHiLiteHandler();
    }

    /** Missing cells read as "?". */
    List<List<String>> rows(int port) {
        return cells(port).stream()
                .map(row -> row.stream().map(Object::toString).toList())
                .toList();
    }

    List<String> column(int port, String name) {
        int column = spec(port).findColumnIndex(name);
        assertTrue("No column " + name + " among " + columns(port), column >= 0);
        return rows(port).stream().map(row -> row.get(column)).toList();
    }

    String view() throws IOException {
        try (InputStream page = NodeViewManager.getInstance()
                .getPageResourceManager()
                .getPage(NodeWrapper.of(node))
                .getInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
