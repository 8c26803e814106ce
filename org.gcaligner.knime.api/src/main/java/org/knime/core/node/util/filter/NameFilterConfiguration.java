package org.knime.core.node.util.filter;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

public class NameFilterConfiguration {
    public final native void loadConfigurationInModel(NodeSettingsRO settings) throws InvalidSettingsException;

    public final native void saveConfiguration(NodeSettingsWO settings);

    public native void loadDefaults(String[] included, String[] excluded, EnforceOption unknown);

    public enum EnforceOption {
        EnforceExclusion
    }

    public static class FilterResult {
        public native String[] getIncludes();
    }
}
