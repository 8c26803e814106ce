package org.gcaligner.knime.nodes.integrator;

import org.gcaligner.core.trace.Integrator;
import org.gcaligner.knime.nodes.common.TraceInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.webui.InternalChooser;
import org.gcaligner.knime.nodes.webui.PublicChooser;
import org.gcaligner.knime.nodes.webui.TypedChooser;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the files. */
@LoadDefaultsForAbsentFields
abstract class IntegratorParameters implements NodeParameters {
    @Widget(title = "Least signal to noise", description = "A peak's height over the standard deviation of the noise.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Rest.class)
    double leastSignalToNoise = Integrator.DEFAULT.leastSignalToNoise();

    @Widget(title = "From (min)", description = "Peaks before this time, such as the solvent, are left out.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Rest.class)
    double from;

    @Widget(title = "To (min; 0 for the end)", description = "Peaks after this time are left out.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Rest.class)
    double to;

    @Widget(
            title = "Stiffness of the baseline",
            description = "Above 1 the baseline passes under broader humps. Below 1 it follows them.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(Rest.class)
    double stiffness = Integrator.DEFAULT.stiffness();

    @Layout(Rest.class)
    TraceInput traces = new TraceInput();

    @Widget(
            title = "Skip files that cannot be read",
            description = "Gives a warning for a broken file, instead of failing.",
            advanced = true)
    @Layout(Rest.class)
    boolean skipBroken;

    Integrator integrator() {
        return new Integrator(
                leastSignalToNoise,
                from == 0 ? Integrator.DEFAULT.from() : from,
                to == 0 ? Integrator.DEFAULT.to() : to,
                stiffness);
    }

    /** Puts the fields after the files. */
    @Section(title = "Integration")
    interface Rest {}

    abstract FileInput files();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends IntegratorParameters {
        PublicChooser.Files files = new PublicChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends IntegratorParameters {
        InternalChooser.Files files = new InternalChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends IntegratorParameters {
        TypedChooser.Files files = new TypedChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }
}
