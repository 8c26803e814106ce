package org.knime.core.node;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.config.base.ConfigBaseWO;

public interface NodeSettingsRO {
    boolean containsKey(String key);

    Set<String> keySet();

    NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;

    @Nullable
    String getString(String key) throws InvalidSettingsException;

    @Nullable
    String getString(String key, @Nullable String fallback);

    boolean getBoolean(String key) throws InvalidSettingsException;

    int getInt(String key) throws InvalidSettingsException;

    double getDouble(String key) throws InvalidSettingsException;

    void copyTo(ConfigBaseWO target);
}
