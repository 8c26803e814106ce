package org.knime.core.node;

import org.jspecify.annotations.Nullable;

public class InvalidSettingsException extends Exception {
    private static final long serialVersionUID = 1L;

    public InvalidSettingsException(String message) {}

    public InvalidSettingsException(@Nullable String message, Throwable cause) {}
}
