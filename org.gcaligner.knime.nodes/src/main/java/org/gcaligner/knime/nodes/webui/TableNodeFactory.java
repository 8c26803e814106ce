package org.gcaligner.knime.nodes.webui;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.gcaligner.knime.nodes.swing.SwingDialog;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.filehandling.core.port.FileSystemPortObject;

/** Pairs a {@link TableNodeModel} with the description and the dialog that follow from its settings. */
public abstract class TableNodeFactory<P extends Parameters> extends ConfigurableNodeFactory<TableNodeModel<P>>
        implements NodeDialogFactory {
    private final NodeInfo info;
    private final Supplier<P> parameters;
    private final Function<NodeSetup<P>, TableNodeModel<P>> model;

    private volatile @Nullable Boolean generated;

    protected TableNodeFactory(NodeInfo info, Supplier<P> parameters, Function<NodeSetup<P>, TableNodeModel<P>> model) {
        super(true);
        this.info = info;
        this.parameters = parameters;
        this.model = model;
        init();
    }

    @Override
    protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        PortsConfigurationBuilder ports = new PortsConfigurationBuilder();
        for (NodeInfo.Port port : info.inputs()) {
            switch (port.kind()) {
                case TABLE -> ports.addFixedInputPortGroup("Input " + port.name(), BufferedDataTable.TYPE);
                case OPTIONAL_TABLE ->
                    ports.addFixedInputPortGroup("Input " + port.name(), BufferedDataTable.TYPE_OPTIONAL);
                case ADDED_TABLE -> ports.addOptionalInputPortGroup(port.name(), BufferedDataTable.TYPE);
                case FILE_SYSTEM -> ports.addOptionalInputPortGroup(port.name(), FileSystemPortObject.TYPE);
            }
        }
        for (NodeInfo.Port port : info.outputs()) {
            if (port.isAdded()) {
                ports.addOptionalOutputPortGroup(port.name(), BufferedDataTable.TYPE);
            } else {
                ports.addFixedOutputPortGroup("Output " + port.name(), BufferedDataTable.TYPE);
            }
        }
        return Optional.of(ports);
    }

    @Override
    protected final TableNodeModel<P> createNodeModel(NodeCreationConfiguration configuration) {
        return model.apply(
                new NodeSetup<>(info, parameters, configuration.getPortConfig().orElseThrow()));
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        return Descriptions.of(info, parameters.get());
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return DeclarativeDialog.of(parameters.get());
    }

    @Override
    public final boolean hasNodeDialog() {
        Boolean known = generated;
        if (known == null) {
            known = Internals.hasDeclarativeDialogs() && canGenerateDialog();
            generated = known;
        }
        return known;
    }

    /** KNIME moves the types of its dialogs between versions, which must cost a node no more than its new dialog. */
    private boolean canGenerateDialog() {
        try {
            createNodeDialog();
            return true;
        } catch (LinkageError | RuntimeException e) {
            NodeLogger.getLogger(TableNodeFactory.class)
                    .warn(info.name() + " uses its classic dialog, because this KNIME cannot generate the new one: "
                            + e);
            return false;
        }
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return hasNodeDialog()
                ? NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog())
                : SwingDialog.of(parameters.get());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<TableNodeModel<P>> createNodeView(int index, TableNodeModel<P> model) {
        throw new IndexOutOfBoundsException("The node has no Swing view.");
    }
}
