package org.gcaligner.core.consensus.internal.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gcaligner.core.consensus.internal.identity.Profile;
import org.gcaligner.core.consensus.internal.identity.Trust;
import org.gcaligner.core.consensus.internal.study.Priors;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;

/** Makes new features of the peaks that matched no feature, and places them among the others without breaking any sample's order. */
final class Leftovers {
    /** A new feature reaches this many spreads from its centre. */
    private static final double REACH = 4;

    private record Stray(int peak, double time, double reach) {}

    private final SampleEstimates estimates;
    private final Trust trust;
    private final List<List<Stray>> slots;

    /** Takes each peak's feature in the template. */
    Leftovers(SampleEstimates estimates, int[] matches, Template template) {
        this.estimates = estimates;
        trust = template.priors.trust();
        slots = Stream.<List<Stray>>generate(ArrayList::new)
                .limit(template.features.length + 1L)
                .toList();
        for (int sample = 0; sample < estimates.level.length; sample++) {
            collect(sample, matches, template);
        }
    }

    private void collect(int sample, int[] matches, Template template) {
        StudyPeaks peaks = estimates.peaks;
        Priors priors = template.priors;
        int end = peaks.start[sample + 1];
        int nextMatched = peaks.start[sample];
        int slot = 0;
        double time = Double.NEGATIVE_INFINITY;
        for (int peak = peaks.start[sample]; peak < end; peak++) {
            if (matches[peak] != StudyPeaks.NO_FEATURE) {
                slot = matches[peak] + 1;
                continue;
            }
            while (nextMatched < end && (nextMatched < peak || matches[nextMatched] == StudyPeaks.NO_FEATURE)) {
                nextMatched++;
            }
            int lastSlot = nextMatched < end ? matches[nextMatched] : template.features.length;
            slot = Math.max(slot, Math.min(lastSlot, template.slot(estimates.time(peak))));
            time = Math.max(time, estimates.time(peak) - priors.slope() * peaks.load[peak]);
            double overloadDoubt = Math.pow(0.2 * priors.slope() * peaks.load[peak], 2);
            double reach = REACH * Math.sqrt(priors.timeVariance() + estimates.driftVariance[peak] + overloadDoubt);
            slots.get(slot)
                    .add(new Stray(peak, time, Math.min(reach, priors.scales().maxShift())));
        }
    }

    /** The new features that go just before the given one, or after the last, in order. */
    List<int[]> featuresBefore(int feature) {
        List<Stray> strays = new ArrayList<>(slots.get(feature));
        strays.sort(Comparator.comparingDouble(Stray::time));
        double[] times = strays.stream().mapToDouble(Stray::time).toArray();
        double[] sparseness = strays.stream()
                .mapToDouble(stray -> Stats.lowerBound(times, stray.time - stray.reach / 2)
                        - Stats.lowerBound(times, stray.time + stray.reach / 2))
                .toArray();
        boolean[] taken = new boolean[times.length];
        Map<Integer, int[]> found = new TreeMap<>();
        for (int seed : Stats.order(sparseness)) {
            if (!taken[seed]) {
                found.put(seed, grow(strays, seed, taken));
            }
        }
        return List.copyOf(found.values());
    }

    /** Takes in the nearest neighbour for as long as it is in reach and from another sample. */
    private int[] grow(List<Stray> strays, int seed, boolean[] taken) {
        Set<Integer> samples = new HashSet<>();
        Profile first = Profile.of(estimates.peaks.identities, new int[] {strays.get(seed).peak});
        int low = seed;
        int high = seed;
        double sum = 0;
        for (int next = seed; next >= 0; ) {
            taken[next] = true;
            samples.add(estimates.peaks.sample[strays.get(next).peak]);
            sum += strays.get(next).time;
            low = Math.min(low, next);
            high = Math.max(high, next);
            double centre = sum / samples.size();
            next = -1;
            double nearest = Double.POSITIVE_INFINITY;
            for (int side : new int[] {low - 1, high + 1}) {
                if (side >= 0
                        && side < taken.length
                        && !taken[side]
                        && !samples.contains(estimates.peaks.sample[strays.get(side).peak])
                        && !trust.tellsApart(estimates.peaks.identities[strays.get(side).peak], first)) {
                    double distance = Math.abs(strays.get(side).time - centre);
                    if (distance < nearest
                            && distance <= strays.get(side).reach * Math.sqrt(1 + 1.0 / samples.size())) {
                        nearest = distance;
                        next = side;
                    }
                }
            }
        }
        return strays.subList(low, high + 1).stream()
                .mapToInt(Stray::peak)
                .sorted()
                .toArray();
    }
}
