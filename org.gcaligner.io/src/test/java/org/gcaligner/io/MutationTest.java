package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertMentions;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.Grid;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.testing.SharedData;
import org.gcaligner.testing.Studies;
import org.junit.Test;

/** A damaged or cut-off file is read or gets our own error: never a hang, and never another exception. */
public class MutationTest extends WithFiles {
    private static final int MUTANTS = Integer.getInteger("mutants", 150);
    private static final int HANG = 600_000;
    private static final byte[] LIKELY = "\t\n\r,;\"[]|-.0e9 <>#=\0".getBytes(StandardCharsets.US_ASCII);

    private void mutate(Path original, Path copy, Consumer<Path> reader) throws IOException {
        byte[] whole = Files.readAllBytes(original);
        // Only the start of a long text holds the table.
        byte[] bytes =
                original.toString().endsWith(".txt") ? Arrays.copyOf(whole, Math.min(whole.length, 6000)) : whole;
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            Files.write(copy, damage(bytes, random));
            try {
                reader.accept(copy);
            } catch (BadInputException e) {
                assertMentions(e.getMessage(), temporary.getRoot().getName());
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(original + ", mutant " + i, e);
            }
        }
        assertTrue(original + " was never refused", refused > 0);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 400));
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(bytes, at);
        }
        byte[] damaged = bytes.clone();
        if (random.nextInt(4) == 0) {
            int gap = random.nextInt(Math.min(200, bytes.length - at));
            System.arraycopy(bytes, at + gap, damaged, at, bytes.length - at - gap);
            return Arrays.copyOf(damaged, bytes.length - gap);
        }
        for (int i = random.nextInt(4); i >= 0; i--) {
            damaged[i == 0 ? at : random.nextInt(bytes.length)] =
                    random.nextBoolean() ? LIKELY[random.nextInt(LIKELY.length)] : (byte) random.nextInt();
        }
        return damaged;
    }

    private static Grid open(Path file) {
        return Grids.read(file, ReadOptions.DEFAULT, new ArrayList<>());
    }

    @Test(timeout = HANG)
    public void peakTables() throws IOException {
        for (String name : List.of(
                "wide/gcalignr-flavifrons.txt",
                "../published/bombus-flavifrons.txt",
                "shimadzu/commas.txt",
                "chemstation/001F0101.D/Report.TXT",
                "chemstation/msd.D/RESULTS.CSV",
                "masshunter/DR_328.CSV",
                "andi/WAT_490.CDF",
                "andi/SOLV001.CDF",
                "chromeleon/mix-01.xls",
                "openchrom/mix-02.txt")) {
            mutate(SharedData.file("exports/" + name), path("mutant"), PeakFiles::read);
        }
        OutputFiles.write(PeakLayouts.longPeaks(Studies.of("a 5.1 7.2", "b 5.2")), path("book.xlsx"));
        mutate(path("book.xlsx"), path("mutant"), PeakFiles::read);
    }

    @Test(timeout = HANG)
    public void fieldFiles() throws IOException {
        for (String name : List.of(
                "pooled-isodat.csv",
                "pooled-openlab.csv",
                "rteres/leafA.D/rteres.txt",
                "area-percent-runs.txt",
                "library-search.txt",
                "result-xml.D/Result.xml",
                "shimadzu-quant.txt",
                "masshunter-quant.csv",
                "totalchrom.TX0",
                "mzmine-table.csv",
                "msdial.txt",
                "amdis.ELU",
                "openlab-boxed.txt",
                "excel-95.xls",
                "no-styles.xlsx",
                "stacked-blocks.xlsx")) {
            mutate(SharedData.file("field/peaks/" + name), path("mutant"), PeakFiles::read);
        }
        mutate(file("matrix", "sample|rt_5.100|rt_7.200 / a|10|0 / b|11|20"), path("mutant"), PeakFiles::read);
        for (Path ladder : List.of(
                SharedData.file("field/ladders/worksheet.csv"), file("across", "Date|C11|C12 / May|6|8 / June|7|9"))) {
            mutate(ladder, path("mutant"), file -> Ladders.read(open(file), ReadOptions.DEFAULT));
        }
        for (String name : List.of("flags.cdf", "ok.cdf.gz", "sim-scan.mzML", "full-duration.mzXML")) {
            mutate(SharedData.file("field/runs/" + name), path("mutant"), file -> RunFiles.read(file, Binning.ROUND));
        }
    }

    @Test(timeout = HANG)
    public void furtherExports() throws IOException {
        for (String name : List.of(
                "amdis-report.txt",
                "shimadzu-hits.txt",
                "shimadzu-comma-names.txt",
                "tracefinder/batch_Alphene.csv",
                "aligned-plain.csv",
                "aligned-erah.csv",
                "aligned-heights.csv",
                "sherlock.xlsx",
                "report-pasted.csv")) {
            mutate(SharedData.file("misread/peaks/" + name), path("mutant"), PeakFiles::read);
        }
        mutate(SharedData.file("gcd/FS19_214.gcd"), path("mutant"), PeakFiles::read);
        mutate(
                SharedData.file("misread/ladders/alkanes.msp"),
                path("mutant"),
                file -> Ladders.read(file, ReadOptions.DEFAULT, new ArrayList<>()));
        for (String name : List.of(
                "massbank-keys.msp", "polar.msp", "jcamp.jdx", "index-list.csv", "empty-count.txt", "no-count.msp")) {
            mutate(
                    SharedData.file("misread/libraries/" + name),
                    path("mutant"),
                    file -> Libraries.read(file, ReadOptions.DEFAULT, new ArrayList<>(), Progress.NONE));
        }
    }

    @Test(timeout = HANG)
    public void furtherTraces() throws IOException {
        for (String name : List.of(
                "misread/runs/masshunter-runs.csv",
                "misread/runs/CHROMTAB.CSV",
                "misread/runs/ezchrom.dat.asc",
                "misread/runs/untitled.D/data.ms",
                "misread/runs/rate-216ms.ch",
                "misread/runs/scans.jdx",
                "misread/runs/remarks.csv",
                "specs/zip64-streamed.dx",
                "specs/run.dx.gz",
                "gcd/FS19_214.gcd")) {
            mutate(SharedData.file(name), path("mutant"), TraceFiles::read);
        }
    }

    @Test(timeout = HANG)
    public void chemStationFolders() throws IOException {
        for (String name : List.of("Report00.CSV", "REPORT01.CSV")) {
            for (String part : List.of("Report00.CSV", "REPORT01.CSV")) {
                Files.write(
                        path("run.D/" + part),
                        Files.readAllBytes(SharedData.file("exports/chemstation/001F0101.D/" + part)));
            }
            mutate(
                    SharedData.file("exports/chemstation/001F0101.D/" + name),
                    path("run.D/" + name),
                    file -> PeakFiles.read(file.getParent()));
        }
    }

    @Test(timeout = HANG)
    public void sideTables() throws IOException {
        for (String name : List.of("amdis.cal", "gckovats.txt", "riassigner.csv")) {
            mutate(
                    SharedData.file("alkanes/" + name),
                    path("mutant"),
                    file -> Ladders.read(open(file), ReadOptions.DEFAULT));
        }
        mutate(
                SharedData.ROOT.resolve("examples/reference.tsv"),
                path("mutant"),
                file -> References.read(open(file), ReadOptions.DEFAULT));
        mutate(
                file("edits", "action|sample|rt|to_sample|to_rt / move|a|5.1|b|5.2"),
                path("mutant"),
                file -> Corrections.read(open(file), ReadOptions.DEFAULT));
        mutate(
                SharedData.ROOT.resolve("examples/samples.tsv"),
                path("mutant"),
                file -> Metadata.read(open(file), Studies.alignedByMinute("S1 5"), ReadOptions.DEFAULT));
        mutate(
                SharedData.file("ms/glucoseA-short.anchors.txt"),
                path("mutant"),
                file -> AnchorTables.read(
                        List.of(open(file)),
                        List.of(RawRun.builder("a", Binning.ROUND)
                                .add(0, new double[0], new double[0])
                                .build())));
        for (Path table : List.of(
                SharedData.file("gcxgc/example_ref.csv"), SharedData.ROOT.resolve("examples/gcxgc/fresh.csv"))) {
            mutate(
                    table,
                    path("mutant"),
                    file -> BlobFiles.read(open(file), "t", BlobFiles.Columns.DETECT, ReadOptions.DEFAULT));
        }
    }

    @Test(timeout = HANG)
    public void rawRuns() throws IOException {
        for (Path run : List.of(
                SharedData.ROOT.resolve("examples/runs/run1.mzXML"),
                SharedData.file("ms/MzMLFile_7_compressed.mzML"),
                SharedData.file("ms/MzValues_Zlib+Numpress.mzML"),
                SharedData.file("ms/glucoseA-short.cdf"))) {
            mutate(run, path("mutant"), file -> RunFiles.read(file, Binning.ROUND));
        }
    }
}
