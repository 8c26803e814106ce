package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.internal.Annotations;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.MetadataColumns;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Preview;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Format;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.internal.peaks.format.Source;
import org.gcaligner.io.table.Grid;

/** A table of compounds and areas without retention times: a row per peak, per compound or per sample. It may have retention indices. */
public final class NamedAreas implements Format {
    /** As LabSolutions Insight heads the fields of each sample or compound. */
    private static final Pattern AREA_FIELD = Pattern.compile("(?i)(.+?)\\s*[:_]\\s*(?:peak )?area|(.+) area");

    private static final Pattern ABOUT_TIME =
            Pattern.compile("(?i)(?<![a-z])(?:rt|retention|minutes|seconds)(?![a-z])");
    private static final int DEEPEST_HEADER = 10;
    /** In minutes. */
    private static final double LONGEST_RUN = 150;

    @Override
    public String name() {
        return "compounds without times";
    }

    @Override
    public boolean recognises(Source source, Reading reading) {
        return header(source.grid(), reading.options()).isPresent();
    }

    @Override
    public List<PeakTable> read(Source source, Reading reading) {
        return read(header(source.grid(), reading.options()).orElseThrow(), reading);
    }

    /** The first row that is as wide as the next, if the table under it has names and areas, and nothing like times. */
    static Optional<Header> header(Grid grid, ReadOptions options) {
        if (!options.timeColumn().isEmpty()
                || options.columnsPerSample() > 0
                || options.layout() == ReadOptions.Layout.WIDE) {
            return Optional.empty();
        }
        for (int row = grid.nextFilled(0);
                row < Math.min(DEEPEST_HEADER, grid.height() - 1);
                row = grid.nextFilled(row + 1)) {
            Header header = new Header(grid, row, grid.texts(row));
            if (grid.filledWidth(row) > 1 && grid.width(row) >= grid.filledWidth(grid.nextFilled(row + 1))) {
                return Optional.of(header)
                        .filter(own ->
                                !mayHaveTimes(own) && !SampleRows.hasFeatures(own.names()) && hasAreas(own, options));
            }
        }
        return Optional.empty();
    }

    private static boolean mayHaveTimes(Header header) {
        Grid grid = header.grid();
        for (int row = 0; row < Math.min(DEEPEST_HEADER, grid.height()); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                String cell = grid.text(row, column);
                boolean timed = Role.TIME.matches(cell) || Role.FIRST_TIME.matches(cell) || Role.SCAN.matches(cell);
                if (timed && (row != header.row() || hasNumbers(header, column))) {
                    return true;
                }
            }
        }
        boolean mentioned = header.names().stream()
                .anyMatch(name -> !Role.TIME.matches(name)
                        && !Role.INDEX.matches(name)
                        && ABOUT_TIME.matcher(name).find());
        return mentioned
                || (Role.TIME.find(header.names()) < 0
                        && IntStream.range(0, header.names().size())
                                .anyMatch(column -> risesLikeTimes(header, column)));
    }

    private static boolean hasNumbers(Header header, int column) {
        return IntStream.range(header.row() + 1, header.grid().height())
                .anyMatch(row -> header.grid().text(row, column).matches("[-+.,\\d]*\\d[.,]?( .*)?")
                        && Notation.isNumber(header.grid().text(row, column).split(",? ", 2)[0]));
    }

    /** Times under a header that we do not know must not become a sample. */
    private static boolean risesLikeTimes(Header header, int column) {
        double[] values = IntStream.range(header.row() + 1, header.grid().height())
                .mapToDouble(row -> Notation.parseEither(header.grid().cell(row, column)))
                .filter(Double::isFinite)
                .toArray();
        boolean fractions = Arrays.stream(values).anyMatch(value -> value % 1 != 0);
        int falls = (int) Arrays.stream(Stats.differences(values))
                .filter(step -> step <= 0)
                .count();
        boolean fewColumns = header.names().size() <= 2 * values.length;
        return fractions
                && fewColumns
                && values.length > 1
                && 5 * falls < values.length - 1
                && Arrays.stream(values).allMatch(value -> value > 0 && value < LONGEST_RUN);
    }

    private static boolean hasAreas(Header header, ReadOptions options) {
        if (header.names().stream().skip(1).allMatch(Notation::isNumber)
                && options.sampleColumns().isEmpty()
                && !isNameHeader(header.names().get(0))) {
            return false;
        }
        int[] rows = IntStream.range(header.row() + 1, header.grid().height())
                .filter(row -> header.grid().filledWidth(row) > 0)
                .toArray();
        if (Role.AREA.find(header.names(), options.areaColumn()) >= 0) {
            return nameColumn(header, rows) >= 0 || Role.INDEX.find(header.names()) >= 0;
        }
        return CrossTable.of(header, rows, options).isPresent();
    }

    /** As we write peaks without times. */
    static boolean isLongWithEmptyTimes(Header header) {
        int time = header.names().indexOf("rt");
        Grid grid = header.grid();
        return time >= 0
                && grid.nextFilled(header.row() + 1) < grid.height()
                && IntStream.range(header.row() + 1, grid.height())
                        .allMatch(row -> Notation.isMissing(grid.cell(row, time)))
                && (header.names().stream().anyMatch(NamedAreas::isNameHeader)
                        || header.names().contains("ri"));
    }

    static boolean isNameHeader(String header) {
        return Role.NAME.matches(header) || Annotations.isNameHeader(header);
    }

    private static int nameColumn(Header header, int[] rows) {
        IntPredicate chemical = column -> 2
                        * Arrays.stream(rows)
                                .filter(row ->
                                        MetadataColumns.isChemical(header.grid().text(row, column)))
                                .count()
                > rows.length;
        return IntStream.concat(
                        IntStream.range(0, header.names().size())
                                .filter(column -> isNameHeader(header.names().get(column))),
                        IntStream.range(0, header.names().size()).filter(chemical))
                .findFirst()
                .orElse(-1);
    }

    /** The label in a header such as "leafA : Area"; empty for any other. */
    static String fieldLabel(String header) {
        Matcher field = AREA_FIELD.matcher(header);
        return field.matches() && !SampleColumns.describesPeaks(header)
                ? field.group(field.group(1) == null ? 2 : 1)
                : "";
    }

    static List<PeakTable> read(Header header, Reading reading) {
        ReadOptions options = reading.options();
        Grid grid = header.grid();
        int[] rows = header.rowsWithoutTotal();
        reading.took(Reading.Aspect.TIME, "no column");
        int area = header.column(Role.AREA, options.areaColumn());
        if (area < 0) {
            return CrossTable.of(header, rows, options)
                    .orElseThrow(() -> Diagnosis.of(grid, options, List.of()))
                    .read(reading);
        }
        List<String> names = new ArrayList<>(header.names());
        int name = nameColumn(header, rows);
        if (name >= 0 && !isNameHeader(names.get(name))) {
            names.set(name, "name");
        }
        names.replaceAll(own -> own.equals("rt") ? "" : own);
        int sample = options.sampleColumn().equals(ReadOptions.NO_COLUMN)
                ? -1
                : header.column(Role.SAMPLE, options.sampleColumn());
        int index = Role.INDEX.find(names);
        Notation notation = Notation.detect(
                grid,
                header.row() + 1,
                grid.height(),
                column -> false,
                column -> column == area || column == index,
                options);
        PeakRows peaks = new PeakRows(grid, PeakRows.Layout.of(names, -1, area, index, sample, 1), notation);
        RowSamples samples = new RowSamples(grid, sample, sample < 0 ? grid.height() : header.row() + 1, false);
        Set<String> seen = new HashSet<>();
        for (int row : rows) {
            peaks.add(sample < 0 ? reading.fallbackName() : samples.require(row), row, 0, false);
            seen.add(grid.text(row, name));
        }
        if (sample < 0
                && name >= 0
                && 2 * seen.size() <= rows.length
                && !options.sampleColumn().equals(ReadOptions.NO_COLUMN)) {
            throw grid.refuse(
                    header.row(),
                    "the compounds recur, so the table seems to hold several samples. " + Preview.of(header)
                            + " Name the sample column " + Setting.SAMPLE_COLUMN + ".");
        }
        reading.took(Reading.Aspect.SAMPLE, sample < 0 ? "file names" : "'" + names.get(sample) + "'");
        reading.took(Reading.Aspect.AREA, "'" + names.get(area) + "'");
        return List.of(peaks.build(any -> List.of(), reading));
    }
}
