package org.gcaligner.knime.nodes.editor;

import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.Grids;
import org.gcaligner.io.ReadOptions;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.text.TextAreaWidget;

/** The dialog. Saved workflows store the fields by name. */
@LoadDefaultsForAbsentFields
final class EditorParameters implements NodeParameters {

    @Widget(title = "Corrections, typed or pasted", description = "Include their header line.")
    @TextAreaWidget(rows = 5)
    String corrections = "";

    @Widget(
            title = "Corrections made in the view",
            description =
                    "The view adds to these when you apply. They come last. Delete a line to take its correction back.")
    @TextAreaWidget(rows = 8)
    String reviewed = "";

    List<Correction> typed() {
        return Stream.concat(
                        read("The corrections in the dialog", corrections),
                        read("The corrections made in the view", reviewed))
                .toList();
    }

    private static Stream<Correction> read(String source, String text) {
        return text.isBlank()
                ? Stream.empty()
                : Corrections.read(Grids.parse(source, text), ReadOptions.DEFAULT).stream();
    }

    /** Both have the same header line. What cannot be read is refused, and not stored. */
    static String withMore(String reviewed, String more) {
        String all = reviewed.isBlank()
                ? more
                : reviewed.replaceFirst("\\R*\\z", "\n") + more.substring(more.indexOf('\n') + 1);
        return read("The corrections made in the view", all).findAny().isPresent() ? all : reviewed;
    }
}
