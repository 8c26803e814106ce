package org.gcaligner.knime.nodes.aligner;

import java.util.Optional;
import org.gcaligner.core.align.Aligner;
import org.gcaligner.core.classic.ClassicAligner;
import org.gcaligner.core.consensus.ConsensusAligner;
import org.gcaligner.core.consensus.Reference;
import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.knime.nodes.common.AlignOn;
import org.gcaligner.knime.nodes.common.Choice;
import org.gcaligner.knime.nodes.common.ColumnChoices;
import org.gcaligner.knime.nodes.common.KeptAsReleased;
import org.gcaligner.knime.nodes.common.PeakLayout;
import org.gcaligner.knime.nodes.common.PeakTableInput;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The dialog. Saved workflows store the fields by name. */
@LoadDefaultsForAbsentFields
final class AlignerParameters implements NodeParameters {
    enum Method {
        CONSENSUS,
        @Label("Classic (GCALIGNER)")
        CLASSIC
    }

    enum Unmatched {
        @Label("Become new features")
        NEW,
        @Label("Stay unassigned")
        UNASSIGNED
    }

    PeakTableInput input = new PeakTableInput();

    @Widget(title = "Method", description = "Consensus needs no tuning. Classic reproduces GCALIGNER.")
    @ValueSwitchWidget
    @ValueReference(MethodReference.class)
    Method method = Method.CONSENSUS;

    @Widget(
            title = "Alpha",
            description =
                    "GCALIGNER's weight. A smaller alpha lets peaks join a feature from further away. Its authors suggest 0.125 to 4.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsClassic.class, type = EffectType.SHOW)
    double alpha = ClassicAligner.DEFAULT_ALPHA;

    @Widget(
            title = "Align the last peaks too",
            description =
                    "GCALIGNER heaps each sample's last peak in one final feature, which is flagged as unaligned. This aligns them.")
    @Effect(predicate = IsClassic.class, type = EffectType.SHOW)
    boolean alignLastPeaks;

    @Widget(
            title = "Use peak areas",
            description =
                    "Areas correct the shift of overloaded peaks and tell close neighbours apart. They never split a compound that is larger in one group.")
    @Effect(predicate = IsClassic.class, type = EffectType.HIDE)
    boolean useAreas = true;

    @Widget(
            title = "Use compound names",
            description =
                    "Library hits or names in the peaks count as far as they agree between samples, weighted by their match score.")
    @Effect(predicate = IsClassic.class, type = EffectType.HIDE)
    boolean useNames = true;

    @Widget(
            title = "Use mass spectra",
            description = "Clear spectra keep co-eluting compounds apart, and may override the elution order.")
    @Effect(predicate = IsClassic.class, type = EffectType.HIDE)
    boolean useSpectra = true;

    @Widget(title = "Name column", description = "The column of compound names.", advanced = true)
    @ChoicesProvider(ColumnChoices.class)
    String nameColumn = ColumnChoices.DETECT;

    @Widget(
            title = "Name features by their compounds",
            description =
                    "Where most of its peaks agree, a feature gets their name in place of its position. Features of one name get their position after it.")
    @Migration(KeptAsReleased.class)
    boolean nameFeatures = true;

    @Widget(
            title = "Largest shift (min or index units; 0 for no limit)",
            description = "The furthest that a peak may lie from its feature.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Effect(predicate = IsClassic.class, type = EffectType.HIDE)
    double maxShift;

    @Widget(
            title = "Peaks that are not in the reference",
            description = "Applies when a reference is connected. Unassigned peaks stay in the table of aligned peaks.")
    @ValueSwitchWidget
    @Effect(predicate = IsClassic.class, type = EffectType.HIDE)
    Unmatched unmatched = Unmatched.NEW;

    @Widget(title = "Align on", description = AlignOn.HELP, advanced = true)
    @ValueSwitchWidget
    AlignOn alignOn = AlignOn.BEST;

    @Widget(
            title = "Column that fills the matrix",
            description = "Area, rt, ri, or the name of any numeric column that the peaks carry.",
            advanced = true)
    String values = MatrixOptions.DEFAULT.column();

    @Widget(title = "Absent peaks in the matrix", description = "What stands where a sample lacks a feature.")
    @ValueSwitchWidget
    MatrixOptions.Absent absent = MatrixOptions.DEFAULT.absent();

    @Widget(
            title = "Layout of the aligned peaks",
            description = "The nodes that follow need long. Wide is GCALIGNER's layout.",
            advanced = true)
    @ValueSwitchWidget
    PeakLayout outputLayout = PeakLayout.LONG;

    @Widget(
            title = "Sample names as row IDs",
            description = "Labels plots and dendrograms of the matrix. The column <i>sample</i> stays.",
            advanced = true)
    @Migration(KeptAsReleased.class)
    boolean sampleRowIds = true;

    Aligner aligner(Optional<Reference> reference) {
        if (method == Method.CLASSIC) {
            return Aligner.classic().withAlpha(alpha).withLastPeaksAligned(alignLastPeaks);
        }
        ConsensusAligner aligner = Aligner.consensus()
                .withAreas(useAreas)
                .withNames(useNames)
                .withSpectra(useSpectra)
                .withNewFeatures(unmatched == Unmatched.NEW);
        aligner = maxShift == 0 ? aligner : aligner.withMaxShift(maxShift);
        return reference.map(aligner::withReference).orElse(aligner);
    }

    interface MethodReference extends ParameterReference<Method> {}

    static final class IsClassic extends Choice<Method> {
        IsClassic() {
            super(MethodReference.class, Method.CLASSIC);
        }
    }
}
