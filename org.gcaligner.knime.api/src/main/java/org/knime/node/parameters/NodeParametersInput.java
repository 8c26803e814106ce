package org.knime.node.parameters;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
    @Nullable
    PortObjectSpec[] getInPortSpecs();

    @Nullable
    PortObject[] getInPortObjects();
}
