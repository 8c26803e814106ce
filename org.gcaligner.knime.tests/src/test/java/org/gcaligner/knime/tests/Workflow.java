package org.gcaligner.knime.tests;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper.UnknownKNIMEVersionLoadPolicy;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.LoadVersion;
import org.knime.core.util.Version;

/** A real workflow, built and read the way that a user's is: through node IDs, settings and ports. */
final class Workflow implements AutoCloseable {
    static final String READER = "org.gcaligner.knime.nodes.reader.PeakReaderNodeFactory";
    static final String KOVATS = "org.gcaligner.knime.nodes.kovats.KovatsNodeFactory";
    static final String ALIGNER = "org.gcaligner.knime.nodes.aligner.AlignerNodeFactory";
    static final String EDITOR = "org.gcaligner.knime.nodes.editor.EditorNodeFactory";
    static final String FILTER = "org.gcaligner.knime.nodes.filter.FilterNodeFactory";
    static final String MATRIX = "org.gcaligner.knime.nodes.matrix.MatrixNodeFactory";
    static final String ALPHAS = "org.gcaligner.knime.nodes.alphas.AlphaSurveyNodeFactory";
    static final String WARPER = "org.gcaligner.knime.nodes.warper.WarperNodeFactory";
    static final String TRACKER = "org.gcaligner.knime.nodes.tracker.TrackerNodeFactory";
    static final String LADDER = "org.gcaligner.knime.nodes.ladder.LadderNodeFactory";
    static final String QUANTIFIER = "org.gcaligner.knime.nodes.quantifier.QuantifierNodeFactory";
    static final String IDENTIFIER = "org.gcaligner.knime.nodes.identifier.IdentifierNodeFactory";
    static final String INTEGRATOR = "org.gcaligner.knime.nodes.integrator.IntegratorNodeFactory";
    static final String FILLER = "org.gcaligner.knime.nodes.filler.FillerNodeFactory";
    static final String COMPARISON = "org.gcaligner.knime.nodes.comparison.ComparisonNodeFactory";
    static final List<String> OURS = List.of(
            COMPARISON,
            FILLER,
            INTEGRATOR,
            IDENTIFIER,
            QUANTIFIER,
            LADDER,
            READER,
            KOVATS,
            ALIGNER,
            EDITOR,
            FILTER,
            MATRIX,
            ALPHAS,
            WARPER,
            TRACKER);

    static final String CSV_READER = "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory";
    static final String CSV_WRITER = "org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory";

    static final String DATA_AREA_CONNECTOR =
            "org.knime.filehandling.core.fs.knime.node.dataarea.WorkflowDataAreaConnectorNodeFactory";
    static final String PCA = "org.knime.base.node.mine.transformation.pca.perform.PCA2NodeFactory";
    static final String CLUSTERING = "org.knime.base.node.mine.cluster.hierarchical.HierarchicalClusterNodeFactory";
    static final String GROUP_LOOP = "org.knime.base.node.meta.looper.group.GroupLoopStartNodeFactory";
    static final String LOOP_END = "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory";

    final WorkflowManager manager;
    final Path folder;

    private Workflow(WorkflowManager manager, Path folder) {
        this.manager = manager;
        this.folder = folder;
    }

    static Workflow create(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("data"));
        return new Workflow(
                WorkflowManager.ROOT.createAndAddProject(
                        folder.getFileName().toString(), new WorkflowCreationHelper(context(folder))),
                folder);
    }

    static Workflow load(Path folder) throws Exception {
        return load(folder, new WorkflowLoadHelper(context(folder)));
    }

    /** As a user who confirms that a workflow from a later build of KNIME is to be opened. */
    static Workflow loadFromAnyBuild(Path folder) throws Exception {
        return load(folder, new WorkflowLoadHelper(context(folder)) {
            @Override
            public UnknownKNIMEVersionLoadPolicy getUnknownKNIMEVersionLoadPolicy(
                    LoadVersion format, Version createdBy, boolean nightly) {
                return UnknownKNIMEVersionLoadPolicy.Try;
            }
        });
    }

    private static Workflow load(Path folder, WorkflowLoadHelper helper) throws Exception {
        WorkflowLoadResult result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
        assertFalse(result.toString(), result.hasErrors());
        return new Workflow(result.getWorkflowManager(), folder);
    }

    private static WorkflowContextV2 context(Path folder) {
        return WorkflowContextV2.builder()
                .withAnalyticsPlatformExecutor(executor -> executor.withUserId("gcaligner")
                        .withLocalWorkflowPath(folder)
                        .withMountpoint("LOCAL", folder.getParent()))
                .withLocalLocation()
                .build();
    }

    /** Finds the node as KNIME does, through the extension point. */
    Step add(String factoryName) throws Exception {
        NodeFactory<?> factory = NodeFactoryProvider.getInstance()
                .getNodeFactory(factoryName)
                .orElseThrow(() -> new AssertionError("KNIME does not know " + factoryName));
        return new Step((NativeNodeContainer) manager.getNodeContainer(manager.createAndAddNode(factory)));
    }

    /** A node with the port that its user can add. */
    Step add(String factoryName, String port) throws Exception {
        NativeNodeContainer node = add(factoryName).node();
        ModifiableNodeCreationConfiguration configuration =
                node.getNode().getCopyOfCreationConfig().orElseThrow();
        ExtendablePortGroup group =
                configuration.getPortConfig().orElseThrow().getExtendablePorts().get(port);
        group.addPort(group.getSupportedPortTypes()[0]);
        manager.replaceNode(node.getID(), configuration);
        return new Step((NativeNodeContainer) manager.getNodeContainer(node.getID()));
    }

    /** A source of just these cells. */
    Step source(DataTableSpec spec, List<DataRow> rows) throws InterruptedException {
        return new Step((NativeNodeContainer)
                        manager.getNodeContainer(manager.createAndAddNode(new TableSource(spec, rows))))
                .run();
    }

    Step find(String factoryName) {
        return manager.getNodeContainers().stream()
                .map(NativeNodeContainer.class::cast)
                .filter(node -> node.getNode().getFactory().getClass().getName().equals(factoryName))
                .map(Step::new)
                .findFirst()
                .orElseThrow();
    }

    /** Our reader, on an absolute path or one in the workflow's data area. */
    Step readPeaks(Object path) throws Exception {
        return add(READER).set("files/source", "TEXT").set("files/path", path.toString());
    }

    /** The stock CSV Reader on a file with tabs, absolute or in the workflow's data area. */
    Step readTable(Path file, boolean header) throws Exception {
        Step reader = add(CSV_READER);
        NodeSettings all = reader.settings();
        if (!all.getNodeSettings("model").containsKey("settings")) {
            all.addNodeSettings(storedCsvSettings());
        }
        Step.locate(all, "settings/file_selection/path", file);
        NodeSettings format = all.getNodeSettings("model").getNodeSettings("settings");
        format.addString("column_delimiter", "\t");
        format.addBoolean("has_column_header", header);
        format.addBoolean("support_short_data_rows", true);
        return reader.apply(all);
    }

    /** Later versions lay the CSV Reader's settings out differently, but still load those of 5.8. */
    private static NodeSettings storedCsvSettings() throws Exception {
        try (ZipFile example = new ZipFile(
                InKnime.RELEASED.resolve("1.0.0/2-gcaligner-file.knwf").toFile())) {
            NodeSettings stored = (NodeSettings) NodeSettings.loadFromXML(
                            example.getInputStream(example.getEntry("2-gcaligner-file/CSV Reader (#1)/settings.xml")))
                    .getNodeSettings("model");
            // Without the columns of the example's file.
            NodeSettings model = new NodeSettings("model");
            for (String key : stored.keySet()) {
                if (!key.startsWith("table_spec")) {
                    model.addNodeSettings(stored.getNodeSettings(key));
                }
            }
            return model;
        }
    }

    /** The stock CSV Reader on the given lines, whose cells are separated by bars. */
    Step table(String... lines) throws Exception {
        Path file = Files.createTempFile(folder.resolve("data"), "table", ".tsv");
        return readTable(Files.writeString(file, String.join("\n", lines).replace('|', '\t') + "\n"), true)
                .run();
    }

    /** Saves it, and opens it again. */
    Workflow reopened() throws Exception {
        save();
        close();
        return load(folder);
    }

    List<Step> steps() {
        return manager.getNodeContainers().stream()
                .map(NativeNodeContainer.class::cast)
                .map(Step::new)
                .toList();
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    @Override
    public void close() {
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
