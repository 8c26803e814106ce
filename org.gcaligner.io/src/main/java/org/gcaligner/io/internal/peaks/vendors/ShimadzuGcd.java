package org.gcaligner.io.internal.peaks.vendors;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.files.GcdFile;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.tables.Section;

/** The peak table that LabSolutions keeps in a run's .gcd file. */
public final class ShimadzuGcd {
    private ShimadzuGcd() {}

    public static List<PeakTable> read(Path file, GcdFile gcd, Reading reading) {
        List<List<List<Double>>> tables = gcd.peakTables();
        if (tables.isEmpty()) {
            throw new NoTableException(file + ": this raw run holds no peak table. Integrate it.");
        }
        reading.took(Reading.Aspect.FORMAT, "Shimadzu .gcd");
        List<List<Double>> peaks = tables.get(reading.chooseDetector(
                file.toString(),
                IntStream.range(0, tables.size()).mapToObj(gcd::detector).toList(),
                i -> tables.get(i).size()));
        Section section = new Section(file.toString(), List.of("R.Time", "Area", "Height", "I.Time", "F.Time"));
        IntStream.range(0, peaks.size()).forEach(i -> section.add(() -> "peak " + (i + 1), peaks.get(i)));
        return List.of(section.read(reading.named(gcd.sample())));
    }
}
