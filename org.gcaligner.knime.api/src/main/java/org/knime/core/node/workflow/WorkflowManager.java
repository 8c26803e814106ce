package org.knime.core.node.workflow;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;

public final class WorkflowManager {

    public native void loadNodeSettings(NodeID id, NodeSettingsRO settings) throws InvalidSettingsException;

    public native void executeUpToHere(NodeID... ids);
}
