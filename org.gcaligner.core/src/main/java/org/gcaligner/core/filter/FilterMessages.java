package org.gcaligner.core.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.AreaAccount;

/** Tells the user what a filter took and why, and warns where that may not have been meant. */
final class FilterMessages {
    /** A rule that takes more of the area than this gets a warning, since the study's result then rests on it. */
    private static final double LARGE_LOSS = 0.25;

    /** An internal standard is in every run but a failed one, and is no trace there. */
    private static final double STANDARD_OCCURRENCE = 0.9;

    private static final double STANDARD_AREA = 0.01;

    final List<String> account = new ArrayList<>();
    final List<String> warnings;

    private final FeatureFilter filter;
    private final Filtering result;

    FilterMessages(FeatureFilter filter, Filtering result) {
        this.filter = filter;
        this.result = result;
        warnings = new ArrayList<>(result.alignment.warnings());
        result.protectedFeatures.stream()
                .forEach(feature -> account.add("Kept " + result.name(feature) + " as it is, in "
                        + Text.count(result.holders(feature).count(), "sample") + "."));
        accountForSamples();
        suggestStandards();
        result.losses.forEach(this::accountFor);
        warnOfTracesInBlanks();
        if (result.cancelledPeaks > 0) {
            warnings.add("Subtracting the blanks left nothing of " + Text.count(result.cancelledPeaks, "peak")
                    + " in the features that were kept.");
        }
    }

    private void accountForSamples() {
        List<AlignedSample> dropped = result.droppedSamples.stream()
                .mapToObj(result.alignment.samples()::get)
                .toList();
        AreaAccount lost = new AreaAccount(
                result.total + dropped.stream().mapToDouble(AreaAccount::total).sum());
        dropped.forEach(sample -> lost.add(sample.name(), AreaAccount.total(sample)));
        if (!lost.isEmpty()) {
            account.add("Dropped " + Text.count(lost.size(), "sample") + ", with " + lost + ".");
        }
    }

    private void accountFor(Filtering.Rule rule, AreaAccount lost) {
        String features = Text.count(lost.size(), "feature") + ", with " + lost + ".";
        String line =
                switch (rule) {
                    case DROPPED -> "Dropped " + features;
                    case TIME_WINDOW -> "The time window removed " + lost + ".";
                    case BLANK_RATIO -> "The blank ratio removed " + features;
                    case IN_BLANKS -> "The blanks removed " + features;
                    case SUBTRACTION -> "Subtracting the blanks lowered " + features;
                    case RELATIVE_AMOUNT -> "The minimum relative amount removed " + features;
                    case OCCURRENCE -> "The minimum occurrence removed " + features;
                };
        // The first two are there to take out the solvent and the like, however large.
        boolean intended = rule == Filtering.Rule.DROPPED || rule == Filtering.Rule.TIME_WINDOW;
        (lost.share() > LARGE_LOSS && !intended ? warnings : account).add(line);
    }

    /** Whether the blanks' rules were applied to it. */
    private boolean metBlanks(int feature) {
        Filtering.Removed removed = result.removed.get(feature);
        return removed == null || removed.rule().compareTo(Filtering.Rule.TIME_WINDOW) > 0;
    }

    private void suggestStandards() {
        if (result.blanks.isEmpty()) {
            return;
        }
        double ratio = filter.blanks().ratio() > 0
                ? Math.min(filter.blanks().ratio(), Blanks.USUAL_RATIO)
                : Blanks.USUAL_RATIO;
        // Against the samples' own compounds, since a solvent would dwarf any standard.
        double ownArea = 0;
        List<Integer> likely = new ArrayList<>();
        for (int feature = 0; feature < result.evidence.size(); feature++) {
            BlankEvidence seen = result.evidence.get(feature);
            ownArea += metBlanks(feature) && seen.exceeds(Blanks.USUAL_RATIO) ? seen.area() : 0;
            boolean everywhere = seen.share() >= STANDARD_OCCURRENCE
                    && seen.picked().size() >= STANDARD_OCCURRENCE * result.blanks.cardinality();
            boolean known = result.protectedFeatures.get(feature)
                    || result.alignment.features().get(feature).flags().contains(Feature.Flag.STANDARD);
            if (everywhere && !known && metBlanks(feature) && !seen.exceeds(ratio)) {
                likely.add(feature);
            }
        }
        double least = STANDARD_AREA * ownArea;
        likely.removeIf(feature -> result.evidence.get(feature).area() < least);
        likely.sort(Comparator.comparingDouble(
                feature -> -result.evidence.get(feature).area()));
        if (!likely.isEmpty()) {
            warnings.add("These features were taken out, because they are large in every run, blanks included: "
                    + Text.some(likely.stream().map(result::name).toList())
                    + ". If one is your internal standard, keep it " + Setting.KEEP_FEATURE + ".");
        }
    }

    private void warnOfTracesInBlanks() {
        AreaAccount doubtful = new AreaAccount(result.total);
        result.removed.forEach((feature, removed) -> {
            if (removed.rule() == Filtering.Rule.IN_BLANKS
                    && result.evidence.get(feature).exceeds(Blanks.USUAL_RATIO)) {
                doubtful.add(result.name(feature), removed.area());
            }
        });
        if (!doubtful.isEmpty()) {
            warnings.add("Some features were removed for a trace in a blank, although the samples have over "
                    + Text.number(Blanks.USUAL_RATIO) + " times as much. They hold " + doubtful
                    + ". To keep such features, set a blank ratio " + Setting.BLANK_RATIO + ".");
        }
    }

    /** In elution order. */
    List<FilterResult.Removal> removals() {
        List<FilterResult.Removal> removals = new ArrayList<>();
        result.removed.forEach((feature, removed) -> removals.add(new FilterResult.Removal(
                result.alignment.features().get(feature),
                reason(result.evidence.get(feature), removed),
                Text.round(removed.area() / result.total, 3))));
        return removals;
    }

    private String reason(BlankEvidence seen, Filtering.Removed removed) {
        String group = filter.occurrence().groupColumn();
        return switch (removed.rule()) {
            case DROPPED -> "dropped";
            case TIME_WINDOW -> "outside the time window";
            case BLANK_RATIO ->
                "only " + Text.number(Text.round(seen.typical() / seen.level(), 2)) + " times the blanks' level";
            case IN_BLANKS ->
                "in blank "
                        + Text.some(seen.picked().stream()
                                .map(member -> result.alignment
                                        .samples()
                                        .get(member.sample())
                                        .name())
                                .toList());
            case SUBTRACTION -> "nothing left after subtracting the blanks";
            case RELATIVE_AMOUNT -> "never above " + Text.number(filter.leastPercent()) + "% of a sample";
            case OCCURRENCE ->
                "in only " + Text.count(removed.holders(), "sample")
                        + (group.isEmpty() ? "" : ", too few in every " + group);
        };
    }
}
