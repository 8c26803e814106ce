package org.gcaligner.knime.nodes.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.gcaligner.knime.nodes.common.InputTables;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;
import org.knime.filehandling.core.connections.FSLocation;

/** A single file, such as a library. */
public final class OneFile extends Parameters {
    private final Field<FSLocation> file;

    public OneFile(String title, String help) {
        file = file("file", title, help);
    }

    public void check() {
        Locations.chosen(file.get(), file.title().toLowerCase(Locale.ROOT));
    }

    public <T> T read(InputTables inputs, Function<List<Path>, T> reader) throws IOException {
        return Locations.readChosen(file.get(), inputs, reader);
    }
}
