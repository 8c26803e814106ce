package org.gcaligner.knime.nodes.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gcaligner.core.BadInputException;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.common.Offers;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.FSLocationValue;

/** Where a node finds its files: in a chooser, in typed text, or in a column of an input. */
public final class FileInput extends Parameters {
    enum Source {
        FOLDER,
        FILE,
        TEXT,
        COLUMN
    }

    private final int port;
    private final Field<Source> source;
    private final Field<FSLocation> folder;
    private final Field<FSLocation> file;
    private final Field<String> path;
    private final Field<String> column;

    /** Takes the heading in the dialog, and the input that may hold paths. */
    public FileInput(String heading, int port) {
        this.port = port;
        source = choice(
                        "source",
                        Source.FOLDER,
                        "Read from",
                        "A folder with its subfolders, one file, a typed path, or the paths in a column of the input for paths. So that it also runs on a server, choose a location relative to the workflow, or add the node's file system port.",
                        "Folder",
                        "File",
                        "Typed path",
                        "Path column")
                .under(heading);
        folder = folder("folder", "Folder", "Files in it that hold something else are listed in a warning.")
                .shownIf(source.is(Source.FOLDER));
        file = file("file", "File", "Its format is recognised from its content.")
                .shownIf(source.is(Source.FILE));
        path = text(
                        "path",
                        "Path",
                        "A file or a folder: absolute, relative to the workflow's data area, on the connected file system, or a file: or knime:// URL. A string flow variable can set it.")
                .shownIf(source.is(Source.TEXT));
        column = pick(
                        "column",
                        Offers.DETECT,
                        "Path column",
                        "A column of paths or of text. To detect it is to take the first of type Path, else the first.",
                        inputs -> Offers.with(Offers.DETECT, inputs.columnsIfAny(port)))
                .shownIf(source.is(Source.COLUMN));
    }

    /** Raises what is wrong with the choice itself. */
    public void check(InputTables inputs) {
        locations(inputs);
    }

    public <T> T read(InputTables inputs, Function<List<Path>, T> reader) throws IOException {
        List<FSLocation> locations = locations(inputs);
        if (locations.isEmpty()) {
            throw new BadInputException("The table of paths is empty. Give it a row for each file or folder.");
        }
        return Locations.read(locations, inputs, reader);
    }

    private List<FSLocation> locations(InputTables inputs) {
        return switch (source.get()) {
            case FOLDER -> List.of(Locations.fromDialog(Locations.chosen(folder.get(), "folder"), inputs));
            case FILE -> List.of(Locations.fromDialog(Locations.chosen(file.get(), "file"), inputs));
            case TEXT -> List.of(Locations.chosen(Locations.parse(path.get(), inputs), "path"));
            case COLUMN ->
                inputs.cells(port, Offers.chosen(column), FSLocationValue.class).stream()
                        .map(cell -> cell instanceof FSLocationValue value
                                ? Locations.fromCell(value.getFSLocation(), inputs)
                                : Locations.parse(cell.toString(), inputs))
                        .toList();
        };
    }
}
