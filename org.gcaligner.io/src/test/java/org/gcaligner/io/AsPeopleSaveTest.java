package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;
import org.gcaligner.testing.Studies;
import org.junit.Test;

public class AsPeopleSaveTest extends WithFiles {
    private static final String CLEAN = "Bär 5.125:1234.5 7.25:20";

    @Test
    public void anyEncodingSeparatorAndLineEndGivesTheCleanResult() throws IOException {
        for (String encoding : List.of("UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "windows-1252")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                for (String body : List.of(
                        "Bär|5.125|1234.5 /  / Bär|7.25|20",
                        "Bär;5,125;1.234,5 / ;; / Bär;7,25;20 / Bär;n.a.;NA",
                        "Bär,5.125,\"1,234.5\" / Bär,7.25,2e1 / Bär,0,0",
                        "Bär|5,125|1 234,5 / Bär |7,25| 20")) {
                    String text = expand(String.join(body.substring(3, 4), "SAMPLE", "Rt", "AREA") + " / " + body)
                            .replace("\n", lineEnd);
                    assertEquals(
                            encoding + text,
                            CLEAN,
                            brief(PeakFiles.read(Files.write(path("saved"), text.getBytes(encoding)))));
                }
            }
        }
    }

    @Test
    public void aLegacyCodePageIsNamedAndCanBeSet() throws IOException {
        Path file = Files.write(path("saved"), expand("sample|rt / Čmelák|5.1").getBytes("windows-1250"));
        assertMentions(PeakFiles.read(file).warnings(), Setting.ENCODING.toString());
        assertEquals(
                "Čmelák",
                read(file, ReadOptions.DEFAULT.withEncoding("windows-1250"))
                        .samples()
                        .get(0)
                        .name());
    }

    @Test
    public void ambiguousNumbersNameTheOptionThatSettlesThem() throws IOException {
        assertRefused(
                () -> read("rt|area / 1,234|10"), "line 2, column 1", "ambiguous", Setting.DECIMAL_MARK.toString());
        assertEquals(
                "run 1.234:10",
                brief(read("rt|area / 1,234|10", ReadOptions.DEFAULT.withDecimal(ReadOptions.Decimal.COMMA))));
        assertRefused(() -> read("rt|area / 5.064|10,5"), "ambiguous");
        assertRefused(() -> read("rt|area / 5.1|10 / 7,2|20"), "line 3", "one decimal mark");
        assertRefused(() -> Ladders.read(grid("rt|carbon / 1,504|6 / 4,794|8"), ReadOptions.DEFAULT), "ambiguous");
    }

    @Test
    public void shiftedOrSwallowedCellsAreRefused() {
        assertRefused(() -> read("rt,area / 5,1,10"), "line 2", "3 cells");
        assertRefused(() -> read("rt,area,name / 5.1,10,\"x / 7.2,20,y"), "line 2", "quotation mark");
        assertRefused(() -> read("sample|rt|area / a||10"), "no retention time");
        assertRefused(
                () -> PeakFiles.read(Files.writeString(path("cut"), "rt,area,height\n5.1,10,1\n7.2,2")), "cut off");
    }

    @Test
    public void aNameLikeAFormulaStaysTextAndReadsBack() throws IOException {
        PeakTable peaks = Studies.of("=1+1 5.1:10", "'=x 5.2:-3", "@a,\"b\" 5.3:1", "007 5.4:1");
        for (String name : List.of("out.csv", "out.xlsx", "out.tsv")) {
            OutputFiles.write(PeakLayouts.longPeaks(peaks), path(name));
            assertEquals(name, brief(peaks), brief(PeakFiles.read(path(name))));
        }
        assertMentions(Files.readString(path("out.csv")), "\n'=1+1,5.1,10\n", ",-3\n");
        try (ZipFile workbook = new ZipFile(path("out.xlsx").toFile())) {
            assertFalse(new String(
                            workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8)
                    .contains("<f>"));
        }
    }

    @Test
    public void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = file("out/old.tsv", "old");
        Table failing = Table.of(List.of(Column.text("x")), () -> {
            throw new BadInputException("no");
        });
        assertRefused(() -> OutputFiles.write(failing, file), "no");
        assertEquals("old\n", Files.readString(file));
        assertArrayEquals(new String[] {"old.tsv"}, file.getParent().toFile().list());
    }
}
