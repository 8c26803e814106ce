package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/**
 * The plurality vote of several partitions of the same peaks (Dimitriadou, Weingessel and Hornik's voting scheme).
 *
 * <p>The features of each fit are paired one to one with those of a reference, the largest overlaps first. Each peak then goes where most fits put it. The reference is the most central fit at first, and then the vote itself.
 *
 * @param features per peak. No feature has two peaks of one sample.
 *  @param central the fit that agrees most with the others
 */
// It is never compared.
@SuppressWarnings("ArrayRecordComponent")
record Vote(int[] features, int central) {
    /** Takes each fit's feature per peak, numbered from 0, and the first peak of each sample, with one past the last. */
    static Vote of(List<int[]> fits, int[] start) {
        double[] distance = new double[fits.size()];
        for (int a = 1; a < distance.length; a++) {
            for (int b = 0; b < a; b++) {
                double moved = moved(fits.get(a), fits.get(b));
                distance[a] += moved;
                distance[b] += moved;
            }
        }
        int[] order = Stats.order(distance);
        List<int[]> ranked = Arrays.stream(order).mapToObj(fits::get).toList();
        return count(ranked, count(ranked, ranked.get(0), start, order[0]).features, start, order[0]);
    }

    /** The share of the peaks that two partitions put in different features. */
    static double moved(int[] first, int[] second) {
        int[] renamed = renamed(second, first);
        return (double) IntStream.range(0, first.length)
                        .filter(peak -> renamed[peak] != first[peak])
                        .count()
                / first.length;
    }

    /** Per peak: the share of the fits that put it where the result has it. */
    static double[] agreement(List<int[]> fits, int[] result) {
        List<int[]> ballots = fits.stream().map(fit -> renamed(fit, result)).toList();
        return IntStream.range(0, result.length)
                .mapToDouble(peak -> (double) votesFor(ballots, peak, result[peak]) / fits.size())
                .toArray();
    }

    private static int featureCount(int[] features) {
        return Arrays.stream(features).max().orElse(-1) + 1;
    }

    /** With the numbers of the reference's features. A feature without a partner gets a new number. */
    private static int[] renamed(int[] fit, int[] reference) {
        int known = featureCount(reference);
        long[] pairs = new long[fit.length];
        Arrays.setAll(pairs, peak -> (long) fit[peak] * known + reference[peak]);
        Arrays.sort(pairs);
        int[] ends = IntStream.rangeClosed(1, pairs.length)
                .filter(i -> i == pairs.length || pairs[i] != pairs[i - 1])
                .toArray();
        double[] overlaps = new double[ends.length];
        Arrays.setAll(overlaps, i -> (i == 0 ? 0 : ends[i - 1]) - ends[i]);
        int[] partner = new int[featureCount(fit)];
        Arrays.setAll(partner, feature -> known + feature);
        BitSet taken = new BitSet();
        for (int overlap : Stats.order(overlaps)) {
            int own = (int) (pairs[ends[overlap] - 1] / known);
            int other = (int) (pairs[ends[overlap] - 1] % known);
            if (partner[own] >= known && !taken.get(other)) {
                partner[own] = other;
                taken.set(other);
            }
        }
        return Arrays.stream(fit).map(feature -> partner[feature]).toArray();
    }

    private static Vote count(List<int[]> fits, int[] reference, int[] start, int central) {
        int known = featureCount(reference);
        int next = known;
        // Features that the reference lacks are paired among themselves, so that a majority can found one.
        int[] lacking = new int[reference.length];
        Arrays.setAll(lacking, peak -> -1);
        List<int[]> ballots = new ArrayList<>();
        for (int[] fit : fits) {
            int[] ballot = renamed(fit, reference);
            int[] own = IntStream.range(0, ballot.length)
                    .filter(peak -> ballot[peak] >= known && lacking[peak] >= 0)
                    .toArray();
            int[] earlier = Arrays.stream(own).map(peak -> lacking[peak]).toArray();
            int[] paired = renamed(Arrays.stream(own).map(peak -> ballot[peak]).toArray(), earlier);
            int limit = featureCount(earlier);
            int[] number = new int[featureCount(ballot)];
            for (int i = 0; i < own.length; i++) {
                number[ballot[own[i]]] = paired[i] < limit ? paired[i] : 0;
            }
            for (int peak = 0; peak < ballot.length; peak++) {
                if (ballot[peak] >= known) {
                    if (number[ballot[peak]] == 0) {
                        number[ballot[peak]] = next++;
                    }
                    ballot[peak] = number[ballot[peak]];
                    lacking[peak] = lacking[peak] < 0 ? ballot[peak] : lacking[peak];
                }
            }
            ballots.add(ballot);
        }
        Vote vote = new Vote(new int[reference.length], central);
        for (int sample = 0; sample + 1 < start.length; sample++) {
            next = vote.decide(ballots, start[sample], start[sample + 1], next);
        }
        return vote;
    }

    /** The choices with the most votes come first, and the more central fit breaks a tie. Returns the next free number. */
    private int decide(List<int[]> ballots, int from, int to, int free) {
        Arrays.fill(features, from, to, -1);
        Set<Integer> taken = new HashSet<>();
        for (int votes = ballots.size(); votes > 0; votes--) {
            for (int[] ballot : ballots) {
                for (int peak = from; peak < to; peak++) {
                    if (features[peak] < 0
                            && votesFor(ballots, peak, ballot[peak]) == votes
                            && taken.add(ballot[peak])) {
                        features[peak] = ballot[peak];
                    }
                }
            }
        }
        int next = free;
        for (int peak = from; peak < to; peak++) {
            features[peak] = features[peak] < 0 ? next++ : features[peak];
        }
        return next;
    }

    private static int votesFor(List<int[]> ballots, int peak, int feature) {
        int votes = 0;
        for (int[] ballot : ballots) {
            votes += ballot[peak] == feature ? 1 : 0;
        }
        return votes;
    }
}
