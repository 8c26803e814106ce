package org.gcaligner.knime.nodes.webui;

import java.util.List;

/**
 * What the node repository and the description panel show. The texts are XHTML.
 *
 * @param icon a file beside the factory
 * @param view what the node's view shows; empty if it has none
 */
public record NodeInfo(
        String name,
        String icon,
        String summary,
        String description,
        List<Port> inputs,
        List<Port> outputs,
        String view,
        List<String> keywords) {

    /** The port that KNIME's own readers have too. It comes last, so that adding it moves no other. */
    public static final Port FILE_SYSTEM = new Port(
            "File System Connection",
            "Reads from a connected file system, such as a Hub space, S3 or a share.",
            Kind.FILE_SYSTEM);

    /** What a port carries, and whether it is always there. */
    public enum Kind {
        TABLE,
        OPTIONAL_TABLE,
        /** The user adds it, after the others. */
        ADDED_TABLE,
        /** Likewise. */
        FILE_SYSTEM
    }

    /** Saved workflows know an added port by its name. */
    public record Port(String name, String description, Kind kind) {
        public static Port of(String name, String description) {
            return new Port(name, description, Kind.TABLE);
        }

        public static Port optional(String name, String description) {
            return new Port(name, description, Kind.OPTIONAL_TABLE);
        }

        public static Port added(String name, String description) {
            return new Port(name, description, Kind.ADDED_TABLE);
        }

        boolean isAdded() {
            return kind == Kind.ADDED_TABLE || kind == Kind.FILE_SYSTEM;
        }
    }
}
