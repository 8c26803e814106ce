package org.knime.filehandling.core.port;

import java.util.Optional;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;
import org.knime.filehandling.core.connections.FSConnection;

public final class FileSystemPortObject implements PortObject {
    public static final PortType TYPE = new PortType();

    public native Optional<FSConnection> getFileSystemConnection();
}
