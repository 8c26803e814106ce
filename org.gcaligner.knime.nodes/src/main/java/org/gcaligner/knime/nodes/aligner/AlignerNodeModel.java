package org.gcaligner.knime.nodes.aligner;

import java.util.List;
import java.util.Optional;
import org.gcaligner.core.BadInputException;
import org.gcaligner.core.BadSettingException;
import org.gcaligner.core.Progress;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.align.FeatureNames;
import org.gcaligner.core.edit.KnownFeature;
import org.gcaligner.core.edit.LastingNames;
import org.gcaligner.core.internal.Times;
import org.gcaligner.core.internal.Verdict;
import org.gcaligner.core.internal.columns.OwnFlags;
import org.gcaligner.core.matrix.FeatureMatrix;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.core.peaks.Axis;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.core.review.ReviewItem;
import org.gcaligner.io.References;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputPeaks;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.common.OutputTable;
import org.gcaligner.knime.nodes.common.PeakLayout;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;

final class AlignerNodeModel extends TableNodeModel<AlignerParameters> {
    AlignerNodeModel(NodeSetup<AlignerParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(AlignerParameters settings, InputTables inputs, Results results) {
        settings.aligner(Optional.empty());
        if (inputs.connected(1) && settings.method.get() != AlignerParameters.Method.CONSENSUS) {
            throw new BadSettingException(
                    "Only the consensus method takes a reference. Choose consensus, or disconnect the reference.");
        }
        settings.input.preview(inputs).ifPresent(peaks -> {
            // A reference decides whether times or indices are aligned, and with that the columns.
            Axis wanted = settings.alignOn.get().axis(peaks);
            Optional<Axis> axis =
                    inputs.connected(1) ? References.axis(inputs.columns(1), wanted) : Optional.of(wanted);
            axis.ifPresent(known -> set(
                    settings.aligner(Optional.empty()).align(peaks, known, Progress.NONE),
                    peaks,
                    settings,
                    inputs,
                    results));
        });
    }

    @Override
    protected void compute(AlignerParameters settings, InputTables inputs, Results results, Progress progress) {
        InputPeaks from = settings.input.at(inputs);
        PeakTable peaks = from.read().withNameColumn(Offers.chosen(settings.nameColumn));
        Alignment unnamed = settings.aligner(
                        inputs.optional(1).map(grid -> References.read(grid, settings.input.options())))
                .align(peaks, settings.alignOn.get().axis(peaks), progress);
        Alignment alignment = named(unnamed, settings, inputs.connected(1));
        FeatureMatrix matrix =
                FeatureMatrix.of(alignment, MatrixOptions.of(settings.values.get(), settings.absent.get()));
        results.set(
                0,
                OutputTable.ofSamples(FeatureLayouts.matrix(matrix, SampleMetadata.NONE), peaks, from, 0)
                        .withFeaturesAfter(0)
                        .withNamedRows(settings.sampleRowIds.get()));
        set(alignment, peaks, settings, inputs, results);
        if (settings.outputLayout.get() == PeakLayout.WIDE) {
            results.set(1, OutputTable.ofBlocks(PeakLayouts.wideAligned(alignment), peaks, from));
        }
        results.warnings().addAll(alignment.warnings());
        results.warnings().addAll(matrix.warnings());
        judge(alignment, settings, results);
        results.showSamples(peaks, from);
        results.methods().add(settings.methods(alignment, inputs.connected(1)));
        results.setReport(() -> Reports.alignment(alignment));
    }

    /** Nobody reads the warnings of a scheduled run, so a workflow gets the verdict too. */
    private static void judge(Alignment alignment, AlignerParameters settings, Results results) {
        Verdict verdict = Verdict.of(alignment, Times.areLacking(alignment) ? List.of() : ReviewItem.queue(alignment));
        results.variables().put("gc_verdict", OwnFlags.word(verdict.grade()));
        results.variables().put("gc_flagged_samples", String.join(", ", verdict.flagged()));
        results.variables().put("gc_unassigned_share", verdict.unassigned());
        if (settings.failOnDoubt.get() && verdict.grade() == Verdict.Grade.CHECK) {
            throw new BadInputException("The alignment needs a check, so the node stops as its dialog asks. "
                    + Text.percent(verdict.doubted()) + " of the area is in doubt, and "
                    + Text.percent(verdict.unassigned()) + " is in no feature. "
                    + (verdict.flagged().isEmpty() ? "" : "Look at the samples " + Text.some(verdict.flagged()) + ". ")
                    + "To see the report, switch off 'Fail if the alignment needs a check'.");
        }
    }

    private Alignment named(Alignment unnamed, AlignerParameters settings, boolean referenced) {
        Alignment voted = !settings.nameFeatures.get()
                ? unnamed
                : referenced
                        ? unnamed.renamed(FeatureNames.ofNewByVote(unnamed.features()))
                        : FeatureNames.byVote(unnamed);
        if (referenced || settings.method.get() == AlignerParameters.Method.NAMES || Times.areLacking(voted)) {
            // The reference or the table gives the names, and a sample's result must not depend on earlier executions.
            return voted;
        }
        List<KnownFeature> earlier = NameMemory.recall(voted, settings);
        Alignment named = earlier.isEmpty() ? voted : LastingNames.keep(voted, earlier);
        if (NameMemory.isAnotherStudy(named, earlier)) {
            named = voted;
        }
        remember(settings.knownFeatures, NameMemory.text(named, settings));
        return named;
    }

    /** The outputs whose columns do not depend on the rows. */
    private static void set(
            Alignment alignment, PeakTable peaks, AlignerParameters settings, InputTables inputs, Results results) {
        InputPeaks from = settings.input.at(inputs);
        if (settings.outputLayout.get() == PeakLayout.LONG) {
            results.set(
                    1,
                    OutputTable.ofPeaks(
                            PeakLayouts.longAligned(
                                    alignment, settings.method.get() == AlignerParameters.Method.CONSENSUS),
                            peaks,
                            from));
        }
        results.set(2, FeatureLayouts.features(alignment));
        results.set(
                3,
                OutputTable.ofSamples(FeatureLayouts.samples(alignment), peaks, from, 0)
                        .withNamedRows(true));
        if (results.wants(4)) {
            results.set(4, AlignedInput.spectra(alignment, results));
        }
    }
}
