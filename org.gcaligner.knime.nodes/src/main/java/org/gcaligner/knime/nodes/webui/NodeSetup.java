package org.gcaligner.knime.nodes.webui;

import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.node.parameters.NodeParameters;

/** What a node's model is made with: its description, its parameters' class, and the ports that this instance has. */
public record NodeSetup<P extends NodeParameters>(
        NodeInfo info, Class<? extends P> parameters, PortsConfiguration ports) {}
