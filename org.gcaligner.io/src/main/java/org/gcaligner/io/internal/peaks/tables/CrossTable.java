package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.internal.Stats;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.Peak;
import org.gcaligner.core.peaks.PeakColumns;
import org.gcaligner.core.peaks.PeakTable;
import org.gcaligner.core.peaks.Sample;
import org.gcaligner.io.CompoundTables;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Inputs;
import org.gcaligner.io.internal.cells.MetadataColumns;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Preview;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/**
 * Areas with the compounds down one side and the samples along the other.
 *
 * @param key the column that labels the rows
 * @param values the labels of the columns of areas, by column
 * @param sure whether the names or the user show which side is which
 */
// It is never compared.
@SuppressWarnings("ArrayRecordComponent")
record CrossTable(Header header, int[] rows, int key, Map<Integer, String> values, boolean rowPerSample, boolean sure) {
    /** A table whose names show nothing is taken from so many rows and columns on. */
    private static final int LEAST_UNSURE = 6;

    private static final Pattern OF_COMPOUNDS =
            Pattern.compile("mw|molecularweight|molarmass|cas|carbons?|chainlength");

    static Optional<CrossTable> of(Header header, int[] allRows, ReadOptions options) {
        int key = keyColumn(header, allRows, options);
        // A subtotal may stand anywhere, and is neither a compound nor a sample.
        int[] rows = Arrays.stream(allRows)
                .filter(row -> !Notation.isTotal(header.grid().text(row, key)))
                .toArray();
        Map<Integer, String> values = key < 0 ? Map.of() : valueColumns(header, rows, key, options);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        double down = chemicalShare(Arrays.stream(rows)
                .mapToObj(row -> header.grid().text(row, key))
                .toList());
        double along = chemicalShare(values.values());
        String corner = header.names().get(key);
        boolean told =
                !options.sampleColumns().isEmpty() || !options.sampleColumn().isEmpty();
        boolean byNames = Math.abs(down - along) > 0.3;
        boolean rowPerSample =
                told ? !options.sampleColumn().isEmpty() : byNames ? along > down : Role.SAMPLE.matches(corner);
        boolean fields = !NamedAreas.fieldLabel(
                        header.names().get(values.keySet().iterator().next()))
                .isEmpty();
        boolean sure = told
                || byNames
                || (fields && rowPerSample)
                || (NamedAreas.isNameHeader(corner) && !Role.key(corner).equals("name"));
        // Without any sign of compounds, a row per sample is more likely to hold their metadata.
        if (!sure
                && (rowPerSample || !NamedAreas.isNameHeader(corner))
                && Math.min(values.size(), rows.length) < LEAST_UNSURE) {
            return Optional.empty();
        }
        return Optional.of(new CrossTable(header, rows, key, values, rowPerSample, sure));
    }

    private static double chemicalShare(Collection<String> labels) {
        return (double) labels.stream().filter(MetadataColumns::isChemical).count() / Math.max(1, labels.size());
    }

    /** Of the columns of text, the first with most different values; a column that is headed like names comes before all. */
    private static int keyColumn(Header header, int[] rows, ReadOptions options) {
        if (!options.sampleColumn().isEmpty()) {
            return header.column(options.sampleColumn());
        }
        int best = -1;
        long most = 0;
        for (int column = 0; column < header.names().size(); column++) {
            int own = column;
            boolean headed = NamedAreas.isNameHeader(header.names().get(column));
            if (!header.isNumeric(column, rows)
                    || Role.SAMPLE.matches(header.names().get(column))) {
                List<String> cells = Arrays.stream(rows)
                        .mapToObj(row -> header.grid().text(row, own))
                        .filter(cell -> !Notation.isMissing(cell))
                        .toList();
                boolean text = Role.SAMPLE.matches(header.names().get(column))
                        || 2 * cells.stream().filter(Notation::isNumber).count() < cells.size();
                long score = text && 2 * cells.size() > rows.length
                        ? Set.copyOf(cells).size() + (headed ? rows.length : 0)
                        : 0;
                best = score > most ? column : best;
                most = Math.max(most, score);
            }
        }
        return 2 * most > rows.length ? best : -1;
    }

    private static Map<Integer, String> valueColumns(Header header, int[] rows, int key, ReadOptions options) {
        if (!options.sampleColumns().isEmpty()) {
            return SampleColumns.of(header, key, options).samples();
        }
        Map<Integer, String> fields = new TreeMap<>();
        Map<Integer, String> plain = new TreeMap<>();
        for (int column = 0; column < header.names().size(); column++) {
            String name = header.names().get(column);
            int own = column;
            long numbers = Arrays.stream(rows)
                    .filter(row -> Notation.isNumber(header.grid().cell(row, own)))
                    .count();
            long words = Arrays.stream(rows)
                    .filter(row -> !Notation.isAbsent(header.grid().cell(row, own))
                            && !Notation.isNumber(header.grid().cell(row, own)))
                    .count();
            if (column == key || (column < key && (numbers == 0 || countsRows(header, rows, column)))) {
                continue;
            }
            if (!NamedAreas.fieldLabel(name).isEmpty()) {
                fields.put(column, NamedAreas.fieldLabel(name));
            } else if (words <= numbers
                    && !name.isEmpty()
                    && !name.startsWith(Attribute.HIDDEN)
                    && !SampleColumns.describesPeaks(name)
                    && !Notation.isTotal(name)
                    && !OF_COMPOUNDS.matcher(Role.key(name)).matches()
                    && !CompoundTables.givesAmounts(name)) {
                plain.put(column, name);
            }
        }
        boolean anyNumber = plain.keySet().stream()
                .anyMatch(column -> Arrays.stream(rows)
                        .anyMatch(row -> Notation.isNumber(header.grid().cell(row, column))));
        return fields.isEmpty() && anyNumber ? plain : fields;
    }

    private static boolean countsRows(Header header, int[] rows, int column) {
        double[] numbers = Arrays.stream(rows)
                .mapToDouble(row -> Notation.parseEither(header.grid().cell(row, column)))
                .toArray();
        return Arrays.stream(Stats.differences(numbers)).allMatch(step -> step == 1);
    }

    List<PeakTable> read(Reading reading) {
        Grid grid = header.grid();
        if (!sure) {
            reading.warn(
                    grid.source(),
                    "took each " + (rowPerSample ? "row" : "column") + " for a sample, but nothing shows that. "
                            + Preview.of(header) + " If that is wrong, name "
                            + (rowPerSample
                                    ? "the samples' columns " + Setting.SAMPLE_COLUMNS
                                    : "the sample column " + Setting.SAMPLE_COLUMN)
                            + ".");
        }
        Map<Integer, String> areas = rowPerSample ? withoutMetadata(reading) : values;
        Notation notation = Notation.detect(
                grid, header.row() + 1, grid.height(), column -> false, areas::containsKey, reading.options());
        int index = rowPerSample ? -1 : Role.INDEX.find(header.names());
        List<String> down =
                labels(Arrays.stream(rows).mapToObj(row -> grid.text(row, key)).toList(), rowPerSample, reading);
        List<String> along = labels(List.copyOf(areas.values()), !rowPerSample, reading);
        Map<String, List<Peak>> samples = new LinkedHashMap<>();
        (rowPerSample ? down : along).forEach(sample -> samples.put(sample, new ArrayList<>()));
        for (int i = 0; i < rows.length; i++) {
            int place = 0;
            for (int column : areas.keySet()) {
                String other = along.get(place++);
                if (!Notation.isAbsent(grid.cell(rows[i], column))) {
                    Peak peak = new Peak(
                            Double.NaN,
                            notation.require(grid, rows[i], column, "area"),
                            index < 0 ? Double.NaN : notation.optional(grid, rows[i], index, "retention index"),
                            List.of(rowPerSample ? other : down.get(i)));
                    samples.computeIfAbsent(rowPerSample ? down.get(i) : other, any -> new ArrayList<>())
                            .add(peak);
                }
            }
        }
        reading.took(Reading.Aspect.SAMPLE, rowPerSample ? "'" + header.names().get(key) + "'" : "the headers");
        reading.took(Reading.Aspect.AREA, rowPerSample ? "a column per compound" : "a column per sample");
        return List.of(new PeakTable(
                samples.entrySet().stream()
                        .map(sample -> Sample.of(sample.getKey(), sample.getValue()))
                        .toList(),
                new PeakColumns(List.of(new Attribute("name", false)), 0, index >= 0),
                List.of()));
    }

    private Map<Integer, String> withoutMetadata(Reading reading) {
        MetadataColumns guess = MetadataColumns.byNames(List.copyOf(values.values()), 0, Set.of(), false);
        if (!guess.setAside().isEmpty()) {
            reading.warn(
                    header.grid().source(),
                    "left out the columns that seem to describe the samples: " + Text.some(guess.setAside())
                            + ". If one is a compound, give it a chemical name.");
        }
        List<Integer> columns = List.copyOf(values.keySet());
        Map<Integer, String> compounds = new TreeMap<>(values);
        compounds.keySet().retainAll(guess.features().stream().map(columns::get).collect(Collectors.toSet()));
        return compounds;
    }

    /** Two rows are two compounds even under one name, and so are two columns. */
    private List<String> labels(List<String> given, boolean ofSamples, Reading reading) {
        if (ofSamples && given.contains("")) {
            throw header.grid()
                    .refuse(
                            rows[Math.min(rows.length - 1, given.indexOf(""))],
                            "a sample has no name. Give it one, or remove it.");
        }
        if (ofSamples) {
            return Inputs.distinct(given, reading.warnings());
        }
        Set<String> taken = new HashSet<>();
        return given.stream()
                .map(name -> Text.distinct(name.isEmpty() ? "unknown" : name, taken))
                .toList();
    }
}
