package org.knime.core.node;

public final class NoDescriptionProxy extends NodeDescription {
    public NoDescriptionProxy(Class<?> factory) {}
}
