package org.gcaligner.knime.nodes.matrix;

import org.gcaligner.core.matrix.MatrixOptions;
import org.gcaligner.knime.nodes.common.Choice;
import org.gcaligner.knime.nodes.common.KeptAsReleased;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The dialog. Saved workflows store the fields by name. */
@LoadDefaultsForAbsentFields
final class MatrixParameters implements NodeParameters {
    /** The dialog's words for {@link MatrixOptions.Scale}. */
    enum Scale {
        AREA,
        @Label("Relative amount (%)")
        RELATIVE,
        @Label("Ratio to an internal standard")
        RATIO,
        @Label("Presence (1 or 0)")
        PRESENCE,
        @Label("Logarithm")
        LOG,
        @Label("Centred log-ratio")
        CLR
    }

    @Widget(
            title = "Values",
            description =
                    "Relative amounts and centred log-ratios are taken over the matrix's features, within each sample.")
    @ValueReference(ScaleReference.class)
    Scale scale = Scale.AREA;

    @Widget(
            title = "Internal standard",
            description = "Its feature's name, or its time or index. Every sample must hold it.")
    @Effect(predicate = IsRatio.class, type = EffectType.SHOW)
    String standard = MatrixOptions.DEFAULT.standard();

    @Widget(title = "Absent peaks", description = "What stands where a sample lacks a feature.")
    @ValueSwitchWidget
    @Effect(predicate = IsLinear.class, type = EffectType.SHOW)
    MatrixOptions.Absent absent = MatrixOptions.DEFAULT.absent();

    @Widget(
            title = "Zeros before the logarithm",
            description =
                    "Replace them by half of that sample's smallest value, add a pseudocount to all values, or leave them missing.")
    @ValueSwitchWidget
    @Effect(predicate = IsLogarithmic.class, type = EffectType.SHOW)
    MatrixOptions.Zeros zeros = MatrixOptions.DEFAULT.zeros();

    @Widget(title = "Pseudocount", description = "What is added to every value, if that is chosen.", advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = IsLogarithmic.class, type = EffectType.SHOW)
    double pseudocount = MatrixOptions.DEFAULT.pseudocount();

    @Widget(
            title = "Source column",
            description = "Area, rt, ri, or the name of any numeric column that the peaks carry.",
            advanced = true)
    String values = MatrixOptions.DEFAULT.column();

    @Widget(
            title = "Sample names as row IDs",
            description = "Labels plots and dendrograms of the matrix. The column <i>sample</i> stays.",
            advanced = true)
    @Migration(KeptAsReleased.class)
    boolean sampleRowIds = true;

    MatrixOptions options() {
        return new MatrixOptions(
                values, MatrixOptions.Scale.valueOf(scale.name()), absent, standard.strip(), zeros, pseudocount);
    }

    interface ScaleReference extends ParameterReference<Scale> {}

    static final class IsRatio extends Choice<Scale> {
        IsRatio() {
            super(ScaleReference.class, Scale.RATIO);
        }
    }

    static final class IsLinear extends Choice<Scale> {
        IsLinear() {
            super(ScaleReference.class, Scale.AREA, Scale.RELATIVE, Scale.RATIO);
        }
    }

    static final class IsLogarithmic extends Choice<Scale> {
        IsLogarithmic() {
            super(ScaleReference.class, Scale.LOG, Scale.CLR);
        }
    }
}
