package org.gcaligner.io.internal.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.gcaligner.io.internal.cells.Limits;

/** Opens a file that may be gzipped. */
public final class Gzip {
    private static final int BUFFER = 1 << 16;

    /** Deflate packs by no more than this. */
    private static final int BEST_RATIO = 1032;

    private Gzip() {}

    /** The stream supports marks. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean packed = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return packed ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Refuses a file that unpacks to more, without keeping any of it. A pipe is not checked, since it can be read only once. */
    public static void requireAtMost(Path file, String what, long limit) throws IOException {
        long size = Files.isRegularFile(file) ? Files.size(file) : 0;
        Limits.requireBytes(file.toString(), what, size, limit);
        if (size * BEST_RATIO > limit) {
            try (InputStream in = open(file)) {
                byte[] buffer = new byte[BUFFER];
                long unpacked = 0;
                for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                    unpacked += length;
                    Limits.requireBytes(file.toString(), what, unpacked, limit);
                }
            }
        }
    }
}
