package org.gcaligner.knime.nodes.webui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.filehandling.core.port.FileSystemPortObject;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.PortDescription;
import org.knime.node.parameters.NodeParameters;

/** Pairs a {@link TableNodeModel} with the dialog that KNIME makes from its parameters. */
public abstract class TableNodeFactory<P extends NodeParameters> extends ConfigurableNodeFactory<TableNodeModel<P>>
        implements NodeDialogFactory {
    private final NodeInfo info;
    private final Class<? extends P> parameters;
    private final Function<NodeSetup<P>, TableNodeModel<P>> model;

    protected TableNodeFactory(
            NodeInfo info, Class<? extends P> parameters, Function<NodeSetup<P>, TableNodeModel<P>> model) {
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
        try {
            return describeNode();
        } catch (LinkageError e) {
            // A KNIME that has moved its helper still runs the node.
            return new NoDescriptionProxy(getClass());
        }
    }

    private NodeDescription describeNode() {
        NodeType type = info.inputs().stream().allMatch(port -> port.kind() != NodeInfo.Kind.TABLE)
                ? NodeType.Source
                : NodeType.Manipulator;
        return DefaultNodeDescriptionUtil.createNodeDescription(
                info.name(),
                info.icon(),
                describe(info.inputs()),
                describe(info.outputs()),
                info.summary(),
                info.description(),
                List.of(),
                parameters,
                null,
                info.view().isEmpty() ? null : info.view(),
                type,
                Stream.concat(Stream.of("GCAligner", "chromatography"), info.keywords().stream())
                        .toList(),
                info.since());
    }

    private static List<PortDescription> describe(List<NodeInfo.Port> ports) {
        return ports.stream()
                .map(port -> port.isAdded()
                        ? PortDescription.dynamicPort(port.name(), port.name(), port.description())
                        : PortDescription.fixedPort(port.name(), port.description()))
                .toList();
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return Dialogs.of(parameters);
    }

    @Override
    public final boolean hasNodeDialog() {
        return Internals.hasDialogs();
    }

    @Override
    protected final boolean hasDialog() {
        return Internals.hasLegacyDialogs();
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration) {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<TableNodeModel<P>> createNodeView(int index, TableNodeModel<P> model) {
        throw new IndexOutOfBoundsException("The node has no Swing view.");
    }

    /** Apart, so that the factory loads where these types are missing. */
    private static final class Dialogs {
        static NodeDialog of(Class<? extends NodeParameters> parameters) {
            return new DefaultNodeDialog(SettingsType.MODEL, parameters);
        }
    }
}
