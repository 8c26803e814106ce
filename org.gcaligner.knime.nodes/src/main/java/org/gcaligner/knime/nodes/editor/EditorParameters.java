package org.gcaligner.knime.nodes.editor;

import java.util.List;
import java.util.stream.Stream;
import org.gcaligner.core.edit.Correction;
import org.gcaligner.io.Corrections;
import org.gcaligner.io.Grids;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.common.Tsv;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** The dialog. */
final class EditorParameters extends Parameters {
    static final String REVIEWED = "Corrections made in the view";

    final Field<String> corrections = lines(
            "corrections",
            "Corrections, typed or pasted",
            "Include their header line. For example, under the header <i>action,sample,rt,name</i> the line <i>name,leafA,4.215,limonene</i> names the feature of that peak.");

    final Field<String> reviewed = lines(
            "reviewed",
            REVIEWED,
            "Leave this empty at first. The view adds a line here for each correction that you apply. They come last. Delete a line to take its correction back.");

    final Field<Boolean> skipStale = flag(
                    "skipStale",
                    true,
                    "Skip corrections that no longer fit",
                    "A correction whose peak is gone is listed in a warning, and the others are applied. Otherwise the node fails.")
            .releasedAs(false);

    final Field<String> report = reportFile();

    List<Correction> typed() {
        return Stream.concat(
                        read("The corrections in the dialog", corrections.get()),
                        read("The corrections made in the view", reviewed.get()))
                .toList();
    }

    private static Stream<Correction> read(String source, String text) {
        return text.isBlank()
                ? Stream.empty()
                : Corrections.read(Grids.parse(source, text), ReadOptions.DEFAULT).stream();
    }

    /** The two may have different columns. What cannot be read is refused, and not stored. */
    static String withMore(String reviewed, String more) {
        List<Correction> all = Stream.concat(
                        read("The corrections made in the view", reviewed), read("The view's new corrections", more))
                .toList();
        return all.isEmpty() ? reviewed : Tsv.of(Corrections.table(all));
    }
}
