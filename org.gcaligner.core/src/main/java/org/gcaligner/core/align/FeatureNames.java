package org.gcaligner.core.align;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.Text;
import org.gcaligner.core.peaks.Axis;

/** Gives features their compounds' names in place of their positions. A name that a user gave stays. */
public final class FeatureNames {
    private static final Pattern BY_POSITION = Pattern.compile("r[ti]_-?\\d+\\.\\d+(?:_\\d+)?");

    private static final Pattern DIGITS = Pattern.compile("_(-?\\d+\\.\\d+)(?:_\\d+)?$");

    private FeatureNames() {}

    /** Names each feature whose vote is clear. */
    public static Alignment byVote(Alignment alignment) {
        return alignment.renamed(byVote(alignment.features()));
    }

    /** With the new names of those whose present name is a key. */
    public static List<Feature> renamed(List<Feature> features, Map<String, String> names) {
        return features.stream()
                .map(feature -> feature.with(
                        names.getOrDefault(feature.name(), feature.name()), feature.samples(), feature.flags()))
                .toList();
    }

    /** The new names by the old. */
    public static Map<String, String> byVote(List<Feature> features) {
        return unique(features, FeatureNames::voted);
    }

    /** Likewise after aligning to a reference, whose names never change: only the features that it lacks get one. */
    public static Map<String, String> ofNewByVote(List<Feature> features) {
        return unique(features, feature -> feature.flags().contains(Feature.Flag.NEW) ? voted(feature) : "");
    }

    private static String voted(Feature feature) {
        return feature.identity().isClear()
                        && BY_POSITION.matcher(feature.name()).matches()
                ? feature.identity().name()
                : "";
    }

    /** The new names by the old, from each feature's compound or empty text. Features of one compound get their position after its name. */
    public static Map<String, String> unique(List<Feature> features, Function<Feature, String> compound) {
        Predicate<Feature> open = feature -> !feature.flags().contains(Feature.Flag.UNALIGNED)
                && isOurs(feature)
                && !compound.apply(feature).isEmpty();
        Set<String> taken = features.stream()
                .filter(open.negate())
                .map(Feature::name)
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, String> names = new HashMap<>();
        // A reference's features come first, so that what tonight's samples add cannot change their names.
        for (boolean added : new boolean[] {false, true}) {
            Map<String, List<Feature>> byCompound = features.stream()
                    .filter(feature -> feature.flags().contains(Feature.Flag.NEW) == added)
                    .filter(open)
                    .collect(Collectors.groupingBy(compound, TreeMap::new, Collectors.toList()));
            byCompound.forEach((name, same) -> same.forEach(feature -> names.put(
                    feature.name(),
                    Text.distinct(
                            same.size() == 1 && !taken.contains(name) ? name : name + "_" + digits(feature), taken))));
        }
        return names;
    }

    /** Those in its name if it has any, since that may have lasted from an earlier alignment. */
    private static String digits(Feature feature) {
        Matcher own = DIGITS.matcher(feature.name());
        return own.find()
                ? own.group(1)
                : FeatureMeasurement.digits(feature.position(), feature.position() == feature.rt() ? Axis.RT : Axis.RI);
    }

    /** Whether it is named by its position or by its vote. */
    private static boolean isOurs(Feature feature) {
        return BY_POSITION.matcher(feature.name()).matches()
                || feature.name()
                        .replaceFirst("_\\d+\\.\\d+$", "")
                        .equals(feature.identity().name());
    }
}
