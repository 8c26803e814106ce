package org.gcaligner.knime.nodes.common;

import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** How raw runs are read. */
public final class TraceInput extends Parameters {
    final Field<String> detector = text(
                    "detector",
                    "Detector",
                    "Which detector to read where a run has several: part of its name, or its number. Without it, the first is read.")
            .optional("1")
            .under("Reading");

    final Field<ReadOptions.TimeUnit> timeUnit = choice(
                    "timeUnit",
                    ReadOptions.DEFAULT.timeUnit(),
                    "Time unit in the files",
                    "Detect takes the unit that a file states, else minutes.")
            .advanced();

    final TextInput text = group("text", new TextInput());

    public ReadOptions options() {
        return text.options().withDetector(detector.get().strip()).withTimeUnit(timeUnit.get());
    }
}
