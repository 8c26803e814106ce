package org.gcaligner.knime.nodes.webui;

import java.util.function.Supplier;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.core.node.context.ports.PortsConfiguration;

/** What a node's model is made with: its description, what makes its default settings, and the ports that this instance has. */
public record NodeSetup<P extends Parameters>(NodeInfo info, Supplier<P> parameters, PortsConfiguration ports) {}
