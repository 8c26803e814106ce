package org.gcaligner.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureDraft;
import org.gcaligner.core.edit.PeakFinder.Slot;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.DerivedValues;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.internal.columns.Step;

/** Applies corrections in order. Excluded peaks stay in the alignment, unassigned. */
public final class AlignmentEditor {

    private final Alignment alignment;
    private final List<FeatureDraft> drafts;
    private final List<List<AlignedPeak>> peaks;
    private final PeakFinder finder;
    private final Map<String, Integer> splitByName = new HashMap<>();
    /** The last correction that moved each peak, oldest first. */
    private final Map<Slot, Correction> moved = new LinkedHashMap<>();

    /** The peak that each summed piece has followed. Two peaks that trade places share a feature for a while. */
    private final Map<Slot, Slot> followed = new HashMap<>();

    private AlignmentEditor(Alignment alignment) {
        this.alignment = alignment;
        drafts = new ArrayList<>(alignment.drafts());
        peaks = alignment.samples().stream()
                .<List<AlignedPeak>>map(sample -> new ArrayList<>(sample.peaks()))
                .toList();
        finder = new PeakFinder(alignment);
    }

    /** Clashes are judged after the last correction, so two peaks of a sample can trade places. */
    public static Alignment apply(Alignment alignment, List<Correction> corrections) {
        AlignmentEditor editor = new AlignmentEditor(alignment);
        try {
            corrections.forEach(editor::apply);
            editor.clash().ifPresent(clash -> {
                throw clash.getValue();
            });
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + " Or skip such corrections " + Setting.SKIP_STALE + ".", e);
        }
        return editor.result(List.of());
    }

    /** Like {@link #apply}, but skips each correction that no longer fits, and lists it in a warning. */
    public static Alignment applySkippingStale(Alignment alignment, List<Correction> corrections) {
        IdentityHashMap<Correction, BadInputException> stale = new IdentityHashMap<>();
        while (true) {
            AlignmentEditor editor = new AlignmentEditor(alignment);
            for (Correction correction : corrections) {
                try {
                    if (!stale.containsKey(correction)) {
                        editor.apply(correction);
                    }
                } catch (BadInputException e) {
                    stale.put(correction, e);
                }
            }
            Optional<Map.Entry<Correction, BadInputException>> clash = editor.clash();
            if (clash.isEmpty()) {
                return editor.result(corrections.stream()
                        .flatMap(correction -> Stream.ofNullable(stale.get(correction)))
                        .map(e -> "Skipped a correction. " + e.getMessage())
                        .toList());
            }
            stale.put(clash.get().getKey(), clash.get().getValue());
        }
    }

    private Alignment result(List<String> skipped) {
        List<String> warnings = new ArrayList<>(alignment.warnings());
        warnings.addAll(skipped);
        if (!finder.inexact().isEmpty()) {
            warnings.add("No peak has the very time of some corrections, so they took " + Text.some(finder.inexact())
                    + ". Check that these are the peaks meant.");
        }
        AreaAccount excluded = new AreaAccount(AreaAccount.total(alignment));
        moved.keySet().stream().filter(slot -> !peak(slot).assigned()).forEach(slot -> {
            AlignedPeak before = alignment.samples().get(slot.sample()).peaks().get(slot.peak());
            if (before.assigned()) {
                excluded.add(
                        "peaks of " + alignment.features().get(before.feature()).name(), AreaAccount.area(before));
            }
        });
        if (!excluded.isEmpty()) {
            warnings.add("The corrections exclude " + excluded + ".");
        }
        List<AlignedSample> samples = IntStream.range(0, peaks.size())
                .mapToObj(i -> alignment.samples().get(i).withPeaks(peaks.get(i)))
                .toList();
        return DerivedValues.updated(
                Step.EDIT,
                alignment,
                Alignment.tidied(samples, drafts, alignment.columns(), alignment.axis(), warnings));
    }

    private void apply(Correction correction) {
        Times.require(alignment, "A correction");
        Slot slot = finder.find(correction.peak(), correction);
        switch (correction.action()) {
            case MOVE -> moveWithPieces(slot, target(correction), false, correction);
            case MERGE -> merge(correction);
            case SUM -> sum(slot, target(correction), correction);
            case SPLIT -> moveWithPieces(slot, splitOff(correction), false, correction);
            case NAME -> rename(featureOf(correction.peak(), correction), correction);
            case ACCEPT -> accept(slot);
            case ACCEPT_FEATURE ->
                slotsOf(featureOf(correction.peak(), correction)).forEach(this::accept);
            case EXCLUDE -> moveWithPieces(slot, AlignedPeak.UNASSIGNED, false, correction);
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
        moveWithPieces(slot, target, true, correction);
    }

    private boolean hasOther(Slot slot, int feature) {
        return IntStream.range(0, peaks.get(slot.sample()).size())
                .filter(i -> i != slot.peak())
                .mapToObj(peaks.get(slot.sample())::get)
                .anyMatch(other -> other.feature() == feature && !other.summed());
    }

    private AlignedPeak peak(Slot slot) {
        return peaks.get(slot.sample()).get(slot.peak());
    }

    private int featureOf(PeakAddress address, Correction correction) {
        AlignedPeak peak = peak(finder.find(address, correction));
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

    /** The pieces that were summed into a peak are part of it, and go where it goes. */
    private void moveWithPieces(Slot slot, int feature, boolean summed, Correction correction) {
        AlignedPeak mover = peak(slot);
        boolean resident = !moved.containsKey(slot) || !hasOther(slot, mover.feature());
        for (int i = 0; !mover.summed() && i < peaks.get(slot.sample()).size(); i++) {
            Slot piece = new Slot(slot.sample(), i);
            boolean belongs = followed.containsKey(piece) ? slot.equals(followed.get(piece)) : resident;
            if (belongs && peak(piece).summed() && peak(piece).feature() == mover.feature()) {
                place(piece, feature, feature != AlignedPeak.UNASSIGNED, correction);
                followed.compute(piece, (any, earlier) -> summed ? null : slot);
            }
        }
        followed.remove(slot);
        place(slot, feature, summed, correction);
    }

    private void accept(Slot slot) {
        settle(slot, peak(slot).feature(), peak(slot).origin());
    }

    private void settle(Slot slot, int feature, AlignedPeak.Origin origin) {
        AlignedPeak old = peak(slot);
        double confidence = Double.isNaN(old.confidence()) ? Double.NaN : 1;
        peaks.get(slot.sample())
                .set(
                        slot.peak(),
                        new AlignedPeak(old.peak(), feature, old.corrected(), old.drift(), confidence, origin, true));
    }

    private void place(Slot slot, int feature, boolean summed, Correction correction) {
        AlignedPeak old = peak(slot);
        settle(
                slot,
                feature,
                summed ? AlignedPeak.Origin.SUMMED : old.summed() ? AlignedPeak.Origin.ALIGNED : old.origin());
        moved.remove(slot);
        moved.put(slot, correction);
    }

    /** The latest correction that leaves two peaks of a sample in one feature, and its error. */
    private Optional<Map.Entry<Correction, BadInputException>> clash() {
        List<Map.Entry<Slot, Correction>> latestFirst = new ArrayList<>(moved.entrySet());
        Collections.reverse(latestFirst);
        for (Map.Entry<Slot, Correction> entry : latestFirst) {
            AlignedPeak peak = peak(entry.getKey());
            List<String> times = peaks.get(entry.getKey().sample()).stream()
                    .filter(other -> peak.assigned() && !other.summed() && other.feature() == peak.feature())
                    .map(other -> Text.number(other.peak().rt()))
                    .toList();
            if (times.size() > 1) {
                return Optional.of(
                        Map.entry(
                                entry.getValue(),
                                entry.getValue()
                                        .refuse(
                                                "this would put two peaks of sample '"
                                                        + alignment
                                                                .samples()
                                                                .get(entry.getKey()
                                                                        .sample())
                                                                .name() + "' in one feature, at "
                                                        + String.join(" and ", times)
                                                        + " min. Move, split off or exclude one of them, or sum them if they are pieces of one peak.")));
            }
        }
        return Optional.empty();
    }
}
