package org.gcaligner.io.internal.peaks;

import java.nio.file.Path;
import java.util.List;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.peaks.format.Reading;

/** What one file gave. */
public record FileTables(Path file, List<PeakTable> tables, List<Reading.Taken> taken) {
    List<Sample> samples() {
        return tables.stream().flatMap(table -> table.samples().stream()).toList();
    }
}
