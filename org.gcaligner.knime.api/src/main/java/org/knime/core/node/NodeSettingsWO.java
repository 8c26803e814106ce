package org.knime.core.node;

import org.knime.core.node.config.base.ConfigBaseWO;

public interface NodeSettingsWO extends ConfigBaseWO {
    NodeSettingsWO addNodeSettings(String key);

    void addString(String key, String value);

    void addBoolean(String key, boolean value);

    void addInt(String key, int value);

    void addDouble(String key, double value);
}
