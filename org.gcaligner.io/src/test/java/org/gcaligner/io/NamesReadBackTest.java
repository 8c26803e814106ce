package org.gcaligner.io;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcaligner.io.layout.PeakLayouts;
import org.gcaligner.io.table.Column;
import org.gcaligner.io.table.OutputFiles;
import org.gcaligner.io.table.Table;
import org.junit.Test;

/** Whatever a sample or a compound is called, our own files give the name back. */
public class NamesReadBackTest extends WithFiles {
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "7",
            "1,5",
            "2.50",
            " ",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "'",
            "=",
            "+",
            "-",
            "@",
            "#",
            "|",
            "<",
            "&",
            "\\",
            "_x0041_",
            "_x005F_",
            "\013",
            "\001",
            "é",
            "µ",
            "苯",
            "Ф",
            "\uD83D\uDC1D");

    /** White space at the ends is no part of a name. */
    private static String name(Random random) {
        return random.ints(1 + random.nextInt(5), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining())
                        .replaceAll("^[\\s\\p{Cc}]+|[\\s\\p{Cc}]+$", "")
                + (char) ('a' + random.nextInt(26));
    }

    @Test
    public void inEveryFormat() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<String> samples =
                    Stream.generate(() -> name(random)).distinct().limit(3).toList();
            List<List<Object>> rows = new ArrayList<>();
            for (String sample : samples) {
                for (int peak = 0; peak < 3; peak++) {
                    rows.add(List.of(sample, 5.25 + peak, 100.0 + rows.size(), name(random)));
                }
            }
            Table table = Table.of(
                    List.of(Column.text("sample"), Column.number("rt"), Column.number("area"), Column.text("name")),
                    rows::stream);
            for (String file : List.of("peaks.csv", "peaks.tsv", "peaks.xlsx")) {
                OutputFiles.write(table, path(file));
                List<List<Object>> back = PeakLayouts.longPeaks(PeakFiles.read(path(file)))
                        .rows()
                        .get()
                        .toList();
                assertEquals(
                        file + ", seed " + seed,
                        rows.stream()
                                .map(row -> List.of(row.get(0), row.get(3)))
                                .toList(),
                        back.stream()
                                .map(row -> List.of(row.get(0), row.get(3)))
                                .toList());
            }
        }
    }
}
