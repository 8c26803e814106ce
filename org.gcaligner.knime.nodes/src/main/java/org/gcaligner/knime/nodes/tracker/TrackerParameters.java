package org.gcaligner.knime.nodes.tracker;

import org.gcaligner.core.track.PeakTracker;
import org.gcaligner.io.BlobFiles;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.Choice;
import org.gcaligner.knime.nodes.common.TextInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.files.ReferenceFile;
import org.gcaligner.knime.nodes.webui.InternalChooser;
import org.gcaligner.knime.nodes.webui.PublicChooser;
import org.gcaligner.knime.nodes.webui.TypedChooser;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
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
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the files. */
@LoadDefaultsForAbsentFields
abstract class TrackerParameters implements NodeParameters {
    enum Source {
        FILES,
        @Label("Input tables")
        TABLES
    }

    /** The dialog's words for {@link Tracking.Fill}. */
    enum Fill {
        MISSING,
        ZERO,
        @Label("Half the smallest")
        HALF_SMALLEST
    }

    @Section(title = "Samples to compare with the reference")
    @Effect(predicate = IsFiles.class, type = EffectType.SHOW)
    interface SampleSection {}

    @Section(title = "Matching")
    @After(SampleSection.class)
    interface MatchSection {}

    @Section(title = "Columns and numbers")
    @After(MatchSection.class)
    @Advanced
    interface ColumnSection {}

    @Widget(title = "Peak tables come from", description = "Files, or the node's two inputs.")
    @ValueSwitchWidget
    @ValueReference(SourceReference.class)
    Source source = Source.FILES;

    @Widget(title = "Search distance (min)", description = "The oval's half axis along the first dimension.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(MatchSection.class)
    double searchDistance = PeakTracker.DEFAULT.searchDistance();

    @Widget(
            title = "Ratio of the oval's axes (min per s)",
            description = "The search distance over the half axis along the second dimension.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Layout(MatchSection.class)
    double ratio = PeakTracker.DEFAULT.ratio();

    @Widget(
            title = "Rules",
            description =
                    "Those of the authors' manual, or those of their Matlab program, which accepts the nearest of several candidates.")
    @ValueSwitchWidget
    @Layout(MatchSection.class)
    PeakTracker.Rules rules = PeakTracker.DEFAULT.rules();

    @Widget(
            title = "Peaks may disappear",
            description = "A reference peak with an empty oval counts as disappeared, and not as rejected.")
    @Layout(MatchSection.class)
    boolean disappeared = PeakTracker.DEFAULT.disappeared();

    @Widget(
            title = "Volume of a disappeared peak",
            description = "The smallest volume of a sample stands in for its detection limit.")
    @ValueSwitchWidget
    @Layout(MatchSection.class)
    Fill fill = Fill.MISSING;

    @Widget(
            title = "Keep peaks that some samples reject",
            description = "By default the matrix has only the peaks that were tracked in every sample.",
            advanced = true)
    @Layout(MatchSection.class)
    boolean keepPartial;

    @Widget(title = "First time column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(ColumnSection.class)
    String firstColumn = "";

    @Widget(
            title = "Unit of the first time",
            description = "Detect takes the unit in the header, else minutes.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(ColumnSection.class)
    ReadOptions.TimeUnit firstUnit = BlobFiles.Columns.DETECT.firstUnit();

    @Widget(title = "Second time column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(ColumnSection.class)
    String secondColumn = "";

    @Widget(
            title = "Unit of the second time",
            description = "Detect takes the unit in the header, else seconds.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(ColumnSection.class)
    ReadOptions.TimeUnit secondUnit = BlobFiles.Columns.DETECT.secondUnit();

    @Widget(title = "Volume column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(ColumnSection.class)
    String volumeColumn = "";

    @Widget(title = "Sample column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(ColumnSection.class)
    String sampleColumn = "";

    @Layout(ColumnSection.class)
    TextInput text = new TextInput();

    @Widget(
            title = "Sheet (empty for all)",
            description = "The one sheet of a workbook to read: its name, or its number.",
            advanced = true)
    @Layout(ColumnSection.class)
    String sheet = "";

    PeakTracker tracker() {
        return new PeakTracker(searchDistance, ratio, rules, disappeared);
    }

    BlobFiles.Columns columns() {
        return new BlobFiles.Columns(firstColumn, secondColumn, volumeColumn, firstUnit, secondUnit);
    }

    interface SourceReference extends ParameterReference<Source> {}

    static final class IsFiles extends Choice<Source> {
        IsFiles() {
            super(SourceReference.class, Source.FILES);
        }
    }

    abstract ReferenceFile reference();

    abstract FileInput samples();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends TrackerParameters {
        @Effect(predicate = IsFiles.class, type = EffectType.SHOW)
        PublicChooser.Reference reference = new PublicChooser.Reference();

        @Layout(SampleSection.class)
        PublicChooser.Files samples = new PublicChooser.Files();

        @Override
        ReferenceFile reference() {
            return reference;
        }

        @Override
        FileInput samples() {
            return samples;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends TrackerParameters {
        @Effect(predicate = IsFiles.class, type = EffectType.SHOW)
        InternalChooser.Reference reference = new InternalChooser.Reference();

        @Layout(SampleSection.class)
        InternalChooser.Files samples = new InternalChooser.Files();

        @Override
        ReferenceFile reference() {
            return reference;
        }

        @Override
        FileInput samples() {
            return samples;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends TrackerParameters {
        @Effect(predicate = IsFiles.class, type = EffectType.SHOW)
        TypedChooser.Reference reference = new TypedChooser.Reference();

        @Layout(SampleSection.class)
        TypedChooser.Files samples = new TypedChooser.Files();

        @Override
        ReferenceFile reference() {
            return reference;
        }

        @Override
        FileInput samples() {
            return samples;
        }
    }
}
