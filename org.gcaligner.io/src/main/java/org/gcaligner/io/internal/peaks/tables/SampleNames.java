package org.gcaligner.io.internal.peaks.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gcaligner.core.Setting;
import org.gcaligner.core.Text;
import org.gcaligner.io.internal.peaks.format.Reading;
import org.gcaligner.io.table.Grid;

/** The names over a wide table's blocks: from the header line that tells the most samples apart. */
final class SampleNames {
    final List<String> names = new ArrayList<>();
    /** Whether the names stand in the first cells of their line, as in GCalignR's files, and not over their blocks. */
    final boolean sideBySide;

    SampleNames(Grid grid, int headerRows, int size, int blocks, Reading reading) {
        int best = -1;
        long mostDistinct = 0;
        for (int row = 0; row < headerRows; row++) {
            long distinct = cells(grid, row, size, blocks).stream()
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .count();
            if (distinct > mostDistinct) {
                best = row;
                mostDistinct = distinct;
            }
        }
        List<String> cells = best < 0 ? List.of() : cells(grid, best, size, blocks);
        boolean title = mostDistinct == 1 && blocks > 1 && (best > 0 || cells.contains(""));
        sideBySide = best >= 0 && isSideBySide(grid.texts(best), size, blocks);
        Map<String, Integer> seen = new HashMap<>();
        List<String> invented = new ArrayList<>();
        for (int block = 0; block < Math.max(blocks, title ? 0 : cells.size()); block++) {
            int column = sideBySide ? block : block * size;
            String name = title || block >= cells.size() ? "" : cells.get(block).replaceFirst("(?i)(?<=.)\\.raw$", "");
            if (name.isEmpty()) {
                name = blocks == 1 ? reading.fallbackName() : "Sample " + (block + 1);
                invented.add(name);
            }
            Integer earlier = seen.put(name, column);
            if (earlier != null) {
                throw grid.refuse(
                        best,
                        column,
                        "the sample name '" + name + "' is a duplicate of the one in column " + (earlier + 1)
                                + ". Give each sample its own name.");
            }
            names.add(name);
        }
        if (sideBySide && cells.size() < blocks) {
            throw grid.refuse(
                    best,
                    "there are " + Text.count(cells.size(), "sample name") + " for " + blocks + " blocks of " + size
                            + " columns. Name every sample, or correct the columns per sample "
                            + Setting.COLUMNS_PER_SAMPLE + ".");
        }
        if (blocks > 1 && !invented.isEmpty()) {
            reading.warnings()
                    .add(grid.source() + ": samples without a name were numbered: " + Text.some(invented) + ".");
        }
    }

    private static List<String> cells(Grid grid, int row, int size, int blocks) {
        List<String> line = grid.texts(row);
        if (isSideBySide(line, size, blocks)) {
            return line;
        }
        return IntStream.range(0, Math.max(blocks, (line.size() + size - 1) / size))
                .mapToObj(block -> IntStream.range(block * size, (block + 1) * size)
                        .mapToObj(column -> grid.text(row, column))
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse(""))
                .toList();
    }

    private static boolean isSideBySide(List<String> line, int size, int blocks) {
        return size > 1
                && line.size() > 1
                && !line.contains("")
                && (line.size() == blocks
                        || (line.size() <= (blocks - 1) * size && !line.get(0).equals(line.get(1))));
    }

    /** The columns per sample that the names' places show; 0 if they show none. */
    static int spacing(Grid grid, int headerRows, int width) {
        for (int row = 0; row < headerRows; row++) {
            List<String> line = grid.texts(row);
            int[] starts = IntStream.range(0, line.size())
                    .filter(i ->
                            !line.get(i).isEmpty() && (i == 0 || !line.get(i).equals(line.get(i - 1))))
                    .toArray();
            if (starts.length > 1
                    && starts[1] > 1
                    && IntStream.range(0, starts.length).allMatch(i -> starts[i] == i * starts[1])) {
                return starts[1];
            }
        }
        int names = headerRows == 0 ? 0 : grid.filledWidth(0);
        boolean plainLine = names > 1
                && !grid.texts(0).contains("")
                && (names < width
                        || grid.filledWidth(1) == 0
                        || headerRows == 1
                        || grid.texts(1).stream().distinct().count() == 1);
        return plainLine && width % names == 0 ? width / names : 0;
    }
}
