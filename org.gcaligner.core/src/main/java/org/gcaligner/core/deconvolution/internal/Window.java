package org.gcaligner.core.deconvolution.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Compounds that are fitted together, by their places in a list in time order.
 *
 * <p>Those from {@code from} up to {@code to} are its own. The others, from {@code first} up to {@code end}, overlap them, and are fitted only to keep their signal out.
 */
record Window(int first, int from, int to, int end) {
    /** Compounds further apart than so many widths hardly overlap. */
    static final double REACH = 2.5;
    /** The time of a fit grows with the square of its compounds, so longer chains are cut at their widest gap. */
    private static final int MOST_OWN = 6;

    private static final int MOST_BESIDE = 4;

    static List<Window> over(List<Shape> shapes) {
        List<Window> windows = new ArrayList<>();
        for (int from = 0, to = 1; to <= shapes.size(); to++) {
            if (to == shapes.size() || gap(shapes, to - 1, to) > REACH) {
                cut(shapes, from, to, windows);
                from = to;
            }
        }
        return windows;
    }

    private static double gap(List<Shape> shapes, int before, int after) {
        return (shapes.get(after).apex() - shapes.get(before).apex())
                / Math.max(shapes.get(before).width(), shapes.get(after).width());
    }

    private static void cut(List<Shape> shapes, int start, int stop, List<Window> windows) {
        for (int from = start; from < stop; ) {
            int to = stop - from <= MOST_OWN ? stop : widestGap(shapes, from + 2, from + MOST_OWN);
            int first = Math.max(0, from - MOST_BESIDE);
            while (first < from && gap(shapes, first, from) >= 1.5 * REACH) {
                first++;
            }
            int end = Math.min(shapes.size(), to + MOST_BESIDE);
            while (end > to && gap(shapes, to - 1, end - 1) >= 1.5 * REACH) {
                end--;
            }
            windows.add(new Window(first, from, to, end));
            from = to;
        }
    }

    /** The compound in this closed range that follows the widest gap. */
    private static int widestGap(List<Shape> shapes, int from, int to) {
        int widest = from;
        for (int i = from + 1; i <= to; i++) {
            widest = gap(shapes, i - 1, i) > gap(shapes, widest - 1, widest) ? i : widest;
        }
        return widest;
    }

    boolean owns(int place) {
        return place >= from && place < to;
    }

    /** The times to fit, given each compound's shape. They end halfway to the first compound that is left out. */
    double start(IntFunction<Shape> shape) {
        Shape own = shape.apply(from);
        return Math.max(
                own.apex() - REACH * own.width(),
                first > 0 ? (shape.apply(first - 1).apex() + shape.apply(first).apex()) / 2 : Double.NEGATIVE_INFINITY);
    }

    double stop(IntFunction<Shape> shape, int count) {
        Shape own = shape.apply(to - 1);
        return Math.max(
                start(shape),
                Math.min(
                        own.apex() + REACH * own.width(),
                        end < count
                                ? (shape.apply(end - 1).apex()
                                                + shape.apply(end).apex())
                                        / 2
                                : Double.POSITIVE_INFINITY));
    }
}
