package org.knime.node.parameters.widget.file;

import org.knime.filehandling.core.connections.FSLocation;

/** From KNIME 5.12 on. */
public final class FileSelection {
    public native FSLocation getFSLocation();
}
