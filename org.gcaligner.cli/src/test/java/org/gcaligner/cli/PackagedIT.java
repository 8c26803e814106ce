package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.FileOutputStream;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.io.PeakFiles;
import org.gcaligner.testing.SharedData;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The jars as users get them, each in a Java of its own. */
public class PackagedIT {
    private static final Path JAR = SharedData.ROOT.resolve("org.gcaligner.cli/target/gcaligner.jar");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path EXPORTS = SharedData.ROOT.resolve("examples/exports");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private String run(int status, Object... command) throws Exception {
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(temporary.getRoot())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(output, status, process.waitFor());
        return output;
    }

    @Test
    public void theJarRunsAloneWithItsEmbeddedLibraries() throws Exception {
        Path copy = Files.copy(JAR, temporary.getRoot().toPath().resolve("gcaligner.jar"));
        assertEquals("", run(0, JAVA, "-jar", copy, "read", "--quiet", EXPORTS, "-o", "peaks.xlsx"));
        assertEquals(
                run(0, JAVA, "-jar", copy, "read", "--quiet", EXPORTS),
                run(0, JAVA, "-jar", copy, "read", "--quiet", "peaks.xlsx"));
        // One warning, a header and three peaks: no library has anything to say.
        assertEquals(
                5,
                run(0, JAVA, "-jar", copy, "read", "--quiet", SharedData.file("exports/chromeleon/mix-01.xls"))
                        .lines()
                        .count());
    }

    @Test
    public void theLauncherWorksFromAnyFolder() throws Exception {
        assumeTrue("The launcher is a shell script.", File.separatorChar == '/');
        assertMentions(run(0, SharedData.ROOT.resolve("gcaligner"), "align", EXPORTS), "sample\trt_");
    }

    @Test
    public void theJavaExampleCompilesAndRunsOnCoreAndIoAlone() throws Exception {
        String jars = Stream.of(Aligner.class, PeakFiles.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                jars,
                                "-d",
                                temporary.getRoot().toString(),
                                SharedData.ROOT
                                        .resolve("examples/java/AlignFolder.java")
                                        .toString()));
        assertMentions(run(0, JAVA, "-cp", jars + File.pathSeparator + ".", "AlignFolder", EXPORTS), "rt_4.", "\t25");
    }

    private void assertRefusedInASmallHeap(File file, String message) throws Exception {
        assertMentions(run(1, JAVA, "-Xmx32m", "-jar", JAR, "read", file), file.getName(), message);
    }

    @Test
    public void oversizedRunsWorkbooksAndLibrariesAreRefusedIn256Megabytes() throws Exception {
        Path specs = SharedData.file("specs");
        for (List<String> call : List.of(
                List.of("integrate", "points-5.1M.ch.gz", "5 million points"),
                List.of("integrate", "channels-288MB.dx", "256 MB"),
                List.of("read", "cells-31M.xlsx", "30 million cells"))) {
            assertMentions(
                    run(1, JAVA, "-Xmx256m", "-jar", JAR, call.get(0), specs.resolve(call.get(1))),
                    call.get(1),
                    call.get(2));
        }
        assertMentions(
                run(
                        1,
                        JAVA,
                        "-Xmx256m",
                        "-jar",
                        JAR,
                        "identify",
                        specs.resolve("aligned.tsv"),
                        "--library",
                        specs.resolve("library-600MB.msp.gz")),
                "512 MB");
    }

    @Test
    public void filesPastTheLimitsAreRefusedInASmallHeap() throws Exception {
        byte[] megabyte = "1\t".repeat(1 << 19).getBytes(StandardCharsets.US_ASCII);
        File text = temporary.newFile("huge.tsv");
        try (RandomAccessFile file = new RandomAccessFile(text, "rw")) {
            for (int i = 0; i < 60; i++) {
                file.write(megabyte);
            }
            assertRefusedInASmallHeap(text, "30 million cells");
            file.setLength(257L << 20);
            assertRefusedInASmallHeap(text, "256 MB");
        }
        File workbook = temporary.newFile("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(workbook))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int i = 0; i < 513; i++) {
                zip.write(megabyte);
            }
        }
        assertRefusedInASmallHeap(workbook, "512 MB");
    }

    @Test
    public void anInterruptLeavesNoPartOfAFile() throws Exception {
        StringBuilder peaks = new StringBuilder("sample,rt,area\n");
        for (int peak = 0; peak < 300_000; peak++) {
            peaks.append("s" + peak / 100 + "," + (1 + peak % 100) + "," + peak + "\n");
        }
        Path input = Files.writeString(temporary.getRoot().toPath().resolve("peaks.csv"), peaks);
        File folder = temporary.newFolder();
        Process process = new ProcessBuilder(
                        JAVA,
                        "-jar",
                        JAR.toAbsolutePath().toString(),
                        "read",
                        input.toString(),
                        "-o",
                        new File(folder, "peaks.xlsx").toString())
                .start();
        while (process.isAlive() && folder.list().length == 0) {
            Thread.sleep(5);
        }
        assertTrue(process.isAlive());
        process.destroy();
        process.waitFor();
        assertEquals(List.of(), List.of(folder.list()));
    }
}
