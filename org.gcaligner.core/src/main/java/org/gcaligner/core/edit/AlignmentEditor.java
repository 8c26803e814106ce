package org.gcaligner.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.internal.Stats;

/** Applies corrections in order. Excluded peaks stay in the alignment, unassigned. */
public final class AlignmentEditor {
    /** In minutes: enough for a time that was typed with two decimals. */
    private static final double TOLERANCE = 0.00501;

    private record Slot(int sample, int peak) {}

    private final Alignment alignment;
    private final List<FeatureDraft> drafts;
    private final List<List<AlignedPeak>> peaks;
    private final Map<String, Integer> sampleByName = new HashMap<>();
    private final Map<String, Integer> splitByName = new HashMap<>();
    /** The last correction that moved each peak, oldest first. */
    private final Map<Slot, Correction> moved = new LinkedHashMap<>();

    private AlignmentEditor(Alignment alignment) {
        this.alignment = alignment;
        drafts = new ArrayList<>(alignment.drafts());
        peaks = alignment.samples().stream()
                .<List<AlignedPeak>>map(sample -> new ArrayList<>(sample.peaks()))
                .toList();
        alignment.samples().forEach(sample -> sampleByName.put(sample.name(), sampleByName.size()));
    }

    /** Clashes are judged after the last correction, so two peaks of a sample can trade places. */
    public static Alignment apply(Alignment alignment, List<Correction> corrections) {
        AlignmentEditor editor = new AlignmentEditor(alignment);
        corrections.forEach(editor::apply);
        editor.requireNoClash();
        List<AlignedSample> samples = IntStream.range(0, editor.peaks.size())
                .mapToObj(i -> alignment.samples().get(i).withPeaks(editor.peaks.get(i)))
                .toList();
        return Alignment.tidied(samples, editor.drafts, alignment.columns(), alignment.axis(), alignment.warnings());
    }

    private void apply(Correction correction) {
        Slot slot = find(correction.peak(), correction);
        switch (correction.action()) {
            case MOVE -> move(List.of(slot), target(correction), correction);
            case MERGE -> merge(correction);
            case SUM -> sum(slot, target(correction), correction);
            case SPLIT -> move(List.of(slot), splitOff(correction), correction);
            case NAME -> rename(featureOf(correction.peak(), correction), correction);
            case EXCLUDE -> move(List.of(slot), AlignedPeak.UNASSIGNED, correction);
            case EXCLUDE_FEATURE ->
                move(slotsOf(featureOf(correction.peak(), correction)), AlignedPeak.UNASSIGNED, correction);
        }
    }

    private void merge(Correction correction) {
        int target = target(correction);
        boolean pieces = correction.target() != null
                && correction.target().sample().equals(correction.peak().sample());
        for (Slot slot : slotsOf(featureOf(correction.peak(), correction))) {
            place(slot, target, peak(slot).summed() || (pieces && hasOther(slot, target)), correction);
        }
    }

    private void sum(Slot slot, int target, Correction correction) {
        if (!hasOther(slot, target)) {
            throw correction.refuse("sample '" + correction.peak().sample()
                    + "' has no other peak in the target's feature to add this one to. Move it there instead.");
        }
        place(slot, target, true, correction);
    }

    private boolean hasOther(Slot slot, int feature) {
        return IntStream.range(0, peaks.get(slot.sample).size())
                .filter(i -> i != slot.peak)
                .mapToObj(peaks.get(slot.sample)::get)
                .anyMatch(other -> other.feature() == feature && !other.summed());
    }

    private Slot find(PeakAddress address, Correction correction) {
        Integer sample = sampleByName.get(address.sample());
        if (sample == null) {
            throw correction.refuse(
                    "there is no sample '" + address.sample() + "'. Correct the name, or remove the row.");
        }
        double[] distances = peaks.get(sample).stream()
                .mapToDouble(peak -> Math.abs(peak.peak().rt() - address.rt()))
                .toArray();
        int[] nearest = Stats.order(distances);
        if (nearest.length == 0 || distances[nearest[0]] > TOLERANCE) {
            throw correction.refuse("there is no peak in " + address
                    + (nearest.length == 0
                            ? ""
                            : "; the nearest is at "
                                    + Text.number(peaks.get(sample)
                                            .get(nearest[0])
                                            .peak()
                                            .rt()))
                    + ". Correct the time, or remove the row.");
        }
        if (nearest.length > 1 && distances[nearest[1]] <= (distances[nearest[0]] == 0 ? 0 : TOLERANCE)) {
            throw correction.refuse("two peaks match " + address + ". Give the time with all its digits.");
        }
        return new Slot(sample, nearest[0]);
    }

    private AlignedPeak peak(Slot slot) {
        return peaks.get(slot.sample).get(slot.peak);
    }

    private int featureOf(PeakAddress address, Correction correction) {
        AlignedPeak peak = peak(find(address, correction));
        if (!peak.assigned()) {
            throw correction.refuse("the peak in " + address + " is in no feature. Name another peak of the feature.");
        }
        return peak.feature();
    }

    private int target(Correction correction) {
        if (correction.target() != null) {
            return featureOf(correction.target(), correction);
        }
        return named(correction.name())
                .orElseThrow(() -> correction.refuse((correction.name().isEmpty()
                                ? "the row does not say where to"
                                : "there is no feature '" + correction.name() + "'")
                        + ". Give a peak of the target feature in to_sample and to_rt, or its name."));
    }

    private OptionalInt named(String name) {
        return IntStream.range(0, drafts.size())
                .filter(feature -> name.equals(drafts.get(feature).name())
                        && !slotsOf(feature).isEmpty())
                .findFirst();
    }

    private int splitOff(Correction correction) {
        Integer earlier = splitByName.get(correction.name());
        if (earlier != null) {
            return earlier;
        }
        int feature = drafts.size();
        drafts.add(FeatureDraft.unnamed());
        if (!correction.name().isEmpty()) {
            rename(feature, correction);
            splitByName.put(correction.name(), feature);
        }
        return feature;
    }

    private void rename(int feature, Correction correction) {
        if (correction.name().isEmpty()) {
            throw correction.refuse("the name is empty. Give the feature's new name.");
        }
        if (named(correction.name()).orElse(feature) != feature) {
            throw correction.refuse(
                    "another feature is named '" + correction.name() + "'. Choose another name, or merge the two.");
        }
        drafts.set(
                feature,
                FeatureDraft.named(correction.name(), drafts.get(feature).flags()));
    }

    private List<Slot> slotsOf(int feature) {
        return IntStream.range(0, peaks.size())
                .boxed()
                .flatMap(sample -> IntStream.range(0, peaks.get(sample).size())
                        .filter(i -> peaks.get(sample).get(i).feature() == feature)
                        .mapToObj(i -> new Slot(sample, i)))
                .toList();
    }

    private void move(List<Slot> slots, int feature, Correction correction) {
        slots.forEach(slot -> place(slot, feature, false, correction));
    }

    private void place(Slot slot, int feature, boolean summed, Correction correction) {
        AlignedPeak old = peak(slot);
        double confidence = Double.isNaN(old.confidence()) ? Double.NaN : 1;
        peaks.get(slot.sample)
                .set(
                        slot.peak,
                        new AlignedPeak(
                                old.peak(),
                                feature,
                                old.corrected(),
                                old.drift(),
                                confidence,
                                summed
                                        ? AlignedPeak.Origin.SUMMED
                                        : old.summed() ? AlignedPeak.Origin.ALIGNED : old.origin()));
        moved.remove(slot);
        moved.put(slot, correction);
    }

    private void requireNoClash() {
        List<Map.Entry<Slot, Correction>> latestFirst = new ArrayList<>(moved.entrySet());
        Collections.reverse(latestFirst);
        for (Map.Entry<Slot, Correction> entry : latestFirst) {
            AlignedPeak peak = peak(entry.getKey());
            List<String> times = peaks.get(entry.getKey().sample).stream()
                    .filter(other -> peak.assigned() && !other.summed() && other.feature() == peak.feature())
                    .map(other -> Text.number(other.peak().rt()))
                    .toList();
            if (times.size() > 1) {
                throw entry.getValue()
                        .refuse(
                                "this would put two peaks of sample '"
                                        + alignment
                                                .samples()
                                                .get(entry.getKey().sample)
                                                .name() + "' in one feature, at "
                                        + String.join(" and ", times)
                                        + " min. Move, split off or exclude one of them, or sum them if they are pieces of one peak.");
            }
        }
    }
}
