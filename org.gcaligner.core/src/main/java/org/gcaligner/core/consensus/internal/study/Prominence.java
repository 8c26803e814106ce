package org.gcaligner.core.consensus.internal.study;

import java.util.Arrays;
import org.gcaligner.core.internal.Stats;

/** How much peaks stand out from their surroundings. */
public final class Prominence {

    /** On either side, which spans several landmarks. */
    private static final int NEIGHBOURS = 10;

    private Prominence() {}

    /** The most prominent first: by area against the neighbours', so that they spread over the chromatogram. Without areas, the loneliest come first. */
    public static int[] order(double[] time, double[] logArea) {
        double[] rank = new double[time.length];
        boolean areas = !Double.isNaN(Stats.mean(logArea));
        for (int i = 0; i < rank.length; i++) {
            double around = Stats.mean(Arrays.copyOfRange(
                    logArea, Math.max(0, i - NEIGHBOURS), Math.min(rank.length, i + NEIGHBOURS + 1)));
            double room = Math.min(
                    i > 0 ? time[i] - time[i - 1] : Double.MAX_VALUE,
                    i + 1 < rank.length ? time[i + 1] - time[i] : Double.MAX_VALUE);
            rank[i] = areas ? Stats.orElse(0.75 * around - logArea[i], Double.MAX_VALUE) : -room;
        }
        return Stats.order(rank);
    }
}
