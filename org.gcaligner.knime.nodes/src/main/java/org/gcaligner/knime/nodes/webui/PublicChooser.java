package org.gcaligner.knime.nodes.webui;

import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.files.ReferenceFile;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.file.FileSelection;
import org.knime.node.parameters.widget.file.FileSelectionWidget;
import org.knime.node.parameters.widget.file.SingleFileSelectionMode;

/** KNIME's file chooser from 5.12 on. */
public final class PublicChooser {
    private PublicChooser() {}

    /** A folder or a file. */
    @LoadDefaultsForAbsentFields
    public static final class Files extends FileInput {
        @Widget(title = "Folder", description = FOLDER_HELP)
        @FileSelectionWidget(SingleFileSelectionMode.FOLDER)
        @Effect(predicate = FileInput.IsFolder.class, type = EffectType.SHOW)
        FileSelection folder = new FileSelection();

        @Widget(title = "File", description = FILE_HELP)
        @Effect(predicate = FileInput.IsFile.class, type = EffectType.SHOW)
        FileSelection file = new FileSelection();

        @Override
        protected FSLocation chosenFolder() {
            return folder.getFSLocation();
        }

        @Override
        protected FSLocation chosenFile() {
            return file.getFSLocation();
        }
    }

    /** One file. */
    @LoadDefaultsForAbsentFields
    public static final class Reference extends ReferenceFile {
        @Widget(title = "Reference file", description = HELP)
        FileSelection file = new FileSelection();

        @Override
        protected FSLocation chosen() {
            return file.getFSLocation();
        }
    }
}
