package org.gcaligner.core.trace;

import java.util.Arrays;

/** The maxima of a signal that stand out from the valleys on both sides. */
final class Maxima {
    int count;
    int[] apex = new int[64];
    /** The lowest point before each apex, and after the last. */
    int[] valley = new int[apex.length + 1];

    /** A turn must also be this share of the height above the floor. */
    private final double share;

    private final double floor;
    private int low;
    private int high;
    private boolean rising;

    Maxima(double share, double floor) {
        this.share = share;
        this.floor = floor;
    }

    /** Takes the signal's next stretch, and how far it must turn there. */
    void follow(double[] y, int from, int to, double turn) {
        double extreme = y[rising ? high : low];
        int i = from;
        while (i < to) {
            double allowed = turn + share * Math.abs(extreme - floor);
            if (rising) {
                for (; i < to && y[i] >= extreme - allowed; i++) {
                    if (y[i] > extreme) {
                        extreme = y[i];
                        allowed = turn + share * Math.abs(extreme - floor);
                        high = i;
                    }
                }
            } else {
                for (; i < to && y[i] <= extreme + allowed; i++) {
                    if (y[i] < extreme) {
                        extreme = y[i];
                        allowed = turn + share * Math.abs(extreme - floor);
                        low = i;
                    }
                }
            }
            if (i < to) {
                if (rising) {
                    add(high);
                    low = i;
                } else {
                    valley[count] = low;
                    high = i;
                }
                rising = !rising;
                extreme = y[i];
            }
        }
        valley[count] = low;
    }

    private void add(int point) {
        if (count == apex.length) {
            apex = Arrays.copyOf(apex, 2 * count);
            valley = Arrays.copyOf(valley, 2 * count + 1);
        }
        apex[count++] = point;
    }

    double prominence(double[] y, int peak) {
        return y[apex[peak]] - Math.max(y[valley[peak]], y[valley[peak + 1]]);
    }

    /** Where the signal first falls to a level, going from one point toward another. */
    static double crossing(double[] y, int from, int limit, double level) {
        int step = limit > from ? 1 : -1;
        int i = from;
        while (i != limit && y[i] > level) {
            i += step;
        }
        return i == from || y[i] > level ? i : i - step * (level - y[i]) / (y[i - step] - y[i]);
    }
}
