package org.gcaligner.core.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.DerivedValues;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.peaks.SampleMetadata;

/** Applies a {@link FeatureFilter} to an alignment, and keeps what {@link FilterMessages} tells of that. */
final class Filtering {
    /** What takes area, in the order in which it does. */
    enum Rule {
        DROPPED,
        TIME_WINDOW,
        BLANK_RATIO,
        IN_BLANKS,
        SUBTRACTION,
        RELATIVE_AMOUNT,
        OCCURRENCE
    }

    /** A feature that went, with the area that it then had, and how many samples then held it. */
    record Removed(Rule rule, double area, long holders) {}

    final Alignment alignment;
    final BitSet blanks;
    final BitSet droppedSamples;
    final BitSet protectedFeatures = new BitSet();
    final List<BlankEvidence> evidence = new ArrayList<>();

    /** The area of the samples that stay. */
    final double total;

    final Map<Integer, Removed> removed = new TreeMap<>();
    final Map<Rule, AreaAccount> losses = new EnumMap<>(Rule.class);

    /** The peaks of which the subtraction left nothing, in features that stay. */
    long cancelledPeaks;

    private final FeatureFilter filter;
    private final SampleMetadata metadata;

    /** Those that stay. */
    private final BitSet samples = new BitSet();

    /** Per feature: the area to subtract. */
    private final double[] background;

    Filtering(FeatureFilter filter, Alignment alignment, SampleMetadata metadata, CompoundTable compounds) {
        this.filter = filter;
        this.alignment = alignment;
        this.metadata = metadata;
        blanks = filter.blanks().find(alignment, metadata);
        droppedSamples = filter.samples().leaving(alignment, metadata, blanks);
        blanks.andNot(droppedSamples);
        samples.set(0, alignment.samples().size());
        samples.andNot(blanks);
        samples.andNot(droppedSamples);
        if (samples.isEmpty() && !droppedSamples.isEmpty()) {
            throw new BadInputException("Every sample is dropped or a blank. Keep at least one.");
        }
        background = new double[alignment.features().size()];
        for (int feature = 0; feature < background.length; feature++) {
            evidence.add(BlankEvidence.of(alignment.members(feature), blanks, samples));
        }
        total = samples.stream()
                .mapToDouble(sample -> AreaAccount.total(alignment.samples().get(sample)))
                .sum();
        for (String wanted : filter.keptFeatures()) {
            protectedFeatures.set(alignment
                    .find(wanted)
                    .orElseThrow(() -> new BadInputException("No feature matches '" + wanted
                            + "', so it cannot be kept. Give a name or a position from the features table.")));
        }
        remove(Rule.DROPPED, FeatureChoice.matching(filter.droppedFeatures(), alignment, compounds)::get);
        removeOutsideWindow();
        applyBlanks();
        if (filter.leastPercent() > 0) {
            removeTraces();
        }
        removeRare();
    }

    Alignment kept(List<String> warnings) {
        List<AlignedSample> kept = samples.stream()
                .mapToObj(alignment.samples()::get)
                .map(sample -> sample.withPeaks(keptPeaks(sample)))
                .toList();
        List<FeatureDraft> drafts =
                IntStream.range(0, background.length).mapToObj(this::draft).toList();
        Alignment filtered = Alignment.tidied(kept, drafts, alignment.columns(), alignment.axis(), warnings);
        return losses.containsKey(Rule.SUBTRACTION)
                ? DerivedValues.updated(Step.FILTER, alignment, filtered)
                : filtered;
    }

    String name(int feature) {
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
        return IntStream.range(0, background.length).filter(feature -> !removed.containsKey(feature));
    }

    private int[] unprotected() {
        return standing().filter(feature -> !protectedFeatures.get(feature)).toArray();
    }

    private AreaAccount loss(Rule rule) {
        return losses.computeIfAbsent(rule, any -> new AreaAccount(total));
    }

    private void remove(Rule rule, IntPredicate goes) {
        for (int feature : unprotected()) {
            if (goes.test(feature)) {
                loss(rule).add(name(feature), netArea(feature));
                removed.put(
                        feature,
                        new Removed(rule, netArea(feature), holders(feature).count()));
            }
        }
    }

    private void removeOutsideWindow() {
        remove(
                Rule.TIME_WINDOW,
                feature -> !inWindow(alignment.features().get(feature).rt()));
        for (int sample : samples.stream().toArray()) {
            for (AlignedPeak peak : alignment.samples().get(sample).peaks()) {
                if (!peak.assigned() && !inWindow(peak.peak().rt())) {
                    loss(Rule.TIME_WINDOW).add("unassigned peaks", AreaAccount.area(peak));
                }
            }
        }
    }

    private boolean inWindow(double rt) {
        // Without a time, a feature lies in every window.
        return !(rt < filter.from() || rt > filter.to());
    }

    private void applyBlanks() {
        int[] shared = Arrays.stream(unprotected())
                .filter(feature -> !evidence.get(feature).inBlanks().isEmpty())
                .toArray();
        double ratio = filter.blanks().ratio();
        boolean subtract = filter.blanks().treatment() == Blanks.Treatment.SUBTRACT;
        if (ratio > 0 || subtract) {
            Arrays.stream(shared).forEach(feature -> alignment.members(feature).forEach(this::requireArea));
        }
        if (ratio > 0) {
            remove(Rule.BLANK_RATIO, feature -> !evidence.get(feature).exceeds(ratio));
        } else if (!subtract) {
            remove(Rule.IN_BLANKS, feature -> !evidence.get(feature).picked().isEmpty());
        }
        for (int feature : shared) {
            // The amounts rest on the standard's whole area.
            boolean standard = alignment.features().get(feature).flags().contains(Feature.Flag.STANDARD);
            if (subtract && !standard && !removed.containsKey(feature)) {
                subtract(feature);
            }
        }
    }

    private void subtract(int feature) {
        double before = netArea(feature);
        long held = holders(feature).count();
        background[feature] = evidence.get(feature).level();
        loss(Rule.SUBTRACTION).add(name(feature), before - netArea(feature));
        long left = holders(feature).count();
        if (left == 0) {
            removed.put(feature, new Removed(Rule.SUBTRACTION, before, held));
        } else {
            cancelledPeaks += held - left;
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
        remove(
                Rule.RELATIVE_AMOUNT,
                feature -> holders(feature)
                        .noneMatch(member -> 100 * netArea(member) > filter.leastPercent() * totals[member.sample()]));
    }

    private void removeRare() {
        String column = filter.occurrence().groupColumn();
        String[] groups = new String[alignment.samples().size()];
        Map<String, Integer> sizes = new HashMap<>();
        for (int sample : samples.stream().toArray()) {
            String name = alignment.samples().get(sample).name();
            groups[sample] = column.isEmpty() ? "" : metadata.value(name, column);
            if (!column.isEmpty() && groups[sample].isEmpty()) {
                throw new BadInputException(
                        "Sample '" + name + "' has no " + column + ". Give its group in the metadata.");
            }
            sizes.merge(groups[sample], 1, Integer::sum);
        }
        remove(Rule.OCCURRENCE, feature -> {
            Map<String, Integer> holding = new HashMap<>();
            holders(feature).forEach(member -> holding.merge(groups[member.sample()], 1, Integer::sum));
            return sizes.entrySet().stream()
                    .noneMatch(group ->
                            filter.occurrence().metBy(holding.getOrDefault(group.getKey(), 0), group.getValue()));
        });
    }

    Stream<Member> holders(int feature) {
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
                    ? removed.containsKey(peak.feature())
                    : !inWindow(peak.peak().rt())) {
                continue;
            }
            if (whole == null) {
                kept.add(peak);
            } else if (whole > background[peak.feature()]) {
                // The pieces of a peak share the blank's area.
                double net = (whole - background[peak.feature()]) * (peak.peak().area() / whole);
                kept.add(peak.withPeak(peak.peak().withArea(Text.round(net, 12))));
            }
        }
        return kept;
    }
}
