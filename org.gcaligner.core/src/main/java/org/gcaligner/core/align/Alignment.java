package org.gcaligner.core.align;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;

/** Samples whose peaks are sorted into features. A feature holds at most one peak of a sample, and any pieces that a user summed into it. */
public final class Alignment {
    private final List<AlignedSample> samples;
    private final List<Feature> features;
    private final List<List<Member>> members;
    private final List<Suspect> suspects;
    private final List<SampleCheck> sampleChecks;
    private final PeakColumns columns;
    private final Axis axis;
    private final List<String> warnings;

    private Alignment(
            List<AlignedSample> samples,
            List<FeatureDraft> drafts,
            PeakColumns columns,
            Axis axis,
            List<String> warnings) {
        this.samples = List.copyOf(samples);
        this.columns = columns;
        this.axis = axis;
        this.warnings = List.copyOf(warnings);
        members = Member.byFeature(samples, drafts.size());
        List<Feature> measured = new FeatureMeasurement(members, samples, axis)
                .measure(
                        drafts,
                        Annotations.of(
                                columns,
                                samples.stream().map(AlignedSample::plainPeaks).toList()));
        suspects = new SuspectSearch(measured, members, samples.size()).find();
        features = SuspectSearch.flag(measured, suspects);
        sampleChecks = new SampleChecking(samples, features, drafts).all();
    }

    private Alignment(Alignment source, List<Feature> features, List<String> warnings) {
        samples = source.samples;
        this.features = features;
        members = source.members;
        suspects = source.suspects;
        sampleChecks = source.sampleChecks;
        columns = source.columns;
        axis = source.axis;
        this.warnings = warnings;
    }

    /** Measures, names and flags the drafted features, which the peaks refer to by position. */
    public static Alignment of(
            List<AlignedSample> samples,
            List<FeatureDraft> drafts,
            PeakColumns columns,
            Axis axis,
            List<String> warnings) {
        return new Alignment(samples, drafts, columns, axis, warnings);
    }

    /** Like {@link #of}, but drops the features without a peak and puts the rest in elution order. */
    public static Alignment tidied(
            List<AlignedSample> samples,
            List<FeatureDraft> drafts,
            PeakColumns columns,
            Axis axis,
            List<String> warnings) {
        int[] order = ElutionOrder.of(samples, Member.byFeature(samples, drafts.size()));
        int[] rank = new int[drafts.size()];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        List<AlignedSample> renumbered = samples.stream()
                .map(sample -> sample.withPeaks(sample.peaks().stream()
                        .map(peak -> peak.assigned() ? peak.inFeature(rank[peak.feature()]) : peak)
                        .toList()))
                .toList();
        return of(renumbered, Arrays.stream(order).mapToObj(drafts::get).toList(), columns, axis, warnings);
    }

    public List<AlignedSample> samples() {
        return samples;
    }

    /** The features, in elution order. */
    public List<Feature> features() {
        return features;
    }

    /** The peaks of a feature, in sample order. */
    public List<Member> members(int feature) {
        return members.get(feature);
    }

    /** The features that look split or merged, worst first. */
    public List<Suspect> suspects() {
        return suspects;
    }

    /** How each sample fared, in the order of {@link #samples()}. */
    public List<SampleCheck> sampleChecks() {
        return sampleChecks;
    }

    public PeakColumns columns() {
        return columns;
    }

    public Axis axis() {
        return axis;
    }

    /** The warnings of this alignment and of the steps before it. */
    public List<String> warnings() {
        return warnings;
    }

    /** With further warnings after its own. */
    public Alignment withWarnings(List<String> more) {
        return new Alignment(
                this, features, Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** With new names for the features whose present name is a key. */
    public Alignment renamed(Map<String, String> names) {
        return new Alignment(this, FeatureNames.renamed(features, names), warnings);
    }

    /**
     * The place in {@link #features()} of the feature that a user names, or gives the time or index of. A position may be
     * off by 0.5%, and then means the nearest feature that is about as common as any there, and not a stray peak beside it.
     */
    public OptionalInt find(String nameOrPosition) {
        return FeatureLookup.find(features, nameOrPosition.strip());
    }

    /** Whether the peaks have corrected times and confidences, as the consensus method gives. */
    public boolean corrected() {
        return samples.stream()
                .flatMap(sample -> sample.peaks().stream())
                .anyMatch(peak -> !Double.isNaN(peak.confidence()));
    }

    /** The features' names and flags, as the start of a changed alignment. */
    public List<FeatureDraft> drafts() {
        return features.stream()
                .map(feature -> FeatureDraft.named(feature.name(), feature.flags()))
                .toList();
    }

    /** The peaks without their features. */
    public PeakTable peaks() {
        return new PeakTable(
                samples.stream()
                        .map(sample -> new Sample(sample.name(), sample.plainPeaks(), sample.heading()))
                        .toList(),
                columns,
                warnings);
    }
}
