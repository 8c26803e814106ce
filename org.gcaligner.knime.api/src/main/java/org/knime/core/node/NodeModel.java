package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;

public abstract class NodeModel {
    protected NodeModel(PortType[] inputs, PortType[] outputs) {}

    protected native @Nullable PortObjectSpec[] configure(@Nullable PortObjectSpec[] inputs)
            throws InvalidSettingsException;

    protected native PortObject[] execute(@Nullable PortObject[] inputs, ExecutionContext context) throws Exception;

    protected final native void setWarningMessage(String message);

    protected final native NodeLogger getLogger();

    protected final native void pushFlowVariableString(String name, String value);

    protected final native void pushFlowVariableDouble(String name, double value);

    public final native String peekFlowVariableString(String name);

    protected native void setInHiLiteHandler(int port, @Nullable HiLiteHandler handler);

    protected native HiLiteHandler getOutHiLiteHandler(int port);

    protected native void onDispose();

    protected abstract void reset();

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void saveInternals(File folder, ExecutionMonitor monitor) throws IOException;

    protected abstract void loadInternals(File folder, ExecutionMonitor monitor) throws IOException;
}
