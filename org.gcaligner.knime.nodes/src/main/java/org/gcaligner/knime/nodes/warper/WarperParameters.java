package org.gcaligner.knime.nodes.warper;

import org.gcaligner.core.warp.Binning;
import org.gcaligner.core.warp.LocalFunction;
import org.gcaligner.core.warp.Warper;
import org.gcaligner.knime.nodes.common.AtMostOne;
import org.gcaligner.knime.nodes.common.Choice;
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
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the files. */
@LoadDefaultsForAbsentFields
abstract class WarperParameters implements NodeParameters {
    enum ReferenceChoice {
        @Label("First run")
        FIRST,
        @Label("Named run")
        NAMED,
        @Label("Most like the others")
        BEST
    }

    /** The dialog's words for {@link LocalFunction}. */
    enum Comparison {
        @Label("Cosine")
        COSINE,
        @Label("Pearson correlation")
        CORRELATION,
        @Label("Euclidean distance")
        EUCLIDEAN,
        @Label("Hamming distance")
        HAMMING,
        @Label("Total ion current only")
        TIC
    }

    @Widget(
            title = "Reference",
            description = "Finding the run most like the others warps every pair of runs, so it takes longer.")
    @ValueSwitchWidget
    @ValueReference(ReferenceReference.class)
    @Layout(Rest.class)
    ReferenceChoice reference = ReferenceChoice.FIRST;

    @Widget(title = "Reference run", description = "Its file name without the ending.")
    @Effect(predicate = IsNamed.class, type = EffectType.SHOW)
    @Layout(Rest.class)
    String referenceName = "";

    @Widget(
            title = "Compare scans by",
            description =
                    "ChromA's authors recommend cosine or correlation. Single traces go by the peaks that they share, unless you choose the total ion current.")
    @Layout(Rest.class)
    Comparison function = Comparison.valueOf(Warper.DEFAULT.function().name());

    @Widget(
            title = "Masses to ignore (m/z)",
            description = "Such as <i>73 147 207-209</i>, for derivatisation and column bleed.")
    @Layout(Rest.class)
    String massFilter = "";

    @Widget(
            title = "Largest lag (share of scans; 0 for no limit)",
            description = "0.1 on 5,000 scans allows 250 scans on each side of the diagonal.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = AtMostOne.class)
    @Layout(Rest.class)
    double maxLag;

    @Widget(
            title = "Anchor scans, a line per run",
            description =
                    "Scan numbers such as <i>40 84 163</i>, the same count for each run, in the order of the runs.",
            advanced = true)
    @TextAreaWidget(rows = 3)
    @Layout(Rest.class)
    String anchorScans = "";

    @Widget(
            title = "Anchor files, one per line",
            description = "ChromA's anchor files, by absolute path or relative to the workflow's data area.",
            advanced = true)
    @TextAreaWidget(rows = 3)
    @Layout(Rest.class)
    String anchorFiles = "";

    @Widget(
            title = "Radius around anchors (scans)",
            description = "How far a path may stray from an anchor.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Rest.class)
    int radius = Warper.DEFAULT.radius();

    @Widget(
            title = "Binning of m/z",
            description = "ChromA's program rounds to whole masses; its manual rounds down.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(Rest.class)
    Binning binning = Binning.ROUND;

    @Layout(Rest.class)
    TraceInput traces = new TraceInput();

    @Widget(
            title = "Folder for the warped runs (empty for none)",
            description =
                    "Each run is written there at the reference's times: scans as mzML, and a trace as a table. The path is absolute, or relative to the workflow's data area.")
    @Layout(Rest.class)
    String warpedFolder = "";

    Warper warper() {
        return Warper.DEFAULT
                .withFunction(LocalFunction.valueOf(function.name()))
                .withMassFilter(massFilter)
                .withRadius(radius)
                .withMaxLag(maxLag == 0 ? Warper.DEFAULT.maxLag() : maxLag);
    }

    interface ReferenceReference extends ParameterReference<ReferenceChoice> {}

    static final class IsNamed extends Choice<ReferenceChoice> {
        IsNamed() {
            super(ReferenceReference.class, ReferenceChoice.NAMED);
        }
    }

    /** Puts the fields after the files. */
    @Section(title = "Warping")
    interface Rest {}

    abstract FileInput files();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends WarperParameters {

        PublicChooser.Files files = new PublicChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends WarperParameters {

        InternalChooser.Files files = new InternalChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends WarperParameters {

        TypedChooser.Files files = new TypedChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }
}
