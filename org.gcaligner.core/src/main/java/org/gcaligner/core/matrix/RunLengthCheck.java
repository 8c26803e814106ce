package org.gcaligner.core.matrix;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.align.SampleCheck;
import org.gcaligner.core.internal.AreaAccount;

/** Finds runs that start later or end earlier than others. When many are, they set what is usual, and none gets the aligner's flag. */
final class RunLengthCheck {
    /** One or two long runs are odd ones, and make no batch. */
    private static final int LEAST_LONG_RUNS = 3;
    /** A sample may well lack the last compound or two. */
    private static final int LEAST_LATER_PEAKS = 3;
    /** Real studies with runs of one length reach 2%. */
    private static final double LEAST_LATER_SHARE = 0.05;

    private static final double RARE = 0.02;
    /** Of the common features, the share that only the long or only the short runs may have. */
    private static final double MOST_EXCLUSIVE = 0.2;

    /** The end of the runs at which some are shorter. */
    enum End {
        START,
        FINISH
    }

    private RunLengthCheck() {}

    /** Takes what the long runs have beyond the others, on average. Twice as many peaks need half the area. */
    private static boolean isMuch(double peaks, double share) {
        return (peaks >= LEAST_LATER_PEAKS && share > LEAST_LATER_SHARE)
                || (peaks >= 2 * LEAST_LATER_PEAKS && share > LEAST_LATER_SHARE / 2);
    }

    static Optional<String> warning(Alignment alignment, IntPredicate isColumn, End end) {
        int inward = end == End.START ? 1 : -1;
        List<AlignedSample> samples = alignment.samples();
        List<SampleCheck> checks = alignment.sampleChecks();
        double[] totals = samples.stream().mapToDouble(AreaAccount::total).toArray();
        // A blank ends early and is no short run.
        IntPredicate counts =
                sample -> totals[sample] > 0 && !checks.get(sample).flags().contains(AlignedSample.Flag.FEW_PEAKS);
        List<Integer> outermostFirst = IntStream.range(0, alignment.features().size())
                .filter(isColumn)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        feature -> inward * alignment.features().get(feature).position()))
                .toList();
        boolean[] isLong = new boolean[samples.size()];
        int counted = (int) IntStream.range(0, samples.size()).filter(counts).count();
        int longRuns = 0;
        int laterPeaks = 0;
        double laterShares = 0;
        for (int feature : outermostFirst) {
            List<Member> members = alignment.members(feature).stream()
                    .filter(member -> counts.test(member.sample()))
                    .toList();
            if (longRuns >= LEAST_LONG_RUNS
                    && isMuch((double) laterPeaks / longRuns, laterShares / longRuns)
                    && members.stream().anyMatch(member -> !isLong[member.sample()])
                    && isBeyondChance(counted, longRuns, laterPeaks)) {
                List<String> shorter = IntStream.range(0, samples.size())
                        .filter(sample -> counts.test(sample) && !isLong[sample])
                        .mapToObj(sample -> samples.get(sample).name())
                        .toList();
                List<Integer> shared = outermostFirst.subList(outermostFirst.indexOf(feature), outermostFirst.size());
                if (end == End.START && differThroughout(alignment, shared, isLong, longRuns, shorter.size())) {
                    return Optional.empty();
                }
                return Optional.of((end == End.START ? "No peak comes before " : "No peak follows ")
                        + alignment.features().get(feature).name() + " in "
                        + Text.count(shorter.size(), "sample") + ": " + Text.some(shorter) + ". The other "
                        + longRuns
                        + " have " + Text.percent(laterShares / longRuns)
                        + (end == End.START
                                ? " of their area before it. If the runs start"
                                : " of their area after it. If the runs end")
                        + " at different times, that alone makes the samples differ. Let the filter's time window "
                        + (end == End.START ? "start just before " : "end just after ")
                        + Text.number(
                                Text.round(alignment.features().get(feature).rt(), 4)) + " min.");
            }
            for (Member member : members) {
                longRuns += isLong[member.sample()] ? 0 : 1;
                isLong[member.sample()] = true;
                laterPeaks++;
                laterShares += AreaAccount.area(member.peak()) / totals[member.sample()];
            }
        }
        return Optional.empty();
    }

    /** Samples with few peaks often have none in a stretch. By Poisson's distribution, so many of them must be unlikely. */
    private static boolean isBeyondChance(int runs, int longRuns, int laterPeaks) {
        double expected = runs * Math.exp(-(double) laterPeaks / longRuns);
        double chance = 1;
        for (int shorter = 1; shorter <= runs - longRuns; shorter++) {
            chance *= expected / shorter;
        }
        return chance < RARE;
    }

    /** Two species have compounds of their own all along the run, and the first few may well be among those. */
    private static boolean differThroughout(
            Alignment alignment, List<Integer> features, boolean[] isLong, int longRuns, int shortRuns) {
        int common = 0;
        int exclusive = 0;
        for (int feature : features) {
            long inLong = alignment.members(feature).stream()
                    .filter(member -> isLong[member.sample()])
                    .count();
            long inShort = alignment.members(feature).size() - inLong;
            if (2 * inLong > longRuns || 2 * inShort > shortRuns) {
                common++;
                exclusive += inLong == 0 || inShort == 0 ? 1 : 0;
            }
        }
        return Math.min(longRuns, shortRuns) >= LEAST_LONG_RUNS && exclusive > MOST_EXCLUSIVE * common;
    }
}
