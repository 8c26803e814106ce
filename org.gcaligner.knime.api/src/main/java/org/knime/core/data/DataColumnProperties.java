package org.knime.core.data;

import java.util.Map;
import org.jspecify.annotations.Nullable;

public final class DataColumnProperties {
    public DataColumnProperties(Map<String, String> properties) {}

    public native @Nullable String getProperty(String key);
}
