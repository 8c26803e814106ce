package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.testing.Studies;
import org.junit.Test;

/** Invented values in each format's layout. */
public class PeakFormatsTest extends WithFiles {
    private static final String TWO = "a 5.1:10 7.2:20, b 5.15:11";
    private static final String SHIMADZU =
            "[Header] / Data File Name|C:\\runs\\%s.gcd / [Peak Table(Ch1)] / # of Peaks|%d / Peak#|R.Time|I.Time|Area / 1|5.1|5.0|10 / ";

    @Test
    public void wideTablesOfEveryKind() throws IOException {
        for (String text : List.of(
                "a|||b|| / PL|||PL|| / 5.1|10|x|5.15|11|y / 7.2|20|z",
                "a||b| / 1||2| / 5.1|10|5.15|11 / 7.2|20||",
                "My study / a|||b / 5.1|10|1|5.15|11|2 / 7.2|20|3",
                "a|b / time|area / 5.1|10|5.15|11 / 7.2|20|NA|NA",
                "a|a|b|b / RT|Area|RT|Area / 5.1|10|5.15|11 / 7.2|20|0|0",
                "a|||b / RT|Area||RT|Area / 5.1|10||5.15|11 / 7.2|20",
                "a|||b / #|RT (s)|Area|#|RT (s)|Area / 1|306|10|1|309|11 / 2|432|20",
                "LIST||LIST / a.raw||b.raw / Apex RT|Area|Apex RT|Area / 5.1|10|5.15|11 / 7.2|20")) {
            assertEquals(text, TWO, brief(read(text)));
        }
        assertEquals("1 5.1:10, 2 5.15:11", brief(read("1|2 / RT|Area / 5.1|10|5.15|11")));
    }

    @Test
    public void oneSampleAndEmptySamplesKeepTheirPlace() throws IOException {
        assertEquals("a 5.1:10", brief(read("a|| / RT|Area|RA / 5.1|10|1")));
        assertEquals("a 5.1:10, b, c", brief(read("a||b||c| / RT|Area|RT|Area|RT|Area / 5.1|10||||")));
        assertEquals("a 5.1:10, b", brief(read(tsv(PeakLayouts.longPeaks(Studies.of("a 5.1:10", "b"))))));
    }

    @Test
    public void wideOutputKeepsTheTwoLinesAndTheOtherCells() throws IOException {
        String text = "a|||b|| / PL|||QL|| / 5.1|10|0.50|5.15|11|1e-3 / 7.2|20|3|||";
        assertEquals(
                expand(text),
                tsv(PeakLayouts.wideAligned(
                        Aligner.classic().withLastPeaksAligned(true).align(read(text)))));
    }

    @Test
    public void badWideTablesNameTheCauseAndTheCell() {
        assertRefused(() -> read("a|||b / x|||x / 5.1|10|1|5.2"), "run.txt", "4 columns", "no multiple of the 3");
        assertRefused(
                () -> read(
                        "a||b / RT|Area|RT|Area / 5.1|10|5.2|1",
                        ReadOptions.DEFAULT.withLayout(ReadOptions.Layout.DETECT, 4)),
                "repeat every 2");
        assertRefused(() -> read("a|||b|| / x|||x|| / 5.1|10|1|soon|11|2"), "line 3, column 4", "'soon'");
        assertRefused(() -> read("a||a / RT|Area|RT|Area / 5.1|10|5.2|1"), "line 1, column 3", "duplicate");
        assertRefused(() -> read("a||b / RT|Area|RT|Height / 5.1|10|5.2|1"), "column 4", "'Height'");
    }

    @Test
    public void unsortedPeaksAreSortedWithoutAWord() throws IOException {
        PeakTable table = read("rt|area / 7.2|20 / 5.1|10");
        assertEquals("run 5.1:10 7.2:20", brief(table));
        assertEquals(List.of(), table.warnings());
    }

    @Test
    public void longTablesUnderAnySpelling() throws IOException {
        for (String time : List.of("RT", "Ret. Time", "R.Time", "Retention Time (min)", "Center X", "rt_min")) {
            assertEquals(
                    time,
                    "run 5.1:10",
                    brief(read("Peak report, page 1 /  / Start RT|End Time|Area %|Rel. Area|Area (%)|" + time
                            + "|Response / 5|6|1|2|3|5.1|10 / Total||100||||10")));
        }
        assertEquals("run 5.1:10", brief(read("No|Time|Area|Area / |sec|%|pA*s / 1|306|100|10")));
    }

    @Test
    public void closingTotalsAndRemarksAreNoSamples() throws IOException {
        PeakTable table = read("sample|rt|area / a|5.1|10 / a|7.2|20 / Total|12.3|30 / End of report");
        assertEquals("a 5.1:10 7.2:20", brief(table));
        assertMentions(table.warnings(), "from line 4 on");
    }

    @Test
    public void anExportWithoutPeaksGetsAWarning() throws IOException {
        assertMentions(read("RT|Area").warnings(), "No peaks in 1 sample", "run");
    }

    @Test
    public void aSampleWithoutAreasAmongOthersGetsAWarning() throws IOException {
        assertMentions(read("sample|rt|area / a|5.1|10 / b|5.1| / b|7.2|").warnings(), "No peak has an area in b");
    }

    @Test
    public void aNegativeAreaIsKeptWithAWarning() throws IOException {
        PeakTable table = read("RT|Area / 5.1|-3");
        assertEquals("run 5.1:-3", brief(table));
        assertMentions(table.warnings(), "Negative areas in run");
    }

    @Test
    public void aSecondDetectorsTableIsNoSecondSample() throws IOException {
        String text =
                "Sample name:|bee / Signal:|FID1A / RT [min]|Area / 2.5|44 / Signal:|TCD2B / RT [min]|Area / 1.5|4"
                        + " / Sample name:|ant / Signal:|FID1A / RT [min]|Area / 2.6|40 / Signal:|TCD2B / RT [min]|Area / 1.6|3";
        PeakTable first = read(text);
        assertEquals("bee 2.5:44, ant 2.6:40", brief(first));
        assertMentions(first.warnings(), "took the detector 'FID1A'", "TCD2B");
        assertEquals("bee 1.5:4, ant 1.6:3", brief(read(text, ReadOptions.DEFAULT.withDetector("tcd"))));
        assertEquals(
                2,
                read("Signal: TIC: a.D / RT|Area / 5|1 / Signal: TIC: b.D / RT|Area / 5|2")
                        .samples()
                        .size());
    }

    @Test
    public void unknownHeadersNeedNaming() throws IOException {
        String text = "Nr|Zeit|Menge / 1|5.1|10 / 2|7.2|20";
        assertRefused(() -> read(text), Setting.TIME_COLUMN.toString());
        assertEquals("run 5.1:10 7.2:20", brief(read(text, ReadOptions.DEFAULT.withColumns("", "zeit", "Menge"))));
        assertMentions(read("RT|Area % / 5.1|10").warnings(), "no column is headed like an area");
    }

    @Test
    public void shimadzuRunsInARowAndItsGcMsForm() throws IOException {
        assertEquals("a 5.1:10, b 5.1:10", brief(read(SHIMADZU.formatted("a", 1) + SHIMADZU.formatted("b", 1))));
        assertRefused(() -> read(SHIMADZU.formatted("a", 2)), "announces 2 peaks", "cut off");
        PeakTable ms = read(
                "[Header] / [Sample Information] / Sample Name|bee / [MC Peak Table] / # of Peaks|1 / Mass|TIC / Peak#|Ret.Time|Proc.From|Area|Name / 1|5.1|5.0|10|Tricosane");
        assertEquals("bee 5.1:10", brief(ms));
        assertEquals(
                List.of("1", "5.0", "Tricosane"),
                ms.samples().get(0).peaks().get(0).attributes());
    }

    @Test
    public void empowerTables() throws IOException {
        assertEquals(
                TWO,
                brief(
                        read(
                                "\"SampleName\"|\"Channel\"|\"Name\"|\"RT\"|\"% Area\"|\"Area\"|\"Peak Type\" / a|FID|x|5.1|1|10|Found / a|FID|y|6|||Missing / a|FID||7.2|2|20|Unknown / a|TCD||9|1|1|Unknown / b|FID|x|5.15|1|11|Found")));
        assertEquals(
                "bee 5.1:10",
                brief(read("SampleName|Vial|Injection / bee|3|1 / #|Name|Retention Time|Area / 1|x|5.1|10")));
    }

    @Test
    public void foldersListOtherFilesAndKeepClashingNamesApart() throws IOException {
        file("all/run10.csv", "Sample Name: bee / RT,Area / 7.2,20");
        file("all/run9.csv", "Sample Name: bee / RT,Area,Height / 5.1,10,3");
        file("all/notes.txt", "Ran well.");
        file("all/sheet.csv", "sample,mass / bee,0.2");
        PeakTable table = PeakFiles.read(path("all"));
        assertEquals("bee 5.1:10, bee_2 7.2:20", brief(table));
        assertMentions(table.warnings(), "notes.txt, sheet.csv", "renamed: bee_2");
        file("all/broken.csv", "RT,Area / 5.1,x");
        assertRefused(() -> PeakFiles.read(path("all")), "broken.csv, line 2");
        assertMentions(
                read(path("all"), ReadOptions.DEFAULT.withBrokenSkipped(true)).warnings(), "Skipped", "broken.csv");
    }
}
