package org.gcaligner.core.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureIdentity;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/**
 * Finds earlier features again by their positions, or by their compounds' names. Positions shift as samples are added, so
 * the earlier features are aligned to the present ones as if they were a sample.
 */
final class PositionMatch {
    /** A name must not pass to another compound, so it takes this much confidence. */
    private static final double SURE = 0.8;
    /** Fewer positions than this show no drift, and must simply be where they were. */
    private static final int LEAST_FOR_DRIFT = 8;
    /** Where a feature has not moved, it lies within this share of the distance to the next candidate. */
    private static final double CLEAR = 0.25;
    /** And within this share of its position. */
    private static final double UNMOVED = 0.001;

    private final Alignment alignment;
    private final List<Feature> features;
    private final List<KnownFeature> earlier;

    PositionMatch(Alignment alignment, List<KnownFeature> earlier) {
        this.alignment = alignment;
        features = alignment.features();
        this.earlier = earlier;
    }

    /** For each earlier feature, the place of the same one now, or -1. Two may get the same. */
    int[] heirs() {
        int[] placed = Arrays.stream(Stats.order(earlier.stream()
                        .mapToDouble(old -> Stats.orElse(position(old), -1))
                        .toArray()))
                .filter(i -> !Double.isNaN(position(earlier.get(i))))
                .toArray();
        int[] heirs = earlier.stream()
                .mapToInt(old ->
                        Double.isNaN(position(old)) ? byCompound(old.feature().name()) : unmoved(position(old)))
                .toArray();
        long stayed = Arrays.stream(placed).filter(i -> heirs[i] >= 0).count();
        if (placed.length >= LEAST_FOR_DRIFT && stayed < 0.9 * placed.length && !features.isEmpty()) {
            AlignedSample sample = aligned(placed);
            for (int rank = 0; rank < placed.length; rank++) {
                AlignedPeak peak = sample.peaks().get(rank);
                heirs[placed[rank]] =
                        sample.flags().isEmpty() && peak.assigned() && peak.confidence() >= SURE ? peak.feature() : -1;
            }
        }
        for (int i : placed) {
            FeatureIdentity old = earlier.get(i).feature().identity();
            if (heirs[i] >= 0
                    && old.isClear()
                    && features.get(heirs[i]).identity().isClear()
                    && !old.name()
                            .equalsIgnoreCase(features.get(heirs[i]).identity().name())) {
                heirs[i] = -1;
            }
        }
        return heirs;
    }

    private double position(KnownFeature old) {
        return old.axis() == alignment.axis()
                ? old.feature().position()
                : alignment.axis() == Axis.RT ? old.feature().rt() : Double.NaN;
    }

    private int byCompound(String name) {
        int[] bearers = IntStream.range(0, features.size())
                .filter(i -> features.get(i).name().equals(name)
                        || (features.get(i).identity().isClear()
                                && features.get(i).identity().name().equals(name)))
                .toArray();
        return bearers.length == 1 ? bearers[0] : -1;
    }

    private int unmoved(double position) {
        double[] distances = features.stream()
                .mapToDouble(feature -> Math.abs(feature.position() - position))
                .toArray();
        int[] nearest = Stats.order(distances);
        return nearest.length > 0
                        && distances[nearest[0]] <= UNMOVED * Math.abs(position)
                        && (nearest.length == 1 || distances[nearest[0]] <= CLEAR * distances[nearest[1]])
                ? nearest[0]
                : -1;
    }

    private AlignedSample aligned(int[] placed) {
        List<Peak> peaks = Arrays.stream(placed)
                .mapToObj(earlier::get)
                .map(old -> Peak.of(position(old), old.feature().area()).withIndex(position(old)))
                .toList();
        PeakTable table =
                new PeakTable(List.of(Sample.of("earlier", peaks)), PeakColumns.TIME_AND_AREA.withIndices(), List.of());
        Alignment result = Aligner.consensus()
                .withReference(Reference.of(alignment))
                .withNewFeatures(false)
                .align(table, alignment.axis(), Progress.NONE);
        Map<String, Integer> places = new HashMap<>();
        features.forEach(feature -> places.put(feature.name(), places.size()));
        AlignedSample sample = result.samples().get(0);
        return sample.withPeaks(sample.peaks().stream()
                .map(peak -> peak.assigned()
                        ? peak.inFeature(places.getOrDefault(
                                result.features().get(peak.feature()).name(), AlignedPeak.UNASSIGNED))
                        : peak)
                .toList());
    }
}
