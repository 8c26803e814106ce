package org.gcaligner.core.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedPeak;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.internal.AreaAccount;
import org.gcaligner.core.internal.DerivedValues;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.core.trace.Integration;
import org.gcaligner.core.trace.Trace;

/**
 * Goes back to the trace wherever a sample lacks a feature, at the time that the sample's drift predicts.
 *
 * <p>Give it each run with {@link #take}, on any thread and in any order, and then ask for the {@link #alignment}. It keeps no trace.
 */
public final class GapFiller {
    /**
     * A feature that a sample still lacks.
     *
     * @param rt where it was sought
     * @param limit the least area that would have been found there; NaN if the run does not cover that time
     */
    public record Absence(String sample, String feature, double rt, double limit) {}

    /** Gaps are mostly specks, so a gain of this share of the area means something else. */
    private static final double LARGE_GAIN = 0.1;

    private record Outcome(List<AlignedPeak> filled, List<Absence> absences, boolean fits) {}

    private final Alignment alignment;
    private final Map<String, AlignedSample> samples;
    private final Map<String, Outcome> outcomes = new ConcurrentHashMap<>();
    private final Set<String> unclaimedRuns = new ConcurrentSkipListSet<>();

    public GapFiller(Alignment alignment) {
        Times.require(alignment, "Going back to the raw runs");
        this.alignment = alignment;
        samples = alignment.samples().stream().collect(Collectors.toMap(AlignedSample::name, sample -> sample));
    }

    /** The sample that a run belongs to: that of the trace's name, or else of its file's. */
    public static Optional<String> sampleOf(Set<String> samples, String trace, String file) {
        return Stream.of(trace, file, file + ".D", file + ".d")
                .filter(samples::contains)
                .findFirst();
    }

    /** Returns how many gaps it filled. */
    public int take(Trace trace, String fileName) {
        Optional<AlignedSample> sample = claim(trace, fileName);
        if (sample.isEmpty()) {
            return 0;
        }
        Integration integration = SampleFill.SENSITIVE.integrate(trace);
        TableMatch match = new TableMatch(sample.get(), integration.peaks());
        SampleFill fill = new SampleFill(alignment, sample.get(), trace, integration, match);
        if (match.fits()) {
            fill.fill();
        }
        note(sample.get(), new Outcome(fill.filled, fill.absences, match.fits()));
        return fill.filled.size();
    }

    /** The sample of a run. One without a sample is noted. */
    Optional<AlignedSample> claim(Trace trace, String fileName) {
        Optional<AlignedSample> sample =
                sampleOf(samples.keySet(), trace.name(), fileName).map(samples::get);
        if (sample.isEmpty()) {
            unclaimedRuns.add(trace.name());
        }
        return sample;
    }

    /** For a run whose gaps the refit fills. */
    void noteRun(AlignedSample sample, boolean fits) {
        note(sample, new Outcome(List.of(), List.of(), fits));
    }

    private void note(AlignedSample sample, Outcome outcome) {
        if (outcomes.put(sample.name(), outcome) != null) {
            throw new BadInputException(
                    "Two runs belong to the sample '" + sample.name() + "'. Give each sample one run.");
        }
    }

    /** With the peaks that were found. Every sample must have had its run, or zeros that were checked and zeros that were not would look alike. */
    public Alignment alignment() {
        return DerivedValues.updated(Step.FILL, alignment, withFilledPeaks());
    }

    Alignment withFilledPeaks() {
        List<String> without = alignment.samples().stream()
                .map(AlignedSample::name)
                .filter(name -> !outcomes.containsKey(name))
                .toList();
        if (!without.isEmpty()) {
            throw new BadInputException("There is no run for " + Text.some(without)
                    + (unclaimedRuns.isEmpty() ? "" : ", and no sample for " + Text.some(unclaimedRuns))
                    + ". Give every sample's run, named as in the peak table.");
        }
        List<String> warnings = new ArrayList<>(alignment.warnings());
        List<String> misfits = alignment.samples().stream()
                .map(AlignedSample::name)
                .filter(name -> !outcome(name).fits)
                .toList();
        if (!misfits.isEmpty()) {
            warnings.add("Not filled, because the table's peaks are not in the trace: " + Text.some(misfits)
                    + ". Check the run, the detector " + Setting.DETECTOR + " and the time unit.");
        }
        if (!unclaimedRuns.isEmpty()) {
            warnings.add("Passed over runs without a sample: " + Text.some(unclaimedRuns) + ".");
        }
        List<String> subtracted = alignment.features().stream()
                .filter(feature -> feature.flags().contains(Feature.Flag.SUBTRACTED))
                .map(Feature::name)
                .toList();
        if (!subtracted.isEmpty()) {
            warnings.add(
                    "Not filled, because the blanks were subtracted from them and the traces still hold that area: "
                            + Text.some(subtracted) + ". Fill first, and then filter.");
        }
        warnOfLargeGain(added(), warnings);
        if (added().share() <= LARGE_GAIN) {
            warnOfSingleGains(warnings);
        }
        NewPeakCells cells = new NewPeakCells(alignment);
        List<AlignedSample> completed = alignment.samples().stream()
                .map(sample -> completed(sample, cells))
                .toList();
        return Alignment.of(completed, alignment.drafts(), alignment.columns(), alignment.axis(), warnings);
    }

    /** Measured against a usual sample at least, since specks are much of a blank. */
    private void warnOfSingleGains(List<String> warnings) {
        double usual = Stats.median(
                alignment.samples().stream().mapToDouble(AreaAccount::total).toArray());
        List<String> gainers = new ArrayList<>();
        for (AlignedSample sample : alignment.samples()) {
            double gain = outcome(sample.name()).filled.stream()
                    .mapToDouble(AreaAccount::area)
                    .sum();
            if (gain > LARGE_GAIN * Math.max(usual, AreaAccount.total(sample))) {
                gainers.add(sample.name());
            }
        }
        if (!gainers.isEmpty()) {
            warnings.add("Filling added over " + Text.percent(LARGE_GAIN) + " to the area of " + Text.some(gainers)
                    + ". Peaks so large are rarely missed: check that they were not removed on purpose.");
        }
    }

    static void warnOfLargeGain(AreaAccount added, List<String> warnings) {
        if (added.share() > LARGE_GAIN) {
            warnings.add(
                    "Filling added " + added
                            + ". Peaks so large are rarely missed: check that they were not removed on purpose, and fill before you filter.");
        }
    }

    /** The sample of a run that was taken, if its peaks are in that run. */
    Optional<String> fitting(Trace trace, String fileName) {
        return sampleOf(samples.keySet(), trace.name(), fileName).filter(name -> outcome(name).fits);
    }

    private Outcome outcome(String sample) {
        return Objects.requireNonNull(outcomes.get(sample));
    }

    private AlignedSample completed(AlignedSample sample, NewPeakCells cells) {
        List<AlignedPeak> peaks = new ArrayList<>(sample.peaks());
        for (AlignedPeak filled : outcome(sample.name()).filled) {
            peaks.add(filled.withPeak(cells.completed(filled.peak(), sample, null)));
        }
        peaks.sort(Comparator.comparingDouble(peak -> peak.peak().rt()));
        return sample.withPeaks(peaks);
    }

    /** Sample by sample, in time order. */
    public List<Absence> absences() {
        return alignment.samples().stream()
                .flatMap(sample -> Stream.ofNullable(outcomes.get(sample.name())))
                .flatMap(outcome -> outcome.absences.stream())
                .toList();
    }

    /** What was done, in a line. */
    public String summary() {
        return "Filled "
                + Text.count(
                        outcomes.values().stream()
                                .mapToLong(outcome -> outcome.filled.size())
                                .sum(),
                        "gap") + "; "
                + outcomes.values().stream()
                        .mapToLong(outcome -> outcome.absences.size())
                        .sum() + " stay absent." + (added().isEmpty() ? "" : " That adds " + added() + ".");
    }

    private AreaAccount added() {
        AreaAccount added = new AreaAccount(AreaAccount.total(alignment));
        alignment.samples().stream()
                .flatMap(sample -> Stream.ofNullable(outcomes.get(sample.name())))
                .flatMap(outcome -> outcome.filled.stream())
                .forEach(peak ->
                        added.add(alignment.features().get(peak.feature()).name(), AreaAccount.area(peak)));
        return added;
    }
}
