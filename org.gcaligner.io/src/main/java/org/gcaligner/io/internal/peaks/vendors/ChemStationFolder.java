package org.gcaligner.io.internal.peaks.vendors;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gcaligner.core.BadInputException;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.NoTableException;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** An Agilent .D folder, which is one run and may hold several reports of it. */
public final class ChemStationFolder {
    /** Those with more digits or more columns come first. */
    private static final List<String> REPORTS =
            List.of("Report.TXT", "RESULTS.CSV", "rteres.txt", "Result.xml", "REPORT01.CSV");

    private ChemStationFolder() {}

    public static boolean isOne(Path folder) {
        return Inputs.fileName(folder).toUpperCase(Locale.ROOT).endsWith(".D")
                || entry(folder, ChemStationCsv.KEY_FILE).isPresent();
    }

    static Optional<Path> entry(Path folder, String name) {
        return Inputs.list(folder).stream()
                .filter(file -> Inputs.fileName(file).equalsIgnoreCase(name))
                .findFirst();
    }

    /** All such reports have the same file name, so the folder names the sample. */
    static String nameFor(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return Inputs.stem(
                folder != null && Inputs.fileName(file).matches("(?i)report\\d*\\.(txt|csv)|rteres\\.txt|result\\.xml")
                        ? folder
                        : file);
    }

    /** The one to read. The CSV files, one per signal, have more digits than the text report. */
    public static Path report(Path folder, Reading reading) {
        Optional<Path> key = entry(folder, ChemStationCsv.KEY_FILE);
        if (key.isEmpty()
                || Inputs.list(folder).stream()
                        .noneMatch(file -> ChemStationCsv.SIGNAL_FILE
                                .matcher(Inputs.fileName(file))
                                .matches())) {
            return REPORTS.stream()
                    .flatMap(name -> entry(folder, name).stream())
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new NoTableException(
                            folder + ": this run's folder holds none of the reports " + String.join(", ", REPORTS)
                                    + ". If the run was integrated, export its peak table; if not, integrate it."));
        }
        Grid keys = new Content(key.get(), reading.options()).grid(reading.warnings());
        List<String> signals = IntStream.range(0, keys.height())
                .filter(row -> keys.text(row, 0).matches("Signal \\d+"))
                .mapToObj(row -> keys.text(row, 1).replaceFirst(",$", ""))
                .toList();
        String name = signalFile(
                signals.isEmpty()
                        ? 0
                        : reading.chooseDetector(
                                folder.toString(),
                                signals,
                                signal -> entry(folder, signalFile(signal))
                                        .map(file -> (int) new Content(file, reading.options())
                                                .text(new ArrayList<>())
                                                .lines()
                                                .filter(line -> !line.isBlank())
                                                .count())
                                        .orElse(0)));
        return entry(folder, name)
                .orElseThrow(() -> new BadInputException(folder + ": " + name
                        + ", which holds the detector's peaks, is missing. Export the report again."));
    }

    private static String signalFile(int signal) {
        return String.format(Locale.ROOT, "REPORT%02d.CSV", signal + 1);
    }
}
