package org.knime.node.parameters.updates;

@SuppressWarnings("UnusedTypeParameter") // It ties a reference to its field's type.
public interface ParameterReference<T> {}
