package org.gcaligner.knime.nodes.webui;

import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.files.ReferenceFile;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FolderSelectionWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.SingleFileSelectionMode;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** KNIME's file chooser in 5.8 to 5.11. */
public final class InternalChooser {
    private InternalChooser() {}

    /** A folder or a file. */
    @LoadDefaultsForAbsentFields
    public static final class Files extends FileInput {
        @Widget(title = "Folder", description = FOLDER_HELP)
        // KNIME 5.8 knows the first of the two annotations and later versions the second; each ignores the other.
        @FolderSelectionWidget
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
