package org.gcaligner.knime.nodes.common;

import org.gcaligner.io.ReadOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How raw runs are read. */
@LoadDefaultsForAbsentFields
public final class TraceInput implements NodeParameters {
    @Widget(
            title = "Detector (empty for the first)",
            description =
                    "Which detector to read where a run has several: part of its name, or its number. Leave it empty for the first with peaks.")
    String detector = ReadOptions.DEFAULT.detector();

    @Widget(
            title = "Time unit in the files",
            description = "Detect takes the unit that a file states, else minutes.",
            advanced = true)
    @ValueSwitchWidget
    ReadOptions.TimeUnit timeUnit = ReadOptions.DEFAULT.timeUnit();

    TextInput text = new TextInput();

    public ReadOptions options() {
        return text.options().withDetector(detector.strip()).withTimeUnit(timeUnit);
    }
}
