package org.knime.core.node;

public final class NodeLogger {
    public native void info(Object message);
}
