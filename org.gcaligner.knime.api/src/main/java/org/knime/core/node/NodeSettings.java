package org.knime.core.node;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {

    public native NodeSettings getNodeSettings(String key) throws InvalidSettingsException;

    public native String getString(String key, String fallback);

    public native void addString(String key, String value);
}
