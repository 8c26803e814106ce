package org.knime.core.node.workflow;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObject;

public interface NodeOutPort {
    @Nullable
    PortObject getPortObject();
}
