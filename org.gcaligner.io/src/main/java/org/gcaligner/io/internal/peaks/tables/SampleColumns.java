package org.gcaligner.io.internal.peaks.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.cells.Signals;
import org.gcaligner.io.table.Grid;

/**
 * Which columns of a table with a row per feature hold the samples' areas.
 *
 * @param samples their names, by column
 * @param doubt what the user should check; empty if the table leaves none
 */
record SampleColumns(Map<Integer, String> samples, String doubt) {
    private static final Pattern MZMINE_AREA = Pattern.compile("(?i)(.+) Peak area|datafile:(.+):area");
    private static final Pattern MZMINE_HEIGHT = Pattern.compile("(?i)(.+) Peak height|datafile:(.+):height");
    private static final Pattern PREFIXED_AREA = Pattern.compile("(?i)(?:intensity|area)[._](.+)");
    private static final Pattern SCORE_OR_COUNT =
            Pattern.compile("(?i)(?:.*[ _.])?(?:score|samples|detected)(?:[ _.].*)?");
    private static final Pattern ABOUT_PEAKS = Pattern.compile(
            "|.*%|(row|peak|align|alignment|feature|compound|average|mean|avg|total|base|quant|norm|rel)?(id|uid|no|nr|number|index|peak|pk|mass|mz|ion|ri|ki|lri|rt|time|scans?|start|end|stop|width|area|height|intensity|amount|conc|concentration|response|sn|snr|signaltonoise|score|match|similarity|quality|qual|cas|foundin|npeaks|count|sum|mean|median|sd|cv|rsd|min|max|ah|h\u00f6he|hoehe|tailing|symmetry|resolution|plates?|purity|value|signal|ra)(min|max|med|mean|avg|time|index|ratio|percent)?");
    /** The last of these, in eRah's and PyMassSpec's tables, comes before the samples. */
    private static final Pattern BEFORE_SAMPLES = Pattern.compile("foundin|rtavg");

    static final SampleColumns NONE = new SampleColumns(Map.of(), "");

    /** Whether a header is one that instruments and programs give to a property of peaks. */
    static boolean describesPeaks(String header) {
        return ABOUT_PEAKS.matcher(Role.key(header)).matches()
                || SCORE_OR_COUNT.matcher(header).matches()
                || Stream.of(Role.TIME, Role.AREA, Role.INDEX, Role.NAME, Role.SCAN)
                        .anyMatch(role -> role.matches(header));
    }

    static SampleColumns of(Header header, int time, ReadOptions options) {
        if (!options.sampleColumns().isEmpty()) {
            return chosen(header, time, options.sampleColumns());
        }
        return Stream.<Supplier<SampleColumns>>of(
                        () -> msDial(header),
                        () -> withOwnTimes(header),
                        () -> mzmine(header, MZMINE_AREA, ""),
                        () -> mzmine(
                                header,
                                MZMINE_HEIGHT,
                                "the table has no areas, so the peaks' heights stand in for them."),
                        () -> plain(header, time))
                .map(Supplier::get)
                .filter(found -> !found.samples.isEmpty())
                .findFirst()
                .orElse(NONE);
    }

    private static SampleColumns named(Header header, IntStream columns, String doubt) {
        Map<Integer, String> samples = new TreeMap<>();
        columns.forEach(column -> samples.put(column, header.names().get(column)));
        return new SampleColumns(samples, doubt);
    }

    private static SampleColumns chosen(Header header, int time, List<String> entries) {
        return named(
                header,
                entries.stream()
                        .flatMapToInt(entry -> {
                            String[] ends =
                                    header.column(entry) >= 0 ? new String[] {entry, entry} : entry.split("\\.\\.", 2);
                            int first = header.column(Role.NAME, ends[0].isEmpty() ? entry : ends[0]);
                            int last = ends[ends.length - 1].isEmpty()
                                    ? header.names().size() - 1
                                    : header.column(Role.NAME, ends[ends.length - 1]);
                            return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last));
                        })
                        .filter(column -> column != time),
                "");
    }

    /** MS-DIAL's averages over classes follow the samples, and have no file type. */
    private static SampleColumns msDial(Header header) {
        Grid grid = header.grid();
        return IntStream.range(0, header.row())
                .filter(row -> grid.texts(row).contains("File type"))
                .mapToObj(row -> named(
                        header,
                        IntStream.range(
                                        grid.texts(row).indexOf("File type") + 1,
                                        header.names().size())
                                .filter(column -> !Notation.isMissing(grid.cell(row, column))),
                        ""))
                .findFirst()
                .orElse(NONE);
    }

    private static SampleColumns mzmine(Header header, Pattern values, String doubt) {
        Map<Integer, String> samples = new TreeMap<>();
        boolean mzmine = header.names().stream()
                .anyMatch(name ->
                        name.matches("(?i)row retention time|datafile:.*|.*\\.(mzML|mzXML|cdf) Peak (area|height)"));
        for (int column = 0; mzmine && column < header.names().size(); column++) {
            Matcher own = values.matcher(header.names().get(column));
            if (own.matches()) {
                samples.put(column, own.group(own.group(1) == null ? 2 : 1));
            }
        }
        return new SampleColumns(samples, doubt);
    }

    /** The column with a sample's own times, or -1. */
    static int ownTime(Header header, String sample) {
        return Stream.of(
                        sample + " Peak RT",
                        "datafile:" + sample + ":rt",
                        "time." + sample,
                        "rt." + sample,
                        "time_" + sample,
                        "rt_" + sample)
                .mapToInt(header::column)
                .max()
                .orElseThrow();
    }

    /** Where each sample has a column of intensities and one of times, as apLCMS writes. */
    private static SampleColumns withOwnTimes(Header header) {
        Map<Integer, String> samples = new TreeMap<>();
        for (int column = 0; column < header.names().size(); column++) {
            Matcher own = PREFIXED_AREA.matcher(header.names().get(column));
            if (own.matches() && ownTime(header, own.group(1)) >= 0) {
                samples.put(column, own.group(1));
            }
        }
        return samples.size() > 1 ? new SampleColumns(samples, "") : NONE;
    }

    /** The numeric columns at the table's end whose headers mean nothing else, where no column holds areas or samples and only one holds times. */
    private static SampleColumns plain(Header header, int time) {
        List<String> names = header.names();
        Grid grid = header.grid();
        if (Role.AREA.find(names) >= 0
                || Role.SAMPLE.find(names) >= 0
                || Role.SECOND_TIME.find(names) >= 0
                || Collections.frequency(names, names.get(time)) > 1
                || names.stream().filter(Role.TIME::matches).count() > 1
                || Signals.isOne(grid, header.row() + 1, time)) {
            return NONE;
        }
        int[] rows = IntStream.range(header.row() + 1, grid.height())
                .filter(row -> Notation.isNumber(grid.cell(row, time)))
                .toArray();
        IntPredicate numeric = column -> rows.length > 0
                && Arrays.stream(rows)
                        .mapToObj(row -> grid.cell(row, column))
                        .allMatch(cell -> Notation.isMissing(cell) || Notation.isNumber(cell));
        int marked = IntStream.range(0, names.size())
                .filter(column ->
                        BEFORE_SAMPLES.matcher(Role.key(names.get(column))).matches())
                .max()
                .orElse(-1);
        int[] columns = IntStream.range(Math.max(time, marked) + 1, names.size())
                .filter(column -> !describesPeaks(names.get(column)) && numeric.test(column))
                .toArray();
        if (marked >= 0) {
            return named(header, Arrays.stream(columns), "");
        }
        // Samples stand side by side, and the times of a table of many pooled runs start again and again.
        boolean together = columns.length > 1 && columns[columns.length - 1] - columns[0] == columns.length - 1;
        long restarts = IntStream.range(1, rows.length)
                .filter(i -> Notation.parseEither(grid.cell(rows[i], time))
                        < Notation.parseEither(grid.cell(rows[i - 1], time)))
                .count();
        return together && (restarts == 0 || columns.length > 3)
                ? named(
                        header,
                        Arrays.stream(columns),
                        "read as an aligned table with the samples "
                                + Text.some(Arrays.stream(columns)
                                        .mapToObj(names::get)
                                        .toList()) + ". If they are others, name them " + Setting.SAMPLE_COLUMNS
                                + "; if it is one sample, name its area " + Setting.AREA_COLUMN + ".")
                : NONE;
    }
}
