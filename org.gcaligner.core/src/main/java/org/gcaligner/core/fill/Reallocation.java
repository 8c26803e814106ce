package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.spectra.Spectrum;
import org.gcaligner.core.trace.Component;
import org.gcaligner.core.trace.TracePeak;

/**
 * Hands the area of a sample's peaks over to the compounds that a joint fit found there.
 *
 * <p>In each cluster the compounds share the area of the peaks that they replace. So the unit stays the table's, and a lone peak keeps its area. Only a compound that the table's areas lack brings area of its own.
 */
final class Reallocation {
    /** A peak's signal has gone to a compound that lies within so many widths of it, or within one width if their spectra have this cosine. */
    private static final double SAME_PLACE = 0.5;

    private static final double ALIKE = 0.6;

    /** In widths: outside the trace's peaks, a compound further from its feature's peak is another. */
    private static final double FAR = 2;

    /** A compound with its area in our unit, and its cluster; -1 outside the trace's peaks. */
    record Found(Refitted.Slot slot, Component component, int cluster) {
        double area() {
            return component.peak().area();
        }
    }

    /**
     * A peak of the table.
     *
     * @param host the compound on whose flank it is a mere bump, if any
     */
    record Listed(AlignedPeak peak, int cluster, Optional<Refitted.Slot> host, boolean explained) {}

    private final Alignment alignment;
    private final BitSet open;
    private final List<Listed> listed;
    private final Map<Integer, Listed> byFeature = new HashMap<>();
    private final List<Found> found;
    private final double scale;
    private final Map<Integer, Double> limits;

    /** The compounds that the table's areas lack. */
    private final Set<Refitted.Slot> lacking = new HashSet<>();

    /** Takes the features that are open to the refit, the factor from our unit to the table's, and the detection limits of absent features. */
    Reallocation(
            Alignment alignment,
            BitSet open,
            List<Listed> listed,
            List<Found> found,
            double scale,
            Map<Integer, Double> limits) {
        this.alignment = alignment;
        this.open = open;
        this.listed = listed;
        this.scale = scale;
        this.limits = limits;
        this.found = new ArrayList<>(found);
        this.found.sort(Comparator.comparingDouble(compound -> -compound.area()));
        for (Listed peak : listed) {
            if (peak.peak.assigned() && !peak.peak.summed()) {
                byFeature.put(peak.peak.feature(), peak);
            }
        }
        findLacking();
    }

    private Optional<Listed> ownPeak(Found compound) {
        return compound.slot.isAdded() ? Optional.empty() : Optional.ofNullable(byFeature.get(compound.slot.feature()));
    }

    /** Where a cluster holds more than the table lists, the largest compounds without a peak make up the difference. */
    private void findLacking() {
        Map<Integer, Double> unlisted = new HashMap<>();
        for (Found compound : found) {
            unlisted.merge(compound.cluster, scale * compound.area(), Double::sum);
        }
        for (Listed peak : listed) {
            if (peak.explained) {
                unlisted.merge(peak.cluster, -Stats.orElse(peak.peak.peak().area(), 0), Double::sum);
            }
        }
        for (Found compound : found) {
            double area = scale * compound.area();
            boolean beyondTable = compound.cluster < 0 || unlisted.getOrDefault(compound.cluster, 0.0) > area / 2;
            if (ownPeak(compound).isEmpty() && beyondTable) {
                lacking.add(compound.slot);
                unlisted.merge(compound.cluster, -area, Double::sum);
            }
        }
    }

    /**
     * By sample. A compound that no feature stands for is added only if it comes out of the table's peaks. One that the table lacks was filtered out, or is too weak to have been picked.
     */
    static Map<String, Refitted> results(Map<String, Reallocation> samples) {
        Map<Refitted.Slot, Integer> votes = new HashMap<>();
        for (Reallocation sample : samples.values()) {
            for (Found compound : sample.found) {
                // A filter leaves its mark only in the runs where the compound had a peak, so that counts more.
                int vote = !sample.lacking.contains(compound.slot) ? 1 : compound.cluster < 0 ? -1 : -3;
                votes.merge(compound.slot, vote, Integer::sum);
            }
        }
        Predicate<Refitted.Slot> wanted = slot -> !slot.isAdded() || votes.getOrDefault(slot, 0) > 0;
        Map<String, Refitted> results = new HashMap<>();
        samples.forEach((name, sample) -> results.put(name, sample.result(wanted)));
        return results;
    }

    private Refitted result(Predicate<Refitted.Slot> wanted) {
        List<Found> reported = new ArrayList<>(found);
        reported.removeIf(compound -> !wanted.test(compound.slot) || !mayReplace(compound));
        Map<AlignedPeak, Found> takers = takers(reported);
        while (dropRepeats(reported, takers.keySet())) {
            takers = takers(reported);
        }
        Set<AlignedPeak> unexplained = new HashSet<>();
        for (Listed peak : listed) {
            if (!peak.explained && peak.peak.assigned() && open.get(peak.peak.feature())) {
                unexplained.add(peak.peak);
            }
        }
        return new Refitted(parts(reported, takers), takers.keySet(), unexplained, limits);
    }

    /** For each peak that gives way: its feature's compound, or else the largest that has taken its signal. */
    private Map<AlignedPeak, Found> takers(List<Found> reported) {
        Map<Integer, List<Found>> byCluster = reported.stream().collect(Collectors.groupingBy(Found::cluster));
        Map<AlignedPeak, Found> takers = new HashMap<>();
        for (Listed peak : listed) {
            for (Found compound : isOpen(peak) ? byCluster.getOrDefault(peak.cluster, List.of()) : List.<Found>of()) {
                boolean ofItsFeature = compound.slot.equals(new Refitted.Slot(peak.peak.feature(), 0));
                if (ofItsFeature && (compound.cluster >= 0 || widthsApart(compound, peak) < FAR)) {
                    takers.put(peak.peak, compound);
                } else if (hasTaken(compound, peak)) {
                    takers.putIfAbsent(peak.peak, compound);
                }
            }
        }
        return takers;
    }

    private boolean isOpen(Listed peak) {
        return peak.explained && peak.peak.assigned() && open.get(peak.peak.feature());
    }

    /** A feature that is closed to the refit may have a gap filled, but takes nothing from another peak. */
    private boolean mayReplace(Found compound) {
        if (compound.slot.isAdded() || open.get(compound.slot.feature())) {
            return true;
        }
        return lacking.contains(compound.slot)
                && Refitted.isOpen(alignment.features().get(compound.slot.feature()));
    }

    private static double widthsApart(Found compound, Listed peak) {
        TracePeak fitted = compound.component.peak();
        return Math.abs(fitted.rt() - peak.peak.peak().rt()) / fitted.width();
    }

    private boolean hasTaken(Found compound, Listed peak) {
        double widths = widthsApart(compound, peak);
        if (lacking.contains(compound.slot) && compound.cluster >= 0) {
            return false;
        }
        Spectrum spectrum = compound.component.peak().spectrum();
        // Under a single detector all compounds look alike.
        boolean alike = spectrum.isEmpty()
                || spectrum.cosine(alignment
                                .features()
                                .get(peak.peak.feature())
                                .identity()
                                .spectrum())
                        > ALIKE;
        return widths < SAME_PLACE || (alike && (widths < 1 || peak.host.equals(Optional.of(compound.slot))));
    }

    /** A peak that stays, such as one that the user excluded, must not come back as another. Returns whether any compound went. */
    private boolean dropRepeats(List<Found> reported, Set<AlignedPeak> replaced) {
        List<Listed> staying =
                listed.stream().filter(peak -> !replaced.contains(peak.peak)).toList();
        return reported.removeIf(compound -> ownPeak(compound)
                .map(own -> !replaced.contains(own.peak))
                .orElseGet(() -> staying.stream().anyMatch(peak -> widthsApart(compound, peak) < SAME_PLACE)));
    }

    private List<Refitted.Part> parts(List<Found> reported, Map<AlignedPeak, Found> takers) {
        Map<Refitted.Slot, Double> takenOver = new HashMap<>();
        for (Listed peak : listed) {
            Found taker = takers.get(peak.peak);
            if (taker != null) {
                takenOver.merge(taker.slot, peak.peak.peak().area(), Double::sum);
            }
        }
        List<Refitted.Part> parts = new ArrayList<>();
        Map<Integer, List<Found>> sharing = new TreeMap<>();
        for (Found compound : reported) {
            if (lacking.contains(compound.slot) || compound.cluster < 0) {
                parts.add(new Refitted.Part(compound.slot, compound.component, scale, lacking.contains(compound.slot)));
            } else {
                sharing.computeIfAbsent(compound.cluster, any -> new ArrayList<>())
                        .add(compound);
            }
        }
        for (List<Found> cluster : sharing.values()) {
            double[] areas = balanced(
                    cluster.stream()
                            .mapToDouble(compound -> takenOver.getOrDefault(compound.slot, 0.0))
                            .toArray(),
                    cluster.stream()
                            .mapToDouble(compound -> scale * compound.area())
                            .toArray());
            for (int i = 0; i < areas.length; i++) {
                Found compound = cluster.get(i);
                if (areas[i] > 0) {
                    parts.add(new Refitted.Part(compound.slot, compound.component, areas[i] / compound.area(), false));
                }
            }
        }
        return parts;
    }

    /** Moves each area from the table's toward the fit's, as far as gains and losses balance. So the sum stays, and an area on which both agree is not touched. */
    static double[] balanced(double[] inTable, double[] fitted) {
        double gains = 0;
        double losses = 0;
        for (int i = 0; i < fitted.length; i++) {
            gains += Math.max(0, fitted[i] - inTable[i]);
            losses += Math.max(0, inTable[i] - fitted[i]);
        }
        double moved = Math.min(gains, losses);
        double[] areas = inTable.clone();
        for (int i = 0; i < areas.length && moved > 0; i++) {
            areas[i] += (fitted[i] - inTable[i]) * moved / (fitted[i] > inTable[i] ? gains : losses);
        }
        return areas;
    }
}
