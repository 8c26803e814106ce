package org.knime.filehandling.core.connections;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

public final class FSLocation implements FSLocationSpec {
    public FSLocation(String category, @Nullable String specifier, String path) {}

    public native String getPath();

    @Override
    public native String getFileSystemCategory();

    @Override
    public native Optional<String> getFileSystemSpecifier();
}
