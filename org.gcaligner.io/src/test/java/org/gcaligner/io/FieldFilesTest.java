package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.retention.RetentionIndexer;
import org.gcaligner.core.track.BlobTable;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.table.Grid;
import org.gcaligner.testing.SharedData;
import org.junit.Test;

/** Small invented files in the layouts that laboratories have. Their README says what each must give. */
public class FieldFilesTest extends WithFiles {
    private static Path field(String name) {
        return SharedData.file("field/" + name);
    }

    private static PeakTable peaks(String name) {
        return PeakFiles.read(field("peaks/" + name));
    }

    private static List<String> names(PeakTable table) {
        return table.samples().stream().map(Sample::name).toList();
    }

    @Test
    public void everyFileGivesWhatIsExpected() throws IOException {
        List<List<String>> rows = SharedData.rows("field/expected.tsv");
        for (List<String> row : rows.subList(1, rows.size())) {
            if (row.get(2).equals("0")) {
                assertRefused(
                        () -> PeakFiles.read(field(row.get(0))),
                        field(row.get(0)).toString());
                continue;
            }
            PeakTable table = PeakFiles.read(field(row.get(0)));
            assertEquals(
                    row.get(0), row.subList(1, 3), List.of("" + table.samples().size(), "" + table.peakCount()));
            assertEquals(
                    row.get(0),
                    Double.parseDouble(row.get(3)),
                    table.samples().get(0).peaks().get(0).rt(),
                    1e-9);
            assertEquals(
                    row.get(0),
                    Double.parseDouble(row.get(4)),
                    table.samples().stream()
                            .flatMap(sample -> sample.peaks().stream())
                            .mapToDouble(Peak::area)
                            .sum(),
                    1e-6);
        }
    }

    @Test
    public void samplesKeepTheirNames() {
        Map.of(
                        "pooled-unknown-sample-column.xlsx", "plant A,plant B",
                        "pooled-isodat.csv", "soilA,soilB",
                        "stacked-blocks.xlsx", "nectarA,nectarB",
                        "rteres", "leafA,leafB",
                        "area-percent-runs.txt", "0001,0002",
                        "masshunter-quant.csv", "wineA,wineB",
                        "mzmine-table.csv", "oilA,oilB",
                        "msdial.txt", "oilA,oilB",
                        "result-xml.D", "fuelA",
                        "totalchrom.TX0", "esterA")
                .forEach((file, expected) -> assertEquals(expected, String.join(",", names(peaks(file)))));
    }

    private static String firstCell(String file, String column) {
        PeakTable table = peaks(file);
        return table.samples()
                .get(0)
                .peaks()
                .get(0)
                .attributes()
                .get(table.columns().position(column));
    }

    @Test
    public void namesScoresAndSpectraAreCarried() {
        assertEquals("Compound one, 1,2-long name that rs on", firstCell("library-search.txt", "Library/ID"));
        assertEquals("91", firstCell("library-search.txt", "Qual"));
        assertEquals("73:999 147:400", firstCell("amdis.ELU", "spectrum"));
        assertEquals("93:100 91:40", firstCell("msdial.txt", "EI spectrum"));
        assertEquals("Compound 1", firstCell("masshunter-quant.csv", "Name"));
        assertEquals("Compound 1", firstCell("shimadzu-quant.txt", "Name"));
    }

    @Test
    public void whatIsLeftOutOrDoubtfulIsSaid() {
        Map.of(
                        "error-cell.xlsx", "row 3, column 3 (#N/A)",
                        "hidden-sheet.xlsx", "hidden sheets: old",
                        "workbook-side-sheet.xlsx", "notes",
                        "library-search.txt", "share of the total area",
                        "shimadzu-row-deleted.txt", "edited by hand",
                        "trace-folder", "oilA.xlsx",
                        "mixed-units", "in seconds in seconds")
                .forEach((file, words) -> assertMentions(peaks(file).warnings(), words));
        assertEquals(List.of(), peaks("openchrom-manual-peaks.txt").warnings());
        assertEquals(
                3, Aligner.consensus().align(peaks("mixed-units")).features().size());
    }

    @Test
    public void refusalsFitTheCase() {
        assertRefused(() -> peaks("chromeleon-trace.txt"), "evenly spaced", "integrate");
        assertRefused(() -> peaks("uncached-formula.xlsx"), "row 3, column 3", "formula without a stored value");
        assertRefused(() -> peaks("track-sheets.xlsx"), "GCxGC", Setting.TRACKING.toString());
    }

    @Test
    public void aSheetCanBeChosenByNameOrNumber() {
        for (String sheet : List.of("OLD", "2")) {
            assertEquals(
                    "c 7.5:1 8.5:2",
                    brief(read(field("peaks/hidden-sheet.xlsx"), ReadOptions.DEFAULT.withSheet(sheet))));
        }
        assertRefused(() -> read(field("peaks/hidden-sheet.xlsx"), ReadOptions.DEFAULT.withSheet("new")), "Sheet, old");
    }

    @Test
    public void eachSheetIsARunToTrack() {
        assertEquals(
                List.of("runA", "runB", "runC"),
                BlobFiles.read(
                                List.of(field("peaks/track-sheets.xlsx")),
                                BlobFiles.Columns.DETECT,
                                ReadOptions.DEFAULT,
                                new ArrayList<>(),
                                Progress.NONE)
                        .stream()
                        .map(BlobTable::name)
                        .toList());
    }

    private static double index(Grid ladder) {
        return RetentionIndexer.linear()
                .index(PeakFiles.read(field("ladders/peaks.csv")), Ladders.read(ladder, ReadOptions.DEFAULT))
                .samples()
                .get(0)
                .peaks()
                .get(0)
                .ri();
    }

    private static Grid ladder(String name) {
        return Grids.read(field("ladders/" + name + ".csv"), ReadOptions.DEFAULT, new ArrayList<>());
    }

    @Test
    public void laddersAsPeopleKeepThem() {
        for (String name : List.of("name-n-rt", "worksheet", "names", "fame")) {
            assertEquals(name, 1150, index(ladder(name)), 1e-9);
        }
        for (String text : List.of(
                "C11|6 / C12|8",
                "n-Undecane|6.0 / Dodecan|8.0 / Tridecane|",
                "11|6.5 / 12|7.5",
                "Compound|RT (min) / Methyl undecanoate|6 / C18:1|7.7 / Dodecanoic acid, methyl ester|8",
                "Date|C10|C11|C12 / 2024-01-02|NA|6|8",
                "Carbon|10|11|12 / RT|4|6|8",
                "sample|C11|C12 / mixB|1|2 / mixA|6|8",
                "Alkane|Seconds / undecane|360 / dodecane|480")) {
            assertEquals(text, 1150, index(grid(text)), 1e-9);
        }
        assertRefused(() -> index(ladder("seconds")), "ladder seems to be in seconds");
        assertRefused(() -> index(grid("n|RT_2019|RT_2020 / 11|6|6.1 / 12|8|8.1")), "RT_2019, RT_2020");
    }

    @Test
    public void aLadderPerDateServesThePeaksOfThatDate() throws IOException {
        PeakTable indexed = RetentionIndexer.linear()
                .index(
                        read("sample|rt|area|Date / a|7|1|May / b|7|1|June"),
                        Ladders.read(grid("Date|C11|C12 / May|6|8 / June|7|9"), ReadOptions.DEFAULT));
        assertEquals(
                List.of(1150.0, 1100.0),
                indexed.samples().stream()
                        .map(sample -> sample.peaks().get(0).ri())
                        .toList());
    }

    private static RawRun run(String name) {
        return RunFiles.read(field("runs/" + name), Binning.ROUND);
    }

    @Test
    public void rawRunsGiveTheControlsTimes() {
        for (String name : List.of(
                "ok.cdf",
                "ok.cdf.gz",
                "flags.cdf",
                "minutes.cdf",
                "minute-by-name.mzML",
                "millisecond.mzML",
                "sim-no-level.mzML",
                "arraylength.mzML",
                "full-duration.mzXML")) {
            RawRun run = run(name);
            assertEquals(name, 1, run.rt(0), 1e-6);
            assertEquals(name, 1.65, run.rt(run.scanCount() - 1), 1e-6);
            assertEquals(name, 15, run.totalIonCurrent(0), 0);
        }
    }

    @Test
    public void rawRunsWithBadTimesAreRefused() throws IOException {
        assertRefused(() -> run("null-times.cdf"), "null time -9999");
        assertRefused(() -> run("backwards.cdf"), "must rise");
        Path odd = Files.writeString(
                path("odd.mzML"),
                Files.readString(field("runs/minute-by-name.mzML")).replace("\"minute\"", "\"fortnight\""));
        assertRefused(() -> RunFiles.read(odd, Binning.ROUND), "'fortnight'");
    }

    @Test
    public void simScansAmongFullScansAreLeftOutWithAWarning() {
        List<String> warnings = new ArrayList<>();
        assertEquals(
                20,
                RunFiles.read(List.of(field("runs/sim-scan.mzML")), Binning.ROUND, warnings, Progress.NONE)
                        .get(0)
                        .scanCount());
        assertMentions(warnings, "20 SIM scans");
    }

    @Test
    public void aHeightOfMinusOneIsMissing() {
        PeakTable table = PeakFiles.read(field("runs/fid-null-height.cdf"));
        assertEquals(
                "",
                table.samples()
                        .get(0)
                        .peaks()
                        .get(0)
                        .attributes()
                        .get(table.columns().position("height")));
    }
}
