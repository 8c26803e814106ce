package org.gcaligner.knime.nodes.reader;

import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.TextInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.webui.InternalChooser;
import org.gcaligner.knime.nodes.webui.PublicChooser;
import org.gcaligner.knime.nodes.webui.TypedChooser;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the files. */
@LoadDefaultsForAbsentFields
abstract class PeakReaderParameters implements NodeParameters {

    @Widget(
            title = "Detector (empty for the first)",
            description =
                    "Which detector to read where a file has several: part of its name, or its number. Leave it empty for the first with peaks.")
    @Layout(Rest.class)
    String detector = ReadOptions.DEFAULT.detector();

    @Widget(
            title = "Skip files that cannot be read",
            description = "Gives a warning for a broken file, instead of failing.")
    @Layout(Rest.class)
    boolean skipBroken = ReadOptions.DEFAULT.skipBroken();

    @Widget(
            title = "Sample column",
            description = "Its header, if it is not recognised; <i>none</i> for one sample.",
            advanced = true)
    @Layout(Rest.class)
    String sampleColumn = "";

    @Widget(title = "Retention time column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(Rest.class)
    String timeColumn = "";

    @Widget(title = "Area column", description = "Its header, if it is not recognised.", advanced = true)
    @Layout(Rest.class)
    String areaColumn = "";

    @Widget(
            title = "Columns per sample (0 to detect)",
            description = "The width of a sample's block in a wide table.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Layout(Rest.class)
    int columnsPerSample = ReadOptions.DEFAULT.columnsPerSample();

    @Widget(
            title = "Time unit in the files",
            description = "Detect takes the unit that a file states, else minutes.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(Rest.class)
    ReadOptions.TimeUnit timeUnit = ReadOptions.DEFAULT.timeUnit();

    @Layout(Rest.class)
    TextInput text = new TextInput();

    @Widget(
            title = "Sheet (empty for all)",
            description = "The one sheet of a workbook to read: its name, or its number.",
            advanced = true)
    @Layout(Rest.class)
    String sheet = "";

    ReadOptions options() {
        return text.options()
                .withLayout(ReadOptions.Layout.DETECT, columnsPerSample)
                .withColumns(sampleColumn, timeColumn, areaColumn)
                .withTimeUnit(timeUnit)
                .withDetector(detector.strip())
                .withSheet(sheet.strip())
                .withBrokenSkipped(skipBroken);
    }

    /** Puts the fields after the files. */
    @Section(title = "Reading")
    interface Rest {}

    abstract FileInput files();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends PeakReaderParameters {

        PublicChooser.Files files = new PublicChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends PeakReaderParameters {

        InternalChooser.Files files = new InternalChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends PeakReaderParameters {

        TypedChooser.Files files = new TypedChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }
}
