package org.gcaligner.core.consensus.internal.batches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/**
 * A first, coarse look at a study: which samples hold the same compounds, and which of them were run on another time scale.
 *
 * <p>Without it, a run on a new column or in another unit is misplaced as a whole.
 *
 * @param recognised the samples of the largest family, on the scale of its largest batch
 * @param scales of its batches, the largest first
 * @param ambiguous the input places of the recognised samples that would fit about as well at another shift
 * @param otherFamilies samples that resemble each other, and not visibly the recognised ones
 * @param unrecognised the remaining samples
 *
 */
public record Survey(
        List<SamplePeaks> recognised,
        List<DoubleUnaryOperator> scales,
        Set<Integer> ambiguous,
        List<List<SamplePeaks>> otherFamilies,
        List<SamplePeaks> unrecognised) {
    /** Fewer fit any curve. */
    private static final int LEAST_LANDMARKS = 4;

    /** Samples of further families are placed one by one. */
    private static final int MOST_FAMILIES = 4;

    /** So many samples add landmarks to a family, after which hardly a common one is new. */
    private static final int FOUNDING_SAMPLES = 40;

    /** So many samples are compared in pairs, to find a typical one. */
    private static final int CANDIDATE_FOUNDERS = 8;

    public static Survey of(List<SamplePeaks> samples, double maxShift, Progress progress) {
        List<SamplePeaks> drawn = samples.stream().sorted(SamplePeaks.BY_LOT).toList();
        List<Family.Marked> pool = Parallel.map(
                        drawn.size(), Progress.NONE, i -> new Family.Marked(drawn.get(i), Landmarks.of(drawn.get(i))))
                .stream()
                .filter(marked -> marked.landmarks().count() >= LEAST_LANDMARKS
                        && marked.landmarks().span() > 0)
                .toList();
        double span = Stats.median(
                pool.stream().mapToDouble(marked -> marked.landmarks().span()).toArray());
        double spread = pool.size() < 2 ? Double.NaN : likeliestSpread(pool, span);
        List<Family> families = new ArrayList<>();
        for (int attempt = 0; attempt < MOST_FAMILIES && pool.size() > 1; attempt++) {
            List<Family.Marked> rest = new ArrayList<>(pool);
            Family family = new Family(rest.remove(bestFounder(pool, spread)), spread, maxShift);
            int founding = Math.min(FOUNDING_SAMPLES, rest.size());
            List<Family.Marked> left = family.grow(rest.subList(0, founding));
            left.addAll(rest.subList(founding, rest.size()));
            pool = family.size() > 1 ? family.gather(left, progress.step(attempt, MOST_FAMILIES)) : left;
            if (family.size() > 1) {
                families.add(family);
            }
        }
        families.sort(Comparator.comparingInt(family -> -family.size()));
        for (int i = families.size() - 1; i > 0; i--) {
            if (families.get(0).absorb(families.get(i))) {
                families.remove(i);
            }
        }
        return summary(drawn, families);
    }

    private static double likeliestSpread(List<Family.Marked> pool, double span) {
        double[] spreads = {span / 3000, span / 1200, span / 500};
        List<Double> evidence = Parallel.map(
                spreads.length,
                Progress.NONE,
                i -> Arrays.stream(kinship(pool, spreads[i])).sum());
        return spreads[evidence.indexOf(Collections.max(evidence))];
    }

    private static int bestFounder(List<Family.Marked> pool, double spread) {
        return Stats.order(
                Arrays.stream(kinship(pool, spread)).map(value -> -value).toArray())[0];
    }

    /** For the first few samples, how much each resembles the others. */
    private static double[] kinship(List<Family.Marked> pool, double spread) {
        double[] kinship = new double[Math.min(CANDIDATE_FOUNDERS, pool.size())];
        for (int a = 1; a < kinship.length; a++) {
            ChainSearch search = new ChainSearch(pool.get(a).landmarks(), spread);
            for (int b = 0; b < a; b++) {
                // The root favours a sample with many relatives over one with a twin.
                double likeness = Math.sqrt(Math.max(
                        0, search.near(pool.get(b).landmarks(), TimeScale.SAME).evidence()));
                kinship[a] += likeness;
                kinship[b] += likeness;
            }
        }
        return kinship;
    }

    private static Survey summary(List<SamplePeaks> all, List<Family> families) {
        List<SamplePeaks> recognised = new ArrayList<>();
        List<DoubleUnaryOperator> scales = new ArrayList<>(List.of(TimeScale.SAME));
        Set<Integer> ambiguous = new HashSet<>();
        if (!families.isEmpty()) {
            List<Family.Batch> batches = families.get(0).batches.stream()
                    .sorted(Comparator.comparingInt(batch -> -batch.members.size()))
                    .toList();
            double reach = 2
                    * batches.stream()
                            .flatMapToDouble(batch -> batch.members.stream()
                                    .mapToDouble(member -> member.chain().distanceFrom(batch.scale)))
                            .max()
                            .orElseThrow();
            TimeScale back = batches.get(0).scale.inverse();
            batches.stream().skip(1).forEach(batch -> scales.add(batch.scale.andThen(back)));
            for (int i = 0; i < batches.size(); i++) {
                // Which of two like samples is found ambiguous is a matter of noise.
                List<Landmarks> doubtful = batches.get(i).members.stream()
                        .filter(Family.Member::ambiguous)
                        .map(member -> member.marked().landmarks())
                        .toList();
                for (Family.Member member : batches.get(i).members) {
                    recognised.add(member.marked().sample().on(scales.get(i)).within(reach));
                    if (doubtful.stream().anyMatch(member.marked().landmarks()::resembles)) {
                        ambiguous.add(member.marked().sample().index());
                    }
                }
            }
        }
        List<List<SamplePeaks>> others = families.stream()
                .skip(1)
                .map(family ->
                        family.members().map(member -> member.marked().sample()).toList())
                .toList();
        Set<Integer> placed = Stream.concat(recognised.stream(), others.stream().flatMap(List::stream))
                .map(SamplePeaks::index)
                .collect(Collectors.toSet());
        return new Survey(
                recognised,
                scales,
                ambiguous,
                others,
                all.stream().filter(sample -> !placed.contains(sample.index())).toList());
    }
}
