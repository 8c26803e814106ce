package org.gcaligner.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;

public class ReferenceNamesTest extends WithCommands {
    @Test
    public void tonightsHitsNeverRenameAReferencesFeatures() throws IOException {
        Files.writeString(file("reference.csv"), "feature,rt\nrt_5.000,5\nrt_6.000,6\n");
        Files.writeString(file("peaks.csv"), "sample,rt,area,name\na,5,10,pinene\na,6,10,limonene\na,8,10,linalool\n");
        assertEquals(
                List.of("sample", "rt_5.000", "rt_6.000", "linalool"),
                succeed("align T/peaks.csv --name-features --reference T/reference.csv")
                        .header());
    }
}
