package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;
import org.junit.Test;

/** What lies beside the peaks in folders and workbooks, and what is said about it. */
public class FoldersAndSheetsTest extends WithFiles {
    private PeakTable exports() throws IOException {
        file("all/a.csv", "RT,Area / 5.1,10 / 7.2,20 / 9,5");
        file("all/b.csv", "RT,Area / 5.11,11 / 7.21,22 / 9.01,6");
        return PeakFiles.read(path("all"));
    }

    @Test
    public void resultsInAFolderOfExportsArePassedOver() throws IOException {
        PeakTable peaks = exports();
        Alignment alignment = Aligner.consensus().align(peaks);
        Map<String, Table> results = Map.of(
                "1.tsv", PeakLayouts.longPeaks(peaks),
                "2.csv", PeakLayouts.longAligned(alignment),
                "3.xlsx",
                        FeatureLayouts.matrix(FeatureMatrix.of(alignment, MatrixOptions.DEFAULT), SampleMetadata.NONE),
                "4.tsv", FeatureLayouts.features(alignment),
                "5.tsv", PeakLayouts.wideAligned(alignment),
                "6.tsv", FeatureLayouts.samples(alignment));
        for (Map.Entry<String, Table> result : results.entrySet()) {
            OutputFiles.write(result.getValue(), path("all/" + result.getKey()));
        }
        Files.writeString(path("all/7.html"), Reports.alignment(alignment));
        PeakTable again = PeakFiles.read(path("all"));
        assertEquals(peaks.samples(), again.samples());
        assertMentions(again.warnings(), "1.tsv, 2.csv, 3.xlsx, 4.tsv, 5.tsv", "6.tsv, 7.html");
    }

    @Test
    public void exportsWithOurColumnsAreNoResults() throws IOException {
        exports();
        file("all/c.tsv", "sample|rt|area / c|5.1|10 / d|5.1|12");
        assertEquals(4, PeakFiles.read(path("all")).samples().size());
    }

    @Test
    public void ourMatrixReadsAsPeaks() throws IOException {
        PeakTable table = read("sample|sex|rt_5.100|rt_7.200_2 / a|f|10|0 / b|m|11|20");
        assertEquals("a 5.1:10, b 5.1:11 7.2:20", brief(table));
        assertMentions(table.warnings(), "hold no time: sex");
        assertRefused(() -> read("sample|ri_1100.0 / a|1"), "indices and no times");
    }

    @Test
    public void oneCauseInManyFilesGivesOneWarning() throws IOException {
        for (int i = 0; i < 150; i++) {
            file("many/s" + i + ".csv", "Signal,RT,Area / FID," + (7 + i) + ",1 / FID,5,1 / TCD,3,1 / TCD,4,1");
        }
        List<String> warnings = PeakFiles.read(path("many")).warnings();
        assertEquals(warnings.toString(), 1, warnings.size());
        assertMentions(warnings, "left 2 peaks of TCD", "149 more");
    }

    @Test
    public void theSummarySaysWhatWasTaken() throws IOException {
        List<String> lines = new ArrayList<>();
        PeakFiles.read(
                List.of(file("x.txt", "ID|Time (s)|Response / a|300|1 / a|400|1 / b|301|1 / b|401|1")),
                ReadOptions.DEFAULT,
                Progress.NONE,
                lines::add);
        assertEquals(
                List.of(
                        "Read 2 samples with 4 peaks from x.txt (a row per peak). Samples from 'ID'; times from 'Time (s)' in seconds; areas from 'Response'. Found no compound names, no spectra and no retention indices."),
                lines);
    }

    @Test
    public void aSignalIsNoPeakTableButAnEvenLadderIs() throws IOException {
        for (double step : new double[] {0.000833, 0.005, 0.2}) {
            String points = IntStream.range(0, 400)
                    .mapToObj(i -> Math.rint(1000 * (3 + i * step)) / 1000 + "|" + i % 7)
                    .collect(Collectors.joining(" / "));
            for (String header : List.of("Time|Intensity / ", "RT|Response / ", "")) {
                assertRefused(() -> read(header + points), "integrate");
            }
        }
        assertEquals(
                35,
                read("RT|Height / "
                                + IntStream.range(5, 40).mapToObj(i -> i + "|1").collect(Collectors.joining(" / ")))
                        .peakCount());
    }

    @Test
    public void anUnknownTableIsDescribed() {
        assertRefused(
                () -> read("My run / Nr|Zeit|Menge / 1|5.1|10"),
                "line 2",
                "'Nr' (1), 'Zeit' (5.1), 'Menge' (10)",
                "Shimadzu");
    }

    private Path workbook(String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(path("book.xlsx"));
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
            for (int i = 0; i < sheets.length; i++) {
                org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("s" + (i + 1));
                Grid cells = grid(sheets[i]);
                IntStream.range(0, cells.height())
                        .forEach(row -> IntStream.range(0, cells.width(row))
                                .forEach(column -> sheet.value(row, column, cells.text(row, column))));
            }
        }
        return path("book.xlsx");
    }

    @Test
    public void excerptsAndWorkingSheetsArePassedOverButABrokenSampleIsNot() throws IOException {
        String first = "RT|Area / 5|1 / 7|2 / 9|3";
        PeakTable table = PeakFiles.read(workbook(
                "RT|Area / 7|2",
                first,
                "RT|Area / 5|4 / 7|5 / 9|6",
                "Time|Area|Note / soon|1|x",
                "Row Labels|Sum of Area / x|6"));
        assertEquals("s2 5:1 7:2 9:3, s3 5:4 7:5 9:6", brief(table));
        assertMentions(table.warnings(), "s1, s4, s5", "'soon'");
        assertRefused(() -> PeakFiles.read(workbook(first, "RT|Area / 5|x")), "sheet 's2', row 2");
    }

    @Test
    public void notesBesideASheetsTableAreNoFault() throws IOException {
        assertMentions(PeakFiles.read(workbook("RT|Area / 5|1||check / 7|2")).warnings(), "right of the last header");
    }

    @Test
    public void codePagesAreDetected() throws IOException {
        Map<String, String> names = Map.of(
                "windows-1251",
                        "\u041e\u0431\u0440\u0430\u0437\u0435\u0446 \u043b\u0438\u0441\u0442\u0430,\u041a\u043e\u043d\u0442\u0440\u043e\u043b\u044c",
                "GBK", "\u6837\u54c1\u4e00\u53f7,\u7a7a\u767d\u5bf9\u7167,\u8336\u53f6",
                "windows-31j", "\u30b5\u30f3\u30d7\u30eb\u4e00,\u30d6\u30e9\u30f3\u30af,\u6a19\u6e96\u8a66\u6599",
                "x-windows-949", "\uc2dc\ub8cc \ud558\ub098,\ub300\uc870\uad70,\ud45c\uc900\ubb3c\uc9c8",
                "windows-1252", "Gr\u00f6\u00dfe 5 \u00b5l,\u00c9pic\u00e9a,\u00c4therisch");
        for (Map.Entry<String, String> entry : names.entrySet()) {
            String rows = Arrays.stream(entry.getValue().split(","))
                    .map(name -> name + "|5.1|10")
                    .collect(Collectors.joining(" / "));
            Path file = Files.write(
                    path("names.txt"), expand("sample|rt|area / " + rows).getBytes(Charset.forName(entry.getKey())));
            assertEquals(
                    entry.getValue(),
                    PeakFiles.read(file).samples().stream().map(Sample::name).collect(Collectors.joining(",")));
        }
    }
}
