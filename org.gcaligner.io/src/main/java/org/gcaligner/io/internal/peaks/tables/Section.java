package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** A table with a row per peak that a format puts together from its own layout. Errors still name the place in the file. */
public final class Section {
    private final String source;
    private final List<Object[]> rows = new ArrayList<>();
    private final List<Supplier<String>> places = new ArrayList<>();

    public Section(String source, List<String> header) {
        this.source = source;
        rows.add(header.toArray());
        places.add(() -> "the header");
    }

    /** Takes the index of the line that the peak is on. */
    public void add(int line, List<?> cells) {
        add(() -> "line " + (line + 1), cells);
    }

    public void add(Supplier<String> place, List<?> cells) {
        rows.add(cells.toArray());
        places.add(place);
    }

    public int size() {
        return rows.size() - 1;
    }

    public PeakTable read(Reading reading) {
        return LongTable.readSection(
                Grid.ofTable(source, rows, row -> places.get(row).get()), reading);
    }
}
