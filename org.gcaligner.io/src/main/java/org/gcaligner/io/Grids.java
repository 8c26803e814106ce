package org.gcaligner.io;

import java.nio.file.Path;
import java.util.List;
import org.gcaligner.io.internal.cells.TextSplitter;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.table.Grid;

/** Opens the small tables that go with peaks: ladders, references, corrections, metadata and anchors. */
public final class Grids {
    private Grids() {}

    /** A text file, or a workbook's first sheet. Warnings are added to the list. */
    public static Grid read(Path file, ReadOptions options, List<String> warnings) {
        return new Content(file, options).grid(warnings);
    }

    /** Text that the user typed. */
    public static Grid parse(String source, String text) {
        return TextSplitter.split(source, text);
    }
}
