package org.knime.core.node;

import java.awt.Component;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;

public abstract class NodeDialogPane {
    protected final native void addTab(String title, Component content);

    protected native void loadSettingsFrom(NodeSettingsRO settings, @Nullable PortObjectSpec[] specs);

    protected abstract void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException;
}
