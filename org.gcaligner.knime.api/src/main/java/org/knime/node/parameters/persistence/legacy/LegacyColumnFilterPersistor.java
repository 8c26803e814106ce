package org.knime.node.parameters.persistence.legacy;

public abstract class LegacyColumnFilterPersistor {
    protected LegacyColumnFilterPersistor(String key) {}
}
