package org.gcaligner.core.internal;

import java.util.Comparator;
import java.util.Optional;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;

/** Checks a feature that was chosen as the internal standard against those beside it. */
public final class Neighbours {
    /** In minutes: so far a user's idea of a time may be off, and the pieces of a split peak lie apart. */
    public static final double NEAR = 0.1;

    private static final double DWARFS = 20;

    private Neighbours() {}

    /** The largest common feature beside it, if that is so much larger that it may be the one that was meant. */
    public static Optional<Feature> dwarfing(Alignment alignment, int feature) {
        Feature standard = alignment.features().get(feature);
        return alignment.features().stream()
                .filter(other -> Math.abs(other.rt() - standard.rt()) < NEAR)
                .filter(other -> other.area() > DWARFS * standard.area() && other.samples() >= standard.samples())
                .max(Comparator.comparingDouble(Feature::area));
    }

    public static String warning(Feature standard, Feature neighbour) {
        return "The internal standard " + standard.name() + " is a trace beside " + neighbour.name() + ", which is "
                + Text.number(Text.round(neighbour.area() / standard.area(), 2))
                + " times as large. If that is the standard, choose it by its name " + Setting.INTERNAL_STANDARD + ".";
    }
}
