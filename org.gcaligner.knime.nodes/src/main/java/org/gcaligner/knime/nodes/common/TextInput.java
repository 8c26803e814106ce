package org.gcaligner.knime.nodes.common;

import org.gcaligner.io.ReadOptions;
import org.gcaligner.knime.nodes.settings.Field;
import org.gcaligner.knime.nodes.settings.Parameters;

/** How table files are written. */
public final class TextInput extends Parameters {
    final Field<ReadOptions.Decimal> decimal = choice(
                    "decimal",
                    ReadOptions.DEFAULT.decimal(),
                    "Decimal mark",
                    "Needed only where a file is ambiguous, as 1,234 is.")
            .advanced();

    final Field<String> encoding = text(
                    "encoding", "Encoding", "For text that is not Unicode. Without it, the encoding is detected.")
            .optional("windows-1252")
            .advanced();

    public ReadOptions options() {
        return ReadOptions.DEFAULT
                .withDecimal(decimal.get())
                .withEncoding(encoding.get().strip());
    }
}
