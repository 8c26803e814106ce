package org.gcaligner.core.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.align.Suspect;
import org.gcaligner.core.edit.SplitPeak;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.Stats;

/** Finds all that may be wrong with an alignment and that no user has settled, and weighs it by what a mistake would do to the matrix. */
final class Doubts {

    private static final double SURE = 0.9;
    /** The chance given to a suspect feature or a split peak. */
    private static final double SUSPECTED = 0.3;

    private static final int NEIGHBOURS = 3;

    private final Alignment alignment;
    private final double[] totals;

    Doubts(Alignment alignment) {
        this.alignment = alignment;
        double[] own =
                alignment.samples().stream().mapToDouble(AreaAccount::total).toArray();
        // A blank's peaks are a large share of next to nothing.
        double usual = Stats.median(own);
        totals = Arrays.stream(own).map(total -> Math.max(total, usual / 2)).toArray();
    }

    private double share(int sample, AlignedPeak peak) {
        return totals[sample] > 0 ? AreaAccount.area(peak) / totals[sample] : 0;
    }

    private double share(int feature) {
        return alignment.members(feature).stream()
                .mapToDouble(member -> share(member.sample(), member.peak()))
                .sum();
    }

    List<Doubt> all() {
        List<Doubt> doubts = new ArrayList<>();
        for (int sample = 0; sample < totals.length; sample++) {
            List<AlignedPeak> peaks = alignment.samples().get(sample).peaks();
            // A sample that fits nothing is one matter, which the verdict names.
            for (int i = 0; i < peaks.size() && !alignment.samples().get(sample).poorFit(); i++) {
                AlignedPeak peak = peaks.get(i);
                double confidence = peak.assigned() && !peak.summed() && !peak.settled() ? confidence(peak) : 1;
                if (confidence < SURE) {
                    doubts.add(new Doubt(
                            Doubt.Kind.MOVE,
                            peak.feature(),
                            rival(peaks, i),
                            sample,
                            i,
                            (1 - confidence) * share(sample, peak)));
                }
            }
        }
        alignment.suspects().stream()
                .filter(suspect -> !isSettled(suspect))
                .map(this::doubt)
                .forEach(doubts::add);
        for (SplitPeak cut : SplitPeak.findIn(alignment)) {
            List<AlignedPeak> peaks = alignment.samples().get(cut.sample()).peaks();
            AlignedPeak piece = peaks.get(cut.piece());
            int whole = peaks.get(cut.main()).feature();
            if (!piece.settled()) {
                doubts.add(new Doubt(
                        Doubt.Kind.SUM,
                        piece.assigned() ? piece.feature() : whole,
                        whole,
                        cut.sample(),
                        cut.piece(),
                        SUSPECTED * share(cut.sample(), piece)));
            }
        }
        return doubts;
    }

    private Doubt doubt(Suspect suspect) {
        if (suspect.flag() == Feature.Flag.SPLIT) {
            return new Doubt(
                    Doubt.Kind.MERGE,
                    suspect.feature(),
                    suspect.partner(),
                    -1,
                    -1,
                    SUSPECTED
                            * Math.min(share(suspect.feature()), share(suspect.partner()))
                            * Math.min(1, suspect.severity() / 3),
                    MergeAdvice.holds(alignment, suspect));
        }
        return new Doubt(
                Doubt.Kind.SPLIT,
                suspect.feature(),
                suspect.partner(),
                -1,
                -1,
                SUSPECTED
                        * share(suspect.feature())
                        * suspect.severity()
                        / alignment.members(suspect.feature()).size());
    }

    /** A user who split a feature has placed one of the halves, and one who merged two has placed the earlier or the later peaks. */
    private boolean isSettled(Suspect suspect) {
        if (suspect.flag() == Feature.Flag.SPLIT) {
            return isSettled(alignment.members(suspect.feature())) || isSettled(alignment.members(suspect.partner()));
        }
        List<Member> byTime = alignment.members(suspect.feature()).stream()
                .sorted(Comparator.comparingDouble(member -> member.peak().corrected()))
                .toList();
        int cut = Stats.bestCut(
                byTime.stream().mapToDouble(member -> member.peak().corrected()).toArray(), 1);
        return isSettled(byTime.subList(0, cut)) || isSettled(byTime.subList(cut, byTime.size()));
    }

    private static boolean isSettled(List<Member> members) {
        return 2 * members.stream().filter(member -> member.peak().settled()).count() > members.size();
    }

    /** The classic method gives none, so there the distance from the feature stands in. */
    private double confidence(AlignedPeak peak) {
        Feature feature = alignment.features().get(peak.feature());
        double spreads = feature.spread() > 0 ? (peak.corrected() - feature.position()) / feature.spread() : 0;
        return Stats.orElse(
                peak.confidence(),
                feature.flags().contains(Feature.Flag.UNALIGNED)
                        ? 0.75
                        : 1 - Math.pow(1 - 1 / (1 + Math.pow(spreads / 3, 4)), 2));
    }

    /** The feature that would have the peak likeliest, of those between the sample's peaks before and after it: any other would break the elution order. */
    private int rival(List<AlignedPeak> peaks, int place) {
        AlignedPeak peak = peaks.get(place);
        List<Feature> features = alignment.features();
        int from = Math.max(0, peak.feature() - NEIGHBOURS);
        int to = Math.min(features.size() - 1, peak.feature() + NEIGHBOURS);
        for (AlignedPeak other :
                peaks.subList(Math.max(0, place - 2 * NEIGHBOURS), Math.min(peaks.size(), place + 2 * NEIGHBOURS))) {
            if (other.assigned() && other.feature() != peak.feature()) {
                from = other.feature() < peak.feature() ? Math.max(from, other.feature() + 1) : from;
                to = other.feature() > peak.feature() ? Math.min(to, other.feature() - 1) : to;
            }
        }
        return IntStream.rangeClosed(from, to)
                .filter(other -> other != peak.feature() && features.get(other).samples() > 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        other -> Math.abs(features.get(other).position() - peak.corrected())
                                / Math.cbrt(features.get(other).samples())))
                .orElse(peak.feature());
    }
}
