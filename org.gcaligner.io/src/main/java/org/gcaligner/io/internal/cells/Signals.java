package org.gcaligner.io.internal.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gcaligner.io.table.Grid;

/** Recognises a detector's signal, which has a time column too, by its evenly spaced points. */
public final class Signals {
    private static final int STRIDE = 10;
    private static final int LEAST_POINTS = 30;
    /** So many evenly spaced points are a signal whatever their distance. Fewer may be a ladder. */
    private static final int MANY_POINTS = 150;

    private static final double WIDEST_STEP = 0.05;
    private static final int POINTS_SEEN = 2000;

    private Signals() {}

    public static boolean isOne(Grid grid, int firstRow, int column) {
        double[] times = IntStream.range(firstRow, grid.height())
                .limit(POINTS_SEEN)
                .mapToObj(row -> grid.cell(row, column))
                .mapToDouble(Notation::parseEither)
                .filter(time -> !Double.isNaN(time))
                .toArray();
        if (times.length < LEAST_POINTS) {
            return false;
        }
        // Several steps together, because rounding makes single ones uneven.
        double[] strides = IntStream.range(STRIDE, times.length)
                .mapToDouble(i -> times[i] - times[i - STRIDE])
                .sorted()
                .toArray();
        double usual = strides[strides.length / 2];
        double rounding = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(step -> step > 0)
                .min()
                .orElse(0);
        double tolerance = 0.03 * usual + Math.min(rounding, usual / 4);
        boolean counted = usual == STRIDE && times[0] == 1 && grid.width(grid.height() - 1) > 2;
        return usual > 0
                && !counted
                && (times.length >= MANY_POINTS || usual / STRIDE < WIDEST_STEP)
                && Arrays.stream(strides)
                                .filter(stride -> Math.abs(stride - usual) <= tolerance)
                                .count()
                        > 0.9 * strides.length;
    }

    public static NoTableException refusal(Grid grid) {
        return new NoTableException(
                grid.source()
                        + ": the times are evenly spaced, so this is a detector's signal and no peak table. To get its peaks, integrate it.");
    }
}
