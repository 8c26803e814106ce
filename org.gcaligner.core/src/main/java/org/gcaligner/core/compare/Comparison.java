package org.gcaligner.core.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;

/**
 * Compares groups of samples by the distances between their profiles, as R's vegan does. Memory grows with the square of the number of samples.
 */
public final class Comparison {
    /** How to compare. The same seed gives the same result. */
    public record Settings(Distance distance, int permutations, long seed) {
        public static final Settings DEFAULT = new Settings(Distance.BRAY_CURTIS, 999, 1);

        public Settings {
            BadSettingException.requireBetween("The number of permutations", permutations, 1, 1_000_000);
        }
    }

    private static final double SIGNIFICANT = 0.05;
    private static final double POOR_STRESS = 0.2;
    /** Holm's method multiplies the smallest p by the number of pairs. With so many shuffles per pair it can still be 0.025. */
    private static final int SHUFFLES_PER_PAIR = 40;

    private static final int MOST_PAIR_SHUFFLES = 20_000;

    private final Settings settings;
    private final Profiles profiles;
    final double[][] prepared;
    final double[][] distances;
    private final Map<String, List<String>> metadata = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public Comparison(Profiles all, Settings settings, Progress progress) {
        this(all, settings, Transform.NONE, progress);
    }

    /** Its profiles have the transformed values. The means of the contributions are of the original ones. */
    public Comparison(Profiles all, Settings settings, Transform transform, Progress progress) {
        this(all, settings, transform, new ArrayList<>(), progress);
    }

    private Comparison(Profiles all, Settings settings, Transform transform, List<String> found, Progress progress) {
        this(ProfileChecks.usable(all, settings.distance, transform, found), settings, found, progress);
        DetectionCheck.warning(profiles, new Units("", profiles.groups())).ifPresent(warnings::add);
    }

    /** Takes profiles that were checked, and the warnings of that. */
    Comparison(Profiles profiles, Settings settings, List<String> found, Progress progress) {
        this.settings = settings;
        this.profiles = profiles;
        warnings.addAll(found);
        double[][] rows =
                Arrays.stream(profiles.values).map(settings.distance::prepared).toArray(double[][]::new);
        double[] totals =
                Arrays.stream(rows).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
        prepared = rows;
        distances = Parallel.map(rows.length, progress, i -> {
                    double[] row = new double[rows.length];
                    for (int j = 0; j < i; j++) {
                        row[j] = settings.distance.between(rows[i], rows[j], totals[i] + totals[j]);
                    }
                    return row;
                })
                .toArray(double[][]::new);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                distances[j][i] = distances[i][j];
            }
        }
        if (Arrays.stream(distances).flatMapToDouble(Arrays::stream).allMatch(distance -> distance == 0)) {
            throw new BadInputException(
                    "All samples are alike by this distance, so there is nothing to compare. Choose another "
                            + Setting.DISTANCE + ".");
        }
    }

    /** The samples that are compared. */
    public Profiles profiles() {
        return profiles;
    }

    public double distance(int first, int second) {
        return distances[first][second];
    }

    /** Those of the input, and of the results that were asked for so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Takes further columns that describe the samples, with a cell for each that is compared. It is empty where it is missing. */
    public void addMetadata(Map<String, List<String>> columns) {
        metadata.putAll(columns);
    }

    /** For showing the samples by. */
    public Map<String, List<String>> metadata() {
        return Collections.unmodifiableMap(metadata);
    }

    /** Warns of those columns of the metadata that could explain a difference between the groups. */
    public void checkMetadata() {
        warnings.addAll(Confounders.warnings(profiles, metadata));
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** PERMANOVA, then equal dispersion, then PERMANOVA for each pair of groups. */
    public List<GroupTest> tests(Progress progress) {
        int[] samples = IntStream.range(0, distances.length).toArray();
        Permutations all = permutations(samples, profiles.groups(), settings.permutations);
        GroupTest location = permanova("PERMANOVA", samples, all, progress.part(0, 0.5));
        GroupTest dispersion = Dispersion.test("dispersion", distances, all, progress.part(0.5, 0.55));
        warnOfLimits(all, location, dispersion);
        return Stream.concat(Stream.of(location, dispersion), pairTests(location, progress.part(0.55, 1)).stream())
                .toList();
    }

    private void warnOfLimits(Permutations all, GroupTest location, GroupTest dispersion) {
        double least = all.leastP();
        if (least > SIGNIFICANT) {
            warnings.add(
                    all.isExact()
                            ? "There are only " + Math.round(1 / least)
                                    + " ways to split these samples, so p can be no less than "
                                    + Text.number(Text.round(least, 2))
                                    + ", however much the groups differ. Only more samples can show a difference."
                            : "With so few permutations no p can reach 0.05. Ask for more " + Setting.PERMUTATIONS
                                    + ".");
        }
        if (Double.isNaN(location.f())) {
            warnings.add(
                    "The samples within each group are all alike, so F has no value. Go by R2 and p, and check that they are not copies.");
        }
        if (!Dispersion.shows(profiles.groups())) {
            warnings.add(
                    "Dispersion is not tested: the samples of a group of two lie equally far from their centre, so it takes two groups of three or more.");
        } else if (location.p() <= SIGNIFICANT && dispersion.p() <= SIGNIFICANT) {
            warnings.add(
                    "The groups differ in their dispersion, which alone can make PERMANOVA significant. Check in the ordination that they also lie apart.");
        }
    }

    private List<GroupTest> pairTests(GroupTest location, Progress progress) {
        List<List<int[]>> pairs = pairs(profiles.groups());
        int shuffles = pairs.size() == 1
                ? settings.permutations
                : Math.max(settings.permutations, Math.min(MOST_PAIR_SHUFFLES, SHUFFLES_PER_PAIR * pairs.size() - 1));
        List<String> hopeless = new ArrayList<>();
        List<GroupTest> raw = new ArrayList<>();
        for (List<int[]> pair : pairs) {
            String name = profiles.groups().get(pair.get(0)[0]) + " vs "
                    + profiles.groups().get(pair.get(1)[0]);
            int[] both = pair.stream().flatMapToInt(Arrays::stream).sorted().toArray();
            if (both.length == distances.length) {
                raw.add(adjusted(location, name, location.p()));
            } else {
                Permutations two = permutations(both, profiles.groups(), shuffles);
                raw.add(permanova(name, both, two, progress.step(raw.size(), pairs.size())));
                if (two.leastP() * pairs.size() > SIGNIFICANT) {
                    hopeless.add(name);
                }
            }
        }
        int[] order = Stats.order(
                raw.stream().mapToDouble(test -> Stats.orElse(test.p(), 1)).toArray());
        double least = 0;
        for (int rank = 0; rank < order.length; rank++) {
            GroupTest test = raw.get(order[rank]);
            least = Math.max(least, Math.min(1, Stats.orElse(test.p(), 1) * (order.length - rank)));
            raw.set(order[rank], adjusted(test, test.name(), least));
        }
        hopeless.removeAll(raw.stream()
                .filter(test -> test.p() <= SIGNIFICANT)
                .map(GroupTest::name)
                .toList());
        if (!hopeless.isEmpty()) {
            warnings.add("Adjusted for " + Text.count(pairs.size(), "pair")
                    + ", there are too few ways to shuffle the samples for p to reach 0.05 in " + Text.some(hopeless)
                    + ". Go by R2 and the overall test, or compare fewer groups.");
        }
        return raw;
    }

    private static GroupTest adjusted(GroupTest test, String name, double p) {
        return new GroupTest(
                name, test.f(), test.r2(), p, test.groupFreedom(), test.residualFreedom(), test.unadjustedP());
    }

    /** Of all samples, in other groups than their own. */
    GroupTest dispersion(String name, List<String> groups, Progress progress) {
        return Dispersion.test(
                name,
                distances,
                permutations(IntStream.range(0, distances.length).toArray(), groups, settings.permutations),
                progress);
    }

    private Permutations permutations(int[] samples, List<String> groups, int shuffles) {
        return new Permutations(
                Arrays.stream(samples).mapToObj(profiles.strata()::get).toList(),
                Arrays.stream(samples).mapToObj(groups::get).toList(),
                shuffles,
                settings.seed);
    }

    private GroupTest permanova(String name, int[] samples, Permutations permutations, Progress progress) {
        Permanova.Outcome outcome = Permanova.ofGroups(permutations)
                .test(DistanceResponses.among(samples, distances), progress)
                .get(0)
                .get(0);
        int groups = Set.copyOf(permutations.labels()).size();
        return new GroupTest(
                name,
                Math.max(0, outcome.f()),
                Math.max(0, outcome.r2()),
                outcome.p(),
                groups - 1,
                samples.length - groups,
                outcome.p());
    }

    private static List<List<int[]>> pairs(List<String> labels) {
        List<int[]> groups = new TreeMap<>(Permutations.members(labels))
                .values().stream().filter(group -> group.length > 1).toList();
        return IntStream.range(0, groups.size())
                .boxed()
                .flatMap(first -> groups.subList(first + 1, groups.size()).stream()
                        .map(second -> List.of(groups.get(first), second)))
                .toList();
    }

    public Ordination ordination(Ordination.Method method, Progress progress) {
        Ordination ordination = Ordination.of(distances, method, settings.seed, progress);
        if (ordination.stress() > POOR_STRESS) {
            warnings.add("The stress is " + Text.number(Text.round(ordination.stress(), 2))
                    + ", so two dimensions show these distances poorly. Go by the tests.");
        }
        if (ordination.stress() < 1e-3) {
            warnings.add(
                    "The stress is almost zero, as when samples are few or groups share nothing, and the picture may have collapsed. Choose principal coordinates "
                            + Setting.ORDINATION + ".");
        }
        return ordination;
    }

    /** For each pair of groups. */
    public List<Contribution> contributions(Progress progress) {
        return contributions(profiles.groups(), progress);
    }

    /** With each feature's test for the groups, by the permutations of the PERMANOVA. Takes the name of the groups' column. */
    public TermFeatures features(String term, Progress progress) {
        Permutations all = new Permutations(profiles.strata(), profiles.groups(), settings.permutations, settings.seed);
        List<Permanova.Outcome> outcomes = Permanova.ofGroups(all)
                .test(new FeatureResponses(prepared), progress.part(0, 0.5))
                .get(0);
        return new TermFeatures(
                term,
                profiles.groups(),
                FeatureEffect.of(profiles.features(), outcomes),
                contributions(progress.part(0.5, 1)));
    }

    List<Contribution> contributions(List<String> groups, Progress progress) {
        List<List<int[]>> pairs = pairs(groups);
        Profiles grouped = profiles.grouped(groups);
        return Parallel.map(
                        pairs.size(),
                        progress,
                        i -> Contribution.between(
                                grouped,
                                prepared,
                                pairs.get(i).get(0),
                                pairs.get(i).get(1),
                                settings.distance))
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
