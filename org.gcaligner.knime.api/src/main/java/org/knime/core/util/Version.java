package org.knime.core.util;

public final class Version {
    public Version(int major, int minor, int revision) {}
}
