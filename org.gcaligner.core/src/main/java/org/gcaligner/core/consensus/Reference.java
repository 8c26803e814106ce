package org.gcaligner.core.consensus;

import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Axis;

/**
 * Saved features to align new samples to: those of an earlier alignment, or just names and positions.
 *
 * @param features in elution order, with distinct names
 * @param axis what their positions are
 */
public record Reference(List<Feature> features, Axis axis) {
    public Reference {
        features = List.copyOf(features);
        if (features.isEmpty()) {
            throw new BadInputException("The reference has no features. Give it at least one name and position.");
        }
    }

    public static Reference of(Alignment alignment) {
        return new Reference(alignment.features(), alignment.axis());
    }

    Axis axisFor(Axis wanted) {
        boolean hasTimes = features.stream().noneMatch(feature -> Double.isNaN(feature.rt()));
        return axis == Axis.RT || (wanted == Axis.RT && hasTimes) ? Axis.RT : Axis.RI;
    }

    /** Spreads and shifts in index units say nothing about times, so on times only the positions remain. */
    List<Feature> on(Axis used) {
        return used == axis
                ? features
                : features.stream()
                        .map(feature ->
                                Feature.at(feature.name(), feature.rt(), used).withIdentity(feature.identity()))
                        .sorted(Comparator.comparingDouble(Feature::position))
                        .toList();
    }
}
