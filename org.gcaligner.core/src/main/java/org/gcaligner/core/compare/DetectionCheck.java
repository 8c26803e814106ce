package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;

/**
 * Finds groups of which less was injected, so that their small peaks fell below the limit of detection. Relative amounts hide the totals, but such samples have fewer peaks, and their smallest peak is a larger share of the whole.
 */
final class DetectionCheck {
    private static final double LEAST_SHARE = 0.15;
    private static final double MOST_P = 0.02;

    private DetectionCheck() {}

    static Optional<String> warning(Profiles profiles, Units groups) {
        double[] peaks = new double[groups.samples()];
        double[] limits = new double[peaks.length];
        for (int sample = 0; sample < peaks.length; sample++) {
            double[] row = profiles.original[sample];
            if (Arrays.stream(row).anyMatch(value -> value < 0)) {
                return Optional.empty();
            }
            DoubleSummaryStatistics found =
                    Arrays.stream(row).filter(value -> value > 0).summaryStatistics();
            peaks[sample] = found.getCount();
            limits[sample] = Math.log(found.getMin() / found.getSum());
        }
        double[] meanPeaks = groups.means(peaks);
        double[] meanLimits = groups.means(limits);
        int fewest = Stats.order(meanPeaks)[0];
        int most = Stats.order(meanPeaks)[groups.count() - 1];
        // In a matrix of presence, the smallest share is only one over the number of peaks.
        boolean beyondCount =
                meanLimits[fewest] - meanLimits[most] > 1.5 * Math.log(meanPeaks[most] / meanPeaks[fewest]);
        if (!beyondCount
                || !Association.ofNumbers(groups, peaks, LEAST_SHARE / 2, 5 * MOST_P)
                || !Association.ofNumbers(groups, limits, LEAST_SHARE, MOST_P)) {
            return Optional.empty();
        }
        double limit = 100 * Math.exp(Stats.quantile(Stats.pick(limits, groups.members.get(fewest)), 0.9));
        return Optional.of("The totals and the numbers of peaks go with the groups. Samples such as "
                + profiles.samples().get(groups.members.get(fewest)[0]) + " have "
                + Math.round(meanPeaks[fewest]) + " peaks on average where others have " + Math.round(meanPeaks[most])
                + ", and their smallest peak is "
                + Text.number(Text.round(Math.exp(meanLimits[fewest] - meanLimits[most]), 2))
                + " times as large a share of the total. If less of them was injected, the small peaks that were lost can alone make a difference. Make the matrix again with a common limit of "
                + Text.number(Text.round(limit, 2)) + "% " + Setting.COMMON_LIMIT + ".");
    }
}
