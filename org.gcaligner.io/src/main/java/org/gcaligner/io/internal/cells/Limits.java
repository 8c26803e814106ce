package org.gcaligner.io.internal.cells;

import org.gcaligner.core.BadInputException;

/** The most that a table file may hold. Real studies stay far below; past a limit a file is refused before it is loaded. */
public final class Limits {
    public static final long FILE_BYTES = 256L << 20;
    public static final long UNPACKED_BYTES = 512L << 20;
    public static final long UNPACKED_RUN_BYTES = 4096L << 20;
    public static final long POINTS = 5_000_000;
    public static final long TRACE_BYTES = 64L << 20;
    public static final long CELLS = 30_000_000;

    private Limits() {}

    public static void requireBytes(String source, String what, long bytes, long limit) {
        if (bytes > limit) {
            throw new BadInputException(source + ": " + what + " is over the limit of " + (limit >> 20)
                    + " MB. Split it into several files.");
        }
    }

    public static void requireCells(String source, long cells) {
        if (cells > CELLS) {
            throw new BadInputException(source + ": the table is over the limit of " + CELLS / 1_000_000
                    + " million cells. Split it into several files.");
        }
    }

    public static void requirePoints(String source, long points) {
        if (points > POINTS) {
            throw new BadInputException(source + ": the trace is over the limit of " + POINTS / 1_000_000
                    + " million points. Export it at a lower rate.");
        }
    }
}
