package org.gcaligner.core.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.internal.Stats;

/**
 * The doubts about a few neighbouring features, which are best judged together.
 *
 * @param features their positions in {@link Alignment#features()}, in order
 * @param doubts the recommended first, then the weightiest
 */
public record ReviewItem(List<Integer> features, List<Doubt> doubts) {
    private static final int MOST_FEATURES = 4;

    public double weight() {
        return doubts.stream().mapToDouble(Doubt::weight).sum();
    }

    /** All doubts about an alignment, ordered by how much a mistake would change the matrix. */
    public static List<ReviewItem> queue(Alignment alignment) {
        List<ReviewItem> pairs = new Doubts(alignment)
                .all().stream()
                        .filter(doubt -> doubt.weight() > 0)
                        .collect(Collectors.groupingBy(
                                doubt -> IntStream.of(doubt.feature(), doubt.other())
                                        .distinct()
                                        .sorted()
                                        .boxed()
                                        .toList(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(pair -> new ReviewItem(pair.getKey(), pair.getValue()))
                        .toList();
        List<ReviewItem> items = new ArrayList<>();
        Map<Integer, Integer> itemOf = new HashMap<>();
        for (ReviewItem pair : weightiestFirst(pairs)) {
            int home = pair.features.stream()
                    .filter(itemOf::containsKey)
                    .mapToInt(itemOf::get)
                    .min()
                    .orElse(items.size());
            if (home == items.size()) {
                items.add(pair);
            } else {
                items.set(home, items.get(home).with(pair));
            }
            items.get(home).features.forEach(feature -> itemOf.putIfAbsent(feature, home));
        }
        return weightiestFirst(items).stream()
                .map(item -> new ReviewItem(
                        item.features,
                        item.doubts.stream()
                                .sorted(Comparator.comparing(Doubt::recommended)
                                        .thenComparingDouble(Doubt::weight)
                                        .reversed())
                                .toList()))
                .toList();
    }

    /** The corrections for the doubts whose alternative is likelier right than wrong. No two touch one feature, so all can be applied together. */
    public static List<Correction> recommended(Alignment alignment) {
        BitSet touched = new BitSet();
        List<Correction> corrections = new ArrayList<>();
        for (Doubt doubt : new Doubts(alignment).all()) {
            if (doubt.recommended() && !touched.get(doubt.feature()) && !touched.get(doubt.other())) {
                touched.set(doubt.feature());
                touched.set(doubt.other());
                boolean smaller = alignment.members(doubt.feature()).size()
                        < alignment.members(doubt.other()).size();
                corrections.add(new Correction(
                        Correction.Action.MERGE,
                        address(alignment, smaller ? doubt.feature() : doubt.other()),
                        address(alignment, smaller ? doubt.other() : doubt.feature()),
                        "",
                        "Suggestion " + (corrections.size() + 1)));
            }
        }
        return corrections;
    }

    private static PeakAddress address(Alignment alignment, int feature) {
        Member surest = Collections.max(
                alignment.members(feature),
                Comparator.comparingDouble(member -> Stats.orElse(member.peak().confidence(), 1)));
        return PeakAddress.of(alignment.samples().get(surest.sample()), surest.peak());
    }

    private static List<ReviewItem> weightiestFirst(List<ReviewItem> items) {
        return Arrays.stream(Stats.order(
                        items.stream().mapToDouble(item -> -item.weight()).toArray()))
                .mapToObj(items::get)
                .toList();
    }

    /** A full item takes the doubts, and no further feature. */
    private ReviewItem with(ReviewItem other) {
        List<Integer> joint = Stream.concat(features.stream(), other.features.stream())
                .distinct()
                .sorted()
                .toList();
        return new ReviewItem(
                joint.size() > MOST_FEATURES ? features : joint,
                Stream.concat(doubts.stream(), other.doubts.stream()).toList());
    }
}
