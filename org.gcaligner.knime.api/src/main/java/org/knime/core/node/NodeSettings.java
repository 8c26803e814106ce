package org.knime.core.node;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.config.base.ConfigBaseWO;

public final class NodeSettings implements NodeSettingsRO, NodeSettingsWO {
    public NodeSettings(String key) {}

    @Override
    public native boolean containsKey(String key);

    @Override
    public native Set<String> keySet();

    @Override
    public native NodeSettings getNodeSettings(String key) throws InvalidSettingsException;

    @Override
    public native @Nullable String getString(String key) throws InvalidSettingsException;

    @Override
    public native @Nullable String getString(String key, @Nullable String fallback);

    @Override
    public native boolean getBoolean(String key) throws InvalidSettingsException;

    @Override
    public native int getInt(String key) throws InvalidSettingsException;

    @Override
    public native double getDouble(String key) throws InvalidSettingsException;

    @Override
    public native void copyTo(ConfigBaseWO target);

    @Override
    public native NodeSettingsWO addNodeSettings(String key);

    @Override
    public native void addString(String key, String value);

    @Override
    public native void addBoolean(String key, boolean value);

    @Override
    public native void addInt(String key, int value);

    @Override
    public native void addDouble(String key, double value);
}
