package org.gcaligner.io.internal.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.vendors.TraceFinder;

/** What one file gave. */
public record FileTables(Path file, List<PeakTable> tables, List<Reading.Taken> taken) {
    List<Sample> samples() {
        return tables.stream().flatMap(table -> table.samples().stream()).toList();
    }

    /** Those of all files, where TraceFinder's files per compound count as one. */
    public static List<PeakTable> tablesOf(List<FileTables> files) {
        Reading.Taken perCompound = new Reading.Taken(Reading.Aspect.FORMAT, new TraceFinder().name());
        List<PeakTable> tables = new ArrayList<>();
        List<PeakTable> compounds = new ArrayList<>();
        files.forEach(file -> (file.taken.contains(perCompound) ? compounds : tables).addAll(file.tables));
        if (!compounds.isEmpty()) {
            tables.add(Assembly.joinCompounds(compounds));
        }
        return tables;
    }
}
