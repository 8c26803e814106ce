package org.gcaligner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gcaligner.io.Grids;
import org.gcaligner.io.ReadOptions;
import org.gcaligner.io.table.Grid;
import picocli.CommandLine.Option;

/** How table files are written. */
final class TextOptions {
    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 90,
            description = "The decimal mark, where a file is ambiguous.")
    private ReadOptions.Decimal decimal = ReadOptions.DEFAULT.decimal();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 91,
            description = "The encoding of text that is not Unicode, such as windows-1250.")
    private String encoding = "";

    @Option(
            names = "--describe",
            paramLabel = "TEXT",
            order = 92,
            description =
                    "Say what a table holds, as in \"samples.xlsx: sheet=2, header=3, sample=Data name\". Roles are sample, name, time, area, index, amount, factor, multiplier and class. Repeat for each file.")
    private List<String> descriptions = new ArrayList<>();

    ReadOptions options() {
        return ReadOptions.DEFAULT.withDecimal(decimal).withEncoding(encoding).withDescriptions(descriptions);
    }

    Grid grid(Path file, Job job) {
        return Grids.read(file, options(), job.warnings);
    }
}
