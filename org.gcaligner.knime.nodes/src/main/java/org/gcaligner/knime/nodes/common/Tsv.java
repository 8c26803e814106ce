package org.gcaligner.knime.nodes.common;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;

/** Tables as the text of a setting. */
public final class Tsv {
    private Tsv() {}

    public static String of(Table table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            OutputFiles.tsv(table).writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
