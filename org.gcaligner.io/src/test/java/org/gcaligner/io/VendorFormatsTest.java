package org.gcaligner.io;

import static org.gcaligner.testing.Refusals.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gcaligner.core.peaks.PeakTable;
import org.junit.Test;

/** The untidier forms of vendors' exports. Values are invented. */
public class VendorFormatsTest extends WithFiles {
    private static final String MSD_TABLE =
            " /  peak  R.T. first  max last  PK   peak      corr.   corr.    %% of /   1   %s    90   99  120 BV 3   40     10  39.93%%  23.326%% / Sum of corrected areas: 10 / ";

    private static List<String> cells(PeakTable table, String column) {
        return table.samples().get(0).peaks().stream()
                .map(peak -> peak.attributes().get(table.columns().position(column)))
                .toList();
    }

    @Test
    public void aSecondSignalOfAnMsdRunIsADetector() throws IOException {
        String text = "Data File : a.D / Sample : bee / Signal : TIC: a.D\\data.ms" + MSD_TABLE.formatted("4.2")
                + "Signal : a.D\\FID1A.ch" + MSD_TABLE.formatted("4.3");
        assertEquals("bee 4.2:10", brief(read(text)));
        assertEquals("bee 4.3:10", brief(read(text, ReadOptions.DEFAULT.withDetector("fid"))));
        assertRefused(() -> read(text.substring(0, text.lastIndexOf("Sum"))), "cut off");
    }

    @Test
    public void msdResultsBringTheirHitsAndMayHoldManyRuns() throws IOException {
        String run =
                "[INT TIC: %1$s.D\\data.ms] / Header=,Peak,R.T.,Area / 1=,1,5.1,10 / 2=,2,7.2,20 / [PBM Apex] / Header=,PK,RT,Area Pct,Library/ID,Qual / 1=,2,7.2004,66,\"1,8-Cineole\",97 / ";
        PeakTable table = read("[contents] / " + run.formatted("a") + run.formatted("b"));
        assertEquals("a 5.1:10 7.2:20, b 5.1:10 7.2:20", brief(table));
        assertEquals(List.of("", "1,8-Cineole"), cells(table, "Library/ID"));
    }

    @Test
    public void shimadzuBringsItsHitsAndSpectra() throws IOException {
        PeakTable table = read(
                "[Header] / [MC Peak Table] / # of Peaks|2 / Peak#|Ret.Time|Area / 1|5.1|10 / 2|7.2|20"
                        + " / [MS Similarity Search Results for Spectrum Process Table] / # of Spectra|2 / Spectrum#|Hit #|SI|Name / 2|1|93|Limonene $$ Dipentene / 2|2|90|Other"
                        + " / [MS Spectrum] / # of Peaks|2 / Raw Spectrum|7.195 - 7.205 (scan : 5 - 7)|Base Peak|m/z 68 / m/z|Absolute Intensity|Relative Intensity / 68.05|900|100 / 93.00|450|50");
        assertEquals(List.of("", "Limonene"), cells(table, "hit"));
        assertEquals(List.of("", "93"), cells(table, "match"));
        assertEquals(List.of("", "68.05:900 93:450"), cells(table, "spectrum"));
    }

    @Test
    public void compoundsThatWereNotFoundAreNoPeaks() throws IOException {
        assertEquals(
                "run 5.1:10",
                brief(
                        read(
                                "[MS Quantitative Results] / # of IDs|3 / ID#|Name|Ret.Time|Area / 1|x|5.1|10 / 2|y|Not Identified / 3|z|0.000|0")));
        assertEquals(
                "a 5.1:10 6:7, b 6:8",
                brief(
                        read(
                                "Sample||x Results||Qualifier (91) Results||s (ISTD) Results||s (ISTD) Results| / |Name|RT|Resp.|RT|Resp.|RT|Resp.|RT|Resp. / |a|5.1|10|5.1|3|6|7|6|7 / |b|||||6|8|6|8")));
    }

    @Test
    public void isodatInjectionsOfOneSampleStayApart() throws IOException {
        assertEquals("a 5:1 6:2, a_2 5.1:3", brief(read("Identifier 1|Rt|Area All / a|300|1 / a|360|2 / a|306|3")));
    }

    @Test
    public void alignedTablesHaveNoPeakWhereTheAreaIsZero() throws IOException {
        assertEquals(
                "a 5.12:10, b 7.25:20",
                brief(
                        read(
                                "id|rt|area|datafile:a.mzML:rt|datafile:a.mzML:area|datafile:b.mzML:rt|datafile:b.mzML:area / 1|5.1|10|5.12|10|| / 2|7.2|20|||7.25|20")));
        assertEquals(
                "1 5.1:10, 2",
                brief(
                        read(
                                "|Class|x|x|NA / |File type|Sample|Blank|NA / Alignment ID|Average Rt(min)|1|2|x / 0|5.1|10|0|5")));
    }

    @Test
    public void xmlResolvesNoEntity() throws IOException {
        Path secret = file("secret.txt", "hidden");
        String xml = "<?xml version='1.0'?><!DOCTYPE r [<!ENTITY e SYSTEM '" + secret.toUri()
                + "'>]><ChemStationResult><SampleName>&e;</SampleName><Signal></Signal></ChemStationResult>";
        assertRefused(() -> read(xml), "XML is cut off or damaged");
    }

    private static void record(ByteBuffer stream, int type, Consumer<ByteBuffer> content) {
        int start = stream.putShort((short) type).putShort((short) 0).position();
        content.accept(stream);
        stream.putShort(start - 2, (short) (stream.position() - start));
    }

    @Test
    public void excel95HoldsShortNumbersAndBlanks() throws IOException {
        ByteBuffer stream = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
        record(stream, 0x809, out -> out.putShort((short) 0x500).putShort((short) 0x10));
        record(
                stream,
                0x204,
                out -> out.putInt(0)
                        .putShort((short) 0)
                        .putShort((short) 2)
                        .put((byte) 'R')
                        .put((byte) 'T'));
        record(
                stream,
                0x204,
                out -> out.putInt(1 << 16)
                        .putShort((short) 0)
                        .putShort((short) 4)
                        .put("Area".getBytes(StandardCharsets.US_ASCII)));
        record(
                stream,
                0xBD,
                out -> out.putInt(1)
                        .putShort((short) 0)
                        .putInt(510 << 2 | 3)
                        .putShort((short) 0)
                        .putInt(10 << 2 | 2)
                        .putShort((short) 1));
        record(
                stream,
                0x27E,
                out -> out.putInt(2).putShort((short) 0).putInt((int) (Double.doubleToLongBits(7.5) >>> 32)));
        record(
                stream,
                0x06,
                out -> out.putInt(1 << 16 | 2).putShort((short) 0).putDouble(20).putLong(0));
        record(stream, 0x201, out -> out.putInt(3).putShort((short) 0));
        record(stream, 0x0A, out -> {});
        assertEquals("old 5.1:10 7.5:20", brief(PeakFiles.read(Files.write(path("old.xls"), stream.array()))));
    }
}
