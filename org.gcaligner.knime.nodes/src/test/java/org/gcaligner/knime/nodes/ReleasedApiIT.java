package org.gcaligner.knime.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Holds the exported Java API to each release's list. With -Dapi.write=VERSION it first saves that of today. */
public class ReleasedApiIT {
    private static final Path LISTS =
            SharedData.ROOT.resolve("org.gcaligner.knime.nodes/src/test/resources/released-api");

    private static List<String> today() throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>();
        for (String module : List.of("core", "io")) {
            lines.addAll(ApiList.of(SharedData.ROOT.resolve("org.gcaligner." + module + "/target/classes")));
        }
        return lines;
    }

    @Test
    public void programsWrittenAgainstAReleaseStillCompileAndLink() throws IOException, ClassNotFoundException {
        List<String> today = today();
        if (System.getProperty("api.write") != null) {
            Files.write(LISTS.resolve(System.getProperty("api.write") + ".txt"), today);
        }
        List<Path> lists;
        try (Stream<Path> files = Files.list(LISTS)) {
            lists = files.toList();
        }
        assertFalse(lists.isEmpty());
        for (Path list : lists) {
            List<String> released = Files.readAllLines(list);
            Set<String> types =
                    released.stream().map(line -> line.split(":")[0]).collect(Collectors.toSet());
            assertEquals(
                    "Gone since " + list.getFileName(),
                    List.of(),
                    released.stream().filter(line -> !today.contains(line)).toList());
            assertEquals(
                    "New duties for implementers",
                    List.of(),
                    today.stream()
                            .filter(line -> line.contains(": abstract ")
                                    && types.contains(line.split(":")[0])
                                    && !released.contains(line))
                            .toList());
        }
    }
}
