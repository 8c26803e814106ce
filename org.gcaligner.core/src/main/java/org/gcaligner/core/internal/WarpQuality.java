package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.warp.Warp;

/**
 * How well a run was warped to its reference.
 *
 * @param likeness the correlation of the roots of their total ion currents, after warping
 * @param atLimit the share of the path that runs along the edge of the allowed region
 */
public record WarpQuality(double likeness, double atLimit) {
    private static final double LEAST_LIKENESS = 0.5;
    private static final double MOST_AT_LIMIT = 0.05;

    public static WarpQuality of(Warp warp) {
        int atLimit = 0;
        for (int step = 0; step < warp.steps(); step++) {
            int scan = warp.scan(step);
            int row = warp.referenceScan(step);
            boolean inside = scan > 0 && scan < warp.run().scanCount() - 1;
            atLimit += inside
                            && (scan == warp.region().from(row)
                                    || scan == warp.region().to(row) - 1)
                    ? 1
                    : 0;
        }
        // Anchors narrow the region on purpose.
        return new WarpQuality(
                likeness(warp, warp.warpedIonCurrent()),
                warp.anchors().isEmpty() ? (double) atLimit / warp.steps() : 0);
    }

    /** The correlation of an ion current with the reference's, on roots so that the largest peak does not decide it. */
    public static double likeness(Warp warp, double[] current) {
        double[] own = centredRoots(current);
        double[] other = centredRoots(IntStream.range(0, own.length)
                .mapToDouble(warp.reference()::totalIonCurrent)
                .toArray());
        return MainAxes.dot(own, other) / Math.sqrt(MainAxes.dot(own, own) * MainAxes.dot(other, other));
    }

    private static double[] centredRoots(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        double[] roots =
                Arrays.stream(values).map(value -> Math.sqrt(value - least)).toArray();
        double mean = Stats.mean(roots);
        return Arrays.stream(roots).map(root -> root - mean).toArray();
    }

    /** Why the warping failed; empty if it did not. */
    public String fault() {
        return atLimit > MOST_AT_LIMIT
                ? "is held back by the largest lag"
                : likeness < LEAST_LIKENESS ? "does not resemble the reference" : "";
    }

    public static List<String> warnings(List<Warp> warps) {
        List<String> held = new ArrayList<>();
        List<String> unlike = new ArrayList<>();
        for (Warp warp : warps) {
            WarpQuality quality = of(warp);
            if (!quality.fault().isEmpty()) {
                (quality.atLimit > MOST_AT_LIMIT ? held : unlike).add(warp.run().name());
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!held.isEmpty()) {
            warnings.add("The warping of " + Text.some(held)
                    + " runs along the limit of the lag, so peaks may be matched wrongly. Allow a larger lag "
                    + Setting.MAX_LAG + ".");
        }
        if (!unlike.isEmpty()) {
            warnings.add(
                    "Even after warping, " + Text.some(unlike)
                            + " did not resemble the reference, so the match may be chance. Check that the runs hold the same compounds, or give anchors.");
        }
        return warnings;
    }
}
