package org.gcaligner.io.internal.peaks.vendors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/**
 * One section of a Shimadzu export.
 *
 * @param cells from its title in brackets on
 * @param last whether nothing follows it, so that it may have been cut off
 * @param lines the file's lines that have a space after a comma, by the same line without any spaces
 */
record ShimadzuSection(Grid cells, boolean last, Map<String, String> lines) {
    static Map<String, String> spacedLines(String text) {
        return text.lines()
                .filter(line -> line.contains(", "))
                .collect(Collectors.toMap(line -> line.replace(" ", ""), line -> line, (first, second) -> first));
    }

    static List<ShimadzuSection> all(Grid run, Map<String, String> lines) {
        int[] starts = IntStream.rangeClosed(0, run.height())
                .filter(row -> row == run.height() || run.text(row, 0).startsWith("["))
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> new ShimadzuSection(
                        run.part(starts[i - 1], starts[i], UnaryOperator.identity()), i == starts.length - 1, lines))
                .toList();
    }

    String title() {
        return cells.text(0, 0);
    }

    boolean is(Pattern kind) {
        return kind.matcher(title()).matches();
    }

    /** Empty if no row begins with the key. */
    String value(String key) {
        return IntStream.range(0, cells.height())
                .filter(row -> cells.text(row, 0).equalsIgnoreCase(key))
                .mapToObj(row -> cells.texts(row).stream().skip(1).collect(Collectors.joining(",")))
                .findFirst()
                .orElse("");
    }

    private IntStream numberedRows() {
        return IntStream.range(1, cells.height()).filter(row -> Notation.isNumber(cells.cell(row, 0)));
    }

    int rowCount() {
        return (int) numberedRows().count();
    }

    boolean hasRows() {
        return header().stream().anyMatch(header -> cells.nextFilled(header + 1) < cells.height());
    }

    private OptionalInt header() {
        return IntStream.range(1, Math.min(10, cells.height()))
                .filter(row -> cells.filledWidth(row) > 2)
                .findFirst();
    }

    /** With the header in the first row. */
    Grid table() {
        int header = header().orElse(cells.height());
        List<String> names = cells.texts(header);
        int width = cells.width(header);
        return cells.part(header, cells.height(), row -> rejoinName(row, names.indexOf("Name"), row.length - width));
    }

    /** The export does not quote a compound name with commas, such as 2,4-decadienal. */
    private Object[] rejoinName(Object[] row, int name, int surplus) {
        if (surplus <= 0
                || name < 0
                || cells.separator() != ','
                || (!title().startsWith("[MS Sim")
                        && Arrays.stream(row).noneMatch(cell -> cell.toString().contains(".")))) {
            return row;
        }
        // The cells have lost the space after each comma, which the line still has.
        String line = Arrays.stream(row).map(Object::toString).collect(Collectors.joining(","));
        String[] parts = lines.getOrDefault(line.replace(" ", ""), line).split(",", -1);
        String joined = String.join(",", Arrays.asList(parts).subList(name, name + surplus + 1))
                .strip();
        return Stream.of(
                        Arrays.stream(row, 0, name),
                        Stream.<Object>of(joined),
                        Arrays.stream(row, name + surplus + 1, row.length))
                .flatMap(part -> part)
                .toArray();
    }

    /** Rows that were deleted or added by hand give a warning. A table that may have been cut off is refused. */
    void requireCount(int found, Reading reading) {
        int row = cells.nextFilled(1);
        if (!cells.text(row, 0).matches("(?i)# of (Peaks|IDs)")) {
            if (found == 0 && last && header().isEmpty()) {
                throw cells.refuse(0, "no table follows, so the file is damaged or cut off. Export it again.");
            }
            return;
        }
        int announced = Notation.POINT.requireWhole(cells, row, 1, "number of peaks");
        if (found == announced) {
            return;
        }
        String counts = "the table announces " + Text.count(announced, "peak") + " but holds " + found;
        if (last
                && found < announced
                && numberedRows().noneMatch(at -> Notation.parseEither(cells.cell(at, 0)) >= announced)) {
            throw cells.refuse(
                    0,
                    counts + ", and lacks the last, so the file is cut off or was edited. Export it again, or correct '"
                            + cells.text(row, 0) + "'.");
        }
        reading.warn(
                cells.source() + ", " + cells.rowName(0),
                counts + ", so it seems edited by hand. It was read as it stands.");
    }
}
