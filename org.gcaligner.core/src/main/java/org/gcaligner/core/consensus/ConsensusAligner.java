package org.gcaligner.core.consensus;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.Feature;
import org.gcaligner.core.consensus.internal.fit.ReferenceFit;
import org.gcaligner.core.consensus.internal.fit.Solution;
import org.gcaligner.core.consensus.internal.fit.StudyFit;
import org.gcaligner.core.consensus.internal.identity.IdentityCoding;
import org.gcaligner.core.consensus.internal.study.Options;
import org.gcaligner.core.consensus.internal.study.SamplePeaks;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Parallel;
import org.gcaligner.core.internal.Positioned;
import org.gcaligner.core.internal.SampleWarnings;
import org.gcaligner.core.internal.TimeUnits;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakTable;
import org.jspecify.annotations.Nullable;

/**
 * Aligns without tuning, by estimating each sample's drift, the overload shift and every feature's spread from the data.
 *
 * <p>It uses names and spectra where the peaks have them, and keeps elution order unless they clearly say otherwise. Its result depends neither on the order of the samples nor on the units of time and area. Time and memory are linear in the number of peaks. docs/consensus.md gives the model.
 */
public final class ConsensusAligner implements Aligner {
    public static final ConsensusAligner DEFAULT =
            new ConsensusAligner(new Options(Double.POSITIVE_INFINITY, true, true, true), null, true);

    private final Options options;
    private final @Nullable Reference reference;
    private final boolean newFeatures;

    private ConsensusAligner(Options options, @Nullable Reference reference, boolean newFeatures) {
        this.options = options;
        this.reference = reference;
        this.newFeatures = newFeatures;
    }

    /** Keeps peaks from joining a feature further away than this, in minutes or index units. By default the data decide. */
    public ConsensusAligner withMaxShift(double shift) {
        return new ConsensusAligner(
                new Options(
                        BadSettingException.requirePositive("The largest shift", shift),
                        options.useAreas(),
                        options.useNames(),
                        options.useSpectra()),
                reference,
                newFeatures);
    }

    /** Whether areas correct overload and tell close neighbours apart, as they do by default. */
    public ConsensusAligner withAreas(boolean used) {
        return new ConsensusAligner(
                new Options(options.maxShift(), used, options.useNames(), options.useSpectra()),
                reference,
                newFeatures);
    }

    /** Whether the peaks' compound names count, as far as the study shows that they can be trusted. By default they do. */
    public ConsensusAligner withNames(boolean used) {
        return new ConsensusAligner(
                new Options(options.maxShift(), options.useAreas(), used, options.useSpectra()),
                reference,
                newFeatures);
    }

    /** Likewise, their mass spectra. */
    public ConsensusAligner withSpectra(boolean used) {
        return new ConsensusAligner(
                new Options(options.maxShift(), options.useAreas(), options.useNames(), used), reference, newFeatures);
    }

    /** Aligns each sample on its own to saved features, which keep their names and their order. */
    public ConsensusAligner withReference(Reference saved) {
        return new ConsensusAligner(options, saved, newFeatures);
    }

    /** Whether peaks that match nothing in the reference become features, as by default, or stay unassigned. */
    public ConsensusAligner withNewFeatures(boolean allowed) {
        return new ConsensusAligner(options, reference, allowed);
    }

    /** With a reference that has times only, the alignment runs on times whatever the axis. */
    @Override
    public Alignment align(PeakTable table, Axis axis, Progress progress) {
        Axis used = reference == null ? axis : reference.axisFor(axis);
        Positioned positioned = new Positioned(table, used);
        double[] units = reference == null
                ? TimeUnits.factors(positioned.peaks(), used)
                : TimeUnits.factors(
                        positioned.peaks(),
                        used,
                        reference.on(used).stream()
                                .mapToDouble(Feature::position)
                                .toArray());
        List<SamplePeaks> filled = IntStream.range(0, table.samples().size())
                .mapToObj(i -> SamplePeaks.of(
                        i,
                        table.samples().get(i).name(),
                        positioned.peaks().get(i),
                        peak -> units[i] * used.of(peak),
                        options.useAreas()))
                .filter(sample -> sample.size() > 0)
                .toList();
        List<String> warnings = positioned.warnings();
        Annotations annotations =
                Annotations.of(table.columns(), positioned.peaks()).keeping(options.useNames(), options.useSpectra());
        Solution solution = reference == null
                ? fitStudy(filled, positioned, annotations, warnings, progress)
                : fitTo(reference.on(used), filled, positioned, annotations, warnings, progress);
        filled.stream()
                .filter(sample -> units[sample.index] != 1)
                .forEach(sample -> solution.converted(sample, units[sample.index]));
        List<AlignedSample> samples = IntStream.range(0, table.samples().size())
                .mapToObj(i -> positioned.complete(
                        i, solution.alignedPeaks(i, positioned.peaks().get(i)), solution.flags(i)))
                .toList();
        if (solution.unassigned() > 0) {
            warnings.add("Left unassigned, matching nothing in the reference: "
                    + Text.count(solution.unassigned(), "peak") + ".");
        }
        return SampleWarnings.added(
                Alignment.of(samples, solution.drafts(), table.columns(), used, warnings),
                reference == null ? "the other samples" : "the reference");
    }

    private Solution fitStudy(
            List<SamplePeaks> samples,
            Positioned positioned,
            Annotations annotations,
            List<String> warnings,
            Progress progress) {
        IdentityCoding coding = IdentityCoding.ofStudy(
                annotations,
                samples.stream()
                        .sorted(SamplePeaks.BY_LOT)
                        .map(sample -> positioned.peaks().get(sample.index))
                        .toList(),
                warnings);
        return StudyFit.solve(withIdentities(samples, positioned, coding, peaks -> true, warnings), options, progress);
    }

    private Solution fitTo(
            List<Feature> saved,
            List<SamplePeaks> samples,
            Positioned positioned,
            Annotations annotations,
            List<String> warnings,
            Progress progress) {
        IdentityCoding coding = IdentityCoding.ofReference(annotations, saved);
        return new ReferenceFit(saved, coding, options)
                .solve(
                        withIdentities(samples, positioned, coding, peaks -> coding.inOrder(peaks, saved), warnings),
                        newFeatures,
                        progress);
    }

    private static List<SamplePeaks> withIdentities(
            List<SamplePeaks> samples,
            Positioned positioned,
            IdentityCoding coding,
            Predicate<List<Peak>> namesCount,
            List<String> warnings) {
        List<SamplePeaks> annotated = Parallel.map(samples.size(), Progress.NONE, i -> {
            List<Peak> peaks = positioned.peaks().get(samples.get(i).index);
            return samples.get(i).with(coding.of(peaks, namesCount.test(peaks)));
        });
        warnings.addAll(coding.warnings());
        return annotated;
    }
}
