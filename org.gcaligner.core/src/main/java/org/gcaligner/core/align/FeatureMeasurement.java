package org.gcaligner.core.align;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Axis;

/** Describes features from their peaks alone, so that any alignment, edited or not, can serve as a reference. */
final class FeatureMeasurement {
    private static final int DIGITS = 7;
    private static final int SPREAD_DIGITS = 4;

    private final List<List<Member>> members;
    private final List<AlignedSample> samples;
    private final int sampleCount;
    private final Axis axis;
    private final double[] meanLogArea;
    private final double[] sampleLevel;

    FeatureMeasurement(List<List<Member>> members, List<AlignedSample> samples, Axis axis) {
        this.members = members;
        this.samples = samples;
        sampleCount = samples.size();
        this.axis = axis;
        meanLogArea = members.stream()
                .mapToDouble(own -> sortedMean(
                        own.stream().mapToDouble(FeatureMeasurement::logArea).toArray()))
                .toArray();
        sampleLevel = new double[sampleCount];
        int[] counted = new int[sampleCount];
        for (int feature = 0; feature < members.size(); feature++) {
            for (Member member : members.get(feature)) {
                double excess = logArea(member) - meanLogArea[feature];
                if (!Double.isNaN(excess) && members.get(feature).size() > 1) {
                    sampleLevel[member.sample()] += excess;
                    counted[member.sample()]++;
                }
            }
        }
        Arrays.setAll(sampleLevel, sample -> sampleLevel[sample] / Math.max(1, counted[sample]));
    }

    List<Feature> measure(List<FeatureDraft> drafts, Annotations annotations) {
        List<FeatureIdentity> identities =
                Parallel.map(drafts.size(), Progress.NONE, i -> IdentityVote.of(members.get(i), annotations));
        List<Feature> described = Parallel.map(
                drafts.size(),
                Progress.NONE,
                i -> Objects.requireNonNullElseGet(drafts.get(i).reference(), () -> describe(i)));
        Set<String> taken = drafts.stream()
                .map(FeatureDraft::name)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            FeatureDraft draft = drafts.get(i);
            Feature feature = described.get(i);
            String name = draft.name() != null ? draft.name() : Text.distinct(nameAt(feature.position()), taken);
            // A saved feature keeps the identity that it has, so that it is called the same in every run.
            FeatureIdentity identity =
                    feature.identity().equals(FeatureIdentity.NONE) ? identities.get(i) : feature.identity();
            features.add(
                    feature.with(name, members.get(i).size(), draft.flags()).withIdentity(identity));
        }
        return features;
    }

    private String nameAt(double position) {
        return axis.column() + "_" + digits(position, axis);
    }

    static String digits(double position, Axis axis) {
        return BigDecimal.valueOf(position)
                .setScale(axis == Axis.RT ? 3 : 1, RoundingMode.HALF_UP)
                .toString();
    }

    private Feature describe(int feature) {
        List<Member> all = members.get(feature);
        List<Member> trusted = all.stream()
                .filter(member -> samples.get(member.sample()).trusted())
                .toList();
        List<Member> own = trusted.isEmpty() ? all : trusted;
        double[] corrected = Member.values(own, AlignedPeak::corrected);
        double position = Text.round(Stats.median(corrected), DIGITS);
        double rt = axis == Axis.RT
                ? position
                : Text.round(Stats.median(Member.values(own, peak -> peak.peak().rt())), DIGITS);
        double area = Math.exp(meanLogArea[feature]);
        double[] relative = own.stream()
                .mapToDouble(member -> logArea(member) - sampleLevel[member.sample()])
                .toArray();
        return new Feature(
                "",
                position,
                rt,
                Text.round(trimmedSpread(corrected), SPREAD_DIGITS),
                all.size(),
                Text.round((double) all.size() / sampleCount, SPREAD_DIGITS),
                Text.round(area, DIGITS),
                Text.round(Stats.spread(relative), SPREAD_DIGITS),
                Text.round(overload(own, area), SPREAD_DIGITS),
                Text.round(Stats.spread(Member.values(own, AlignedPeak::drift)), SPREAD_DIGITS),
                Set.of());
    }

    /** Recovers the shift from the corrections made; peaks near the typical area say too little about it. */
    private double overload(List<Member> own, double typicalArea) {
        return Stats.median(Member.values(own, peak -> {
            double excess = Math.pow(peak.peak().area() / typicalArea, Feature.OVERLOAD_EXPONENT) - 1;
            return Math.abs(excess) < 0.05 || Double.isNaN(peak.confidence())
                    ? Double.NaN
                    : (axis.of(peak.peak()) - peak.drift() - peak.corrected()) / excess;
        }));
    }

    /** Leaves out far outliers; the median deviation alone would be zero for rounded times. */
    private static double trimmedSpread(double[] values) {
        double centre = Stats.median(values);
        double[] deviations =
                Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray();
        double limit = 5 * Stats.quantile(deviations, 0.75);
        double spread = Stats.spread(Arrays.stream(values)
                .filter(value -> limit == 0 || Math.abs(value - centre) <= limit)
                .sorted()
                .toArray());
        return spread < 1e-12 * Math.abs(centre) ? 0 : spread;
    }

    /** Sorted first, so that the order of the samples cannot reach the last digit. */
    private static double sortedMean(double[] values) {
        Arrays.sort(values);
        return Stats.mean(values);
    }

    private static double logArea(Member member) {
        return member.area() > 0 ? Math.log(member.area()) : Double.NaN;
    }
}
