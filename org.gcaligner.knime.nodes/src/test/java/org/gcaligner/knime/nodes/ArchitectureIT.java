package org.gcaligner.knime.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Holds the built modules to the design. It lives here because all others are built by now. */
public class ArchitectureIT {
    private static final Path ROOT = SharedData.ROOT;

    private static Path classes(String module) {
        return ROOT.resolve("org.gcaligner." + module + "/target/classes");
    }

    private static String tool(String name, Stream<String> args) {
        StringWriter out = new StringWriter();
        assertEquals(
                0,
                ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(new PrintWriter(out), new PrintWriter(out), args.toArray(String[]::new)));
        return out.toString();
    }

    /** Each use, as "from -> to", of a package whose name does not fit. */
    private static List<String> usesBeyond(String module, String allowed) {
        assertTrue(module + " is not built.", Files.isDirectory(classes(module)));
        return Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)")
                .matcher(tool(
                        "jdeps", Stream.of("-verbose:package", classes(module).toString())))
                .results()
                .filter(use ->
                        !use.group(2).matches(allowed + "|org\\.jspecify\\..*|org\\.gcaligner\\." + module + "\\b.*"))
                .map(use -> use.group(1) + " -> " + use.group(2))
                .toList();
    }

    @Test
    public void modulesUseOnlyWhatTheDesignAllows() {
        String exported =
                "java\\..*|org\\.gcaligner\\.((core|io)(?!.*\\.internal).*|core\\.internal(\\.columns)?|io\\.internal\\.steps)";
        assertEquals(List.of(), usesBeyond("core", "java\\.(lang|util|math).*"));
        assertEquals(
                List.of(),
                usesBeyond(
                        "io", exported + "|javax\\.xml\\.stream|de\\.siegmar\\..*|org\\.(apache|dhatim|mozilla)\\..*"));
        assertEquals(List.of(), usesBeyond("cli", exported + "|picocli"));
        assertEquals(List.of(), usesBeyond("benchmarks", exported));
        assertEquals(
                List.of(),
                usesBeyond(
                        "knime.nodes",
                        exported
                                + "|org\\.knime\\..*|javax\\.(swing|xml\\.parsers).*|org\\.(objectweb\\.asm|w3c\\.dom|xml\\.sax)"));
    }

    @Test
    public void onePackageTouchesKnimesInternals() {
        assertEquals(
                Set.of("org.gcaligner.knime.nodes.webui"),
                usesBeyond("knime.nodes", "(?!org\\.knime\\.(core\\.webui|node\\.parameters)).*").stream()
                        .map(use -> use.split(" ")[0])
                        .collect(Collectors.toSet()));
    }

    private static JarFile jar(String module) throws IOException {
        File[] jars = classes(module)
                .getParent()
                .toFile()
                .listFiles((folder, name) -> name.matches("org\\.gcaligner\\.[a-z.]+-[\\d.]+\\.jar"));
        // An earlier version's jar may lie beside it.
        return new JarFile(Collections.max(List.of(jars), Comparator.comparingLong(File::lastModified)));
    }

    private static String exports(String module) throws IOException {
        try (JarFile jar = jar(module)) {
            String header = Objects.requireNonNullElse(
                    jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
            return Arrays.stream(header.replaceAll("\"[^\"]*\"", "").split(","))
                    .map(clause -> clause.split(";")[0].replace("org.gcaligner.", ""))
                    .sorted()
                    .collect(Collectors.joining(" "));
        }
    }

    @Test
    public void onlyTheIntendedPackagesAreExported() throws IOException {
        assertEquals(
                "core core.align core.classic core.compare core.compounds core.consensus core.edit core.fill core.filter core.identify core.internal core.internal.columns core.matrix core.peaks core.quantify core.retention core.review core.spectra core.trace core.track core.warp",
                exports("core"));
        assertEquals("io io.internal.steps io.layout io.report io.table", exports("io"));
        assertEquals("", exports("knime.nodes"));
    }

    @Test
    public void embeddedLibrariesHavePrivateNames() throws IOException {
        try (JarFile jar = jar("io")) {
            assertEquals(
                    List.of(),
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.endsWith(".class") && !name.startsWith("org/gcaligner/io/"))
                            .toList());
        }
    }

    private static String disassembled(String module, String detail) throws IOException {
        try (Stream<Path> files = Files.walk(classes(module))) {
            return tool(
                    "javap",
                    Stream.concat(
                            Stream.of(detail, "-protected"),
                            files.map(Path::toString).filter(name -> name.endsWith(".class"))));
        }
    }

    @Test
    public void noSignatureIsUnused() throws IOException {
        String nodes = disassembled("knime.nodes", "-v");
        String signatures = disassembled("knime.api", "-s");
        // A type may be needed only as another's supertype or in its methods.
        Stream<String> types = Pattern.compile("(?:class|interface) (org\\.knime[\\w.$]+)")
                .matcher(signatures)
                .results()
                .map(type -> type.group(1))
                .filter(type -> !nodes.contains(type.replace('.', '/')) && !mentioned(type, signatures));
        Stream<String> methods = Pattern.compile(" (\\w+)\\(.*\\R +descriptor: (.*)")
                .matcher(signatures)
                .results()
                .filter(method -> !method.group(1).matches("values|valueOf")
                        && !Pattern.compile("Utf8 +" + method.group(1) + "\\R")
                                .matcher(nodes)
                                .find())
                .map(method -> method.group(1));
        assertEquals(List.of(), Stream.concat(types, methods).toList());
    }

    private static boolean mentioned(String type, String signatures) {
        return Pattern.compile("(?<!class |interface )" + Pattern.quote(type) + "(?![\\w(])")
                .matcher(signatures)
                .find();
    }
}
