package org.knime.core.data;

public final class DataColumnSpec {

    public native DataType getType();

    public native DataColumnProperties getProperties();

    public native String getName();

    public native DataColumnDomain getDomain();
}
