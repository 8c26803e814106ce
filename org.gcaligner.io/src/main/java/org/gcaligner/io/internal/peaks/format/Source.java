package org.gcaligner.io.internal.peaks.format;

import java.nio.file.Path;
import java.util.List;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.TextSplitter;
import org.gcaligner.io.table.Grid;
import org.jspecify.annotations.Nullable;

/** A text file, a sheet or a binary file. Text is split into cells only when a format asks for them. */
public final class Source {
    private static final Grid NO_CELLS = Grid.of("", List.of(), row -> "");

    private final Path file;
    private final String text;
    private @Nullable Grid grid;

    private Source(Path file, String text, @Nullable Grid grid) {
        this.file = file;
        this.text = text;
        this.grid = grid;
    }

    public static Source ofText(Path file, String text) {
        return new Source(file, text, null);
    }

    public static Source ofSheet(Path file, Grid sheet) {
        return new Source(file, "", sheet);
    }

    public static Source ofBinary(Path file) {
        return new Source(file, "", NO_CELLS);
    }

    public Path file() {
        return file;
    }

    /** For messages. */
    public String name() {
        return file.toString();
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isBinary() {
        return grid == NO_CELLS;
    }

    /** Empty unless it is a text file. */
    public String text() {
        return text;
    }

    /** The first few thousand characters. */
    public String head() {
        return text.substring(0, Math.min(text.length(), 8000));
    }

    public Grid grid() {
        if (grid == null) {
            grid = TextSplitter.split(name(), text);
        }
        return grid;
    }

    /** Takes the line's index. */
    public BadInputException refuse(int line, String problem) {
        return new BadInputException(name() + ", line " + (line + 1) + ": " + problem);
    }
}
