package org.gcaligner.core.consensus.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.consensus.internal.features.ExpectedTime;
import org.gcaligner.core.consensus.internal.features.FittedFeature;
import org.gcaligner.core.consensus.internal.study.SampleEstimates;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.consensus.internal.study.StudyPeaks;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Peak;

/** The outcome of a fit: the features in elution order, and where each peak went. */
public final class Solution {

    /** Results are rounded to so many significant digits, more than any instrument reports. */
    private static final int DIGITS = 7;
    /** The most that can be said for a match in a sample whose very place is in doubt. About half of them are right. */
    private static final double DOUBTFUL = 0.45;

    private record Slot(FeatureDraft draft, double position, double variance) {}

    /** One sample's results, per peak. */
    private static final class Outcome {
        final int[] feature;
        final double[] corrected;
        final double[] drift;
        final double[] confidence;

        final Set<AlignedSample.Flag> flags = EnumSet.noneOf(AlignedSample.Flag.class);

        Outcome(SamplePeaks sample) {
            feature = new int[sample.size()];
            Arrays.fill(feature, AlignedPeak.UNASSIGNED);
            corrected = sample.time().clone();
            drift = new double[feature.length];
            Arrays.setAll(drift, i -> sample.recorded()[i] - sample.time()[i]);
            confidence = new double[feature.length];
        }
    }

    private List<Slot> slots = new ArrayList<>();
    /** By the sample's place in the input. */
    private final Map<Integer, Outcome> outcomes = new HashMap<>();

    void addSample(SampleEstimates estimates, int sample, double[] chances) {
        Outcome outcome = new Outcome(estimates.peaks.of(sample));
        for (int i = 0; i < chances.length; i++) {
            double drift = estimates.drift[estimates.peaks.start[sample] + i];
            outcome.corrected[i] -= drift;
            outcome.drift[i] += drift;
            outcome.confidence[i] = Confidence.of(chances[i]);
        }
        outcomes.put(estimates.peaks.of(sample).index(), outcome);
    }

    /** Overload is corrected to the feature's typical area, so that its position stays where the chemist sees it. */
    void addFitted(FeatureDraft draft, FittedFeature fitted, StudyPeaks peaks) {
        double logArea = Stats.mean(Stats.pick(peaks.logArea, fitted.members.peaks));
        ExpectedTime time = fitted.estimate.time();
        double typicalLoad = Stats.orElse(Math.exp(Feature.OVERLOAD_EXPONENT * logArea), 0);
        add(draft, fitted.members.peaks, peaks, time.slope(), typicalLoad);
        slots.set(slots.size() - 1, new Slot(draft, time.position(), time.variance()));
    }

    /** Adds the next feature in elution order, once its samples have been added. */
    public void add(FeatureDraft draft, int[] members, StudyPeaks peaks, double slope, double typicalLoad) {
        for (int peak : members) {
            Outcome outcome = outcome(peaks.of(peaks.sample[peak]).index());
            int i = peak - peaks.start[peaks.sample[peak]];
            outcome.feature[i] = slots.size();
            outcome.corrected[i] -= peaks.load[peak] > 0 ? slope * (peaks.load[peak] - typicalLoad) : 0;
        }
        slots.add(new Slot(draft, Double.NaN, 0));
    }

    private Outcome outcome(int sample) {
        return Objects.requireNonNull(outcomes.get(sample));
    }

    /** Takes the sample's place in the input. */
    void flag(int sample, AlignedSample.Flag flag) {
        Outcome outcome = outcome(sample);
        boolean doubtful = flag == AlignedSample.Flag.POOR_FIT || flag == AlignedSample.Flag.AMBIGUOUS;
        if (outcome.flags.add(flag) && doubtful) {
            Arrays.setAll(outcome.confidence, i -> DOUBTFUL * outcome.confidence[i]);
        }
    }

    /** Notes that the sample's times had been multiplied by this factor, which counts as drift. */
    public void converted(SamplePeaks sample, double factor) {
        double[] drift = outcome(sample.index()).drift;
        Arrays.setAll(drift, i -> drift[i] + sample.recorded()[i] * (1 / factor - 1));
        flag(sample.index(), AlignedSample.Flag.OTHER_UNIT);
    }

    /** Slots in the features of samples that were fitted apart. Two become one only where they coincide as they are. */
    void interleave(Solution other) {
        List<Slot> joint = new ArrayList<>();
        int[] ownPlace = new int[slots.size()];
        int[] otherPlace = new int[other.slots.size()];

        int own = 0;
        int next = 0;
        while (own < ownPlace.length || next < otherPlace.length) {
            double lead = own == ownPlace.length
                    ? Double.POSITIVE_INFINITY
                    : next == otherPlace.length
                            ? Double.NEGATIVE_INFINITY
                            : slots.get(own).position - other.slots.get(next).position;
            boolean coincide = Double.isFinite(lead)
                    && lead * lead <= 4 * Math.max(slots.get(own).variance, other.slots.get(next).variance);

            joint.add(coincide || lead < 0 ? slots.get(own) : other.slots.get(next));
            if (coincide || lead < 0) {
                ownPlace[own++] = joint.size() - 1;
            }
            if (coincide || lead >= 0) {
                otherPlace[next++] = joint.size() - 1;
            }
        }
        slots = joint;
        renumber(ownPlace);
        other.renumber(otherPlace);
        outcomes.putAll(other.outcomes);
    }

    private void renumber(int[] place) {
        outcomes.values().forEach(outcome -> Arrays.setAll(outcome.feature, i -> place[outcome.feature[i]]));
    }

    Coincidences coincidences(List<SamplePeaks> family) {
        Coincidences coincidences = new Coincidences(family, slots.size());
        outcomes.forEach((sample, outcome) -> coincidences.addSample(sample, outcome.feature, outcome.corrected));
        return coincidences;
    }

    /** In a feature that the family shares with other samples, both sides get little confidence, unless one is more than twice the other. */
    void flagUnrelated(List<SamplePeaks> family) {
        Coincidences coincidences = coincidences(family);
        outcomes.forEach((sample, outcome) -> {
            for (int i = 0; i < outcome.feature.length; i++) {
                if (!coincidences.dominates(sample, outcome.feature[i])) {
                    outcome.confidence[i] = Math.min(DOUBTFUL, outcome.confidence[i]);
                }
            }
        });
        family.forEach(sample -> flag(sample.index(), AlignedSample.Flag.UNRELATED));
    }

    public List<FeatureDraft> drafts() {
        return slots.stream().map(Slot::draft).toList();
    }

    public Set<AlignedSample.Flag> flags(int sample) {
        return outcomes.containsKey(sample) ? outcome(sample).flags : Set.of();
    }

    public long unassigned() {
        return outcomes.values().stream()
                .flatMapToInt(outcome -> Arrays.stream(outcome.feature))
                .filter(own -> own == AlignedPeak.UNASSIGNED)
                .count();
    }

    public List<AlignedPeak> alignedPeaks(int sample, List<Peak> peaks) {
        List<AlignedPeak> aligned = new ArrayList<>(peaks.size());
        for (int i = 0; i < peaks.size(); i++) {
            Outcome outcome = outcome(sample);
            aligned.add(new AlignedPeak(
                    peaks.get(i),
                    outcome.feature[i],
                    Text.round(outcome.corrected[i], DIGITS),
                    Text.round(outcome.drift[i], Math.abs(outcome.drift[i]) < 1 ? 5 : DIGITS),
                    Math.rint(outcome.confidence[i] * 1e6) / 1e6));
        }
        return aligned;
    }
}
