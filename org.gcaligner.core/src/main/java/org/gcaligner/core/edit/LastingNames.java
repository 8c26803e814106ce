package org.gcaligner.core.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.Stats;

/**
 * Lets features keep the names that they had in an earlier alignment, so that what refers to a column goes on working when
 * samples are added.
 *
 * <p>A feature is the same if it holds most of the earlier one's peaks. Where those are unknown or gone, its position
 * decides. An earlier name that finds no heir is not given to any other feature.
 */
public final class LastingNames {
    private LastingNames() {}

    /** Features from a reference keep the reference's names; say with {@code open} which others there are. */
    public static Alignment keep(Alignment alignment, List<KnownFeature> earlier, Predicate<Feature> open) {
        List<Feature> features = alignment.features();
        int[] heirs = heirs(alignment, earlier);
        Set<String> taken = features.stream()
                .filter(open.negate())
                .map(Feature::name)
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, String> names = new HashMap<>();
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < heirs.length; i++) {
            Feature old = earlier.get(i).feature();
            if (taken.add(old.name())) {
                if (heirs[i] >= 0 && open.test(features.get(heirs[i]))) {
                    names.put(features.get(heirs[i]).name(), old.name());
                } else {
                    lost.add(old.name());
                }
            }
        }
        List<Feature> others = features.stream()
                .filter(open)
                .filter(feature -> !names.containsKey(feature.name()))
                .toList();
        List<Feature> clashing =
                others.stream().filter(feature -> !taken.add(feature.name())).toList();
        clashing.forEach(feature -> names.put(feature.name(), Text.distinct(feature.name(), taken)));
        return alignment
                .renamed(names)
                .withWarnings(
                        lost.isEmpty()
                                ? List.of()
                                : List.of("No feature is the same as " + lost.size() + " of the " + earlier.size()
                                        + " earlier ones, so these names are gone: " + Text.some(lost)
                                        + ". Choose the columns again in any later step that uses them."));
    }

    public static Alignment keep(Alignment alignment, List<KnownFeature> earlier) {
        return keep(alignment, earlier, feature -> true);
    }

    /** For each earlier feature, the place of the same one now, or -1. */
    private static int[] heirs(Alignment alignment, List<KnownFeature> earlier) {
        Map<PeakAddress, Integer> featureOf = new HashMap<>();
        alignment
                .samples()
                .forEach(sample -> sample.peaks().stream()
                        .filter(AlignedPeak::assigned)
                        .forEach(peak -> featureOf.put(
                                new PeakAddress(sample.name(), peak.peak().rt()), peak.feature())));
        Set<String> samples =
                alignment.samples().stream().map(AlignedSample::name).collect(Collectors.toSet());
        int[] heirs = new int[earlier.size()];
        double[] claims = new double[heirs.length];
        BitSet traced = new BitSet();
        Arrays.fill(heirs, -1);
        for (int i = 0; i < heirs.length; i++) {
            KnownFeature old = earlier.get(i);
            Map<Integer, Long> votes = old.peaks().stream()
                    .flatMap(peak -> Stream.ofNullable(featureOf.get(new PeakAddress(peak.sample(), peak.rt()))))
                    .collect(Collectors.groupingBy(feature -> feature, TreeMap::new, Collectors.counting()));
            long found = votes.values().stream().mapToLong(Long::longValue).sum();
            // A few times recur by chance in other runs of the same names.
            traced.set(
                    i,
                    found > 0
                            && 3 * found
                                    >= old.peaks().stream()
                                            .filter(peak -> samples.contains(peak.sample()))
                                            .count());
            for (Map.Entry<Integer, Long> vote : votes.entrySet()) {
                if (traced.get(i) && 2 * vote.getValue() > found) {
                    heirs[i] = vote.getKey();
                    claims[i] = (double) vote.getValue()
                            / found
                            * Math.max(old.feature().samples(), old.peaks().size());
                }
            }
        }
        // Of earlier features that are now one, the one that gave most peaks names it.
        BitSet claimed = new BitSet();
        for (int i : Stats.order(Arrays.stream(claims).map(claim -> -claim).toArray())) {
            if (heirs[i] >= 0 && claimed.get(heirs[i])) {
                heirs[i] = -1;
            } else if (heirs[i] >= 0) {
                claimed.set(heirs[i]);
            }
        }
        if (traced.cardinality() < heirs.length) {
            int[] placed = new PositionMatch(alignment, earlier).heirs();
            for (int i = traced.nextClearBit(0); i < heirs.length; i = traced.nextClearBit(i + 1)) {
                if (placed[i] >= 0 && !claimed.get(placed[i])) {
                    heirs[i] = placed[i];
                    claimed.set(placed[i]);
                }
            }
        }
        return heirs;
    }
}
