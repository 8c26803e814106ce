package org.gcaligner.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.core.align.AlignedSample;
import org.gcaligner.core.align.Alignment;
import org.gcaligner.core.peaks.Attribute;
import org.gcaligner.core.peaks.SampleMetadata;
import org.gcaligner.io.internal.cells.Header;
import org.gcaligner.io.internal.cells.Keys;
import org.gcaligner.io.internal.cells.Notation;
import org.gcaligner.io.internal.cells.Role;
import org.gcaligner.io.table.Grid;

/** Reads a table with one row per sample. */
public final class Metadata {
    private Metadata() {}

    /** Every sample of the alignment must be listed; further rows are ignored. */
    public static SampleMetadata read(Grid grid, Alignment alignment, ReadOptions options) {
        return read(grid, alignment, Set.of(), options);
    }

    /** Like {@link #read(Grid, Alignment, ReadOptions)}, but the exempt samples need no row. */
    public static SampleMetadata read(Grid grid, Alignment alignment, Set<String> exempt, ReadOptions options) {
        SampleMetadata metadata = read(keyed(grid, alignment), options);
        List<String> unlisted = alignment.samples().stream()
                .map(AlignedSample::name)
                .filter(name -> !metadata.rows().containsKey(name) && !exempt.contains(name))
                .toList();
        if (!unlisted.isEmpty()) {
            throw grid.refuse("there is no row for " + Text.some(unlisted)
                    + ". List every sample, spelt as in the peak table, or drop it " + Setting.DROP_SAMPLE + ".");
        }
        return metadata;
    }

    /** For colouring a report, where a sample without a row is merely grey. Only a table that lists none of them is refused. */
    public static SampleMetadata readForReport(Grid grid, Alignment alignment, ReadOptions options) {
        SampleMetadata metadata = read(keyed(grid, alignment), options);
        return alignment.samples().stream().anyMatch(sample -> metadata.rows().containsKey(sample.name()))
                ? metadata
                : read(grid, alignment, options);
    }

    private static Grid keyed(Grid grid, Alignment alignment) {
        return Keys.bySamples(
                grid, alignment.samples().stream().map(AlignedSample::name).toList());
    }

    private static SampleMetadata read(Grid grid, ReadOptions options) {
        Header header = Header.require(grid, "a column 'sample'", names -> Role.SAMPLE.find(names) >= 0);
        int sample = Role.SAMPLE.find(header.names());
        int[] rows = header.rows();
        int[] columns = IntStream.range(0, header.names().size())
                .filter(column ->
                        column != sample && !header.names().get(column).isEmpty())
                .toArray();
        Notation notation =
                Notation.detect(grid, header.row() + 1, grid.height(), column -> false, column -> false, options);
        List<Attribute> attributes = Arrays.stream(columns)
                .mapToObj(column -> new Attribute(
                        header.names().get(column),
                        Arrays.stream(rows)
                                .mapToObj(row -> grid.cell(row, column))
                                .allMatch(
                                        cell -> Notation.isMissingLabel(cell) || !Double.isNaN(notation.parse(cell)))))
                .toList();
        Map<String, List<String>> bySample = new LinkedHashMap<>();
        for (int row : rows) {
            List<String> cells = IntStream.range(0, columns.length)
                    .mapToObj(i -> attributes.get(i).numeric() && grid.cell(row, columns[i]) instanceof String text
                            ? notation.plain(text).orElse("")
                            : grid.text(row, columns[i]))
                    .toList();
            if (bySample.put(grid.text(row, sample), cells) != null) {
                throw grid.refuse(
                        row,
                        sample,
                        "sample '" + grid.text(row, sample) + "' is listed twice. Keep one row per sample.");
            }
        }

        return new SampleMetadata(attributes, bySample);
    }
}
