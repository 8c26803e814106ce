package org.gcaligner.core.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.Stats;

/**
 * Two close peaks of a sample that together have their feature's usual area, as when an integrator has cut one in two.
 *
 * @param sample its position in {@link Alignment#samples()}
 * @param main the position, among the sample's peaks, of the one that is in the feature
 * @param piece likewise, of the one that should be summed into it
 */
public record SplitPeak(int sample, int main, int piece) {
    /** The main peak lacks at least this much, in natural log units, and this many of the feature's spreads. */
    private static final double LEAST_LACK = 0.2;

    private static final double LACK_SPREADS = 1.5;
    /** Pieces lie within this share of the sample's usual gap between peaks. */
    private static final double CLOSE = 0.3;

    public static List<SplitPeak> findIn(Alignment alignment) {
        double[] usual = new double[alignment.features().size()];
        Arrays.setAll(
                usual,
                feature -> Stats.median(alignment.members(feature).stream()
                        .mapToDouble(member -> Math.log(member.area()))
                        .toArray()));
        double[] levels = alignment.samples().stream()
                .mapToDouble(sample -> Stats.median(sample.peaks().stream()
                        .filter(peak -> peak.assigned()
                                && alignment.members(peak.feature()).size() > 2)
                        .mapToDouble(peak -> Math.log(peak.peak().area()) - usual[peak.feature()])
                        .toArray()))
                .toArray();
        double[] spreads = new double[usual.length];
        Arrays.setAll(
                spreads,
                feature -> Stats.robustSpread(alignment.members(feature).stream()
                        .mapToDouble(member -> Math.log(member.area()) - levels[member.sample()])
                        .toArray()));
        List<SplitPeak> found = new ArrayList<>();
        for (int sample = 0; sample < levels.length; sample++) {
            List<AlignedPeak> peaks = alignment.samples().get(sample).peaks();
            double reach = CLOSE
                    * Stats.median(Stats.differences(
                            peaks.stream().mapToDouble(peak -> peak.peak().rt()).toArray()));
            for (int i = 1; i < peaks.size(); i++) {
                int main = holders(alignment, peaks.get(i)) > holders(alignment, peaks.get(i - 1)) ? i : i - 1;
                AlignedPeak whole = peaks.get(main);
                AlignedPeak piece = peaks.get(2 * i - 1 - main);
                if (holders(alignment, whole) >= Math.max(3, 3 * holders(alignment, piece))
                        && Math.abs(whole.peak().rt() - piece.peak().rt()) < reach
                        && !whole.summed()
                        && !piece.summed()) {
                    double expected = usual[whole.feature()] + levels[sample];
                    double lack = expected - Math.log(whole.peak().area());
                    if (lack > Math.max(LEAST_LACK, LACK_SPREADS * spreads[whole.feature()])
                            && Math.abs(expected
                                            - Math.log(whole.peak().area()
                                                    + piece.peak().area()))
                                    < lack / 2) {
                        found.add(new SplitPeak(sample, main, 2 * i - 1 - main));
                    }
                }
            }
        }
        return found;
    }

    private static int holders(Alignment alignment, AlignedPeak peak) {
        return peak.assigned() ? alignment.members(peak.feature()).size() : 0;
    }
}
