package org.gcaligner.knime.nodes.filler;

import org.gcaligner.knime.nodes.common.TraceInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.webui.InternalChooser;
import org.gcaligner.knime.nodes.webui.PublicChooser;
import org.gcaligner.knime.nodes.webui.TypedChooser;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The dialog. Saved workflows store the fields by name. A subclass per file chooser adds the files. */
@LoadDefaultsForAbsentFields
abstract class FillerParameters implements NodeParameters {
    @Layout(Rest.class)
    TraceInput traces = new TraceInput();

    /** Puts the fields after the files. */
    @Section(title = "Reading")
    interface Rest {}

    abstract FileInput files();

    @LoadDefaultsForAbsentFields
    static final class WithPublic extends FillerParameters {
        PublicChooser.Files files = new PublicChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithInternal extends FillerParameters {
        InternalChooser.Files files = new InternalChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }

    @LoadDefaultsForAbsentFields
    static final class WithTyped extends FillerParameters {
        TypedChooser.Files files = new TypedChooser.Files();

        @Override
        FileInput files() {
            return files;
        }
    }
}
