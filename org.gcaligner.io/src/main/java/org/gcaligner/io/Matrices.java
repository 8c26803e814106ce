package org.gcaligner.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.compare.Profiles;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.MetadataColumns;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/**
 * Reads a matrix with a row per sample, for comparing its groups. Columns of text, the groups, the strata and all columns of the metadata are no features.
 *
 * @param strata the column within whose values samples are shuffled; empty for none
 * @param notFeatures all further numeric columns that are no features; empty to go by their names and values
 * @param marked the columns that are known to be features; empty if none is
 */
public record Matrices(String group, String strata, Set<String> notFeatures, Set<String> marked) {
    /** A table's cells by sample. */
    private record Rows(Header header, int sample, Map<String, Integer> bySample) {
        static Rows of(Grid grid) {
            Header header = Header.find(grid, names -> names.size() > 1)
                    .orElseThrow(() -> grid.refuse("found no header. Give a column 'sample', and name the others."));
            int sample = Math.max(0, Role.SAMPLE.find(header.names()));
            Map<String, Integer> bySample = new LinkedHashMap<>();
            for (int row : header.rows()) {
                header.requireNoTotal(row);
                if (grid.text(row, sample).isEmpty() || bySample.put(grid.text(row, sample), row) != null) {
                    throw grid.refuse(
                            row,
                            sample,
                            "the sample '" + grid.text(row, sample)
                                    + "' is unnamed or listed twice. Give one row per sample, as the matrix has.");
                }
            }
            return new Rows(header, sample, bySample);
        }

        String cell(String name, int column) {
            Integer row = bySample.get(name);
            return row == null || Notation.isMissing(header.grid().cell(row, column))
                    ? ""
                    : header.grid().text(row, column);
        }
    }

    /** Adds a line on what was taken for what to the summaries, and what is doubtful about that to the warnings. */
    public Profiles read(
            Grid grid, Optional<Grid> metadata, ReadOptions options, List<String> summaries, List<String> warnings) {
        Rows matrix = Rows.of(grid);
        List<Rows> tables = Stream.concat(metadata.map(Rows::of).stream(), Stream.of(matrix))
                .toList();
        List<String> names = matrix.header.names();
        List<String> samples = List.copyOf(matrix.bySample.keySet());
        notFeatures.forEach(name -> matrix.header.column(Role.NAME, name));
        Set<String> known = new HashSet<>(notFeatures);
        known.addAll(List.of(group, strata, names.get(matrix.sample)));
        tables.subList(0, tables.size() - 1).forEach(table -> known.addAll(table.header.names()));
        List<Integer> open = IntStream.range(0, names.size())
                .filter(column -> known.stream().noneMatch(names.get(column)::equalsIgnoreCase)
                        && (marked.isEmpty() || marked.contains(names.get(column))))
                .boxed()
                .toList();
        List<Integer> numeric =
                open.stream().filter(column -> isNumeric(matrix, column)).toList();
        Notation notation = Notation.detect(
                grid, matrix.header.row() + 1, grid.height(), column -> false, Set.copyOf(numeric)::contains, options);
        List<double[]> columns = numeric.stream()
                .map(column -> matrix.bySample.values().stream()
                        .mapToDouble(row -> notation.optional(grid, row, column, "value"))
                        .toArray())
                .toList();
        int lastText = IntStream.range(0, names.size())
                .filter(column -> !isNumeric(matrix, column))
                .max()
                .orElse(0);
        int[] features = marked.isEmpty() && notFeatures.isEmpty()
                ? MetadataColumns.features(numeric.stream().map(names::get).toList(), columns, (int)
                        numeric.stream().filter(column -> column < lastText).count())
                : IntStream.range(0, columns.size()).toArray();
        if (features.length == 0) {
            throw grid.refuse(
                    "the matrix has no numeric column of features. Give a row per sample and a column per feature.");
        }
        List<String> taken =
                Arrays.stream(features).mapToObj(i -> names.get(numeric.get(i))).toList();
        List<String> guessed = numeric.stream()
                .map(names::get)
                .filter(Predicate.not(Set.copyOf(taken)::contains))
                .toList();
        if (!guessed.isEmpty()) {
            warnings.add("Taken for metadata, and not compared: " + Text.some(guessed)
                    + ". If that is wrong, name the metadata columns " + Setting.METADATA_COLUMNS
                    + "; all others are then features.");
        }
        summaries.add("Read " + Text.count(samples.size(), "sample") + " with " + Text.count(taken.size(), "feature")
                + ", from '" + taken.get(0) + "' to '" + taken.get(taken.size() - 1) + "'. Groups from '" + group
                + "'.");
        return new Profiles(
                samples,
                taken,
                IntStream.range(0, samples.size())
                        .mapToObj(row -> Arrays.stream(features)
                                .mapToDouble(i -> columns.get(i)[row])
                                .toArray())
                        .toList(),
                labels(group, samples, tables),
                strata.isEmpty() ? Collections.nCopies(samples.size(), "") : labels(strata, samples, tables));
    }

    /** A few other cells among numbers are mistakes, which must not turn a feature into metadata. */
    private static boolean isNumeric(Rows matrix, int column) {
        List<Object> cells = matrix.bySample.values().stream()
                .map(row -> matrix.header.grid().cell(row, column))
                .filter(cell -> !Notation.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(Notation::isNumber).count() >= cells.size();
    }

    private static List<String> labels(String column, List<String> samples, List<Rows> tables) {
        Rows table = tables.stream()
                .filter(own -> own.header.column(column) >= 0)
                .findFirst()
                .orElseThrow(() -> tables.get(0)
                        .header
                        .grid()
                        .refuse("there is no column '" + column + "'. Choose from "
                                + Text.some(tables.get(0).header.names()) + ", or give metadata that have it."));
        return samples.stream()
                .map(sample -> table.cell(sample, table.header.column(column)))
                .toList();
    }
}
