package org.gcaligner.io;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.io.internal.cells.Keys;
import org.gcaligner.io.internal.cells.MatrixRows;
import org.gcaligner.io.internal.cells.MetadataColumns;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/**
 * Reads a matrix with a row per sample, for comparing its groups. Columns of text, the groups, the strata and all columns
 * of the metadata are no features.
 *
 * @param strata the column within whose values samples are shuffled; empty for none
 * @param notFeatures all further numeric columns that are no features; empty to go by their names and values
 * @param marked all columns that are features; empty if that is not known
 */
public record Matrices(String group, String strata, Set<String> notFeatures, Set<String> marked, Hints hints) {
    /**
     * What is known of the columns, short of all.
     *
     * @param firstFeature it and the numeric columns after it are the features; empty if unknown
     * @param features some of them
     * @param metadata some of the others
     */
    public record Hints(String firstFeature, Set<String> features, Set<String> metadata) {
        public static final Hints NONE = new Hints("", Set.of(), Set.of());
    }

    public Matrices(String group, String strata, Set<String> notFeatures, Set<String> marked) {
        this(group, strata, notFeatures, marked, Hints.NONE);
    }

    /** Adds a line on what was taken for what to the summaries, and what is doubtful about that to the warnings. */
    public Profiles read(
            Grid grid, Optional<Grid> metadata, ReadOptions options, List<String> summaries, List<String> warnings) {
        List<MatrixRows> tables = tables(grid, metadata);
        MatrixRows matrix = tables.get(tables.size() - 1);
        List<String> names = matrix.names();
        List<String> samples = List.copyOf(matrix.bySample().keySet());
        List<String> groups =
                group.isEmpty() ? Collections.nCopies(samples.size(), "") : labels(group, samples, tables);
        List<Integer> numeric = candidates(matrix, tables);
        List<double[]> columns = matrix.values(numeric, options);
        List<Integer> features = IntStream.range(0, columns.size()).boxed().toList();
        if (marked.isEmpty() && notFeatures.isEmpty() && hints.firstFeature.isEmpty()) {
            int lastText = IntStream.range(0, names.size())
                    .filter(column -> !matrix.isNumeric(column))
                    .max()
                    .orElse(0);
            MetadataColumns guess = MetadataColumns.guess(
                    numeric.stream().map(names::get).toList(),
                    columns,
                    (int) numeric.stream().filter(column -> column < lastText).count(),
                    hints.features,
                    metadata.isPresent()
                            && names.stream()
                                    .anyMatch(name -> !name.equals(names.get(matrix.sample()))
                                            && tables.get(0).names().contains(name)));
            features = guess.features();
            warnOfGuess(guess, warnings);
        }
        if (features.isEmpty()) {
            throw grid.refuse(
                    "the matrix has no numeric column of features. Give a row per sample and a column per feature.");
        }
        List<String> taken =
                features.stream().map(i -> names.get(numeric.get(i))).toList();
        List<double[]> values = features.stream().map(columns::get).toList();
        summaries.add("Read " + Text.count(samples.size(), "sample") + " with " + Text.count(taken.size(), "feature")
                + ", from '" + taken.get(0) + "' to '" + taken.get(taken.size() - 1)
                + (group.isEmpty() ? "'." : "'. Groups from '" + group + "'."));
        return new Profiles(
                samples,
                taken,
                IntStream.range(0, samples.size())
                        .mapToObj(row -> values.stream()
                                .mapToDouble(column -> column[row])
                                .toArray())
                        .toList(),
                groups,
                strata.isEmpty() ? Collections.nCopies(samples.size(), "") : labels(strata, samples, tables));
    }

    /** With these columns as no features, whatever else says so. */
    Matrices without(Collection<String> columns) {
        return new Matrices(
                group,
                strata,
                notFeatures,
                marked.stream().filter(name -> !columns.contains(name)).collect(Collectors.toSet()),
                new Hints(
                        hints.firstFeature,
                        hints.features,
                        Stream.concat(hints.metadata.stream(), columns.stream()).collect(Collectors.toSet())));
    }

    /** Each column's cell for each sample of the matrix. Numbers get a decimal point, and lose their thousands separators. */
    static Map<String, List<String>> cells(
            List<String> columns, Grid grid, Optional<Grid> metadata, ReadOptions options) {
        List<MatrixRows> tables = tables(grid, metadata);
        List<String> samples =
                List.copyOf(tables.get(tables.size() - 1).bySample().keySet());
        Map<String, List<String>> cells = new LinkedHashMap<>();
        for (String column : columns) {
            List<String> labels = labels(column, samples, tables);
            boolean numbers = labels.stream().allMatch(cell -> cell.isEmpty() || Notation.isNumber(cell));
            if (numbers && labels.stream().anyMatch(cell -> cell.contains(","))) {
                MatrixRows table = holding(column, tables);
                double[] values = table.values(List.of(table.header().column(column)), options)
                        .get(0);
                List<String> listed = List.copyOf(table.bySample().keySet());
                labels = samples.stream()
                        .map(listed::indexOf)
                        .map(row -> row < 0 || Double.isNaN(values[row]) ? "" : Text.number(values[row]))
                        .toList();
            }
            cells.put(column, labels);
        }
        return cells;
    }

    /** The columns of both tables that could describe the samples, with a cell for each sample that is compared. */
    Map<String, List<String>> otherColumns(Grid grid, Optional<Grid> metadata, Profiles compared) {
        List<MatrixRows> tables = tables(grid, metadata);
        Set<String> taken = new HashSet<>(compared.features());
        // The mean chain length is computed from the features, and so goes with whatever they go with.
        taken.addAll(List.of(group, strata, "", "mean_chain_length"));
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (MatrixRows table : tables) {
            for (String name : table.names()) {
                if (!name.equals(table.names().get(table.sample()))
                        && !name.equalsIgnoreCase(group)
                        && taken.add(name)
                        && !MetadataColumns.isFeatureName(name)
                        && !hints.features.contains(name)) {
                    columns.put(name, labels(name, compared.samples(), tables));
                }
            }
        }
        return columns;
    }

    /** The metadata first, since their columns count where both have one. */
    static List<MatrixRows> tables(Grid matrix, Optional<Grid> metadata) {
        MatrixRows rows = MatrixRows.of(matrix);
        Optional<MatrixRows> listed = metadata.map(
                grid -> MatrixRows.of(Keys.bySamples(grid, rows.bySample().keySet())));
        if (listed.isPresent()
                && rows.names().stream().skip(1).anyMatch(listed.get().bySample()::containsKey)
                && Collections.disjoint(
                        listed.get().bySample().keySet(), rows.bySample().keySet())) {
            throw matrix.refuse(
                    "the samples are its columns, and a matrix has a row for each. Align the table first, which turns it into a matrix.");
        }
        return Stream.concat(listed.stream(), Stream.of(rows)).toList();
    }

    /** Those of these numeric columns that are features as far as their names and the hints tell. */
    public static Set<String> likelyFeatures(List<String> numeric, Hints hints) {
        List<String> open =
                numeric.stream().filter(name -> !hints.metadata.contains(name)).toList();
        return MetadataColumns.byNames(open, 0, hints.features, false).features().stream()
                .map(open::get)
                .collect(Collectors.toSet());
    }

    /** The numeric columns that are not known to be metadata. */
    private List<Integer> candidates(MatrixRows matrix, List<MatrixRows> tables) {
        List<String> names = matrix.names();
        notFeatures.forEach(name -> matrix.header().column(Role.NAME, name));
        int first = hints.firstFeature.isEmpty() ? 0 : matrix.header().column(Role.NAME, hints.firstFeature);
        Set<String> known = new HashSet<>(notFeatures);
        known.addAll(List.of(group, strata, names.get(matrix.sample())));
        if (marked.isEmpty()) {
            known.addAll(hints.metadata);
        }
        tables.subList(0, tables.size() - 1).forEach(table -> known.addAll(table.names()));
        return IntStream.range(first, names.size())
                .filter(column -> known.stream().noneMatch(names.get(column)::equalsIgnoreCase)
                        && (marked.isEmpty() || marked.contains(names.get(column)))
                        && matrix.isNumeric(column))
                .boxed()
                .toList();
    }

    private static void warnOfGuess(MetadataColumns guess, List<String> warnings) {
        if (!guess.setAside().isEmpty()) {
            warnings.add("Taken for metadata, and not compared: " + Text.some(guess.setAside())
                    + ". If that is wrong, say where the features begin " + Setting.FIRST_FEATURE + ".");
        }
        if (!guess.doubtful().isEmpty()) {
            warnings.add("Compared as a compound, though nothing marks it as one: " + Text.some(guess.doubtful())
                    + ". A fact about the samples, such as their mass, would give a false difference. Say where the features begin "
                    + Setting.FIRST_FEATURE + ", or name such columns " + Setting.METADATA_COLUMNS + ".");
        }
    }

    private static MatrixRows holding(String column, List<MatrixRows> tables) {
        return tables.stream()
                .filter(own -> own.header().column(column) >= 0)
                .findFirst()
                .orElseThrow(() -> tables.get(0)
                        .header()
                        .grid()
                        .refuse("there is no column '" + column + "'. Choose from "
                                + Text.some(tables.get(0).names()) + ", or give metadata that have it."));
    }

    private static List<String> labels(String column, List<String> samples, List<MatrixRows> tables) {
        MatrixRows table = holding(column, tables);
        return samples.stream()
                .map(sample -> table.label(sample, table.header().column(column)))
                .toList();
    }
}
