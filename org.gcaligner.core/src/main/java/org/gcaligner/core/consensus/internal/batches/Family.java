package org.gcaligner.core.consensus.internal.batches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.Scales;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/** Samples that recognisably hold the same compounds, in one or more batches with a time scale each. */
final class Family {
    /** A sample with less than this share of the usual evidence may fit better elsewhere. */
    private static final double WEAK = 0.8;
    /** A batch reaches this share of what the fine fit searches from its scale. */
    private static final double BATCH_REACH = 0.75;

    /** Each batch costs every sample a search, and no study changes its column more often. */
    private static final int MOST_BATCHES = 16;
    /** A sample with fewer landmarks may be a homologous series, and is sought everywhere, which is quick. */
    private static final int FEW = 25;

    /** So many samples give a batch its scale. */
    private static final int SCALE_SAMPLES = 20;

    /** Samples on one scale, which leads from their times to the family's. */
    static final class Batch {
        final List<Member> members = new ArrayList<>();
        TimeScale scale;

        private Batch(TimeScale scale) {
            this.scale = scale;
        }

        private double[] pooled(Function<Chain, double[]> times) {
            return members.stream()
                    .map(Member::chain)
                    .map(times)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
    }

    /** A sample and its place. */
    record Member(Marked marked, Chain chain, boolean ambiguous) {}

    /** A sample with its landmarks. */
    record Marked(SamplePeaks sample, Landmarks landmarks) {}

    final List<Batch> batches = new ArrayList<>();

    private final LandmarkMap map;
    private final double spread;
    private final double reach;
    private final double maxShift;
    private ChainSearch search;

    Family(Marked founder, double spread, double maxShift) {
        this.spread = spread;
        this.maxShift = maxShift;
        reach = BATCH_REACH
                * Scales.window(founder.landmarks.span(), Stats.median(Stats.differences(founder.sample.time())));
        map = new LandmarkMap(spread);
        map.add(founder.landmarks, TimeScale.SAME);
        search = new ChainSearch(map.landmarks(), spread);
        int[] all = IntStream.range(0, founder.landmarks.count()).toArray();
        join(new Member(
                founder, new Chain(all, all, founder.landmarks.time(), founder.landmarks.time(), Double.NaN), false));
    }

    /** Takes in samples one by one, each of which helps to recognise the next. Returns those that it does not recognise. */
    List<Marked> grow(List<Marked> candidates) {
        List<Marked> left = new ArrayList<>();
        for (Marked candidate : candidates) {
            Optional<Member> found =
                    recognise(candidate, candidate.landmarks.count() < FEW ? Double.NaN : usualEvidence());
            if (found.isEmpty() || !join(found.get())) {
                left.add(candidate);
            } else if (!found.get().ambiguous) {
                map.add(candidate.landmarks, found.get().chain.scale());
                search = new ChainSearch(map.landmarks(), spread);
            }
        }
        return left;
    }

    /** Like {@link #grow}, but on all cores, and without learning further landmarks. */
    List<Marked> gather(List<Marked> candidates, Progress progress) {
        double usual = usualEvidence();
        List<Optional<Member>> found =
                Parallel.map(candidates.size(), progress, i -> recognise(candidates.get(i), usual));
        List<Marked> left = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).isEmpty() || !join(found.get(i).get())) {
                left.add(candidates.get(i));
            }
        }
        return left;
    }

    private double usualEvidence() {
        return Stats.median(
                members().mapToDouble(member -> member.chain.evidence()).toArray());
    }

    private Optional<Member> recognise(Marked candidate, double usual) {
        List<TimeScale> scales = batches.stream().map(batch -> batch.scale).toList();
        return Recognition.of(candidate.landmarks, search, scales, WEAK * usual, maxShift)
                .map(reading -> new Member(candidate, reading.chain(), reading.ambiguous()));
    }

    private boolean join(Member member) {
        Batch nearest = batches.stream()
                .min(Comparator.comparingDouble(batch -> member.chain.distanceFrom(batch.scale)))
                .filter(batch -> member.chain.distanceFrom(batch.scale) <= reach)
                .orElse(null);
        if (nearest == null && batches.size() >= MOST_BATCHES) {
            return false;
        }
        Batch home = nearest == null ? new Batch(member.chain.scale()) : nearest;
        if (nearest == null) {
            batches.add(home);
        }
        home.members.add(member);
        if (home.members.size() <= SCALE_SAMPLES) {
            home.scale = TimeScale.through(home.pooled(Chain::ownTime), home.pooled(Chain::otherTime));
        }
        return true;
    }

    Stream<Member> members() {
        return batches.stream().flatMap(batch -> batch.members.stream());
    }

    int size() {
        return batches.stream().mapToInt(batch -> batch.members.size()).sum();
    }

    /** Takes over another family, if their pooled landmarks are recognisably the same. Returns whether it did. */
    boolean absorb(Family other) {
        TimeScale back = other.batches.get(0).scale.inverse();
        List<DoubleUnaryOperator> guesses =
                batches.stream().map(own -> back.andThen(own.scale)).toList();
        Optional<TimeScale> link = Recognition.of(
                        other.map.commonest(Landmarks.PER_SAMPLE), search, guesses, Double.NaN, maxShift)
                .map(reading -> reading.chain().scale());
        link.ifPresent(scale -> other.members()
                .forEach(member -> join(new Member(member.marked, member.chain.through(scale), member.ambiguous))));
        return link.isPresent();
    }
}
