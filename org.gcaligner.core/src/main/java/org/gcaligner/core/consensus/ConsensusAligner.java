package org.gcaligner.core.consensus;

import java.util.List;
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
import org.gcaligner.core.internal.Times;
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
        BadSettingException.requirePositive("The largest shift", shift);
        return with(new Options(shift, options.useAreas(), options.useNames(), options.useSpectra()));
    }

    /** Whether areas correct overload and tell close neighbours apart, as they do by default. */
    public ConsensusAligner withAreas(boolean used) {
        return with(new Options(options.maxShift(), used, options.useNames(), options.useSpectra()));
    }

    /** Whether the peaks' compound names count, as far as the study shows that they can be trusted. By default they do. */
    public ConsensusAligner withNames(boolean used) {
        return with(new Options(options.maxShift(), options.useAreas(), used, options.useSpectra()));
    }

    /** Likewise, their mass spectra. */
    public ConsensusAligner withSpectra(boolean used) {
        return with(new Options(options.maxShift(), options.useAreas(), options.useNames(), used));
    }

    private ConsensusAligner with(Options changed) {
        return new ConsensusAligner(changed, reference, newFeatures);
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
        if (reference != null) {
            return SampleWarnings.added(fitted(table, axis, progress), "the reference");
        }
        if (axis == Axis.RT && Times.areLacking(table) && !table.columns().indexed()) {
            Alignment named = Aligner.byNames().align(table, axis, progress);
            return named.withWarnings(
                    List.of(
                            "The peaks have no retention times, so each name became a feature. Names that are spelt differently stay apart."));
        }
        Alignment alignment = fitted(table, axis, progress);
        if (options.maxShift() == Double.POSITIVE_INFINITY) {
            alignment = NewColumn.pooled(
                    alignment,
                    table,
                    (part, most) -> with(new Options(
                                    most, options.useAreas(), options.useNames(), options.useSpectra()))
                            .fitted(part, axis, progress.part(1, 1)));
        }
        return SampleWarnings.added(
                options.useNames() ? CuratedNames.respected(alignment, table) : alignment, "the other samples");
    }

    private Alignment fitted(PeakTable table, Axis axis, Progress progress) {
        Axis used = reference == null ? axis : reference.axisFor(axis);
        Positioned positioned = new Positioned(table, used);
        List<Feature> saved = reference == null ? List.of() : reference.on(used);
        List<List<Peak>> peaks = positioned.peaks();
        double[] positions = saved.stream().mapToDouble(Feature::position).toArray();
        double[] units = reference == null ? TimeUnits.factors(peaks, used) : TimeUnits.factors(peaks, used, positions);
        List<SamplePeaks> filled = IntStream.range(0, peaks.size())
                .mapToObj(i -> SamplePeaks.of(
                        i,
                        table.samples().get(i).name(),
                        peaks.get(i),
                        peak -> units[i] * used.of(peak),
                        options.useAreas()))
                .filter(sample -> sample.size() > 0)
                .toList();
        List<String> warnings = positioned.warnings();
        Annotations annotations =
                Annotations.of(table.columns(), peaks).keeping(options.useNames(), options.useSpectra());
        List<List<Peak>> drawn = filled.stream()
                .sorted(SamplePeaks.BY_LOT)
                .map(sample -> peaks.get(sample.index()))
                .toList();
        IdentityCoding coding = reference == null
                ? IdentityCoding.ofStudy(annotations, drawn, warnings)
                : IdentityCoding.ofReference(annotations, saved);
        List<SamplePeaks> annotated = Parallel.map(filled.size(), Progress.NONE, i -> {
            List<Peak> own = peaks.get(filled.get(i).index());
            return filled.get(i).with(coding.of(own, reference == null || coding.inOrder(own, saved)));
        });
        warnings.addAll(coding.warnings());
        Solution solution = reference == null
                ? StudyFit.solve(annotated, options, progress)
                : new ReferenceFit(saved, coding, options).solve(annotated, newFeatures, progress);
        filled.stream()
                .filter(sample -> units[sample.index()] != 1)
                .forEach(sample -> solution.converted(sample, units[sample.index()]));
        List<AlignedSample> samples = IntStream.range(0, peaks.size())
                .mapToObj(i -> positioned.complete(i, solution.alignedPeaks(i, peaks.get(i)), solution.flags(i)))
                .toList();
        if (solution.unassigned() > 0) {
            warnings.add("Left unassigned, matching nothing in the reference: "
                    + Text.count(solution.unassigned(), "peak") + ".");
        }
        return Alignment.of(samples, solution.drafts(), table.columns(), used, warnings);
    }
}
