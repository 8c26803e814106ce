package org.gcaligner.io.internal.peaks.vendors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.files.Content;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.internal.peaks.tables.LongTable;
import org.gcaligner.io.internal.peaks.tables.TitleLines;
import org.gcaligner.io.table.Grid;

/** ChemStation's REPORTnn.CSV, whose columns REPORT00.CSV names. */
public final class ChemStationCsv implements Format {
    static final String KEY_FILE = "REPORT00.CSV";
    static final Pattern SIGNAL_FILE = Pattern.compile("(?i)REPORT(0[1-9]|[1-9]\\d)\\.CSV");
    private static final List<String> AREA_PERCENT_COLUMNS =
            List.of("Peak Number", "Retention Time (min)", "Peak Type", "Peak Width (min)", "Area", "Height", "Area %");

    @Override
    public String name() {
        return "ChemStation";
    }

    /** Such a file starts with a peak's number, where anyone's own report01.csv has a header. */
    @Override
    public boolean recognises(Source source, Reading reading) {
        if (!SIGNAL_FILE.matcher(Inputs.fileName(source.file())).matches()) {
            return false;
        }
        Grid grid = source.grid();
        return grid.nextFilled(0) == grid.height() || Notation.isNumber(grid.cell(grid.nextFilled(0), 0));
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        Path file = source.file();
        Grid data = source.grid();
        Optional<Grid> keys = Optional.ofNullable(file.toAbsolutePath().getParent())
                .flatMap(folder -> ChemStationFolder.entry(folder, KEY_FILE))
                .map(key -> new Content(key, reading.options()).grid(reading.warnings()));
        int first = data.nextFilled(0);
        if (keys.isEmpty()
                && (data.width(first) != AREA_PERCENT_COLUMNS.size() || Notation.isNumber(data.cell(first, 2)))) {
            throw data.refuse(
                    "its columns are named in " + KEY_FILE + ", which is not beside it. Read the whole .D folder.");
        }
        List<Object[]> rows = new ArrayList<>();
        rows.add(keys.map(ChemStationCsv::columns).orElse(AREA_PERCENT_COLUMNS).toArray());
        int area =
                Role.AREA.find(Arrays.stream(rows.get(0)).map(Object::toString).toList());
        // A calibrated compound that was not found has a dash for its area.
        IntStream.range(0, data.height())
                .forEach(row -> rows.add(
                        data.text(row, area).equals("-")
                                ? new Object[0]
                                : IntStream.range(0, data.width(row))
                                        .mapToObj(column -> data.cell(row, column))
                                        .toArray()));
        Reading named = reading.named(ChemStationFolder.nameFor(file))
                .named(keys.map(grid -> TitleLines.sampleName(grid, 0, 1)).orElse(""));
        return List.of(LongTable.readSection(
                Grid.ofText(
                        file.toString(),
                        rows,
                        row -> row == 0 ? "the columns in " + KEY_FILE : data.rowName(row - 1),
                        data.separator(),
                        data.unterminated()),
                named));
    }

    private static List<String> columns(Grid keys) {
        return IntStream.range(0, keys.height())
                .filter(row -> keys.text(row, 0).matches("Column \\d+"))
                .mapToObj(row -> keys.text(row, 1).replaceAll("\\s+", " ")
                        + (keys.text(row, 2).isEmpty() ? "" : " (" + keys.text(row, 2) + ")"))
                .toList();
    }
}
