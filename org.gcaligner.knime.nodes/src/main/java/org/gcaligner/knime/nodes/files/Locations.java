package org.gcaligner.knime.nodes.files;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProvider;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;

/** Turns typed paths and URLs into KNIME's locations, and opens those as paths. */
public final class Locations {
    private static final Pattern KNIME_URL = Pattern.compile("(?i)knime://([^/]+)/(.*)");
    private static final Pattern FILE_URL = Pattern.compile("(?i)file:(?://(?:localhost)?(?=/))?(/.*)");
    /** How KNIME's URI cells read as text. */
    private static final Pattern URI_CELL = Pattern.compile("URI: (.*); EXT: .*");

    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\].*|[A-Za-z]:.*");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final String LOCAL = "LOCAL";
    private static final String RELATIVE = "RELATIVE";
    private static final String CONNECTED = "CONNECTED";
    /** The one relative location that KNIME's batch executor can resolve. */
    private static final String DATA_AREA = "knime.workflow.data";

    private Locations() {}

    public static FSLocation chosen(FSLocation location, String what) {
        if (location.getPath() == null || location.getPath().isBlank()) {
            throw new BadSettingException("No " + what + " is chosen. Choose one in the dialog.");
        }
        return location;
    }

    /** As it could be typed. */
    public static String typed(FSLocation location) {
        return location.getFileSystemSpecifier()
                .filter(host -> location.getFileSystemCategory().equals(RELATIVE)
                        ? !host.equals(DATA_AREA)
                        : location.getFileSystemCategory().equals("MOUNTPOINT"))
                .map(host -> "knime://" + host + "/" + location.getPath().replaceFirst("^/", ""))
                .orElse(location.getPath());
    }

    /** A plain path lies on the connected file system if there is one. Else it is absolute, or in the workflow's data area. */
    static FSLocation parse(String typed, InputTables inputs) {
        String text = URI_CELL.matcher(typed.strip()).replaceFirst("$1");
        Matcher knime = KNIME_URL.matcher(text);
        Matcher file = FILE_URL.matcher(text);
        if (knime.matches()) {
            return inKnime(knime.group(1), decoded(knime.group(2)));
        }
        if (file.matches()) {
            return new FSLocation(LOCAL, null, decoded(file.group(1)).replaceFirst("^/(?=[A-Za-z]:)", ""));
        }
        if (inputs.hasFileSystem()) {
            return new FSLocation(CONNECTED, null, text);
        }
        return ABSOLUTE.matcher(text).matches()
                ? new FSLocation(LOCAL, null, text)
                : new FSLocation(RELATIVE, DATA_AREA, text);
    }

    private static FSLocation inKnime(String host, String path) {
        if (host.equals("knime.workflow") && (path + "/").startsWith("data/")) {
            return new FSLocation(
                    RELATIVE, DATA_AREA, "./" + path.substring(Math.min(path.length(), "data/".length())));
        }
        return host.startsWith("knime.")
                ? new FSLocation(RELATIVE, host, path)
                : new FSLocation("MOUNTPOINT", host, "/" + path);
    }

    /** A lone percent sign and a plus stay as they are, as does anything that was never encoded. */
    private static String decoded(String path) {
        return ESCAPES.matcher(path)
                .replaceAll(escapes ->
                        Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
    }

    /** A location from the dialog, where a connected file system outranks the one that was chosen before. */
    static FSLocation fromDialog(FSLocation location, InputTables inputs) {
        boolean plain = location.getFileSystemCategory().equals(LOCAL)
                || location.getFileSystemSpecifier().equals(Optional.of(DATA_AREA));
        boolean typed = plain
                && (location.getFileSystemCategory().equals(LOCAL)
                        || ABSOLUTE.matcher(location.getPath()).matches()
                        || isUrl(location));
        return inputs.hasFileSystem() || typed ? parse(location.getPath(), inputs) : fromCell(location, inputs);
    }

    static FSLocation fromCell(FSLocation location, InputTables inputs) {
        return location.getFileSystemCategory().equals("CUSTOM_URL") && isUrl(location)
                ? parse(location.getPath(), inputs)
                : location;
    }

    private static boolean isUrl(FSLocation location) {
        return KNIME_URL.matcher(location.getPath()).matches()
                || FILE_URL.matcher(location.getPath()).matches();
    }

    /** Reads the paths that the user typed, one per line. */
    public static <T> T readLines(String text, InputTables inputs, Function<List<Path>, T> reader) throws IOException {
        return read(
                text.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> parse(line, inputs))
                        .toList(),
                inputs,
                reader);
    }

    /** Reads one location from the dialog. */
    public static <T> T readChosen(FSLocation location, InputTables inputs, Function<List<Path>, T> reader)
            throws IOException {
        return read(List.of(fromDialog(location, inputs)), inputs, reader);
    }

    /** The paths are valid only while the reader runs. */
    static <T> T read(List<FSLocation> locations, InputTables inputs, Function<List<Path>, T> reader)
            throws IOException {
        Deque<Closeable> open = new ArrayDeque<>();
        try {
            List<Path> paths = new ArrayList<>();
            for (FSLocation location : locations) {
                if (location.getFileSystemCategory().equals(CONNECTED)
                        && inputs.fileSystem().isEmpty()) {
                    throw new BadInputException(
                            location.getPath()
                                    + ": this lies on a file system that is not connected. Add the node's file system port, connect it, and execute its connector again.");
                }
                FSPathProviderFactory factory = FSPathProviderFactory.newFactory(inputs.fileSystem(), location);
                open.push(factory::close);
                FSPathProvider provider = factory.create(location);
                open.push(provider::close);
                paths.add(provider.getPath());
            }
            return reader.apply(paths);
        } finally {
            for (Closeable resource : open) {
                resource.close();
            }
        }
    }
}
