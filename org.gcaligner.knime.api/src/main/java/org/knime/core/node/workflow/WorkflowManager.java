package org.knime.core.node.workflow;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;

public abstract class WorkflowManager extends NodeContainer {
    public native void loadNodeSettings(NodeID id, NodeSettingsRO settings) throws InvalidSettingsException;

    public native void executeUpToHere(NodeID... ids);

    public native void saveNodeSettingsToDefault(NodeID id);

    public native NodeContainer getNodeContainer(NodeID id);

    public native Collection<NodeContainer> getNodeContainers();

    public native @Nullable ConnectionContainer getIncomingConnectionFor(NodeID id, int port);

    public native Set<ConnectionContainer> getOutgoingConnectionsFor(NodeID id);

    public native NodeContainerParent getDirectNCParent();
}
