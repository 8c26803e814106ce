package org.gcaligner.io.internal.runs;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.gcaligner.core.warp.RawRun;
import org.gcaligner.io.internal.netcdf.Damage;

/** Agilent's data.ms, version 2. */
final class AgilentScans {
    private static final int HEADER_BYTES = 0x120;
    /** Where the header has 2 for spectra, also in a file without a title. */
    private static final int FILE_TYPE = 0xF8;

    private static final int SCAN_WORDS = 14;

    private AgilentScans() {}

    static boolean recognises(String head) {
        return head.startsWith("\u00012")
                && (head.toUpperCase(Locale.ROOT).contains("MS DATA FILE") || head.startsWith("\0\0\0\2", FILE_TYPE));
    }

    static RawRun read(InputStream stream, Scans scans) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        byte[] bytes = new byte[HEADER_BYTES];
        in.readFully(bytes);
        ByteBuffer header = ByteBuffer.wrap(bytes);
        long start = 2 * (Integer.toUnsignedLong(header.getInt(0x108)) - 1);
        if (start < HEADER_BYTES) {
            throw new Damage("its header is damaged");
        }
        in.skipNBytes(start - HEADER_BYTES);
        for (long scan = 0; scan < Integer.toUnsignedLong(header.getInt(0x116)); scan++) {
            int words = in.readUnsignedShort();
            bytes = new byte[2 * Math.max(SCAN_WORDS, words)];
            in.readFully(bytes, 2, bytes.length - 2);
            ByteBuffer record = ByteBuffer.wrap(bytes);
            int points = record.getChar(12);
            if (words != SCAN_WORDS + 2 * points) {
                throw new Damage("scan " + scan + " has a length that does not fit its points");
            }
            double[] mz = new double[points];
            double[] intensities = new double[points];
            for (int i = 0; i < points; i++) {
                int packed = record.getChar(20 + 4 * i);
                mz[points - 1 - i] = record.getChar(18 + 4 * i) / 20.0;
                intensities[points - 1 - i] = (packed & 0x3FFF) << (3 * (packed >> 14));
            }
            scans.add(Integer.toUnsignedLong(record.getInt(2)) / 1000.0, false, mz, intensities);
        }
        return scans.finish();
    }
}
