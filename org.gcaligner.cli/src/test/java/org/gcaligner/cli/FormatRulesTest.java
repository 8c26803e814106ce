package org.gcaligner.cli;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.gcaligner.core.track.Outcome;
import org.junit.Test;

/** Files that keep or break their format's own rules in a way that was once misjudged. */
public class FormatRulesTest extends WithCommands {
    private Outcome read(String file) {
        return succeed("read S/specs/" + file);
    }

    @Test
    public void everyValidArchiveGivesItsPeaks() {
        for (String file : List.of("empty-channel.dx", "stored-streamed.dx", "zip64-streamed.dx", "run.dx.gz")) {
            assertArrayEquals(
                    file,
                    new double[] {1, 2.33, 4},
                    succeed("integrate S/specs/" + file).column("rt").stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    0.01);
        }
        assertFails(1, "integrate S/specs/cut-80.dx", "cut off");
        assertMentions(succeed("integrate S/misread/runs/rate-216ms.ch").err(), "warning", "unusual rate");
    }

    @Test
    public void warpTakesTheIntegratorsTable() {
        succeed("integrate S/specs/named -o T/peaks.tsv");
        assertEquals(
                32,
                succeed("warp S/specs/named --peaks T/peaks.tsv")
                        .column("original_rt")
                        .size());
    }

    @Test
    public void writtenSpectraStateTheirRepresentation() throws IOException {
        succeed("warp S/specs/centroid-1.mzXML S/specs/centroid-2.mzXML --warped T/warped");
        List<String> spectra =
                List.of(Files.readString(file("warped/centroid-2.mzML")).split("<spectrum ", -1));
        assertEquals(31, spectra.size());
        spectra.subList(1, 31).forEach(spectrum -> assertMentions(spectrum, "MS:1000127", "MS:1000040", "MS:1000131"));
    }

    @Test
    public void datesAreNoTimes() {
        assertFails(1, "read S/specs/date-builtin-58.xlsx", "'2024-12-05' is not a number");
        assertFails(1, "read S/specs/date-korean.xlsx", "'2024-12-05' is not a number");
    }

    @Test
    public void namesArriveAsTheyWereWritten() {
        Map.ofEntries(
                        Map.entry("date-after-midnight.xlsx", "2024-12-05 00:00:30"),
                        Map.entry("target-dot.xlsx", "alpha"),
                        Map.entry("main-part-name.xlsx", "alpha"),
                        Map.entry("escape-in-formula-text.xlsx", "lot_x0041_"),
                        Map.entry("excel95-mac.xls", "Café"),
                        Map.entry("excel95-cp932.xls", "ベンゼン①"),
                        Map.entry("euc-jp.csv", "ベンゼン"),
                        Map.entry("gbk.csv", "苯酚"),
                        Map.entry("big5.csv", "苯酚"),
                        Map.entry("greek.csv", "Φαινόλη"),
                        Map.entry("utf16-no-bom.csv", "Фенол"))
                .forEach((file, name) ->
                        assertEquals(file, name, read(file).column("Name").get(0)));
    }

    @Test
    public void librariesAreReadWhole() {
        String identify = "identify S/specs/aligned.tsv --library S/specs/";
        assertMentions(succeed(identify + "joined.msp").err(), "2 compounds");
        assertEquals(List.of("Фенол"), succeed(identify + "cyrillic.msp").column("name"));
        assertEquals(1, succeed(identify + "dec-comma.msp").number("score", 0), 0.01);
    }

    @Test
    public void ourOwnFilesReadBack() {
        for (String file : List.of("two-line-name.xlsx", "odd-names.csv")) {
            for (String copy : List.of("T/copy.csv", "T/copy.xlsx")) {
                succeed("read S/specs/" + file + " -o " + copy);
                assertEquals(
                        file + copy, read(file).out(), succeed("read " + copy).out());
            }
        }
    }
}
