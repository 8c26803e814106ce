package org.gcaligner.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.edit.PeakAddress;
import org.gcaligner.core.internal.columns.AmountFlag;
import org.gcaligner.core.internal.columns.OwnColumn;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.trace.TracePeak;
import org.jspecify.annotations.Nullable;

/**
 * Brings what is derived from areas and features up to date, after a step has changed some of those.
 *
 * <p>A value belongs to one feature in one sample. It stays if that area and the sample's standard are as they were. Otherwise it is computed again, if the table holds all that it rests on, or emptied and flagged as stale.
 */
public final class DerivedValues {
    /** The basis of an amount that rests on the internal standard alone. */
    public static final String BY_STANDARD = "as the standard";

    public static final String OF_STANDARD = "is the standard";

    /** Areas are rounded to seven digits. */
    private static final double SAME_AREA = 1e-6;

    private static final int DIGITS = 10;

    private final Step step;
    private final Alignment before;
    private final Alignment after;
    private final int[] outdated;
    private final int amount;
    private final int basis;
    private final int flags;
    private final Function<Peak, Set<TracePeak.Flag>> integrationFlags;

    /** Per feature now: its number before, or -1. */
    private final int[] earlier;

    private final boolean byStandardAlone;
    private int stale;

    private DerivedValues(Step step, Alignment before, Alignment after) {
        this.step = step;
        this.before = before;
        this.after = after;
        PeakColumns columns = after.columns();
        outdated = step.outdates().stream()
                .mapToInt(column -> column.in(columns))
                .filter(place -> place >= 0)
                .toArray();
        amount = OwnColumn.AMOUNT.in(columns);
        basis = OwnColumn.AMOUNT_BASIS.in(columns);
        flags = OwnColumn.AMOUNT_FLAGS.in(columns);
        integrationFlags = OwnFlags.INTEGRATION.reader(columns);
        earlier = earlierFeatures(before, after);
        Set<String> bases = new HashSet<>();
        before.samples()
                .forEach(sample -> sample.peaks()
                        .forEach(peak -> bases.add(peak.peak().attributes().get(basis))));
        byStandardAlone = Set.of("", BY_STANDARD, OF_STANDARD).containsAll(bases);
    }

    /** Takes the alignment that a step got, and the one that it made, with the same columns. */
    public static Alignment updated(Step step, Alignment before, Alignment after) {
        return OwnColumn.AMOUNT.in(before.columns()) < 0 ? after : new DerivedValues(step, before, after).alignment();
    }

    /** Refuses amounts that a later step has made stale. */
    public static void requireCurrentAmounts(Alignment alignment) {
        Function<Peak, Set<AmountFlag>> reader = OwnFlags.AMOUNT.reader(alignment.columns());
        for (AlignedSample sample : alignment.samples()) {
            for (AlignedPeak peak : sample.peaks()) {
                for (AmountFlag flag : reader.apply(peak.peak())) {
                    if (flag.step() != Step.QUANTIFY) {
                        throw new BadInputException("The amounts are out of date, because " + flag.step().change
                                + " changed areas afterwards, as in sample '" + sample.name() + "' at "
                                + Text.number(peak.peak().rt())
                                + " min. Quantify again, as the last step before the matrix.");
                    }
                }
            }
        }
    }

    /** A feature is known by its name, and a renamed one by its first peak. */
    private static int[] earlierFeatures(Alignment before, Alignment after) {
        Map<String, Integer> gone = new HashMap<>();
        before.features().forEach(feature -> gone.put(feature.name(), gone.size()));
        int[] earlier = new int[after.features().size()];
        Arrays.setAll(
                earlier,
                feature -> Objects.requireNonNullElse(
                        gone.remove(after.features().get(feature).name()), -1));
        Map<PeakAddress, Integer> byFirstPeak = new HashMap<>();
        gone.values().forEach(feature -> firstPeak(before, feature).ifPresent(peak -> byFirstPeak.put(peak, feature)));
        for (int feature = 0; feature < earlier.length; feature++) {
            if (earlier[feature] < 0) {
                earlier[feature] =
                        firstPeak(after, feature).map(byFirstPeak::get).orElse(-1);
            }
        }
        return earlier;
    }

    private static Optional<PeakAddress> firstPeak(Alignment alignment, int feature) {
        return alignment.members(feature).stream()
                .findFirst()
                .map(member -> new PeakAddress(
                        alignment.samples().get(member.sample()).name(),
                        member.peak().peak().rt()));
    }

    private Alignment alignment() {
        Map<String, Map<Integer, Member>> cellsBefore = cellsBySample(before);
        Map<String, Map<Integer, Member>> cellsAfter = cellsBySample(after);
        BitSet standards = remainingStandards();
        List<AlignedSample> samples = new ArrayList<>();
        for (AlignedSample sample : after.samples()) {
            samples.add(updated(
                    sample,
                    cellsBefore.getOrDefault(sample.name(), Map.of()),
                    cellsAfter.getOrDefault(sample.name(), Map.of()),
                    standards));
        }
        List<String> warnings = new ArrayList<>(after.warnings());
        if (stale > 0) {
            warnings.add("The amounts of " + Text.count(stale, "peak") + " are out of date after " + step.change
                    + ", and were emptied. Quantify again before you make a matrix of amounts.");
        }
        return Alignment.of(samples, after.drafts(), after.columns(), after.axis(), warnings);
    }

    /** By sample and feature. */
    private static Map<String, Map<Integer, Member>> cellsBySample(Alignment alignment) {
        Map<String, Map<Integer, Member>> cells = new HashMap<>();
        for (int feature = 0; feature < alignment.features().size(); feature++) {
            for (Member member : alignment.members(feature)) {
                cells.computeIfAbsent(alignment.samples().get(member.sample()).name(), any -> new TreeMap<>())
                        .put(feature, member);
            }
        }
        return cells;
    }

    /** By their numbers before. A standard that was removed whole leaves the amounts as they are. One that was merged away does not. */
    private BitSet remainingStandards() {
        Set<PeakAddress> assigned = new HashSet<>();
        for (AlignedSample sample : step == Step.EDIT ? after.samples() : List.<AlignedSample>of()) {
            sample.peaks().stream()
                    .filter(AlignedPeak::assigned)
                    .forEach(peak -> assigned.add(
                            new PeakAddress(sample.name(), peak.peak().rt())));
        }
        BitSet standards = new BitSet();
        for (int feature = 0; feature < before.features().size(); feature++) {
            if (before.features().get(feature).flags().contains(Feature.Flag.STANDARD)) {
                int number = feature;
                boolean remains = Arrays.stream(earlier).anyMatch(other -> other == number);
                standards.set(
                        feature,
                        remains
                                || step == Step.REFIT
                                || firstPeak(before, feature)
                                        .filter(assigned::contains)
                                        .isPresent());
            }
        }
        return standards;
    }

    private static boolean haveSameArea(@Nullable Member first, @Nullable Member second) {
        return (first == null || second == null)
                ? (first == null && second == null)
                : Math.abs(first.area() - second.area()) <= SAME_AREA * Math.abs(first.area());
    }

    private AlignedSample updated(
            AlignedSample sample, Map<Integer, Member> old, Map<Integer, Member> now, BitSet standards) {
        Map<Integer, Member> byEarlierFeature = new HashMap<>();
        now.forEach((feature, member) -> byEarlierFeature.put(earlier[feature], member));
        boolean sameStandard =
                standards.stream().allMatch(feature -> haveSameArea(old.get(feature), byEarlierFeature.get(feature)));
        Optional<Member> model = old.values().stream()
                .filter(member -> byStandardAlone
                        && member.area() > 0
                        && cell(member, basis).equals(BY_STANDARD))
                .max(Comparator.comparingDouble(Member::area));
        List<AlignedPeak> peaks = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            List<String> cells = new ArrayList<>(peak.peak().attributes());
            Member own = peak.summed() ? null : now.get(peak.feature());
            Member former = own == null ? null : old.get(earlier[peak.feature()]);
            boolean holds = sameStandard && haveSameArea(former, own);
            for (int place : outdated) {
                cells.set(place, holds && former != null ? cell(former, place) : "");
            }
            if (own != null && !holds) {
                if (sameStandard && model.isPresent()) {
                    computeLike(model.get(), own, cells);
                } else {
                    markStale(cells);
                }
            }
            peaks.add(peak.withPeak(peak.peak().withAttributes(cells)));
        }
        return sample.withPeaks(peaks);
    }

    private static String cell(Member member, int place) {
        return member.peak().peak().attributes().get(place);
    }

    /** All amounts of a sample that rest on the standard alone are the same multiple of their areas. */
    private void computeLike(Member model, Member member, List<String> cells) {
        Set<AmountFlag> doubts = OwnFlags.AMOUNT.in(cell(model, flags));
        doubts.removeIf(flag -> !flag.isOfSample());
        if (integrationFlags.apply(member.peak().peak()).contains(TracePeak.Flag.SATURATED)) {
            doubts.add(AmountFlag.SATURATED);
        }
        if (!cell(model, amount).isEmpty() && !Double.isNaN(member.area())) {
            cells.set(
                    amount,
                    Text.number(Text.round(
                            Double.parseDouble(cell(model, amount)) * member.area() / model.area(), DIGITS)));
        }
        cells.set(basis, BY_STANDARD);
        cells.set(flags, OwnFlags.words(doubts));
    }

    private void markStale(List<String> cells) {
        stale++;
        cells.set(
                flags,
                OwnFlags.words(Arrays.stream(AmountFlag.values())
                        .filter(flag -> flag.step() == step)
                        .toList()));
    }
}
