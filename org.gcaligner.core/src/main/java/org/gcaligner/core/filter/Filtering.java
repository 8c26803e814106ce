package org.gcaligner.core.filter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Member;
import org.gcaligner.core.peaks.SampleMetadata;

/** One pass of a {@link FeatureFilter} over an alignment. */
final class Filtering {
    private final FeatureFilter filter;
    private final Alignment alignment;
    private final SampleMetadata metadata;
    private final BitSet blanks;
    private final Map<Integer, String> reasons = new TreeMap<>();
    /** Per feature: the area to subtract. */
    private final double[] background;

    Filtering(FeatureFilter filter, Alignment alignment, SampleMetadata metadata) {
        this.filter = filter;
        this.alignment = alignment;
        this.metadata = metadata;
        blanks = filter.blanks().find(alignment, metadata);
        background = new double[alignment.features().size()];
    }

    FilterResult run() {
        remove(feature -> inWindow(alignment.features().get(feature).rt()) ? "" : "outside the time window");
        remove(this::blankReason);
        if (filter.leastPercent() > 0) {
            removeTraces();
        }
        removeRare();
        List<AlignedSample> samples = trueSamples()
                .mapToObj(alignment.samples()::get)
                .map(sample -> sample.withPeaks(keptPeaks(sample)))
                .toList();
        List<String> warnings = new ArrayList<>(alignment.warnings());
        long cancelled = standing()
                .mapToLong(feature -> alignment.members(feature).stream()
                        .filter(member -> !blanks.get(member.sample()) && !survives(member))
                        .count())
                .sum();
        if (cancelled > 0) {
            warnings.add("Subtracting the blanks left nothing of " + Text.count(cancelled, "peak")
                    + " in the features that were kept.");
        }
        return new FilterResult(
                Alignment.tidied(samples, alignment.drafts(), alignment.columns(), alignment.axis(), warnings),
                reasons.entrySet().stream()
                        .map(entry ->
                                new FilterResult.Removal(alignment.features().get(entry.getKey()), entry.getValue()))
                        .toList());
    }

    private IntStream standing() {
        return IntStream.range(0, background.length).filter(feature -> !reasons.containsKey(feature));
    }

    private IntStream trueSamples() {
        return IntStream.range(0, alignment.samples().size()).filter(sample -> !blanks.get(sample));
    }

    /** The rule gives an empty reason for a feature that stays. */
    private void remove(IntFunction<String> rule) {
        for (int feature : standing().toArray()) {
            String reason = rule.apply(feature);
            if (!reason.isEmpty()) {
                reasons.put(feature, reason);
            }
        }
    }

    private boolean inWindow(double rt) {
        return rt >= filter.from() && rt <= filter.to();
    }

    private String blankReason(int feature) {
        List<Member> inBlanks = alignment.members(feature).stream()
                .filter(member -> blanks.get(member.sample()))
                .toList();
        if (inBlanks.isEmpty()) {
            return "";
        }
        if (filter.blanks().treatment() == Blanks.Treatment.REMOVE) {
            return "in blank "
                    + Text.some(inBlanks.stream()
                            .map(member ->
                                    alignment.samples().get(member.sample()).name())
                            .toList());
        }
        alignment.members(feature).forEach(this::requireArea);
        background[feature] =
                inBlanks.stream().mapToDouble(member -> member.area()).sum() / blanks.cardinality();
        return holders(feature).findAny().isPresent() ? "" : "nothing left after subtracting the blanks";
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
        remove(feature -> holders(feature)
                        .anyMatch(member -> 100 * netArea(member) > filter.leastPercent() * totals[member.sample()])
                ? ""
                : "never above " + Text.number(filter.leastPercent()) + "% of a sample");
    }

    private void removeRare() {
        String column = filter.occurrence().groupColumn();
        List<String> groups = alignment.samples().stream()
                .map(sample -> column.isEmpty() ? "" : metadata.value(sample.name(), column))
                .toList();
        trueSamples()
                .filter(sample -> !column.isEmpty() && groups.get(sample).isEmpty())
                .findFirst()
                .ifPresent(sample -> {
                    throw new BadInputException(
                            "Sample '" + alignment.samples().get(sample).name() + "' has no " + column
                                    + ". Give its group in the metadata.");
                });
        Map<String, Long> sizes = trueSamples()
                .mapToObj(groups::get)
                .collect(Collectors.groupingBy(group -> group, Collectors.counting()));
        remove(feature -> {
            Map<String, Long> holding = holders(feature)
                    .collect(Collectors.groupingBy(member -> groups.get(member.sample()), Collectors.counting()));
            return sizes.entrySet().stream()
                            .anyMatch(group -> filter.occurrence()
                                    .metBy(holding.getOrDefault(group.getKey(), 0L), group.getValue()))
                    ? ""
                    : "in only " + Text.count(holders(feature).count(), "sample")
                            + (column.isEmpty() ? "" : ", too few in every " + column);
        });
    }

    private Stream<Member> holders(int feature) {
        return alignment.members(feature).stream().filter(member -> !blanks.get(member.sample()) && survives(member));
    }

    private double netArea(Member member) {
        return member.area() - background[member.peak().feature()];
    }

    private boolean survives(Member member) {
        return background[member.peak().feature()] == 0 || netArea(member) > 0;
    }

    private List<AlignedPeak> keptPeaks(AlignedSample sample) {
        Map<Integer, Double> totals = sample.peaks().stream()
                .filter(peak -> peak.assigned() && background[peak.feature()] != 0)
                .collect(Collectors.toMap(
                        AlignedPeak::feature, peak -> peak.peak().area(), Double::sum));
        List<AlignedPeak> kept = new ArrayList<>();
        for (AlignedPeak peak : sample.peaks()) {
            Double total = totals.get(peak.feature());
            if (peak.assigned()
                    ? reasons.containsKey(peak.feature())
                    : !inWindow(peak.peak().rt())) {
                continue;
            }
            if (total == null) {
                kept.add(peak);
            } else if (total > background[peak.feature()]) {
                // The pieces of a peak share the blank's area.
                kept.add(peak.withPeak(peak.peak()
                        .withArea(Text.round(
                                (total - background[peak.feature()])
                                        * (peak.peak().area() / total),
                                12))));
            }
        }
        return kept;
    }
}
