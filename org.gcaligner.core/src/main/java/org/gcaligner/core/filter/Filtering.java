package org.gcaligner.core.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.quantify.Quantifier;

/** One pass of a {@link FeatureFilter} over an alignment. */
final class Filtering {
    /** A rule that takes more of the area than this gets a warning, since the study's result then rests on it. */
    private static final double LARGE_LOSS = 0.25;
    /** An internal standard is in every run but a failed one, and is no trace there. */
    private static final double STANDARD_OCCURRENCE = 0.9;

    private static final double STANDARD_AREA = 0.01;

    private final FeatureFilter filter;
    private final Alignment alignment;
    private final SampleMetadata metadata;
    private final BitSet blanks;
    private final BitSet dropped;
    /** Those that stay. */
    private final BitSet samples = new BitSet();

    private final BitSet protectedFeatures = new BitSet();
    private final List<BlankEvidence> evidence;
    private final double total;
    private final Map<Integer, FilterResult.Removal> removals = new TreeMap<>();
    /** Per feature: the area to subtract. */
    private final double[] background;

    private final List<String> account = new ArrayList<>();
    private final List<String> warnings;

    Filtering(FeatureFilter filter, Alignment alignment, SampleMetadata metadata) {
        this.filter = filter;
        this.alignment = alignment;
        this.metadata = metadata;
        warnings = new ArrayList<>(alignment.warnings());
        blanks = filter.blanks().find(alignment, metadata);
        dropped = filter.samples().leaving(alignment, metadata, blanks);
        blanks.andNot(dropped);
        samples.set(0, alignment.samples().size());
        samples.andNot(blanks);
        samples.andNot(dropped);
        if (samples.isEmpty() && !dropped.isEmpty()) {
            throw new BadInputException("Every sample is dropped or a blank. Keep at least one.");
        }
        background = new double[alignment.features().size()];
        evidence = IntStream.range(0, background.length)
                .mapToObj(feature -> BlankEvidence.of(alignment.members(feature), blanks, samples))
                .toList();
        total = samples.stream()
                .mapToDouble(sample -> AreaAccount.total(alignment.samples().get(sample)))
                .sum();
        for (String wanted : filter.keptFeatures()) {
            int feature = alignment
                    .find(wanted)
                    .orElseThrow(() -> new BadInputException("No feature matches '" + wanted
                            + "', so it cannot be kept. Give a name or a position from the features table."));
            protectedFeatures.set(feature);
            account.add("Kept " + name(feature) + " as it is, in "
                    + Text.count(holders(feature).count(), "sample") + ".");
        }
    }

    FilterResult run() {
        accountForSamples();
        removeOutsideWindow();
        applyBlanks();
        if (filter.leastPercent() > 0) {
            removeTraces();
        }
        removeRare();
        List<AlignedSample> kept = samples.stream()
                .mapToObj(alignment.samples()::get)
                .map(sample -> sample.withPeaks(keptPeaks(sample)))
                .toList();
        return new FilterResult(
                Alignment.tidied(
                        kept,
                        IntStream.range(0, background.length)
                                .mapToObj(this::draft)
                                .toList(),
                        alignment.columns(),
                        alignment.axis(),
                        warnings),
                List.copyOf(removals.values()),
                account);
    }

    private String name(int feature) {
        return alignment.features().get(feature).name();
    }

    private FeatureDraft draft(int feature) {
        Set<Feature.Flag> flags =
                new HashSet<>(alignment.features().get(feature).flags());
        if (background[feature] != 0) {
            flags.add(Feature.Flag.SUBTRACTED);
        }
        if (protectedFeatures.get(feature)
                && evidence.get(feature).level() > 0
                && !evidence.get(feature).exceeds(Blanks.USUAL_RATIO)) {
            flags.add(Feature.Flag.KEPT);
        }
        return FeatureDraft.named(name(feature), flags);
    }

    private IntStream standing() {
        return IntStream.range(0, background.length).filter(feature -> !removals.containsKey(feature));
    }

    private IntStream unprotected() {
        return standing().filter(feature -> !protectedFeatures.get(feature));
    }

    private void accountForSamples() {
        AreaAccount lost = new AreaAccount(total
                + dropped.stream()
                        .mapToDouble(
                                sample -> AreaAccount.total(alignment.samples().get(sample)))
                        .sum());
        dropped.stream()
                .mapToObj(alignment.samples()::get)
                .forEach(sample -> lost.add(sample.name(), AreaAccount.total(sample)));
        if (!lost.isEmpty()) {
            account.add("Dropped " + Text.count(lost.size(), "sample") + ", with " + lost + ".");
        }
    }

    /** The rule gives an empty reason for a feature that stays. */
    private AreaAccount remove(IntFunction<String> rule) {
        AreaAccount lost = new AreaAccount(total);
        for (int feature : unprotected().toArray()) {
            String reason = rule.apply(feature);
            if (!reason.isEmpty()) {
                double area = netArea(feature);
                lost.add(name(feature), area);
                removals.put(
                        feature,
                        new FilterResult.Removal(
                                alignment.features().get(feature), reason, Text.round(area / total, 3)));
            }
        }
        return lost;
    }

    private void report(String rule, AreaAccount lost) {
        if (!lost.isEmpty()) {
            String line = rule + " " + Text.count(lost.size(), "feature") + ", with " + lost + ".";
            (lost.share() > LARGE_LOSS ? warnings : account).add(line);
        }
    }

    private void removeOutsideWindow() {
        AreaAccount lost =
                remove(feature -> inWindow(alignment.features().get(feature).rt()) ? "" : "outside the time window");
        samples.stream()
                .mapToObj(alignment.samples()::get)
                .flatMap(sample -> sample.peaks().stream())
                .filter(peak -> !peak.assigned() && !inWindow(peak.peak().rt()))
                .forEach(peak -> lost.add("unassigned peaks", AreaAccount.area(peak)));
        if (!lost.isEmpty()) {
            // No warning, whatever the share: the window is there to cut off the solvent.
            account.add("The time window removed " + lost + ".");
        }
    }

    private boolean inWindow(double rt) {
        return rt >= filter.from() && rt <= filter.to();
    }

    private void applyBlanks() {
        int[] shared = unprotected()
                .filter(feature -> !evidence.get(feature).inBlanks().isEmpty())
                .toArray();
        double ratio = filter.blanks().ratio();
        boolean subtract = filter.blanks().treatment() == Blanks.Treatment.SUBTRACT;
        if (ratio > 0 || subtract) {
            Arrays.stream(shared).forEach(feature -> alignment.members(feature).forEach(this::requireArea));
        }
        if (subtract && alignment.columns().attributeNames().containsAll(Quantifier.COLUMNS)) {
            warnings.add(
                    "The blanks are subtracted from the areas, and the amounts still hold them. Filter first, and then quantify.");
        }
        suggestStandards(shared, ratio > 0 ? ratio : subtract ? Blanks.USUAL_RATIO : Double.POSITIVE_INFINITY);
        if (ratio > 0) {
            report(
                    "The blank ratio removed",
                    remove(feature -> evidence.get(feature).exceeds(ratio)
                            ? ""
                            : "only "
                                    + Text.number(Text.round(
                                            evidence.get(feature).typical()
                                                    / evidence.get(feature).level(),
                                            2))
                                    + " times the blanks' level"));
        } else if (!subtract) {
            removeWhatBlanksHold(shared);
        }
        if (subtract) {
            subtract(Arrays.stream(shared)
                    .filter(feature -> !removals.containsKey(feature))
                    .toArray());
        }
    }

    /** Of the features that have less than this ratio, and so go or dwindle. */
    private void suggestStandards(int[] shared, double ratio) {
        // Against the samples' own compounds, since a solvent would dwarf any standard.
        double own = standing()
                .filter(feature -> evidence.get(feature).exceeds(Blanks.USUAL_RATIO))
                .mapToDouble(this::netArea)
                .sum();
        List<String> likely = Arrays.stream(shared)
                .filter(feature -> {
                    BlankEvidence seen = evidence.get(feature);
                    return seen.share() >= STANDARD_OCCURRENCE
                            && seen.picked().size() >= STANDARD_OCCURRENCE * blanks.cardinality()
                            && !seen.exceeds(Math.min(ratio, Blanks.USUAL_RATIO))
                            && netArea(feature) >= STANDARD_AREA * own;
                })
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> -netArea(feature)))
                .map(this::name)
                .toList();
        if (!likely.isEmpty()) {
            warnings.add("Large in every run, blanks included, and so taken out: " + Text.some(likely)
                    + ". If one is your internal standard, keep it " + Setting.KEEP_FEATURE + ".");
        }
    }

    private void removeWhatBlanksHold(int[] shared) {
        report(
                "The blanks removed",
                remove(feature -> evidence.get(feature).picked().isEmpty()
                        ? ""
                        : "in blank "
                                + Text.some(evidence.get(feature).picked().stream()
                                        .map(member -> alignment
                                                .samples()
                                                .get(member.sample())
                                                .name())
                                        .toList())));
        AreaAccount doubtful = new AreaAccount(total);
        Arrays.stream(shared)
                .filter(feature ->
                        removals.containsKey(feature) && evidence.get(feature).exceeds(Blanks.USUAL_RATIO))
                .forEach(feature -> doubtful.add(name(feature), netArea(feature)));
        if (!doubtful.isEmpty()) {
            warnings.add("Removed for a trace in a blank, though the samples have over "
                    + Text.number(Blanks.USUAL_RATIO) + " times as much, is " + doubtful
                    + ". To keep such features, set a blank ratio " + Setting.BLANK_RATIO + ".");
        }
    }

    private void subtract(int[] features) {
        AreaAccount lost = new AreaAccount(total);
        long cancelled = 0;
        for (int feature : features) {
            double before = netArea(feature);
            long held = holders(feature).count();
            background[feature] = evidence.get(feature).level();
            lost.add(name(feature), before - netArea(feature));
            long left = holders(feature).count();
            cancelled += left > 0 ? held - left : 0;
            if (left == 0) {
                removals.put(
                        feature,
                        new FilterResult.Removal(
                                alignment.features().get(feature),
                                "nothing left after subtracting the blanks",
                                Text.round(before / total, 3)));
            }
        }
        report("Subtracting the blanks lowered", lost);
        if (cancelled > 0) {
            warnings.add("Subtracting the blanks left nothing of " + Text.count(cancelled, "peak")
                    + " in the features that were kept.");
        }
    }

    private void requireArea(Member member) {
        if (Double.isNaN(member.area())) {
            throw new BadInputException(
                    "Sample '" + alignment.samples().get(member.sample()).name() + "' has no area at "
                            + Text.number(member.peak().peak().rt())
                            + " min. Give the area, or switch off the rules that use areas.");
        }
    }

    private void removeTraces() {
        double[] totals = new double[alignment.samples().size()];
        standing()
                .forEach(feature -> holders(feature).forEach(member -> {
                    requireArea(member);
                    totals[member.sample()] += netArea(member);
                }));
        report(
                "The minimum relative amount removed",
                remove(feature -> holders(feature)
                                .anyMatch(member ->
                                        100 * netArea(member) > filter.leastPercent() * totals[member.sample()])
                        ? ""
                        : "never above " + Text.number(filter.leastPercent()) + "% of a sample"));
    }

    private void removeRare() {
        String column = filter.occurrence().groupColumn();
        List<String> groups = alignment.samples().stream()
                .map(sample -> column.isEmpty() ? "" : metadata.value(sample.name(), column))
                .toList();
        samples.stream()
                .filter(sample -> !column.isEmpty() && groups.get(sample).isEmpty())
                .findFirst()
                .ifPresent(sample -> {
                    throw new BadInputException(
                            "Sample '" + alignment.samples().get(sample).name() + "' has no " + column
                                    + ". Give its group in the metadata.");
                });
        Map<String, Long> sizes = samples.stream()
                .mapToObj(groups::get)
                .collect(Collectors.groupingBy(group -> group, Collectors.counting()));
        report("The minimum occurrence removed", remove(feature -> {
            Map<String, Long> holding = holders(feature)
                    .collect(Collectors.groupingBy(member -> groups.get(member.sample()), Collectors.counting()));
            return sizes.entrySet().stream()
                            .anyMatch(group -> filter.occurrence()
                                    .metBy(holding.getOrDefault(group.getKey(), 0L), group.getValue()))
                    ? ""
                    : "in only " + Text.count(holders(feature).count(), "sample")
                            + (column.isEmpty() ? "" : ", too few in every " + column);
        }));
    }

    private Stream<Member> holders(int feature) {
        return alignment.members(feature).stream()
                .filter(member -> samples.get(member.sample()) && (background[feature] == 0 || netArea(member) > 0));
    }

    private double netArea(Member member) {
        return member.area() - background[member.peak().feature()];
    }

    private double netArea(int feature) {
        return holders(feature)
                .mapToDouble(member -> Math.max(0, Stats.orElse(netArea(member), 1)))
                .sum();
    }

    private List<AlignedPeak> keptPeaks(AlignedSample sample) {
        Map<Integer, Double> totals = sample.peaks().stream()
                .filter(peak -> peak.assigned() && background[peak.feature()] != 0)
                .collect(Collectors.toMap(
                        AlignedPeak::feature, peak -> peak.peak().area(), Double::sum));
        List<AlignedPeak> kept = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            Double whole = totals.get(peak.feature());
            if (peak.assigned()
                    ? removals.containsKey(peak.feature())
                    : !inWindow(peak.peak().rt())) {
                continue;
            }
            if (whole == null) {
                kept.add(peak);
            } else if (whole > background[peak.feature()]) {
                // The pieces of a peak share the blank's area.
                kept.add(peak.withPeak(peak.peak()
                        .withArea(Text.round(
                                (whole - background[peak.feature()])
                                        * (peak.peak().area() / whole),
                                12))));
            }
        }
        return kept;
    }
}
