package org.gcaligner.knime.nodes.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcaligner.core.Progress;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.edit.AlignmentEditor;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.core.internal.columns.Step;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.steps.Methods;
import org.gcaligner.io.layout.FeatureLayouts;
import org.gcaligner.io.report.Reports;
import org.gcaligner.knime.nodes.common.AlignedInput;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Results;
import org.gcaligner.knime.nodes.webui.NodeSetup;
import org.gcaligner.knime.nodes.webui.TableNodeModel;
import org.gcaligner.knime.nodes.webui.ViewSetting;

final class EditorNodeModel extends TableNodeModel<EditorParameters> {
    EditorNodeModel(NodeSetup<EditorParameters> setup) {
        super(setup);
    }

    @Override
    protected void preview(EditorParameters settings, InputTables inputs, Results results) {
        corrections(settings, inputs);
        set(AlignedInput.read(inputs), AlignedInput.read(inputs), inputs, results);
    }

    @Override
    protected void compute(EditorParameters settings, InputTables inputs, Results results, Progress progress) {
        Alignment read = AlignedInput.read(inputs);
        List<Correction> corrections = corrections(settings, inputs);
        Alignment alignment = settings.skipStale.get()
                ? AlignmentEditor.applySkippingStale(read, corrections)
                : AlignmentEditor.apply(read, corrections);
        set(read, alignment, inputs, results);
        results.warnings().addAll(alignment.warnings());
        if (!corrections.isEmpty()) {
            results.methods().add(Methods.corrections(corrections.size(), alignment));
        }
        results.showSamples(read.peaks(), AlignedInput.peaks(inputs));
        results.setReport(() -> Reports.editableAlignment(alignment));
    }

    @Override
    protected Optional<ViewSetting> viewSetting() {
        return Optional.of(new ViewSetting("reviewed", EditorParameters.REVIEWED, EditorParameters::withMore));
    }

    private static List<Correction> corrections(EditorParameters settings, InputTables inputs) {
        return Stream.concat(
                        inputs.optional(1).stream()
                                .flatMap(grid -> Corrections.read(grid, ReadOptions.DEFAULT).stream()),
                        settings.typed().stream())
                .toList();
    }

    private static void set(Alignment read, Alignment alignment, InputTables inputs, Results results) {
        results.set(0, AlignedInput.write(read, alignment, inputs, Step.EDIT.changes()));
        results.set(1, FeatureLayouts.features(alignment));
    }
}
