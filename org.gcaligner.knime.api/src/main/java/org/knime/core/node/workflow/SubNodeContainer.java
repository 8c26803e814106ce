package org.knime.core.node.workflow;

public abstract class SubNodeContainer extends SingleNodeContainer {
    public native WorkflowManager getWorkflowManager();
}
