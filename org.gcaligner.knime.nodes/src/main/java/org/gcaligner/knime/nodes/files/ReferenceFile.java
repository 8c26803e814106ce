package org.gcaligner.knime.nodes.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gcaligner.knime.nodes.common.InputTables;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;

/** The file of a reference. A subclass per chooser holds it. */
public abstract class ReferenceFile implements NodeParameters {
    /** For the subclasses' field. */
    protected static final String HELP =
            "The file that the others are compared with: a peak table for tracking, or a library for identifying.";

    protected abstract FSLocation chosen();

    public final void check() {
        Locations.chosen(chosen(), "reference file");
    }

    public final <T> T read(InputTables inputs, Function<List<Path>, T> reader) throws IOException {
        return Locations.readChosen(chosen(), inputs, reader);
    }
}
