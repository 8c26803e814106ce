package org.knime.filehandling.core.connections;

import java.util.Optional;

public interface FSLocationSpec {
    String getFileSystemCategory();

    Optional<String> getFileSystemSpecifier();
}
