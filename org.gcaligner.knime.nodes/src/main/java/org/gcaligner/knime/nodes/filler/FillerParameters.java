package org.gcaligner.knime.nodes.filler;

import org.gcaligner.knime.nodes.common.TraceInput;
import org.gcaligner.knime.nodes.files.FileInput;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class FillerParameters extends Parameters {
    final FileInput files = group("files", new FileInput("Raw runs", 1));

    final Field<Boolean> refit = flag(
                    "refit",
                    true,
                    "Fit all runs together",
                    "Separates compounds that co-elute in the same way in every run, and adds those that no run shows alone. It only moves area between neighbouring peaks, and leaves corrected and filtered features as they are. Without it, only gaps are filled.")
            .releasedAs(false)
            .under("Filling");

    final TraceInput traces = group("traces", new TraceInput());

    final Field<String> report = reportFile();
}
