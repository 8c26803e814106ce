package org.gcaligner.core.filter;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.compounds.CompoundTable;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.peaks.SampleMetadata;

/**
 * Drops samples and features, and then removes features by time window, blanks, relative amount and occurrence, in that order. Each
 * rule sees what the earlier ones left.
 *
 * @param from the start of the time window, in minutes
 * @param to its end
 * @param leastPercent a feature must exceed this percentage of the total area in at least one sample; GCALIGNER's authors use 0.1
 * @param keptFeatures those that no rule removes or changes, such as an internal standard, by name or position
 * @param droppedFeatures those that go in any case, by name, position or class
 */
public record FeatureFilter(
        double from,
        double to,
        Blanks blanks,
        double leastPercent,
        Occurrence occurrence,
        List<String> keptFeatures,
        SampleSelection samples,
        List<String> droppedFeatures) {
    public static final FeatureFilter KEEP_ALL =
            new FeatureFilter(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Blanks.NONE, 0, Occurrence.ANY);

    public FeatureFilter {
        if (!(from < to)) {
            throw new BadSettingException("The time window runs from " + Text.number(from) + " to " + Text.number(to)
                    + " min. Give an end after the start.");
        }
        BadSettingException.requireBetween("The minimum relative amount (%)", leastPercent, 0, 100);
        keptFeatures = List.copyOf(keptFeatures);
        droppedFeatures = List.copyOf(droppedFeatures);
    }

    public FeatureFilter(
            double from,
            double to,
            Blanks blanks,
            double leastPercent,
            Occurrence occurrence,
            List<String> keptFeatures,
            SampleSelection samples) {
        this(from, to, blanks, leastPercent, occurrence, keptFeatures, samples, List.of());
    }

    public FeatureFilter(double from, double to, Blanks blanks, double leastPercent, Occurrence occurrence) {
        this(from, to, blanks, leastPercent, occurrence, List.of(), SampleSelection.ALL);
    }

    public FeatureFilter withWindow(double start, double end) {
        return new FeatureFilter(start, end, blanks, leastPercent, occurrence, keptFeatures, samples, droppedFeatures);
    }

    public FeatureFilter withBlanks(Blanks other) {
        return new FeatureFilter(from, to, other, leastPercent, occurrence, keptFeatures, samples, droppedFeatures);
    }

    public FeatureFilter withLeastPercent(double percent) {
        return new FeatureFilter(from, to, blanks, percent, occurrence, keptFeatures, samples, droppedFeatures);
    }

    public FeatureFilter withOccurrence(Occurrence other) {
        return new FeatureFilter(from, to, blanks, leastPercent, other, keptFeatures, samples, droppedFeatures);
    }

    public FeatureFilter withKeptFeatures(List<String> namesOrPositions) {
        return new FeatureFilter(
                from, to, blanks, leastPercent, occurrence, namesOrPositions, samples, droppedFeatures);
    }

    public FeatureFilter withSamples(SampleSelection selection) {
        return new FeatureFilter(from, to, blanks, leastPercent, occurrence, keptFeatures, selection, droppedFeatures);
    }

    /** Groups and blanks are looked up in the given metadata, and else in the peaks' own columns. */
    public FilterResult apply(Alignment alignment, SampleMetadata metadata) {
        return apply(alignment, metadata, CompoundTable.NONE);
    }

    /** With the user's own classes, by which features can be dropped. */
    public FilterResult apply(Alignment alignment, SampleMetadata metadata, CompoundTable compounds) {
        if (from > 0 || Double.isFinite(to)) {
            Times.require(alignment, "A time window");
        }
        Filtering filtering = new Filtering(
                this, alignment, SampleMetadata.foundIn(alignment.peaks()).with(metadata), compounds);
        FilterMessages messages = new FilterMessages(this, filtering);
        return new FilterResult(filtering.kept(messages.warnings), messages.removals(), messages.account);
    }

    /** The samples that metadata need not list: blanks and dropped samples that are given by name. */
    public Set<String> samplesNamed() {
        return Stream.concat(
                        blanks.column().isEmpty() ? blanks.names().stream() : Stream.empty(),
                        samples.dropped().stream())
                .collect(Collectors.toSet());
    }
}
