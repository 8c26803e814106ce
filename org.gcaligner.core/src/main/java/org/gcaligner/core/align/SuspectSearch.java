package org.gcaligner.core.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** Finds neighbours that look like one compound, and features that look like two. */
final class SuspectSearch {
    private static final int NEIGHBOURS = 2;
    /** Halves of a split lie within this many spreads, or within a fraction of the usual gap between peaks. */
    private static final double SPLIT_SPREADS = 6;

    private static final double SPLIT_GAPS = 0.25;
    /** A main compound that is so many times larger in one group may be overloaded there, and come up to a whole gap later. */
    private static final double OVERLOAD_RATIO = 3;

    /** Main compounds lie above this quantile of the features' areas. */
    private static final double HEAVY = 0.95;

    /** One bell curve cut in half gives 2.7. */
    private static final double MERGED_SPREADS = 6;

    private static final int LEAST_HALF = 3;

    private final List<Feature> features;
    private final List<List<Member>> members;
    private final int sampleCount;
    private final double usualSpread;
    private final double usualGap;
    private final double heavyArea;

    SuspectSearch(List<Feature> features, List<List<Member>> members, int sampleCount) {
        this.features = features;
        this.members = members;
        this.sampleCount = sampleCount;
        usualSpread = Stats.orElse(
                Stats.median(features.stream()
                        .mapToDouble(Feature::spread)
                        .filter(spread -> spread > 0)
                        .toArray()),
                0);
        heavyArea = Stats.quantile(features.stream().mapToDouble(Feature::area).toArray(), HEAVY);
        double[] common = features.stream()
                .filter(feature -> 4L * feature.samples() >= sampleCount)
                .mapToDouble(Feature::position)
                .sorted()
                .toArray();
        usualGap = Stats.orElse(
                Stats.median(IntStream.range(1, common.length)
                        .mapToDouble(i -> common[i] - common[i - 1])
                        .toArray()),
                0);
    }

    List<Suspect> find() {
        List<Suspect> found = new ArrayList<>();
        for (int feature = 0; feature < features.size(); feature++) {
            if (aligned(feature)) {
                merged(feature).ifPresent(found::add);
                for (int other = feature + 1; other <= feature + NEIGHBOURS && other < features.size(); other++) {
                    split(feature, other).ifPresent(found::add);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Suspect::severity).reversed());
        return List.copyOf(found);
    }

    /** The features with the flags of these suspects in place of any earlier ones. */
    static List<Feature> flag(List<Feature> features, List<Suspect> suspects) {
        List<Set<Feature.Flag>> flags = features.stream()
                .<Set<Feature.Flag>>map(feature -> new HashSet<>(feature.flags()))
                .toList();
        flags.forEach(own -> own.removeAll(Set.of(Feature.Flag.SPLIT, Feature.Flag.MERGED)));
        for (Suspect suspect : suspects) {
            flags.get(suspect.feature()).add(suspect.flag());
            flags.get(suspect.partner()).add(suspect.flag());
        }
        return IntStream.range(0, features.size())
                .mapToObj(i -> features.get(i)
                        .with(features.get(i).name(), features.get(i).samples(), flags.get(i)))
                .toList();
    }

    private boolean aligned(int feature) {
        return !members.get(feature).isEmpty() && !features.get(feature).flags().contains(Feature.Flag.UNALIGNED);
    }

    private Optional<Suspect> split(int first, int second) {
        Feature a = features.get(first);
        Feature b = features.get(second);
        double distance = Math.abs(a.position() - b.position());
        double spread = Math.max(usualSpread, Math.max(Stats.orElse(a.spread(), 0), Stats.orElse(b.spread(), 0)));
        boolean overloaded = b.area() >= heavyArea && b.area() > OVERLOAD_RATIO * a.area();
        double reach = Math.max(SPLIT_SPREADS * spread, overloaded ? usualGap : SPLIT_GAPS * usualGap);
        // Two rare features miss each other by chance.
        double expectedTogether = (double) a.samples() * b.samples() / sampleCount;
        if (!aligned(second) || distance >= reach || expectedTogether < 0.5 || shareASample(first, second)) {
            return Optional.empty();
        }
        return Optional.of(
                new Suspect(Feature.Flag.SPLIT, first, second, distance, expectedTogether * (1 - distance / reach)));
    }

    private boolean shareASample(int first, int second) {
        BitSet samples = new BitSet();
        members.get(first).forEach(member -> samples.set(member.sample()));
        return members.get(second).stream().anyMatch(member -> samples.get(member.sample()));
    }

    private Optional<Suspect> merged(int feature) {
        double[] times = Member.values(members.get(feature), AlignedPeak::corrected);
        Arrays.sort(times);
        int least = Math.max(LEAST_HALF, times.length / 20);
        if (times.length < 2 * least) {
            return Optional.empty();
        }
        int cut = Stats.bestCut(times, least);
        double[] early = Arrays.copyOf(times, cut);
        double[] late = Arrays.copyOfRange(times, cut, times.length);
        double distance = Stats.median(late) - Stats.median(early);
        double limit =
                MERGED_SPREADS * Math.max(usualSpread, (Stats.robustSpread(early) + Stats.robustSpread(late)) / 2);
        return distance > limit
                ? Optional.of(new Suspect(
                        Feature.Flag.MERGED,
                        feature,
                        feature,
                        distance,
                        Math.min(early.length, late.length) * (1 - limit / distance)))
                : Optional.empty();
    }
}
