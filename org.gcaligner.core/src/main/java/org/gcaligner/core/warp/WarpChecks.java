package org.gcaligner.core.warp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.WarpQuality;

/** Tells when a warp is not to be trusted. */
final class WarpChecks {
    private static final int LEAST_SHARED = 3;
    /** The fall in correlation that counts. */
    private static final double WORSE = 0.05;

    private WarpChecks() {}

    static List<String> warnings(List<Warp> warps, LocalFunction function) {
        List<String> unguided = new ArrayList<>();
        List<String> apart = new ArrayList<>();
        List<String> worse = new ArrayList<>();
        for (Warp warp : warps) {
            if (!hasTimes(warp.run()) || !hasTimes(warp.reference())) {
                continue;
            }
            // Spectra know better than the peaks of an ion current do.
            if (function == LocalFunction.TIC || warp.run().isSingleChannel()) {
                SharedPeaks shared = new SharedPeaks(warp.reference(), warp.run(), Double.POSITIVE_INFINITY);
                double before = shared.deviation(DoubleUnaryOperator.identity());
                double after = shared.deviation(warp.timeMap());
                if (shared.run.length < LEAST_SHARED) {
                    unguided.add(warp.run().name());
                } else if (after > Math.max(shared.width, Math.min(before, 5 * shared.width))) {
                    apart.add(
                            warp.run().name() + " (" + seconds(before) + " s before, " + seconds(after) + " s after)");
                }
            }
            if (WarpQuality.likeness(warp, warp.warpedIonCurrent())
                    < WarpQuality.likeness(warp, unwarped(warp)) - WORSE) {
                worse.add(warp.run().name());
            }
        }
        List<String> warnings = new ArrayList<>(WarpQuality.warnings(
                warps.stream().filter(warp -> hasTimes(warp.run())).toList()));
        if (!apart.isEmpty()) {
            warnings.add("The warp is implausible, because it leaves peaks apart that belong together, in "
                    + Text.some(apart) + ". Set a largest lag " + Setting.MAX_LAG
                    + ", give anchors, or use the default comparison.");
        }
        if (!unguided.isEmpty()) {
            warnings.add(
                    "The warp cannot be checked and may be wrong, because hardly any peak is clearly shared with the reference, in "
                            + Text.some(unguided) + ". Give anchors, or choose another reference.");
        }
        if (!worse.isEmpty()) {
            warnings.add("The traces agree worse after warping than before, in " + Text.some(worse)
                    + ". Set a largest lag " + Setting.MAX_LAG + ", or give anchors.");
        }
        return warnings;
    }

    private static boolean hasTimes(RawRun run) {
        return run.scanCount() > 10 && run.rt(run.scanCount() - 1) > run.rt(0);
    }

    private static String seconds(double minutes) {
        return Text.number(Text.round(60 * minutes, 2));
    }

    private static double[] unwarped(Warp warp) {
        double[] times = IntStream.range(0, warp.run().scanCount())
                .mapToDouble(warp.run()::rt)
                .toArray();
        return IntStream.range(0, warp.reference().scanCount())
                .mapToDouble(scan -> warp.run()
                        .totalIonCurrent(Math.min(
                                times.length - 1,
                                Stats.lowerBound(times, warp.reference().rt(scan)))))
                .toArray();
    }
}
