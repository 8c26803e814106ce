package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface StringChoicesProvider {
    void init(StateProvider.StateProviderInitializer initializer);

    List<String> choices(NodeParametersInput input);
}
