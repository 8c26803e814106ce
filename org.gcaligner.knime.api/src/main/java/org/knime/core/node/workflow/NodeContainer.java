package org.knime.core.node.workflow;

import org.knime.core.internal.ReferencedFile;
import org.knime.core.node.NodeSettings;

public abstract class NodeContainer {
    public final native NodeID getID();

    public final native WorkflowManager getParent();

    public abstract NodeOutPort getOutPort(int port);

    public native NodeSettings getNodeSettings();

    public final native ReferencedFile getNodeContainerDirectory();
}
