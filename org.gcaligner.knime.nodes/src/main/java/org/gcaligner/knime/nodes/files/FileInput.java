package org.gcaligner.knime.nodes.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gcaligner.core.BadInputException;
import org.gcaligner.knime.nodes.common.Choice;
import org.gcaligner.knime.nodes.common.ColumnChoices;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationValue;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** Where a node finds its files: in KNIME's file chooser, in typed text, or in a column of its first input. A subclass per chooser adds the folder and the file. */
@LoadDefaultsForAbsentFields
public abstract class FileInput implements NodeParameters {
    /** For the subclasses' fields. */
    protected static final String FOLDER_HELP = "Files in it that hold something else are listed in a warning.";

    protected static final String FILE_HELP = "Its format is recognised from its content.";

    enum Source {
        FOLDER,
        FILE,
        @Label("Typed path")
        TEXT,
        @Label("Path column")
        COLUMN
    }

    @Widget(
            title = "Read from",
            description =
                    "A folder with its subfolders, one file, a typed path, or the paths in a column of the input for paths. So that it also runs on a server, choose a location relative to the workflow, or add the node's file system port.")
    @ValueSwitchWidget
    @ValueReference(SourceReference.class)
    Source source = Source.FOLDER;

    @Widget(
            title = "Path",
            description =
                    "A file or a folder: absolute, relative to the workflow's data area, on the connected file system, or a file: or knime:// URL. A string flow variable can set it.")
    @Effect(predicate = IsText.class, type = EffectType.SHOW)
    String path = "";

    @Widget(
            title = "Path column",
            description =
                    "A column of paths or of text. To detect it is to take the first of type Path, else the first.")
    @ChoicesProvider(PathChoices.class)
    @Effect(predicate = IsColumn.class, type = EffectType.SHOW)
    String column = ColumnChoices.DETECT;

    protected abstract FSLocation chosenFolder();

    protected abstract FSLocation chosenFile();

    /** Raises what is wrong with the choice itself. */
    public final void check(InputTables inputs) {
        locations(inputs);
    }

    public final <T> T read(InputTables inputs, Function<List<Path>, T> reader) throws IOException {
        List<FSLocation> locations = locations(inputs);
        if (locations.isEmpty()) {
            throw new BadInputException("The table of paths is empty. Give it a row for each file or folder.");
        }
        return Locations.read(locations, inputs, reader);
    }

    private List<FSLocation> locations(InputTables inputs) {
        return switch (source) {
            case FOLDER -> List.of(Locations.fromDialog(Locations.chosen(chosenFolder(), "folder"), inputs));
            case FILE -> List.of(Locations.fromDialog(Locations.chosen(chosenFile(), "file"), inputs));
            case TEXT -> List.of(Locations.chosen(Locations.parse(path, inputs), "path"));
            case COLUMN ->
                inputs.cells(inputs.pathsPort(), ColumnChoices.chosen(column), FSLocationValue.class).stream()
                        .map(cell -> cell instanceof FSLocationValue value
                                ? Locations.fromCell(value.getFSLocation(), inputs)
                                : Locations.parse(cell.toString(), inputs))
                        .toList();
        };
    }

    /** The paths are at the first input, or at the second where the first has aligned peaks. */
    static final class PathChoices implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            boolean second = input.getInTableSpec(0)
                    .filter(spec -> List.of(spec.getColumnNames()).containsAll(List.of("rt", "feature")))
                    .isPresent();
            return ColumnChoices.at(input, second ? 1 : 0);
        }
    }

    interface SourceReference extends ParameterReference<Source> {}

    /** Shows the subclasses' folder. */
    public static final class IsFolder extends Choice<Source> {
        IsFolder() {
            super(SourceReference.class, Source.FOLDER);
        }
    }

    /** Shows the subclasses' file. */
    public static final class IsFile extends Choice<Source> {
        IsFile() {
            super(SourceReference.class, Source.FILE);
        }
    }

    static final class IsText extends Choice<Source> {
        IsText() {
            super(SourceReference.class, Source.TEXT);
        }
    }

    static final class IsColumn extends Choice<Source> {
        IsColumn() {
            super(SourceReference.class, Source.COLUMN);
        }
    }
}
