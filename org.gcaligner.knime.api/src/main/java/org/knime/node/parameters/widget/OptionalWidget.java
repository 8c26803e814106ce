package org.knime.node.parameters.widget;

import org.knime.node.parameters.NodeParametersInput;

public @interface OptionalWidget {
    interface DefaultValueProvider<T> {
        T computeState(NodeParametersInput input);
    }
}
