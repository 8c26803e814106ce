package org.gcaligner.knime.nodes.webui;

import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.files.ReferenceFile;
import org.jspecify.annotations.Nullable;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** Text fields, for a KNIME that has neither chooser. They are stored as the choosers store their locations. */
public final class TypedChooser {
    private TypedChooser() {}

    @LoadDefaultsForAbsentFields
    static final class Selection implements NodeParameters {
        Location path = new Location();

        FSLocation getFSLocation() {
            return new FSLocation(path.category, path.specifier, path.path);
        }
    }

    @LoadDefaultsForAbsentFields
    static final class Location implements NodeParameters {
        @Persist(configKey = "location_present")
        boolean present = true;

        @Persist(configKey = "file_system_type")
        String category = "LOCAL";

        @Persist(configKey = "file_system_specifier")
        @Nullable
        String specifier;

        @Widget(
                title = "Location",
                description =
                        "Absolute, relative to the workflow's data area, on the connected file system, or a file: or knime:// URL.")
        String path = "";
    }

    /** A folder or a file. */
    @LoadDefaultsForAbsentFields
    public static final class Files extends FileInput {

        @Effect(predicate = FileInput.IsFolder.class, type = EffectType.SHOW)
        Selection folder = new Selection();

        @Effect(predicate = FileInput.IsFile.class, type = EffectType.SHOW)
        Selection file = new Selection();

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

        Selection file = new Selection();

        @Override
        protected FSLocation chosen() {
            return file.getFSLocation();
        }
    }
}
