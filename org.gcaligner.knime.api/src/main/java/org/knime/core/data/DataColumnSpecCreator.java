package org.knime.core.data;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public native DataColumnSpec createSpec();

    public DataColumnSpecCreator(DataColumnSpec source) {}

    public native void setName(String name);

    public native void setProperties(DataColumnProperties properties);
}
