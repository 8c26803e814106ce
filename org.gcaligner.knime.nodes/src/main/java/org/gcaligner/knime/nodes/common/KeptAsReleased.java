package org.gcaligner.knime.nodes.common;

import org.knime.node.parameters.migration.DefaultProvider;

/** For a switch that new nodes have on. A node that was saved without it keeps what it did then. */
public final class KeptAsReleased implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
        return false;
    }
}
