package org.gcaligner.io.internal.cells;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.peaks.Axis;

/** The names in the tables that are both written and read back. Users have stored them, so they never change. */
public final class FeatureColumns {
    public static final String FEATURE = "feature";
    public static final String SPREAD = "spread";
    public static final String SAMPLES = "samples";
    public static final String AREA = "area";
    public static final String FLAGS = "flags";
    public static final String FREQUENCY = "frequency";
    public static final String AREA_SPREAD = "area_spread";
    public static final String OVERLOAD = "overload";
    public static final String DRIFT = "drift";
    public static final String CONFIDENCE = "confidence";
    public static final String NAME = "name";
    public static final String NAME_SHARE = "name_share";
    public static final String RUNNER_UP = "runner_up";
    public static final String SPECTRUM = "spectrum";
    /** Of a feature: some of its peaks, by which a later alignment knows it again. */
    public static final String PEAKS = "peaks";
    /** The flag of a peak that a user corrected or accepted. */
    public static final String SETTLED = "settled";

    public static final Set<String> OF_ALIGNED_PEAKS =
            Set.of(FEATURE, corrected(Axis.RT), corrected(Axis.RI), DRIFT, CONFIDENCE, FLAGS);

    private FeatureColumns() {}

    public static String corrected(Axis axis) {
        return "corrected_" + axis.column();
    }

    public static String word(Enum<?> flag) {
        return flag.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String words(Set<? extends Enum<?>> flags) {
        return flags.stream().map(FeatureColumns::word).collect(Collectors.joining(" "));
    }

    public static String flags(Feature feature) {
        return words(feature.flags());
    }

    public static Set<Feature.Flag> parseFlags(String text) {
        return parse(Feature.Flag.values(), text);
    }

    public static <E extends Enum<E>> Set<E> parse(E[] flags, String text) {
        return Arrays.stream(flags).filter(flag -> text.contains(word(flag))).collect(Collectors.toSet());
    }
}
