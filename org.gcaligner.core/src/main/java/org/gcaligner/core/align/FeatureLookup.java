package org.gcaligner.core.align;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gcaligner.core.internal.Stats;

/** Finds a feature by a user's words. */
final class FeatureLookup {
    private static final double TOLERANCE = 0.005;
    /** Half of the last digit of a name by time. */
    private static final double EXACT = 0.000501;

    private FeatureLookup() {}

    static OptionalInt find(List<Feature> features, String wanted) {
        OptionalInt named = IntStream.range(0, features.size())
                .filter(i -> features.get(i).name().equals(wanted))
                .findFirst();
        if (named.isPresent() || !wanted.matches("\\d+(\\.\\d+)?")) {
            return named;
        }
        double position = Double.parseDouble(wanted);
        double[] distances = features.stream()
                .mapToDouble(feature -> Math.min(
                        Math.abs(feature.position() - position),
                        Stats.orElse(Math.abs(feature.rt() - position), Double.MAX_VALUE)))
                .toArray();
        int[] near = Arrays.stream(Stats.order(distances))
                .filter(i -> distances[i] <= TOLERANCE * position)
                .toArray();
        int commonest =
                Arrays.stream(near).map(i -> features.get(i).samples()).max().orElse(0);
        boolean allDigits = wanted.matches(".*\\.\\d{3,}");
        return Arrays.stream(near)
                .filter(i -> (allDigits && distances[i] < EXACT)
                        || 2 * features.get(i).samples() > commonest)
                .findFirst();
    }
}
