package org.gcaligner.core.compare;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;

/** What would make a comparison wrong, or impossible. */
final class ProfileChecks {
    /** The ratio between large and small totals from which they drive Bray-Curtis's distance. */
    private static final double UNEVEN_TOTALS = 5;

    private static final int MOST_SAMPLES = 10_000;

    private ProfileChecks() {}

    /** The samples that can be compared. Warnings are added to the list. */
    static Profiles usable(Profiles all, Distance distance, Transform transform, List<String> warnings) {
        List<String> ungrouped = all.samplesWhere(i -> all.groups().get(i).isEmpty());
        if (!ungrouped.isEmpty()) {
            warnings.add(
                    "Left out for lack of a group: " + Text.some(ungrouped) + ". Give each a group to compare it.");
        }
        Profiles profiles = all.only(IntStream.range(0, all.samples().size())
                .filter(i -> !all.groups().get(i).isEmpty())
                .toArray());
        Map<String, int[]> groups = Permutations.members(profiles.groups());
        if (groups.size() < 2 || groups.size() == profiles.samples().size()) {
            throw new BadInputException("The " + Text.count(profiles.samples().size(), "sample") + " fall into "
                    + Text.count(groups.size(), "group") + ". Choose a column " + Setting.GROUP_COLUMN
                    + " with at least two groups and several samples in a group.");
        }

        List<String> lone = groups.keySet().stream()
                .filter(group -> Collections.frequency(profiles.groups(), group) == 1)
                .toList();
        if (!lone.isEmpty()) {
            warnings.add(
                    "A group of one sample has no spread, so it distorts the test of dispersion and is in no pair: "
                            + Text.some(lone) + ". Drop it " + Setting.DROP_SAMPLE + ", or add samples.");
        }
        warnings.addAll(spellings(groups.keySet()));
        Profiles transformed = usableValues(profiles, distance, transform, warnings);
        checkStrata(profiles);
        return transformed;
    }

    /** A warning for each set of labels that differ only in case, spaces or dots. */
    static List<String> spellings(Collection<String> labels) {
        return labels.stream()
                .distinct()
                .collect(Collectors.groupingBy(
                        label -> label.toLowerCase(Locale.ROOT).replaceAll("[\\s._]", ""),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike ->
                        "These count as different groups: " + Text.some(alike) + ". If they are one, spell them alike.")
                .toList();
    }

    /** With the values transformed. It checks all that does not depend on the groups. */
    static Profiles usableValues(Profiles profiles, Distance distance, Transform transform, List<String> warnings) {
        if (profiles.samples().size() > MOST_SAMPLES) {
            throw new BadInputException("There are more than " + MOST_SAMPLES
                    + " samples, whose distances would not fit in memory. Compare a part of them.");
        }
        refuse(
                profiles.samplesWhere(i -> transform != Transform.NONE
                        && Arrays.stream(profiles.values[i]).anyMatch(value -> value < 0)),
                "There are negative values in ",
                ", which cannot be transformed. Logarithms and log-ratios need no further transform.");
        if (!profiles.strata().stream().allMatch(String::isEmpty)) {
            refuse(
                    profiles.samplesWhere(i -> profiles.strata().get(i).isEmpty()),
                    "There is no stratum for ",
                    ". Give every sample one.");
        }
        Profiles transformed = profiles.transformed(transform);
        checkValues(transformed, distance, warnings);
        return transformed;
    }

    private static void checkValues(Profiles profiles, Distance distance, List<String> warnings) {
        Function<DoublePredicate, List<String>> having = test ->
                profiles.samplesWhere(i -> Arrays.stream(profiles.values[i]).anyMatch(test));
        refuse(having.apply(Double::isInfinite), "There are infinite values in ", ". Correct them.");
        refuse(
                profiles.samplesWhere(i -> Arrays.stream(profiles.values[i]).noneMatch(value -> Math.abs(value) > 0)),
                "There is no peak in ",
                ", so no distance to it means anything. Drop empty samples and blanks " + Setting.DROP_SAMPLE + ".");
        if (distance == Distance.EUCLIDEAN) {
            refuse(
                    having.apply(value -> value < 0).isEmpty() ? List.of() : having.apply(Double::isNaN),
                    "Logarithms are missing in ",
                    ". Make the matrix with its zeros replaced.");
        } else {
            refuse(
                    having.apply(value -> value < 0),
                    "There are negative values in ",
                    ", which Bray-Curtis's and Jaccard's distances cannot take. For logarithms and log-ratios, choose the Euclidean distance "
                            + Setting.DISTANCE + ".");
        }
        List<String> gappy = having.apply(Double::isNaN);
        if (!gappy.isEmpty()) {
            warnings.add("Missing values count as absent compounds, in " + Text.some(gappy)
                    + ". Fill them in if they are not.");
        }
        double[] totals = Arrays.stream(profiles.values)
                .mapToDouble(row -> Arrays.stream(distance.prepared(row)).sum())
                .toArray();
        if (distance == Distance.BRAY_CURTIS
                && Stats.quantile(totals, 0.9) > UNEVEN_TOTALS * Stats.quantile(totals, 0.1)) {
            warnings.add(
                    "The samples' totals differ more than fivefold, and that alone sets them apart. Unless the totals are the biology, compare relative amounts.");
        }
    }

    private static void checkStrata(Profiles profiles) {
        if (profiles.strata().stream().allMatch(String::isEmpty)) {
            return;
        }
        if (Permutations.members(profiles.strata()).values().stream()
                .allMatch(stratum -> Arrays.stream(stratum)
                                .mapToObj(profiles.groups()::get)
                                .distinct()
                                .count()
                        == 1)) {
            throw new BadInputException(
                    "Each stratum holds one group only, so no shuffle within strata can test the groups. Name the strata as individuals, so that they are shuffled whole.");
        }
    }

    private static void refuse(List<String> samples, String before, String after) {
        if (!samples.isEmpty()) {
            throw new BadInputException(before + Text.some(samples) + after);
        }
    }
}
